package org.bmgsh.shell.commands.questions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class QuestionsTest {
  private final Shell shell = new Shell();

  @BeforeEach
  void figure1() {
    shell.run(Shell.FIGURE_1);
  }

  @Test
  void checkNamesTheMissingArc() {
    assertThat(shell.run("check"))
        .containsEntry("holds", true)
        .containsEntry("violations", List.of());
    assertThat(shell.text("remove-arc y x")).isEqualTo("g: 3 vertices, 2 arcs. No longer a BMG.\n");
    assertThat(shell.run("check"))
        .containsEntry("holds", false)
        .containsEntry(
            "violations",
            List.of(
                Map.of("type", "missing-sicor-arc", "vertices", List.of("y", "x"), "color", "A")));
    assertThat(shell.run("sicors"))
        .containsEntry("sicors", List.of("x"))
        .containsEntry("missing", List.of(List.of("y", "x")));
    assertThat(shell.attempt("check --require").status()).isEqualTo(1);
    assertThat(shell.run("split")).containsEntry("holds", false);
    assertThat(shell.error("explain")).contains("y → x is missing");
    assertThat(shell.run("repair --as fixed")).containsEntry("added", List.of(List.of("y", "x")));
    assertThat(shell.run("verify n fixed")).containsEntry("holds", true);
    assertThat(shell.run("verify n g")).containsEntry("extra", List.of(List.of("y", "x")));
  }

  @Test
  void aNetworkAnswersForItsBmg() {
    assertThat(shell.run("check --on n")).containsEntry("holds", true);
    assertThat(shell.run("diff n g")).containsEntry("equal", true);
    assertThat(shell.run("bestmatches x --on n")).containsEntry("matches", List.of("y"));
    assertThat(shell.run("bestmatches y' --color B")).containsEntry("matches", List.of());
    assertThat(shell.run("q x B --on n")).containsEntry("q", List.of("u"));
    assertThat(shell.text("why x y' --on n"))
        .contains("not a best match", "y beats it: u ∈ LCA(x, y), and u ≺ r");
  }

  @Test
  void aDigraphAnswersThroughItsLatestExplanation() {
    assertThat(shell.error("lca x y")).contains("`explain`");
    assertThat(shell.run("explain; lca x y'"))
        .containsEntry("network", "g.net")
        .containsEntry("lca", List.of("p(x,y')", "p(y',x)"));
    assertThat(shell.text("rename g.net e; rename g h; lca x y"))
        .contains("In e, which explains h");
    assertThat(shell.error("add-arc x y'; why x y")).contains("`explain`");
    assertThat(shell.run("undo; why x y'")).containsEntry("holds", false);
    assertThat(shell.error("add-arc root x --on e; q x B")).contains("`explain`");
  }

  @Test
  void countsAreExactUpToAThousandDigits() {
    assertThat(shell.run("count")).containsEntry("count", "4");
    assertThat(shell.run("count --class rbmg")).containsEntry("count", "4");
    shell.put("big", ColoredDigraph.of(Coloring.ofSizes(41, 81), List.of()));
    assertThat((String) shell.run("count --class rbmg --on big").get("count")).hasSize(1000);
    assertThat(shell.run("count --on big"))
        .doesNotContainKey("count")
        .extractingByKey("log2")
        .hasToString("6642");
  }

  @Test
  void mistakesGetSuggestions() {
    assertThat(shell.error("lca x yy --on n"))
        .isEqualTo("No vertex yy in n. Did you mean y or y'?");
    assertThat(shell.error("chekc")).contains("Did you mean check?");
    assertThat(shell.error("check --clas bmg")).contains("Did you mean --class?");
    assertThat(shell.error("check --class bgm")).contains("Did you mean bmg?");
    assertThat(shell.error("use G")).contains("Did you mean g?");
    assertThat(shell.error("lca x")).contains("lca needs Y", "Usage: lca X Y");
  }

  @Test
  void longListsAreCutInTextOnly() {
    shell.put("big", ColoredDigraph.of(Coloring.ofSizes(1, 100), List.of()));
    assertThat(shell.text("check --on big"))
        .contains("88 more (--all shows them)")
        .doesNotContain("b100 →");
    assertThat(shell.text("check --on big --all")).contains("b100 →");
    assertThat((List<?>) shell.run("check --on big").get("violations")).hasSize(100);
  }
}
