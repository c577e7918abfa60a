package org.bmgsh.shell.commands.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Network;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.Test;

class ExperimentsTest {
  private final Shell shell = new Shell();

  @Test
  void aFamilyComesWithItsOrthologs() {
    shell.run("new network s ((cat,dog),frog)");
    Object seed = shell.run("random family --species-tree s --hybridization 1").get("seed");
    shell.run("random family --species-tree s --hybridization 1 --as f --seed " + seed);
    assertThat(shell.run("diff f.orthologs family.orthologs")).containsEntry("equal", true);
    shell.run("random family --species 4 --duplication 0 --loss 0 --as plain");
    assertThat(shell.run("rbmg; diff plain.rbmg plain.orthologs")).containsEntry("equal", true);
    shell.run("drop f");
    assertThat(shell.error("random family --species 3 --as f")).contains("f.orthologs", "--force");
    assertThat(shell.error("random family")).contains("either --species N or --species-tree");
    assertThat(shell.error("random family --species 3 --leaves 9")).contains("not from --leaves");
    assertThat(shell.error("random tree --leaves 3 --colors 2 --loss 1")).contains("family");
    assertThat(shell.error("random tree --leaves 3")).contains("--colors K");
  }

  @Test
  void randomObjectsGetFreeNamesAndCanBeMadeAgain() {
    Object seed = shell.run("random network --leaves 12 --colors 3").get("seed");
    assertThat(shell.printed()).contains("--seed " + seed);
    shell.run("random network --leaves 12 --colors 3 --hybrids 3 --seed " + seed);
    assertThat(shell.get("network2")).isEqualTo(shell.get("network"));
    assertThat(shell.text("info")).contains("network2", "3 hybrids");
    assertThat(shell.run("random bmg --leaves 9 --colors 5; check")).containsEntry("holds", true);
    assertThat(shell.error("random tree --leaves 5 --colors 2 --hybrids 1")).contains("network");
    assertThat(shell.error("random tree --leaves 5 --colors 2 --as bmg")).contains("--force");
  }

  /** Journals keep only the words of this command, so what a seed makes must never change. */
  @Test
  void aSeedMeansTheSameInEveryRelease() {
    shell.run("random network --leaves 3 --colors 2 --hybrids 1 --seed 1");
    shell.run("random bmg --leaves 4 --colors 2 --seed 1");
    assertThat(List.copyOf(((Network) shell.get("network")).arcs()))
        .hasToString("[N2 → a1, N2 → b2, H1 → N2, N1 → b1, N1 → H1, root → H1, root → N1]");
    assertThat(List.copyOf(((ColoredDigraph) shell.get("bmg")).arcs()))
        .hasToString("[a1 → b1, a1 → b3, b1 → a1, b2 → a1, b3 → a1]");
  }

  private long count(String options) {
    return ((Number) shell.run("census " + options).get("count")).longValue();
  }

  @Test
  void censusCountsAndShardsAddUp() {
    assertThat(count("--sizes 2,2")).isEqualTo(256);
    assertThat(shell.printed()).contains("rbmg         16", "weak         63");
    assertThat(count("--sizes 3,1 --class weak --iso")).isEqualTo(3);
    assertThat(
            IntStream.rangeClosed(1, 3)
                .mapToLong(i -> count("--sizes 3,2 --class weak --shard " + i + "/3"))
                .sum())
        .isEqualTo(939);
    assertThat(count("--sizes 1,1")).isEqualTo(1);
    assertThat(shell.error("census --sizes 5,5")).contains("1,125,899,906,842,624 candidates");
    assertThat(shell.error("census --sizes 2,0")).contains("at least one gene");
    assertThat(shell.error("census --sizes 2000000000,2000000000")).contains("4,000,000,000 genes");
  }

  @Test
  void searchStoresWhatItFinds() {
    shell.run("search digraph \"g.check('weak') && !g.check('tree')\"");
    assertThat(shell.printed()).contains("`use found`");
    assertThat(shell.run("info --on found"))
        .containsEntry(
            "classes",
            Map.of(
                "bmg",
                true,
                "rbmg",
                true,
                "weak",
                true,
                "tree",
                false,
                "quasi",
                false,
                "binary-tree",
                false,
                "galled-tree",
                true,
                "tree-child",
                true,
                "unique-lca",
                true));
    shell.run("search network \"!it.isIn('unique-lca')\" --as n");
    assertThat(shell.get("n")).hasToString("network with 5 vertices, 6 arcs, 2 colors");
    assertThat(shell.run("search digraph \"println 'x'; false\" --class bmg --max-vertices 2"))
        .containsEntry("objects", List.of())
        .containsEntry("output", "x\n");
    shell.run("search network \"n.check() && n.bmg() == ws['n'].bmg()\" --as same");
    assertThat(shell.get("same")).hasToString("network with 3 vertices, 2 arcs, 2 colors");
    assertThat(shell.error("search digraph g.nothing()")).contains("The condition, line 1");
    assertThat(shell.error("search digraph true --max-vertices 12")).contains("candidates");
    assertThat(shell.error("search network true --class weak")).contains("is for digraphs");
  }
}
