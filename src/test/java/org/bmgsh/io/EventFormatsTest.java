package org.bmgsh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bmgsh.graph.Event.DUPLICATION;
import static org.bmgsh.graph.Event.SPECIATION;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.bmgsh.graph.Network;
import org.bmgsh.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EventFormatsTest {
  @TempDir Path folder;

  /** A letter per inner vertex, depth first: s, d, or - for no event. */
  private static String letters(Network tree) {
    return tree.vertices().stream()
        .filter(v -> !tree.isLeaf(v))
        .map(
            v ->
                tree.events().containsKey(v)
                    ? tree.events().get(v).toString().substring(0, 1)
                    : "-")
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ((a,b)D,c)S;                                        | sd
          (((a,b)S:1,c)S:2,d)D;                               | dss
          (((a,b)D,c)0.95,d);                                 | --d
          ((((a,b)S,c)S,d)H,e)root;                           | --ss
          (((a,b)B,c)C,d)D;                                   | ---
          ((a,b)'D',c)'S';                                    | --
          ((a,b)[&&NHX:D=Y],c[&&NHX:D=N]):1[&&NHX:S=x:D=N];   | sd
          (((a,b)[&&NHX:D=T],c)[&&NHX:D=?],d)[&&NHX:D=false]; | s-d
          ((a,b)S[&&NHX:D=Y],c)S;                             | sd
          ((a,b)[&&NHX:D=N:H=Y@x@y],c)[&&NHX:H=N:D=N];        | s-
          ((a,b)[&&NHX:evoltype=D],c)[&&NHX:evoltype=S];      | sd
          ((a,b)[&D=1],c)[&&NHX:DD=Y];                        | s-
          """)
  void newickGivesEventsByLabelsAndTags(String text, String expected) {
    Network tree = Newick.parse(text);
    assertThat(letters(tree)).isEqualTo(expected);
    assertThat(letters(Newick.parse(Newick.formatWithEvents(tree)))).isEqualTo(expected);
  }

  @Test
  void phyloXmlCountsThem() throws IOException {
    Path file = folder.resolve("t.xml");
    Files.writeString(
        file,
        """
        <phyloxml><phylogeny rooted="true"><clade>
          <events><type>speciation_or_duplication</type><speciations>1</speciations></events>
          <clade><events><duplications>2</duplications><speciations>0</speciations></events>
            <clade><name>a</name></clade><clade><name>b</name></clade></clade>
          <clade><events><duplications>1</duplications><speciations>1</speciations></events>
            <clade><name>c</name></clade><clade><name>d</name></clade></clade>
        </clade></phylogeny></phyloxml>
        """);
    assertThat(letters(Formats.read(file).network())).isEqualTo("sd-");
  }

  @ParameterizedTest
  @ValueSource(strings = {"nhx", "nex", "json", "graphml", "gml", "dot"})
  void eventsSurviveEachFormatOfNetworks(String extension) {
    Network network =
        Samples.network("S: u D; u: h a1; D: h b2; h: b1 a2")
            .withEvents(Map.of("S", DUPLICATION, "u", SPECIATION, "h", DUPLICATION));
    Path file = folder.resolve("t." + extension);
    Formats.write(network, file);
    assertThat(Formats.read(file).network()).isEqualTo(network);
    assertThat(Formats.read(file).network().events()).isEqualTo(network.events());
  }

  @Test
  void aPortableFileHasTheTagsAndAPlainStringNone() throws IOException {
    Network tree = Newick.parse("((a,b)u[&&NHX:D=Y],c)r[&&NHX:D=N];");
    Path file = folder.resolve("t.nhx");
    Portable.write(tree, file, Format.NEWICK, true);
    assertThat(Files.readString(file)).isEqualTo("((a,b)[&&NHX:D=Y],c)[&&NHX:D=N];\n");
    assertThat(Newick.format(tree)).isEqualTo("((a,b)u,c)r;");
  }
}
