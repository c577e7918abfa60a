package org.bmgsh.infer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.io.Formats;
import org.bmgsh.io.HitTable;
import org.bmgsh.io.ReadOptions;
import org.bmgsh.orthology.Orthology;
import org.bmgsh.testing.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InferenceAccuracyTest {
  private static ReadOptions colored(Path folder) {
    return ReadOptions.defaults().withColorTable(folder.resolve("species.tsv"));
  }

  @ParameterizedTest
  @CsvSource({"simulated, 8792, 0.973", "orthobench, 4759, 0.916"})
  void findsTheKnownOrthologs(String set, long pairs, double leastF1) {
    Path folder = ReferenceData.file("orthologs/" + set);
    HitTable hits = Formats.readHits(List.of(folder.resolve("hits.m8.gz")), colored(folder));
    ColoredGraph truth =
        Orthology.ofEvents(
            hits.genes(), Formats.read(folder.resolve("trees.nwk"), colored(folder)).networks());
    GeneFamilies found = Inference.of(hits).run();
    assertThat(truth.edgeCount()).isEqualTo(pairs);
    long right = truth.intersect(found.orthologs()).edgeCount();
    assertThat(2.0 * right / (pairs + found.orthologs().edgeCount())).isGreaterThan(leastF1);
    assertThat(found.warnings()).isEmpty();
  }

  /** The table's largest component has 164 genes. */
  @Test
  void wholeProteomesFallIntoFamiliesMuchLikeOrthoFinders() throws IOException {
    Path folder = ReferenceData.file("hits");
    GeneFamilies found =
        Inference.of(Formats.readHits(List.of(folder.resolve("mycoplasma.m8")), colored(folder)))
            .run();
    assertThat(found.warnings()).isEmpty();
    assertThat(found.trees().get(1).leaves()).hasSizeLessThan(60);
    // The whole EF-G of M. agalactiae has those of the three other species, beside a fragment.
    assertThat(found.orthologs().neighbors("gi|290752887|emb|CBH40862.1|"))
        .contains("gi|3844676|gb|AAC71307.1|", "gi|144227452|gb|AAZ44165.2|")
        .hasSize(4);
    Map<String, Integer> familyOf = new HashMap<>();
    found.trees().forEach((number, tree) -> tree.leaves().forEach(x -> familyOf.put(x, number)));
    List<String> theirs = Files.readAllLines(ReferenceData.file("gene-trees/mycoplasma.nwk"));
    Pattern gene = Pattern.compile("gi\\|[^:]*");
    long whole =
        theirs.stream()
            .map(tree -> gene.matcher(tree).results().map(MatchResult::group).map(familyOf::get))
            .filter(families -> families.distinct().count() == 1)
            .count();
    assertThat(whole).as("of %s", theirs.size()).isGreaterThan(205);
  }
}
