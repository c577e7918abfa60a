package org.bmgsh.shell.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Network;
import org.bmgsh.match.BestMatches;
import org.bmgsh.recognize.NetworkClass;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.Test;

/** Commands that can answer the same question give the same answer. */
class OneAnswerTest {
  private static final String TREE_CHILD =
      "random network --leaves 150 --colors 4 --hybrids 15 --seed 116 --as n";
  private static final String WEAK =
      "random network --leaves 30 --colors 3 --hybrids 12 --seed 2 --as n; bmg --weak --as g; use"
          + " g";

  private final Shell shell = new Shell();

  @Test
  void aNetworkOfTheClassIsAnAnswerForItselfAndItsMatches() {
    shell.run(TREE_CHILD + "; explain --within tree-child --as own; bmg --as g; rbmg --as h");
    assertThat(shell.get("own")).isEqualTo(shell.get("n"));
    assertThat(shell.run("check --on g --class tree-child")).containsEntry("holds", true);
    assertThat(shell.text("info --on g")).containsPattern("tree-child +yes");
    for (String given : List.of("g", "h")) {
      shell.run(
          "explain --on %1$s --within tree-child --method small --effort 0.001; verify %1$s.net %1$s --require"
              .formatted(given));
      assertThat(NetworkClass.TREE_CHILD.contains((Network) shell.get(given + ".net"))).isTrue();
    }
  }

  @Test
  void verifyAndDiffTakeTheMatchesThatLinkTwoObjects() {
    assertThat(shell.run(WEAK + "; verify n g"))
        .containsEntry("holds", true)
        .containsEntry("matching", "weak");
    assertThat(shell.run("explain --weak; verify g.net g")).containsEntry("holds", true);
    assertThat(shell.run("diff g.net g")).containsEntry("equal", true);
    assertThat(shell.run("diff g n")).containsEntry("equal", true);
    shell.run("new digraph w a1<->b1 a2<->b2 a1->b2 b1->a2; explain --weak --as old");
    shell.run("new digraph v a1<->b1,b2 a2<->b1; explain --weak --method exact --every");
    assertThat(shell.run("verify v.net2 v")).containsEntry("matching", "weak");
    assertThat(shell.run("explain --on w; verify old w")).containsEntry("matching", "weak");
    shell.run("bmg --on n --as strict");
    assertThat(shell.run("verify n strict"))
        .containsEntry("holds", true)
        .containsEntry("matching", "strict");
    assertThat(shell.run("verify g.net strict")).containsEntry("holds", false);
  }

  @Test
  void aDigraphAsksTheNetworkThatItWasMadeFrom() {
    shell.run(WEAK);
    ColoredDigraph weak = (ColoredDigraph) shell.get("g");
    ColoredDigraph strict = BestMatches.bmg((Network) shell.get("n"));
    Arc onlyWeak =
        weak.arcs().stream()
            .filter(arc -> !strict.hasArc(arc.source(), arc.target()))
            .findFirst()
            .orElseThrow();
    String why = "why " + onlyWeak.source() + " " + onlyWeak.target();
    assertThat(shell.run(why)).containsEntry("holds", true).containsEntry("network", "n");
    assertThat(shell.run("bmg --on n --as s; " + why + " --on s")).containsEntry("holds", false);
    assertThat(shell.run("rename n m; copy g c; lca a1 b1 --on c")).containsEntry("network", "m");
    assertThat(shell.run("rbmg --on g --as h; lca a1 b1 --on h")).containsEntry("network", "m");
    shell.run("set-color a1 --color B --on m");
    assertThat(shell.error("lca a1 b1 --on g")).contains("Run `explain`");
    assertThat(shell.run("undo; lca a1 b1 --on g")).containsEntry("network", "m");
  }

  @Test
  void aGraphIsNotOneOfItsLifts() {
    shell.run("new graph k a1");
    for (String how :
        List.of(
            "--method tree",
            "--method small",
            "--method exact",
            "--within binary-tree",
            "--within galled-tree")) {
      shell.run("drop *; new graph k a1--b1 a2 b2; explain " + how + "; verify k.net k --require");
      assertThat(shell.get("k.net").edgeCount()).as(how).isEqualTo(6);
    }
    assertThat(shell.error("new graph p a1--b1 a1--b2 a2--b2; explain --method tree"))
        .contains("No tree explains this graph");
  }

  @Test
  void exactSaysWhatIsMinimal() {
    shell.run("new digraph r a1->b1,b2 a2");
    assertThat(shell.text("explain --method exact"))
        .contains("fewer than 7 inner vertices, and none with 7 has fewer than 17 arcs");
    assertThat(shell.run("explain --method exact --minimize arcs --every"))
        .containsEntry("minimized", "arcs")
        .containsEntry("proved_minimal", true)
        .containsEntry("complete", true);
    assertThat(shell.get("r.net2").edgeCount()).isEqualTo(16);
    assertThat(shell.error("explain --every")).contains("need --method exact");
  }

  @Test
  void aMissingColorHidesNoConflict() {
    shell.run("new digraph q a1->b1 a2->b2 b1->a2 b2->a1 c1");
    for (String question : List.of("why --class tree", "check --class binary-tree")) {
      assertThat(shell.text(question))
          .containsSubsequence(
              "7 violations", "no tree fits", "needs a1 b1 | b2", "has no arc into color c");
    }
    assertThat(shell.text("each q check --class tree")).contains("conflicting-triples");
  }

  /** The release of format 2 wrote this log. Today most of its steps would give something else. */
  @Test
  void anOldLogKeepsItsObjectsAndAnswers() {
    Shell old = new Shell(Path.of("src/test/resources/answers"));
    assertThat(old.run("replay format-2.bmg --check")).containsEntry("holds", true);
    assertThat(old.get("k.net").edgeCount()).isGreaterThan(6);
    assertThat(old.get("t.net")).isNotEqualTo(old.get("t"));
  }

  @Test
  void infoLeavesOpenWhatItCannotSettle() {
    shell.run("random bmg --leaves 8 --colors 2 --seed 1; explain --within binary --as b; use b");
    assertThat(shell.text("info --effort 0"))
        .containsPattern("shortcut-free +undecided")
        .containsPattern("binary +yes");
    assertThat(shell.text("info")).containsPattern("shortcut-free +yes");
  }
}
