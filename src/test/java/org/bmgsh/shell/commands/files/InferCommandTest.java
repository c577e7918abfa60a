package org.bmgsh.shell.commands.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Map;
import org.bmgsh.graph.Network;
import org.bmgsh.testing.ReferenceData;
import org.bmgsh.testing.Shell;
import org.bmgsh.testing.SimulatedHits;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InferCommandTest {
  private static final String COLORS = " --color-regex " + SimulatedHits.COLORS;
  private static final String INFER = "infer all.m8 --as g" + COLORS;

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void search() {
    new SimulatedHits(1, 1, 20, 1).write(folder.resolve("all.m8"), 0.05, 100, 0);
    shell = new Shell(folder);
  }

  @Test
  void makesItsObjectsInOneStepAndPrintsFewLines() {
    assertThat(shell.run(INFER)).containsEntry("families", 20).containsKey("species_tree");
    assertThat(shell.printed().lines()).hasSize(8).last().asString().startsWith("… and 18 more");
    assertThat(shell.session().desk().names())
        .hasSize(23)
        .contains("g.orthologs", "g.t20", "g.species");
    assertThat(shell.session().prompt()).isEqualTo("g> ");
    shell.run("undo");
    assertThat(shell.session().desk().names()).isEmpty();
  }

  @Test
  void aSecondRunNeedsForceAndLeavesNoOldTree() {
    shell.run(INFER + "; drop g");
    assertThat(shell.error(INFER)).contains("g.orthologs", "--force");
    shell.run(INFER + " --force --shard 2/10");
    assertThat(shell.session().desk().names())
        .containsExactly("g", "g.orthologs", "g.t2", "g.t12", "g.species");
  }

  @Test
  void logsAndWorkspacesKeepTheResult() {
    shell.run(INFER + "; save-session s.bmg; save-workspace w.bmgw");
    assertThat(new Shell(folder).run("replay s.bmg --check --trust")).containsEntry("holds", true);
    Shell later = new Shell(folder);
    later.run("open-workspace w.bmgw");
    assertThat(((Network) later.get("g.t1")).events()).hasSize(1);
    assertThat(later.text("why s0_f0_0 s1_f0_1 --on g")).contains("In g.t1, a family of g:");
  }

  @Test
  void questionsGoToTheFamilyWhileItFits() {
    shell.run(INFER);
    assertThat(shell.run("why s0_f0_0 s1_f0_1")).containsEntry("holds", true);
    assertThat(shell.run("lca s0_f0_0 s1_f0_1")).containsEntry("network", "g.t1");
    assertThat(shell.run("draw --why s0_f0_0 s1_f0_1")).containsEntry("drawn", "g.t1");
    assertThat(shell.run("why s0_f0_0 s1_f10_1")).containsEntry("holds", false);
    assertThat(shell.printed()).contains("is in the family g.t1, and s1_f10_1 is in the family");
    assertThat(shell.error("lca s0_f0_0 s1_f10_1")).startsWith("No tree has both");
    assertThat(shell.error("remove-arc s0_f0_0 s1_f0_1; why s0_f0_0 s1_f0_1")).contains("explain");
  }

  @Test
  void genesWithoutAFamilyAreToldSo() throws IOException {
    String rows = SimulatedHits.row("s0_x", "s0_x", 500) + SimulatedHits.row("s1_y", "s1_y", 600);
    Files.writeString(folder.resolve("all.m8"), rows, StandardOpenOption.APPEND);
    assertThat(shell.run(INFER)).containsEntry("single_genes", 2);
    assertThat(shell.text("why s0_x s1_y")).contains("s0_x is in no family", "s1_y: no hit");
  }

  @Test
  void genesAreRenamedAsByLoad() {
    shell.run(INFER + " --name-regex _(f.*)");
    assertThat(((Network) shell.get("g.t1")).leaves()).containsExactly("f0_0", "f0_1");
    assertThat(shell.get("g").coloring().colorOf("f0_1")).isEqualTo("s1");
    assertThat(shell.error(INFER + " --force --name-regex f[0-9]+")).contains("would be named f0");
  }

  @Test
  void groovyGetsTheDigraph() {
    String call = "ws.infer('all.m8', colorRegex: '^(s.)', as: 'g')";
    assertThat(shell.text("groovy [" + call + ".edgeCount(), ws['g.orthologs'].edgeCount()]"))
        .contains("[40, 20]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"%s\t%s\t60\t9\t0\t0\t1\t9\t1\t9\t%s\t%s", "%s\t%s\t%4$s", "%s,%s,%4$s,%3$s"})
  void chanceHitsAreLeftOutByEValueOrElseByScore(String row) throws IOException {
    String[][] hits = {
      {"s0_a", "s0_a", "0.0", "500"}, {"s1_a", "s1_a", "1e-180", "500"},
      {"s0_a", "s1_a", "2.5E-40", "150"}, {"s1_a", "s0_a", "0.001", "140"},
      {"s0_b", "s0_b", "0.0", "400"}, {"s1_b", "s1_b", "0.5", "20"},
      {"s0_b", "s1_b", "25000e-5", "19.2"}, {"s1_b", "s0_b", "2e-3", "19"}
    };
    Files.write(
        folder.resolve("all.m8"),
        Arrays.stream(hits).map(hit -> row.formatted((Object[]) hit)).toList());
    String named = row.contains(",") ? "bitscore,evalue" : "score";
    String options =
        (row.contains("60") ? "" : " --columns qseqid,sseqid," + named) + COLORS + " --force";
    Map<String, Object> result = shell.run("infer all.m8" + options);
    assertThat(result).containsEntry("left_out", 2).containsEntry("families", 1);
    assertThat(result.get("warnings")).asString().contains("Left out 2 hits");
    assertThat(shell.run("infer all.m8 --max-evalue 10" + options))
        .containsEntry("left_out", 0)
        .containsEntry("families", 2);
    assertThat(shell.run("load all.m8" + options).get("warnings"))
        .asString()
        .contains("are 2 hits", "chance");
    assertThat(shell.get("all").edgeCount()).isEqualTo(4);
  }

  @Test
  void randomProteinsHaveNoOrthologs() {
    shell.run(
        "infer "
            + ReferenceData.file("everyday/chance-hits.m8")
            + " --color-regex ^([A-D]) --as g");
    assertThat(shell.get("g.orthologs").edgeCount()).isZero();
  }

  @Test
  void warnsOfOptionsThatItIgnores() {
    assertThat(shell.run(INFER + " --tolerance 0 --skip-bad").get("warnings"))
        .asString()
        .contains("ignores --tolerance", "ignores --skip-bad");
    assertThat(shell.run(INFER + " --force")).doesNotContainKey("warnings");
  }

  @Test
  void refusesWhatIsNoTableOfScores() throws IOException {
    Files.writeString(folder.resolve("two.nwk"), "(s0,s1);\n(s1,s0);\n");
    Files.writeString(folder.resolve("g.dot"), "digraph { s0_a -> s1_b }");
    assertThat(shell.error("infer g.dot" + COLORS)).contains("not as a hit table");
    assertThat(shell.error("infer all.m8 two.nwk" + COLORS))
        .contains("either hit tables or gene trees");
    assertThat(shell.error(INFER + " --species-tree two.nwk")).contains("holds 2 trees");
    assertThat(shell.error(INFER + " --rank-by evalue")).contains("from bit scores", "line 1");
    assertThat(shell.error("infer all.m8")).contains("--colors");
  }
}
