package org.bmgsh.shell.commands.orthologs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bmgsh.graph.Network;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrthologsCommandTest {
  /** b1 and c1 match both ways, but each side of the root has color a. */
  private static final String HIDDEN = "new network t ((a1,b1),(a2,c1)); ";

  /** A duplication whose copies were lost in turn, which best matches cannot show. */
  private static final String LOST = "new network t ((a1,b1)S,c1)D; ";

  @TempDir Path folder;
  private final Shell shell = new Shell();

  @Test
  void theGraphListsTheReciprocalPairsThatItLeavesOut() {
    assertThat(shell.run(HIDDEN + "orthologs"))
        .containsEntry("definition", "bmg")
        .containsEntry("paralogous", List.of(List.of("b1", "c1")));
    assertThat(shell.get("t.orthologs").edgeCount()).isEqualTo(2);
    assertThat(shell.run("orthologs a1")).containsEntry("matches", List.of("b1"));
    assertThat(shell.run("orthologs b1 c1"))
        .containsEntry("holds", false)
        .containsEntry("reason", "duplication")
        .containsEntry("overlaps", List.of(List.of("a1", "a2")))
        .doesNotContainKey("lca");
    assertThat(shell.run("orthologs a1 b1 --on t.orthologs"))
        .containsEntry("holds", true)
        .containsEntry("definition", "edges");
  }

  @Test
  void eventsThatDisagreeAreNeverPassedOver() {
    assertThat(shell.text(LOST + "orthologs a1 c1"))
        .contains(
            "best matches of t, a1 and c1 are orthologs", "events of t they are no", "--by events");
    assertThat(shell.text("orthologs a1")).contains("it lacks c1");
    assertThat(shell.text("orthologs")).contains("it lacks 2 of these pairs, and has 0 more");
    assertThat(shell.text("orthologs a1 b1")).doesNotContain("events");
    assertThat(shell.run("orthologs a1 c1 --by events"))
        .containsEntry("holds", false)
        .containsEntry("lca", "D");
  }

  @Test
  void theTreesBehindADigraphAnswerWhileTheyFitIt() {
    shell.run(
        LOST
            + "bmg --as g; orthologs --by events --as o; copy o g.orthologs; rename t g.t1; use g");
    assertThat(shell.text("orthologs"))
        .contains("g.orthologs-by-bmg", "edges of g.orthologs differs");
    assertThat(shell.get("g.orthologs").edgeCount()).isEqualTo(1);
    assertThat(shell.text("orthologs a1 c1 --by events")).contains("events of g.t1", "duplication");
    assertThat(shell.text("orthologs a1 c1 --on g.orthologs")).contains("events of g.t1");
    assertThat(shell.error("remove-arc a1 c1; orthologs a1 --by events")).contains("No gene trees");
  }

  @Test
  void whatHasNoAnswerSaysWhy() {
    assertThat(shell.error(HIDDEN + "orthologs --by events")).contains("t has no events");
    assertThat(shell.error("orthologs a1 a1")).contains("two different genes");
    assertThat(shell.error("orthologs a1 zz")).contains("zz");
    assertThat(shell.error("orthologs a1 --as h")).contains("--as");
    assertThat(shell.error("new network u ((a1,b1)D,c1); orthologs --by events --on u"))
        .contains("no event");
    assertThat(shell.error("new digraph g a1->b1; orthologs --on g"))
        .contains("b1 has no arc into color a");
    assertThat(shell.run("new digraph e; orthologs --on e")).containsEntry("paralogous", List.of());
  }

  @Test
  void explanationsAreAugmentedOrBinary() {
    shell.run(HIDDEN + "bmg --as g; use g; explain --method augmented");
    assertThat(((Network) shell.get("g.net")).events()).hasSize(3);
    assertThat(shell.run("explain --within binary-tree --method exact"))
        .containsEntry("proved_minimal", true);
    assertThat(shell.run("verify g.net g")).containsEntry("holds", true);
    assertThat(shell.error("new network h (a1,b1,(a2,b2)); explain --on h --within binary-tree"))
        .contains("hourglass");
    assertThat(shell.error("explain --within binary-tree --method bop")).contains("--within");
    shell.run(
        "new digraph one a1; use one; explain --within binary-tree; explain --method augmented");
    assertThat(shell.run("verify one.net one")).containsEntry("holds", true);
  }

  @Test
  void groovyHasTheSameAnswers() {
    shell.run(
        LOST
            + "groovy t = ws['t']; assert t.orthologs('a1', 'c1') && !t.orthologsByEvents('a1',"
            + " 'c1')");
    assertThat(shell.run("groovy t.orthologsByEvents().orthogroups()"))
        .containsEntry("value", List.of(List.of("a1", "b1")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"txt", "svg", "tex", "dot", "html"})
  void picturesHaveALegendForTheEventsThatTheyShow(String extension) throws IOException {
    new Shell(folder)
        .run(LOST + "draw both." + extension + "; remove-vertex D c1; draw one." + extension);
    assertThat(Files.readString(folder.resolve("both." + extension)))
        .contains("speciation", "duplication");
    assertThat(Files.readString(folder.resolve("one." + extension)))
        .contains("speciation")
        .doesNotContain("duplication");
  }
}
