package org.bmgsh.script;

import static org.assertj.core.api.Assertions.assertThat;

import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtensionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "explain --method small --weak --as r|g.explainSmall(WEAK), g.explain('small', WEAK)",
        "explain --method small --effort 0.1 --as r|g.explainSmall(0.1),"
            + " g.explain(method: 'small', effort: 0.1, weak: false)",
        "explain --method exact --weak --as r|g.explainExact(WEAK).network",
        "explain --on n --as r|n.explain()",
        "explain --weak --as r|g.explain(WEAK)",
        "simplify --on n --weak --as r|n.simplify(WEAK).network",
        "bop --as r|g.bop(), n.bop()",
        "bounds; rename g.min r|g.bounds().least()",
        "induce x y --as r|g.induce('x', 'y'), g.induce(['x', 'y']), g.withoutVertex(\"y'\")",
        "copy g r; remove-edge x y --on r|g.withoutEdge('x', 'y'),"
            + " g.withoutArc(new Arc('x', 'y')).withoutArc('y', 'x')",
        "random tree --leaves 5 --colors 2 --seed 3 --as r|ws.random('tree', leaves: 5, colors: 2,"
            + " seed: 3)",
        "new digraph r a1->b1|ws.create('digraph', 'd', 'a1->b1')",
        "copy n r|ws.copy('n', 'g'), ws.rename('g', 'h')"
      })
  void aMethodMakesWhatItsCommandMakes(String command, String calls) {
    Shell shell = new Shell();
    shell.run(Shell.FIGURE_1 + "; " + command);
    shell.run(
        "groovy g = ws['g']; n = ws['n']; assert [" + calls + "].toSet() == [ws['r']].toSet()");
  }

  @Test
  void questionsAreAnswered() {
    Shell shell = new Shell();
    shell.run(Shell.FIGURE_1 + "; groovy g = ws['g']; n = ws['n']");
    assertThat(
            shell.text(
                "groovy [g.colors(), g.sicors(), g.count(), g.split().every(), g.check(WEAK).holds,"
                    + " n.info().leaves, n.bestMatches('x', 'B'), g.bestMatches('x'),"
                    + " ws.census(sizes: [2, 1]).counts.bmg]"))
        .isEqualTo("[[A, B], [x], 4, true, true, 3, [y], [y], 4]\n");
    assertThat(shell.text("groovy g.show()")).contains("x (A) → y");
    assertThat(shell.text("help add-arc")).contains("g.withArc(source, target)");
  }

  @Test
  void theWorkspaceSearchesAsTheCommandDoes() {
    Shell shell = new Shell();
    shell.run("groovy ws.search('digraph', \"g.check('weak') && !g.check('tree')\")");
    assertThat(shell.get("found")).hasToString("digraph with 4 vertices, 4 arcs, 2 colors");
  }
}
