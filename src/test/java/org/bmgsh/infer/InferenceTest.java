package org.bmgsh.infer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.Edge;
import org.bmgsh.graph.Network;
import org.bmgsh.io.Formats;
import org.bmgsh.io.HitTable;
import org.bmgsh.io.Newick;
import org.bmgsh.io.ReadOptions;
import org.bmgsh.testing.Oracle;
import org.bmgsh.testing.SimulatedHits;
import org.bmgsh.testing.SimulatedHits.Gene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InferenceTest {
  private static final ReadOptions OPTIONS =
      ReadOptions.defaults().withColorRegex(SimulatedHits.COLORS);

  @TempDir Path folder;

  private final SimulatedHits world = new SimulatedHits(1, 2, 12, 3);

  private List<String> rows(double noise, int top, int strays) throws IOException {
    return new ArrayList<>(
        Files.readAllLines(world.write(folder.resolve("all.m8"), noise, top, strays)));
  }

  private HitTable read(List<String> rows) throws IOException {
    Path file = Files.write(folder.resolve("hits.m8"), rows.stream().map(String::strip).toList());
    return Formats.readHits(List.of(file), OPTIONS);
  }

  private GeneFamilies infer(List<String> rows) throws IOException {
    return Inference.of(read(rows)).run();
  }

  private static boolean isSelfHit(String row) {
    return row.split("\t", -1)[0].equals(row.split("\t", -1)[1]);
  }

  private Set<Edge> truth() {
    Set<Edge> pairs = new HashSet<>();
    for (List<Gene> family : world.families()) {
      for (Gene x : family) {
        family.stream()
            .filter(y -> SimulatedHits.areOrthologs(x, y))
            .forEach(y -> pairs.add(new Edge(x.name(), y.name())));
      }
    }
    return pairs;
  }

  private static Map<Integer, String> written(GeneFamilies found) {
    Map<Integer, String> trees = new TreeMap<>();
    found.trees().forEach((number, tree) -> trees.put(number, Newick.format(tree)));
    return trees;
  }

  private static Network speciesTree(String newick) {
    return Newick.parse(newick, ReadOptions.defaults().withColorRegex(".+"));
  }

  @Test
  void cleanScoresGiveTheTrueFamiliesOrthologsAndSpeciesTree() throws IOException {
    GeneFamilies found = infer(rows(0, 100, 0));
    assertThat(found.trees()).hasSize(12);
    assertThat(Set.copyOf(found.orthologs().edges())).isEqualTo(truth());
    assertThat(found.speciesTree().parents("s0")).isEqualTo(found.speciesTree().parents("s1"));
    assertThat(found.speciesTree().parents("s2")).isEqualTo(found.speciesTree().parents("s3"));
    assertThat(found.warnings()).isEmpty();
  }

  @Test
  void theDigraphHasTheBestMatchesOfTheTrees() throws IOException {
    GeneFamilies found = infer(rows(0.2, 100, 1));
    Set<Arc> arcs = new HashSet<>();
    found.trees().values().forEach(tree -> arcs.addAll(Oracle.bmgOf(tree)));
    assertThat(Oracle.arcsOf(found.bestMatches())).isEqualTo(arcs);
    assertThat(arcs).containsAll(Oracle.arcsOf(found.orthologs().toDigraph()));
  }

  @Test
  void aSharedDomainFusesNoFamilies() throws IOException {
    GeneFamilies found = infer(rows(0, 100, 6));
    assertThat(found.trees()).hasSize(12);
    assertThat(Set.copyOf(found.orthologs().edges())).isEqualTo(truth());
  }

  /** The second family lacks a species, so its best hits there lead into the first. */
  @Test
  void familiesThatBestHitsTieTogetherAreCutAtTheirRoot() throws IOException {
    List<String> rows = rows(0, 100, 12);
    rows.removeIf(row -> row.contains("s3_f1_"));
    GeneFamilies found = infer(rows);
    assertThat(found.trees().values())
        .hasSize(12)
        .allMatch(
            tree -> tree.leaves().stream().map(x -> x.split("_", -1)[1]).distinct().count() == 1);
  }

  @Test
  void aFastGeneWithFewWeakHitsStaysInItsFamily() throws IOException {
    List<String> rows = rows(0, 100, 0);
    rows.add(SimulatedHits.row("s9_fast", "s9_fast", 900));
    rows.add(SimulatedHits.row("s9_fast", "s0_f0_0", 40));
    assertThat(infer(rows).trees().get(1).leaves()).hasSize(13).contains("s9_fast", "s0_f0_0");
  }

  /**
   * Each piece gets its share of every score, but one is nearly the same as another species' gene.
   */
  @Test
  void aGeneThatIsCutInTwoPartsNoOtherOrthologs() throws IOException {
    SimulatedHits single = new SimulatedHits(2, 2, 40, 1);
    List<String> rows = new ArrayList<>();
    for (String row : Files.readAllLines(single.write(folder.resolve("single.m8"), 0.05, 100, 0))) {
      String[] cells = row.split("\t", -1);
      double score = Double.parseDouble(cells[11]);
      if (!cells[0].startsWith("s0") && !cells[1].startsWith("s0")) {
        rows.add(row);
      } else if (cells[0].startsWith("s0")) {
        String other = cells[1].startsWith("s0") ? cells[1] + "%s" : cells[1];
        rows.add(SimulatedHits.row(cells[0] + "n", other.formatted("n"), 0.6 * score));
        rows.add(
            SimulatedHits.row(
                cells[0] + "c",
                other.formatted("c"),
                (cells[1].startsWith("s3") ? 0.7 : 0.4) * score));
      }
    }
    Inferred found = Inference.of(read(rows)).runInDetail();
    assertThat(found.fragments()).hasSize(80).allMatch(x -> x.startsWith("s0"));
    assertThat(found.families().orthologs().edges())
        .filteredOn(pair -> !pair.source().startsWith("s0"))
        .hasSize(3 * 40);
  }

  @Test
  void neitherRowOrderNorRepeatsNorThreadsMatter() throws IOException {
    List<String> rows = rows(0.2, 100, 2);
    Map<Integer, String> expected = written(infer(rows));
    rows.add(SimulatedHits.row("s0_f0_0", "s0_f0_0", 50));
    Collections.shuffle(rows, new Random(1));
    try {
      for (String threads : List.of("1", "5")) {
        System.setProperty("bmgsh.threads", threads);
        assertThat(written(infer(rows))).isEqualTo(expected);
      }
    } finally {
      System.clearProperty("bmgsh.threads");
    }
  }

  @Test
  void theShardsTogetherAreTheWhole() throws IOException {
    List<String> rows = rows(0.2, 100, 2);
    rows.add(SimulatedHits.row("s0_alone", "s0_alone", 500));
    Inference inference = Inference.of(read(rows));
    GeneFamilies whole = inference.run();
    Map<Integer, String> trees = new TreeMap<>();
    List<String> genes = new ArrayList<>();
    List<Edge> pairs = new ArrayList<>();
    for (int shard = 1; shard <= 5; shard++) {
      GeneFamilies part = inference.withShard(shard, 5).run();
      trees.putAll(written(part));
      genes.addAll(part.bestMatches().vertices());
      pairs.addAll(part.orthologs().edges());
    }
    assertThat(trees).isEqualTo(written(whole));
    assertThat(genes).containsExactlyInAnyOrderElementsOf(whole.bestMatches().vertices());
    assertThat(pairs).containsExactlyInAnyOrderElementsOf(whole.orthologs().edges());
    assertThat(inference.withShard(99, 99).run().bestMatches().vertices()).isEmpty();
    assertThatThrownBy(() -> inference.withShard(3, 2)).hasMessage("There is no shard 3 of 2.");
  }

  @Test
  void withoutSelfHitsThereIsAResultAndAWarning() throws IOException {
    List<String> rows = rows(0, 100, 0);
    rows.removeIf(InferenceTest::isSelfHit);
    GeneFamilies found = infer(rows);
    assertThat(Set.copyOf(found.orthologs().edges())).isEqualTo(truth());
    assertThat(found.warnings()).singleElement().asString().startsWith("144 of 144 genes");
  }

  @Test
  void aTableOfTheTopHitsGetsAWarning() throws IOException {
    assertThat(infer(rows(0.1, 5, 0)).warnings())
        .singleElement()
        .asString()
        .contains("cut to 5 hits per query", "-k 0");
  }

  @Test
  void soDoesOneThatHasNoWeakHitLeft() throws IOException {
    Path file = new SimulatedHits(1, 2, 1, 30).write(folder.resolve("large.m8"), 0.05, 10, 0);
    assertThat(infer(Files.readAllLines(file)).warnings())
        .singleElement()
        .asString()
        .contains("cut to 10 hits per query");
  }

  @Test
  void aTableOfOneDirectionGetsAWarning() throws IOException {
    List<String> rows = rows(0, 100, 0);
    rows.removeIf(row -> row.split("\t", -1)[0].compareTo(row.split("\t", -1)[1]) > 0);
    rows.add(SimulatedHits.row("s0_f0_0", "s1_f1_3", 35));
    assertThat(infer(rows).warnings()).singleElement().asString().contains("other direction");
  }

  @Test
  void aTableWithinSpeciesIsRefused() throws IOException {
    List<String> rows = rows(0, 100, 0);
    rows.removeIf(row -> !row.startsWith(row.split("\t", -1)[1].substring(0, 3)));
    assertThatThrownBy(() -> infer(rows)).hasMessageContaining("No hit joins two species");
  }

  /** All scores are alike, so only the species tree can shape the gene tree. */
  @Test
  void aGivenSpeciesTreeDecidesWhatTheScoresLeaveOpen() throws IOException {
    List<String> rows = new ArrayList<>();
    for (int x = 0; x < 4; x++) {
      for (int y = 0; y < 4; y++) {
        rows.add(SimulatedHits.row("s" + x + "_", "s" + y + "_", x == y ? 900 : 600));
      }
    }
    Inference inference = Inference.of(read(rows));
    GeneFamilies ladder = inference.withSpeciesTree(speciesTree("(((s0,s3),(s1,x)),s2);")).run();
    Network tree = ladder.trees().get(1);
    assertThat(tree.parents("s0_")).isEqualTo(tree.parents("s3_"));
    assertThat(tree.parents("s2_")).containsExactly("root");
    assertThat(ladder.warnings()).isEmpty();
    GeneFamilies star = inference.withSpeciesTree(speciesTree("(s0,s3,(s1,s2));")).run();
    assertThat(star.trees().get(1).parents("s1_")).isEqualTo(star.trees().get(1).parents("s2_"));
    assertThat(star.warnings()).singleElement().asString().contains("more than two children");
    assertThatThrownBy(() -> inference.withSpeciesTree(speciesTree("((s0,s1),(s2,S3));")))
        .hasMessageContainingAll("no leaf for s3", "S3");
    assertThatThrownBy(() -> inference.withSpeciesTree(speciesTree("((s0,(s1)#H1),(#H1,s2,s3));")))
        .hasMessageContaining("hybrid H1");
  }

  @Test
  void aFamilyTooLargeForOneTreeIsCutWithAWarning() throws IOException {
    List<String> rows = new ArrayList<>();
    Random random = new Random(1);
    for (int x = 0; x < 1010; x++) {
      rows.add(SimulatedHits.row("s" + x % 2 + "_" + x, "s" + x % 2 + "_" + x, 900));
      for (int y = 0; y < x; y++) {
        if (random.nextInt(5) == 0) {
          rows.add(SimulatedHits.row("s" + x % 2 + "_" + x, "s" + y % 2 + "_" + y, 800));
        }
      }
    }
    GeneFamilies found = infer(rows);
    assertThat(found.trees().values()).allMatch(tree -> tree.leaves().size() <= 1000);
    assertThat(found.warnings()).anyMatch(text -> text.contains("cut to at most 1,000 genes"));
  }

  @Test
  void anInterruptStopsIt() throws IOException {
    Inference inference = Inference.of(read(rows(0, 100, 0)));
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(inference::run).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
