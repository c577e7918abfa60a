package org.bmgsh.shell.commands.genes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Event;
import org.bmgsh.graph.Network;
import org.bmgsh.shell.journal.Journal;
import org.bmgsh.shell.journal.JournalFolder;
import org.bmgsh.testing.Described;
import org.bmgsh.testing.Oracle;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneTreeCommandsTest {
  private static final String INFER =
      "infer trees --color-regex ^([a-z]+) --species-tree species.nwk --as g";
  private static final Path RELEASED = Path.of("src/test/resources/families").toAbsolutePath();

  @TempDir Path folder;
  private Shell shell;

  /** The first family has a stray gene of bee, and the third contradicts the species tree. */
  @BeforeEach
  void infer() throws IOException {
    Path trees = Files.createDirectory(folder.resolve("trees"));
    Files.writeString(trees.resolve("stray.treefile"), "(((ant1,bee1)p,cow1)q,(dog1,bee9)r)top;");
    Files.writeString(trees.resolve("plain.treefile"), "(ant2:1,bee2:1,(cow2:1,dog2:2)55:1);");
    Files.writeString(trees.resolve("odd.treefile"), "((ant3,cow3),bee3);");
    Files.writeString(trees.resolve("lone.treefile"), "(dog4);");
    Files.writeString(trees.resolve("odd.log"), "IQ-TREE writes more than trees.");
    Files.writeString(folder.resolve("species.nwk"), "(((ant,bee),cow),dog);");
    shell = new Shell(folder);
    assertThat(shell.run(INFER)).containsEntry("rooted", 1).containsEntry("single_genes", 1);
  }

  private List<String> orthologs(String gene) {
    return ((ColoredGraph) shell.get("g.orthologs")).neighbors(gene);
  }

  private void assertFollowsItsTrees(String digraph, String... trees) {
    Set<Arc> arcs = new HashSet<>();
    List.of(trees).forEach(tree -> arcs.addAll(Oracle.bmgOf((Network) shell.get(tree))));
    assertThat(Oracle.arcsOf((ColoredDigraph) shell.get(digraph))).isEqualTo(arcs);
    shell.run("orthologs --by events --as again --force --on " + digraph);
    assertThat(shell.get("g.orthologs")).isEqualTo(shell.get("again"));
  }

  @Test
  void rootsOnlyTheUnrootedTrees() {
    assertThat(((Network) shell.get("g.t1")).children("top")).containsExactly("q", "r");
    Network plain = (Network) shell.get("g.t2");
    assertThat(plain.parents("dog2")).containsExactly(plain.root());
    assertFollowsItsTrees("g", "g.t1", "g.t2", "g.t3");
    assertThat(
            shell.error(
                "infer trees/odd.treefile trees/odd.treefile --color-regex ^(.) --as twice"))
        .contains("is in both odd.treefile#1 and odd.treefile#2");
  }

  @Test
  void anEmptyFolderIsCalledEmpty() throws IOException {
    Files.createDirectory(folder.resolve("none"));
    assertThat(shell.error("infer none")).contains("The folder none has no files");
  }

  @Test
  void anExportWarnsIfItCannotUseTheTrees() {
    String export = "export groups.tsv --format orthogroups --force --on g";
    assertThat(shell.text(export)).doesNotContain("are not used");
    for (String edit : List.of("drop g.t2", "add-arc q bee9 --on g.t1")) {
      assertThat(shell.run(edit + "; " + export).get("warnings"))
          .asString()
          .contains("The gene trees of g are not used");
      shell.run("undo");
    }
  }

  @Test
  void estimatesTheSpeciesTreeAndSaysHowCloseItsRootWas() throws IOException {
    Files.writeString(
        folder.resolve("all.nwk"), "(((a1,b1),c1),d1);\n(((a2,b2),c2),d2);\n(a3,b3,(c3,d3));");
    Map<String, Object> result = shell.run("infer all.nwk --color-regex ^(.)");
    Network species = (Network) shell.get("all.species");
    assertThat(species.parents("a")).isEqualTo(species.parents("b"));
    assertThat(species.parents("d")).containsExactly("root");
    assertThat(result.get("next_root")).asString().contains("cost=10", "best_cost=0");
  }

  @Test
  void anEditOfATreeReachesTheResultsInOneStep() {
    assertThat(orthologs("dog1")).containsExactly("bee9");
    List<String> before = Described.workspace(shell);
    assertThat(shell.text("remove-vertex bee9 --on g.t1"))
        .contains("top is now a speciation", "g.orthologs follows");
    assertThat(orthologs("dog1")).containsExactly("ant1", "bee1", "cow1");
    assertThat(orthologs("bee9")).isEmpty();
    assertThat(((Network) shell.get("g.t1")).events()).doesNotContainKey("r");
    shell.run("undo");
    assertThat(Described.workspace(shell)).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "root --outgroup ant1 --on g.t1",
        "collapse --below 70 --on g.t2",
        "set-event p duplication --on g.t1",
        "reconcile --on g.t3",
        "set-color bee9 --color dog --on g.t1",
        "rename-vertex bee9 wasp --on g.t1",
        "rename-vertex p other --on g.t1; remove-vertex ant1 --on g.t1",
        "use g.t1; add-arc p eel1; set-color eel1 --color eel",
        "use g.t1; remove-vertex cow3 --on g.t3; add-arc r cow3; set-color cow3 --color cow",
        "use g.t1; remove-arc r dog1; add-arc q dog1",
        "each g.t* root --by duplications --species-tree g.species",
        "groovy ws['g.t1'] = ws['g.t1'].withoutVertex('bee9').root(outgroup: ['ant1', 'bee1'])"
      })
  void everyWayToEditIsFollowedAlsoInAReplay(String edit) {
    shell.run(edit);
    assertFollowsItsTrees("g", "g.t1", "g.t2", "g.t3");
    shell.run("save-session s.bmg");
    assertThat(new Shell(folder).run("replay s.bmg --check --trust")).containsEntry("holds", true);
  }

  @Test
  void aChosenEventOutlastsEditsThatDoNotBearOnIt() {
    shell.run("use g.t1; set-event p duplication; remove-vertex bee9");
    assertThat(((Network) shell.get("g.t1")).events()).containsEntry("p", Event.DUPLICATION);
    assertThat(orthologs("ant1")).containsExactly("cow1", "dog1");
    assertThat(shell.error("add-arc r cow3; set-color cow3 --color cow"))
        .contains("in the family g.t3");
    assertThat(shell.error("orthologs --by events --on g")).contains("g.t1");
    shell.run("remove-vertex cow3; rename-vertex cow1 bull");
    assertThat(shell.get("g").vertices()).contains("bull").doesNotContain("cow1");
  }

  @Test
  void linksSurviveRenamingCopyingAndFiles() {
    shell.run("rename g h; rename g.t1 stray; copy h backup; save-workspace w.bmgw");
    shell = new Shell(folder);
    shell.run("open-workspace w.bmgw; open-workspace w.bmgw");
    assertThat(shell.run("lca ant1 bee1 --on backup")).containsEntry("network", "stray");
    assertThat(shell.run("remove-vertex bee9 --on stray").get("warnings"))
        .asString()
        .contains("backup stays as it is");
    assertFollowsItsTrees("h", "stray", "g.t2", "g.t3");
    assertThat(shell.get("backup")).isNotEqualTo(shell.get("h"));
    assertThat(shell.error("families --on backup")).contains("stray has changed");
    assertThat(
            shell.text(
                "groovy [ws['h'].lca('ant1', 'dog1'), ws['h'].orthologsByEvents('dog1'),"
                    + " ws['h'].orthologsByEvents() == ws['g.orthologs']]"))
        .contains("[[top], [ant1, bee1, cow1], true]");
  }

  @Test
  void anEditOfTheDigraphEndsItsLinksForEveryQuestion() {
    assertThat(shell.run("remove-arc ant3 bee3").get("warnings"))
        .asString()
        .contains("no longer linked");
    assertThat(shell.error("lca ant1 bee1")).contains("has changed");
    assertThat(shell.error("orthologs ant1 bee1 --by events")).contains("No gene trees");
    assertThat(shell.run("undo; lca ant1 bee1")).containsEntry("network", "g.t1");
  }

  @Test
  void aResumedSessionHasItsLinks() throws IOException {
    shell = new Shell(folder);
    Journal journal = new Journal(new JournalFolder(folder.resolve("state")));
    assertThat(journal.open(List.of())).isEmpty();
    shell.session().setRecorder(journal);
    shell.run(INFER + "; rename g h; set-event p duplication --on g.t1");
    shell.run("groovy ws.rename('g.t2', 'plain')");
    journal.close(false);
    resume(new JournalFolder(folder.resolve("state")).past().get(0).file());
    shell.run("remove-vertex bee2 --on plain");
    assertThat(orthologs("ant1")).containsExactly("cow1");
    assertFollowsItsTrees("h", "g.t1", "plain", "g.t3");
  }

  private void resume(Path file) {
    shell = new Shell(folder);
    Journal journal = new Journal(new JournalFolder(folder.resolve("later")));
    assertThat(journal.resume(file, shell.session()).warning()).isEmpty();
    journal.close(false);
  }

  /** Its hits have a fragment and a chance hit, and it edits a tree and the digraph's copy. */
  @Test
  void aReleasedLogKeepsItsResults() {
    shell = new Shell(folder);
    assertThat(shell.run("replay " + RELEASED.resolve("release2.bmg") + " --check"))
        .containsEntry("holds", true)
        .doesNotContainKey("warnings");
    assertThat(orthologs("ant2")).containsExactly("bee3");
    assertThat(
            shell.run("infer " + RELEASED.resolve("hits.m8") + " --color-regex ^([a-z]+) --as now"))
        .containsEntry("left_out", 1)
        .containsEntry("fragments", List.of("bee2"));
    assertThat(shell.get("now.orthologs")).isNotEqualTo(shell.get("g.orthologs"));
  }

  @Test
  void releasedWorkspacesAndJournalsGetTheirLinks() throws IOException {
    for (boolean journal : List.of(false, true)) {
      shell = new Shell(folder);
      if (journal) {
        resume(Files.copy(RELEASED.resolve("release2.journal"), folder.resolve("copy")));
      } else {
        shell.run("open-workspace " + RELEASED.resolve("release2.bmgw"));
      }
      // That release did not carry an edit of a tree into its digraph.
      assertThat(((ColoredDigraph) shell.get("edited")).outNeighbors("ant1")).isNotEmpty();
      assertThat(shell.run("lca ant2 bee3 --on edited")).containsEntry("network", "edited.t2");
      assertThat(shell.error("families --on edited")).contains("has changed or gone");
      shell.run("rename g h; remove-vertex ant1 --on g.t1");
      assertFollowsItsTrees("h", "g.t1", "g.t2");
      assertThat(shell.run("families --on h").get("warnings"))
          .asString()
          .contains("no species tree");
    }
  }

  @Test
  void countsFamiliesAndBranches() throws IOException {
    List<?> rows = (List<?>) shell.run("families --out counts.csv").get("rows");
    assertThat(rows.get(0))
        .hasToString(
            "{family=1, tree=g.t1, genes=5, counts={ant=1, bee=2, cow=1, dog=1}, single_copy=false,"
                + " duplications=1, losses=3, conflicts=0, source=stray.treefile, members=[ant1,"
                + " bee1, bee9, cow1, dog1]}");
    assertThat(Files.readAllLines(folder.resolve("counts.csv")))
        .contains(
            "2,g.t2,4,1,1,1,1,true,0,0,0,plain.treefile,ant2 bee2 cow2 dog2",
            "3,g.t3,3,1,1,1,0,false,1,3,1,odd.treefile,ant3 bee3 cow3",
            "4,,1,0,0,0,1,false,0,0,0,,dog4");
    assertThat((List<?>) shell.run("families --where bee>1").get("rows")).hasSize(1);
    Map<String, Object> sums = shell.run("reconcile");
    assertThat(sums).containsEntry("duplications", 2).containsEntry("losses", 6);
    assertThat(sums.get("branches"))
        .asString()
        .contains("{species=[ant, bee, cow], duplications=1, losses=0");
    assertThat(shell.text("draw --on g.species")).contains("+1 −0", "1 duplication above the root");
    assertThat(shell.run("root --outgroup ant --on g.species; reconcile"))
        .containsEntry("duplications", 5);
    assertThat(
            shell.text(
                "groovy [ws['g'].families().size(), ws['g'].reconcile(speciesTree:"
                    + " 'species.nwk').losses]"))
        .contains("[4, 6]");
  }

  @Test
  void supportsAreDrawn() throws IOException {
    assertThat(shell.text("draw --on g.t2")).contains("55", "supports");
    for (String options : List.of("", " --lengths", " --direction right")) {
      shell.run("draw t.svg --force --on g.t2" + options);
      assertThat(Files.readString(folder.resolve("t.svg"))).containsOnlyOnce(">55</text>");
    }
  }

  @Test
  void forceReplacesOnlyAnEarlierRun() {
    shell.run("new network g.t7 (a1,b1); remove-vertex bee9 --on g.t1");
    shell.run(INFER + " --force --shard 2/2");
    assertThat(shell.session().desk().names())
        .containsExactlyInAnyOrder("g", "g.orthologs", "g.species", "g.t2", "g.t7");
    shell.run("drop g g.*; new network g.t7 (a1,b1); new network g.species (a,b); " + INFER);
    assertThat(shell.get("g.species").vertexCount()).isEqualTo(3);
  }
}
