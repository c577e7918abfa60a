package org.bmgsh.shell.commands.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Network;
import org.bmgsh.testing.Oracle;
import org.bmgsh.testing.ReferenceData;
import org.bmgsh.testing.Samples;
import org.bmgsh.testing.Shell;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplainTest {
  /** A weak BMG that no tree explains. */
  private static final String PATH =
      "new digraph p; add-vertex a1 a2 --color A; add-vertex b1 b2 --color B; add-edge a1 b1 b2;"
          + " add-edge a2 b2";

  private final Shell shell = new Shell();

  @ParameterizedTest
  @CsvSource({
    "--method small,",
    "--method small --effort 0,",
    "--method exact,",
    "--method exact --unique-lca,",
    ",--weak",
    "--method small,--weak",
    "--method exact,--weak",
    "--method exact --unique-lca,--weak"
  })
  void eachMethodExplains(@Nullable String method, @Nullable String weak) {
    String matching = Objects.toString(weak, "");
    shell.run(PATH + "; explain " + Objects.toString(method, "") + " " + matching);
    assertThat(new Oracle((Network) shell.get("p.net")).arcs(weak != null))
        .isEqualTo(Oracle.arcsOf((ColoredDigraph) shell.get("p")));
    assertThat(shell.run("why a2 b1")).containsEntry("holds", false);
  }

  @Test
  void theTreeIsLeastResolvedOrRefused() {
    shell.run(Shell.FIGURE_1 + "; explain --method tree");
    assertThat(shell.get("g.net").edgeCount()).isEqualTo(4);
    assertThat(shell.error(PATH + "; explain --method tree")).contains("No tree", "--class tree");
  }

  @Test
  void exactSaysProvedOnlyWhenItIs() {
    assertThat(shell.text(PATH + "; explain --method exact")).contains("proved minimal");
    assertThat(shell.text("explain --method exact --effort 0"))
        .doesNotContain("proved")
        .contains("Lower bound: 2 inner vertices");
    assertThat(shell.run("explain --method exact --effort 0"))
        .containsEntry("proved_minimal", false);
  }

  @Test
  void aGraphIsLiftedForEitherMatching() {
    shell.run("new graph h; add-vertex a1 a2 --color A; add-vertex b1 b2 --color B");
    assertThat(shell.error("explain --weak")).contains("no edge joins the colors A and B");
    assertThat(shell.run("add-edge a1 b1; explain --weak; verify h.net h --weak"))
        .containsEntry("holds", true);
    assertThat(shell.run("explain --weak --method exact")).containsEntry("inner_vertices", 3);
    assertThat(shell.run("explain --method tree; verify h.net h")).containsEntry("holds", true);
  }

  @ParameterizedTest
  @CsvSource({
    "explain --method compact --weak, strict",
    "explain --unique-lca, --method exact",
    "explain --effort 2, --method small",
    "explain --method small --witness match, bop",
    "explain --method small --effort -1, from 0",
    "simplify, Run `explain`"
  })
  void optionsThatDoNotFitAreRefused(String command, String hint) {
    assertThat(shell.error(PATH + "; " + command)).contains(hint);
  }

  @Test
  void simplifyReportsAndBecomesTheLatestExplanation() {
    assertThat(shell.text(Shell.FIGURE_1 + "; explain; simplify"))
        .contains(
            "g.net: network with 9 vertices", "g.net.simple: network with 5 vertices, 4 arcs");
    assertThat(shell.run("lca x y")).containsEntry("network", "g.net.simple");
    assertThat(shell.text("simplify --on n")).contains("nothing to save");
  }

  @Test
  void simplifyKeepsTheMatchingThatWasAskedFor() {
    shell.put("n", Samples.network("r: u w; u: v b2; v: a1 b1; w: z b1; z: a1 b2"));
    assertThat(shell.run("simplify --on n --weak --as w; verify w n --weak"))
        .containsEntry("holds", true);
    assertThat(shell.get("w").edgeCount()).isEqualTo(3);
    assertThat(shell.run("simplify --on n --as s; verify s n")).containsEntry("holds", true);
  }

  @Test
  void theMycoplasmaHitsTakeAboutTwoArcsPerGene() {
    Shell data = new Shell(ReferenceData.file("hits"));
    data.run("load mycoplasma.m8 --colors species.tsv --as g; explain --method small --effort 0.1");
    assertThat(data.run("verify g.net g")).containsEntry("holds", true);
    assertThat(data.get("g.net").edgeCount()).isLessThan(7_000);
  }

  @Test
  void groovyReachesEveryMethod() {
    shell.run(PATH);
    String code =
        "def p = ws['p']; [p.explainSmall().verify(p), p.explainWeak().verify(p, WEAK),"
            + " p.explainExact(WEAK, 2).provedMinimal, p.explainWithUniqueLcas().innerVertices > 2,"
            + " p.explain().simplify(STRICT, 0.5).network.verify(p)].every()";
    assertThat(shell.run("groovy " + code)).containsEntry("value", true);
  }
}
