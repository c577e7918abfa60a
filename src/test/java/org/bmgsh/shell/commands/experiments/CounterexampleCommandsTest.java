package org.bmgsh.shell.commands.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bmgsh.testing.Described;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CounterexampleCommandsTest {
  private final Shell shell = new Shell();

  @Test
  void censusCountsNetworks() {
    assertThat(shell.run("census --sizes 2,1 --networks --within binary,tree-child"))
        .containsEntry("count", 66)
        .containsEntry("by_reticulations", List.of(3, 21, 42));
    assertThat(shell.session().table().column("count")).containsExactly(3L, 21L, 42L);
    assertThat(shell.error("census --sizes 2,1 --networks")).contains("--max-reticulations");
    assertThat(shell.error("census --sizes 9,9 --networks --within tree"))
        .contains("2 to 10 leaves");
    shell.run("define networks plain \"n.vertexCount() == 5\"");
    assertThat(shell.run("census --sizes 2,1 --networks --within plain --max-reticulations 0"))
        .containsEntry("count", 3);
  }

  @Test
  void aFruitlessSearchSaysWhatItCovered() {
    assertThat(shell.text("search network false --within binary,normal --sizes 1,1,1,1"))
        .contains("Tried all 117 networks of the class binary,normal with the color sizes 1,1,1,1,")
        .doesNotContain("larger");
    assertThat(shell.text("search digraph false --max-vertices 2"))
        .contains(
            "Tried all 4 properly colored digraphs with 2 or more colors and up to 2 vertices",
            "Nothing is known of larger");
    assertThat(shell.text("search digraph false --max-vertices 3 --shard 1/2"))
        .contains("in shard 1/2", "this shard's");
    assertThat(shell.text("search network false --within tree --random 20 --seed 1"))
        .contains("Tried 20 networks of the class tree", "proves nothing");
  }

  @Test
  void aCandidateOfUndecidedClassIsNeitherAHitNorCovered() {
    String search = "search digraph \"!g.check('tree')\" --class unique-lca --sizes 2,2";
    assertThat(shell.text(search + " --effort 0"))
        .contains("undecided whether they are in the class")
        .doesNotContain("Tried all");
    assertThat(shell.run(search)).containsEntry("count", 1).doesNotContainKey("decided");
  }

  @Test
  void everyHitGetsANameOfItsOwn() {
    String search = "search digraph \"!g.check('tree')\" --class weak --sizes 2,2 --every";
    assertThat(shell.run(search)).containsEntry("count", 12);
    shell.run(search);
    assertThat(shell.get("found2_12")).isEqualTo(shell.get("found12"));
    assertThat(shell.error(search + " --as found")).contains("--force");
    assertThat(shell.error(search + " --random 5")).contains("--random gives one hit");
  }

  @Test
  void shrunkAndRandomObjectsAreReplayedFromTheLog(@TempDir Path folder) throws IOException {
    Shell first = new Shell(folder);
    first.run(
        "random network --leaves 20 --colors 3 --hybrids 9 --within tree-child --seed 2 --as n");
    first.run("shrink \"!n.bmg().check('tree')\" --within binary,tree-child");
    assertThat(first.get("n.shrunk").vertexCount()).isLessThan(14);
    assertThat(first.run("search digraph \"!g.check('tree')\" --class weak --random 50 --as g"))
        .containsKey("seed");
    assertThat(first.error("shrink true --on n --within tree"))
        .contains("not known to be in the class tree");
    first.run("groovy ws['few'] = ws['n'].shrink { it.coloring().size() > 3 }");
    first.run("save-session log.bmg");
    assertThat(Files.readString(folder.resolve("log.bmg")).split("#@ found shrink ")).hasSize(3);
    Shell again = new Shell(folder);
    assertThat(again.run("replay log.bmg --check --trust")).containsEntry("holds", true);
    assertThat(Described.workspace(again)).isEqualTo(Described.workspace(first));
  }

  @Test
  void groovyGivesTheSame() {
    shell.run("random network --leaves 9 --colors 2 --hybrids 2 --within normal --seed 4 --as n");
    shell.run("shrink \"n.shape().hybrids() > 0\" --as s");
    shell.run("groovy assert Generators.network(9, 2, 2, 'normal', 4).network() == ws['n']");
    shell.run("groovy assert ws['n'].shrink { it.shape().hybrids() > 0 } == ws['s']");
    shell.run("explain --on s --method exact --minimize arcs --every --as m");
    shell.run("groovy assert ws['s'].minima('arcs')[0] == ws['m1']");
    shell.run(
        "groovy assert NetworkFamily.of(Coloring.ofSizes(4), 'binary,normal').count() == 117");
    assertThat(shell.error("random network --leaves 4 --colors 2 --hybrids 3 --within normal"))
        .contains("more than 2 hybrids");
  }
}
