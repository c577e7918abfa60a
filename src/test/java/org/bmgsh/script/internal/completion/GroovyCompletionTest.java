package org.bmgsh.script.internal.completion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroovyCompletionTest {
  private static final Shell SHELL = new Shell();

  @BeforeAll
  static void variables() {
    SHELL.run(Shell.FIGURE_1 + "; copy g \"it's\"");
    SHELL.run(
        """
        groovy
        class Spy extends AbstractList {
          static int runs
          Network getNet() { runs++; null }
          def get(int i) { runs++; 'a' }
          int size() { runs++; 1 }
        }
        spy = new Spy(); wrapped = Collections.unmodifiableList(spy); loop = []; loop << loop
        graph = ws['g']; rows = [[name: 'a', net: ws['n']]]; null
        :end\
        """);
  }

  private static List<String> offered(String code) {
    Map<String, Object> variables = SHELL.session().groovyVariables();
    return GroovyCompletion.candidates(code, variables);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1 + gr|graph",
        "ws['|g'] it\\'s'] n']",
        "ws.drop(\"i|it's\"",
        "ws.cur|current currentName",
        "ws.comm|``",
        "ws['n'].lea|leaves()",
        "ws['g'].lea|leastResolvedTree()",
        "ws.current.explain().bmg(WEAK).check('tree').hol|holds",
        "graph.explainExact().network.roo|root( roots()",
        "graph.repair().result.inN|inNeighbors(",
        "graph?.components()[0].arcs().first().sou|source",
        "graph.arcs().findAll { true }.each { it.tar|target",
        "graph.arcs().any { arc -> arc.source.toUpperC|toUpperCase(",
        "graph.components()*.rbmg()[0].nei|neighbors(",
        "def t = graph.explainTree(); t.chi|children(",
        "def fresh = 1; fre|fresh",
        "graph = graph.explain(); graph.chi|children(",
        "for (c in graph.components()) c.outN|outNeighbors(",
        "Generators.tree(6, 2, 1).toNe|toNewick()",
        "Family.bmgs(Coloring.ofSizes(2, 1)).filter { it.hasA|hasArc(",
        "Gen|Generators",
        "Matching.W|WEAK",
        "rows[0].net.toNe|toNewick()",
        "rows.expo|export(",
        "rows[0]['na|name']",
        "println 'graph.ar|``",
        "graph. // ar|``",
        "nothing.ar|``"
      })
  void tabOffers(String code, String expected) {
    assertThat(String.join(" ", offered(code))).isEqualTo(expected);
  }

  @Test
  void nothingOfTheUsersIsRun() {
    assertThat(offered("spy.net.toNe")).containsExactly("toNewick()");
    List.of("spy[0].", "wrapped[0].", "wrapped.each { it.", "ws.drop('g').", "loop[0][0].")
        .forEach(GroovyCompletionTest::offered);
    assertThat(SHELL.run("groovy Spy.runs")).containsEntry("value", 0);
    assertThat(SHELL.session().desk().names()).contains("g");
  }

  @Test
  void anEndlessChainGetsNoAnswer() {
    assertThat(offered("graph" + ".explain().bmg()".repeat(5000) + ".ar")).isEmpty();
  }
}
