package org.bmgsh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bmgsh.io.Inputs.BY_LETTERS;
import static org.bmgsh.io.Inputs.arcs;
import static org.bmgsh.io.Inputs.bmg;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Network;
import org.bmgsh.match.BestMatches;
import org.bmgsh.testing.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files of other programs, against figures that were computed elsewhere. */
class ReferenceFilesTest {
  private static Loaded read(String name, ReadOptions options) {
    return Formats.read(ReferenceData.file(name), options);
  }

  @Test
  void geneTrees() throws IOException {
    List<String> expected = Files.readAllLines(ReferenceData.file("gene-trees/expected.tsv"));
    Loaded loaded =
        read(
            "gene-trees/mycoplasma.nwk",
            ReadOptions.defaults().withColorRegex("(Mycoplasma_[a-z]+)"));
    assertThat(loaded.warnings()).singleElement().asString().contains("unrooted");
    assertThat(loaded.objects()).hasSize(222);
    for (int i = 1; i <= 222; i++) {
      ColoredDigraph g = BestMatches.bmg(loaded.networks().get(i - 1));
      assertThat(expected.get(i))
          .startsWith(
              i
                  + "\t"
                  + g.vertexCount()
                  + "\t"
                  + g.colorCount()
                  + "\t"
                  + g.edgeCount()
                  + "\t"
                  + g.reciprocalPart().edgeCount()
                  + "\t");
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 4508, 2022", "0.05, 4615, 2064"})
  void hits(double tolerance, long arcs, long pairs) {
    ReadOptions options =
        ReadOptions.defaults().withColorTable(ReferenceData.file("hits/species.tsv"));
    Loaded loaded = read("hits/mycoplasma.m8", options.withTolerance(tolerance));
    assertThat(loaded.warnings()).isEmpty();
    assertThat(loaded.digraph().vertexCount()).isEqualTo(2733);
    assertThat(loaded.digraph().edgeCount()).isEqualTo(arcs);
    assertThat(loaded.digraph().reciprocalPart().edgeCount()).isEqualTo(pairs);
  }

  @ParameterizedTest
  @CsvSource({
    "fish2hyb.net, 1, 24, 2",
    "fish3hyb_20boostrap.net, 20, 24, 3",
    "net1.networks, 5, 6, 1",
    "swadesh.out, 6, 4, 1",
    "test_reticulatetreeblock.nex, 3, 4, 1",
    "genetrees_alleletips.tre, 16, 7, 0"
  })
  void networks(String file, int count, int leaves, int hybrids) {
    List<Network> networks =
        read("networks/" + file, ReadOptions.defaults().withSkipBad()).networks();
    Network first = networks.get(0);
    assertThat(networks).hasSize(count);
    assertThat(first.leaves()).hasSize(leaves);
    assertThat(first.vertices()).filteredOn(v -> first.parents(v).size() > 1).hasSize(hybrids);
    for (Network network : networks) {
      Network back = Newick.parse(Newick.format(network));
      assertThat(back).isEqualTo(network);
      assertThat(back.annotations().branches()).isEqualTo(network.annotations().branches());
    }
  }

  @Test
  void bothBrokenNexusEntriesAreListed() {
    assertThat(read("networks/test_reticulatetreeblock.nex", BY_LETTERS.withSkipBad()).warnings())
        .map(warning -> warning.substring(0, 15))
        .containsExactly("Skipped entry 3", "Skipped entry 4");
  }

  @Test
  void aPartialTableWithTheSpeciesFirst() {
    ReadOptions options =
        ReadOptions.defaults()
            .withColorTable(ReferenceData.file("networks/mappingIndividuals.csv"));
    Loaded loaded = read("networks/genetrees_alleletips.tre", options);
    assertThat(loaded.networks().get(15).coloring().verticesOf("S1"))
        .containsExactly("S1A", "S1B", "S1C");
    assertThat(loaded.warnings()).singleElement().asString().contains("S4, S5, S3, S2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "reference-first|a_1>b_1 b_1>a_1 b_2>a_1",
        "h-in-names|HIV_1>Homo_1 HIV_1>Homo_2 Homo_1>HIV_1 Homo_2>HIV_1",
        "three-at-root|a_1>b_1 a_1>b_2 a_2>b_2 b_1>a_1 b_1>a_2 b_2>a_2",
        "named-hybrid-wrapped|a_1>b_1 b_1>a_1 b_2>a_1",
        "comments|a_1/2009>b_1/2010 b_1/2010>a_1/2009 b_2/2011>a_1/2009",
        "quoted|a_1 × hybrid>b_1 (it's) b_1 (it's)>a_1 × hybrid b_2>a_1 × hybrid"
      })
  void awkwardNetworks(String file, String arcs) {
    assertThat(bmg(read("awkward/" + file + ".nwk", BY_LETTERS).network())).isEqualTo(arcs);
  }

  @Test
  void otherAwkwardFiles() {
    assertThat(read("awkward/named-hybrid-wrapped.nwk", BY_LETTERS).network().parents("I8"))
        .containsExactly("I3", "I4");
    assertThat(arcs(read("awkward/ties-and-hsps.m8", BY_LETTERS).digraph().arcs()))
        .isEqualTo("a_1>b_1 a_1>b_2 b_1>a_1 b_2>a_1 b_3>a_1");
    assertThatThrownBy(() -> read("awkward/repeated-leaf.nwk", BY_LETTERS))
        .hasMessageContainingAll("b_1", "column 7", "column 12", "--number-copies");
    assertThatThrownBy(() -> read("awkward/undefined-hybrid.nwk", BY_LETTERS))
        .hasMessageContainingAll("#H1", "line 1, column 7");
  }
}
