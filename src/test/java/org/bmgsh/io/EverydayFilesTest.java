package org.bmgsh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bmgsh.io.Inputs.arcs;
import static org.bmgsh.io.Inputs.bmg;
import static org.bmgsh.io.Inputs.error;
import static org.bmgsh.io.Inputs.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.bmgsh.graph.Event;
import org.bmgsh.graph.Kind;
import org.bmgsh.graph.Network;
import org.bmgsh.testing.ReferenceData;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as other programs and people's scripts write them, which are easily misread. */
class EverydayFilesTest {
  private static final ReadOptions PLAIN = ReadOptions.defaults();
  private static final List<String> NODES = List.of("top", "p", "q", "mix", "x1", "x2", "y1", "y2");
  private static final int[][] ARCS = {
    {0, 1}, {0, 2}, {1, 4}, {1, 3}, {2, 3}, {2, 5}, {3, 6}, {0, 7}
  };
  private static final String MATCHES = "x1>y1 x2>y1 y1>x1 y1>x2 y2>x1 y2>x2";

  @TempDir Path folder;

  /** That network as networkx's GML, with these attributes for inner vertices, for x and for y. */
  private static String gml(String inner, String x, String y) {
    StringBuilder text = new StringBuilder("graph [ directed 1\n");
    for (int v = 0; v < NODES.size(); v++) {
      text.append(
          "node [ id %d label \"%s\" %s ]\n"
              .formatted(v, NODES.get(v), v < 4 ? inner : v < 6 ? x : y));
    }
    for (int[] arc : ARCS) {
      text.append("edge [ source %d target %d ]\n".formatted(arc[0], arc[1]));
    }
    return text + "]";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                  | color 0            | color 1            | false
          color "None"        | color "X"          | color "Y"          | false
          species -1          | species 0          | species 1          | false
          color "gray"        | color "red"        | color "blue"       | true
          color 0             | color 0            | color 1            | true
          color 0.5 color 0.5 | color 0.0 color 1. | color 1.0 color 1. | true
          event "S" reconc 1  | reconc 2 color "g" | reconc 3 color "g" | false
          """)
  void aRootedGraphWithoutCyclesIsANetwork(String inner, String x, String y, boolean guess) {
    Loaded loaded = read("n.gml", gml(inner, x, y), PLAIN);
    assertThat(bmg(loaded.network())).isEqualTo(MATCHES);
    assertThat(loaded.warnings())
        .hasSize(guess ? 1 : 0)
        .allMatch(it -> it.contains("--kind digraph"));
  }

  @Test
  void optionsMayColorTheInnerVerticesToo() {
    assertThat(bmg(read("n.gml", gml("", "", "")).network())).isEqualTo(MATCHES);
    assertThat(
            read("n.gml", gml("", "", ""), Inputs.BY_LETTERS.withKind(Kind.DIGRAPH))
                .digraph()
                .vertexCount())
        .isEqualTo(8);
  }

  @Test
  void theFilesOwnColorsCountThoughAPatternColorsEveryVertex() {
    Loaded loaded =
        read(
            "n.dot",
            "digraph { a [color=red]; b [color=blue]; c [color=red]; r -> u -> a; u -> b; r -> c"
                + " }");
    assertThat(loaded.network().leaves()).containsExactly("a", "b", "c");
  }

  @Test
  void anAttributeThatMightBeTheSpeciesIsNamed() {
    String text = gml("", "sigma 1", "sigma 2");
    assertThat(read("n.gml", text, PLAIN).warnings())
        .anyMatch(it -> it.endsWith("--color-tag: sigma."));
    assertThat(bmg(read("n.gml", text, PLAIN.withColorTag("sigma")).network())).isEqualTo(MATCHES);
  }

  @Test
  void aProperlyColoredDigraphStaysOne() {
    for (String text :
        List.of("digraph { a1 -> b1; a1 -> b2; b1 -> a2 }", "a1 b1\na1 b2\nb1 a2\n")) {
      Loaded loaded = read("g", text);
      assertThat(arcs(loaded.digraph().arcs())).isEqualTo("a1>b1 a1>b2 b1>a2");
      assertThat(loaded.warnings()).singleElement().asString().contains("--kind network");
    }
  }

  @Test
  void aSimulatedLossIsNoGene() {
    String text =
        gml("event \"D\"", "reconc 2", "reconc 3")
            .replace("\"y1\" reconc 3", "\"y1\" event \"L\" reconc 1 reconc 3");
    Loaded loaded = read("n.gml", text, PLAIN);
    assertThat(loaded.network().vertices()).containsExactly("top", "p", "q", "x1", "x2", "y2");
    assertThat(loaded.warnings()).singleElement().asString().contains("1 leaf marks the loss");
  }

  private static String links(String ids, String ends) {
    String[] id = ids.split(" ", -1);
    return "{'directed':true,'nodes':[{'id':%s,'color':[1,0]},{'id':%s,'color':[1,0]},{'id':%s,'color':[0,1]}],'links':[%s]}"
        .formatted(id[0], id[1], id[2], ends.replaceAll("(\\d)>(\\d)", "{'source':$1,'target':$2}"))
        .replace('\'', '"');
  }

  @Test
  void linksMayGivePositions() {
    Loaded named = read("g.json", links("'x1' 'x2' 'y'", "0>2,2>0,1>2"), PLAIN);
    assertThat(arcs(named.digraph().arcs())).isEqualTo("x1>y x2>y y>x1");
    assertThat(named.digraph().coloring().colors()).containsExactly("0,1", "1,0");
    assertThat(named.warnings()).isEmpty();

    assertThat(
            read("g.json", links("'x1' 'x2' 'y'", "0>2,2>0,1>2").replace(":2}", ":2.0}"), PLAIN)
                .digraph())
        .isEqualTo(named.digraph());
    String doubtful = links("2 0 1", "0>2,2>0,1>2");
    assertThat(read("g.json", doubtful, PLAIN).warnings())
        .singleElement()
        .asString()
        .contains("--link-positions");
    assertThat(arcs(read("g.json", doubtful, PLAIN.withLinkPositions()).digraph().arcs()))
        .isEqualTo("0>1 1>2 2>1");
    assertThat(read("g.json", links("2 0 1", "2>1,1>2,0>1"), PLAIN).warnings()).isEmpty();
    assertThat(error("g.json", links("'x1' 'x2' 'y'", "1>3,3>1"), PLAIN))
        .contains("ends at 3", "from 0 to 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          g.adjlist | x1 y1 y2;y1 x1;y2 x1
          g.txt     | # GMT Fri Jan 2;x1 y1 y2;y1 x1;y2 x1
          g.txt     | x1 y1 y2;y1 x1;y2 x1
          g.sif     | x1 hit y1 y2;y1 hit x1;y2 best x1
          g.txt     | x1 pp y1;x1 pp y2;y1 pp x1;y2 pp x1
          """)
  void aRowMayListAllTargets(String file, String rows) {
    assertThat(arcs(read(file, rows.replace(';', '\n')).digraph().arcs()))
        .isEqualTo("x1>y1 x1>y2 y1>x1 y2>x1");
  }

  @Test
  void aWideFirstRowOfDataIsNoTitle() {
    assertThat(error("g.txt", "x1 y1 y2\ny1 x1\ny2 x1\ny2 x2\n")).contains("line 1", "3 cells");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          g.net  | *Vertices 2                           | Pajek
          g.xml  | <?xml version="1.0"?><gexf></gexf>    | GEXF
          g.xml  | <recGeneTree></recGeneTree>           | recPhyloXML
          g.json | {"id": 1, "children": [{"id": 2}]}    | tree form
          g.json | {"elements": {"nodes": []}}           | Cytoscape
          """)
  void aRareFormatIsNamed(String file, String text, String name) {
    assertThat(error(file, text)).contains(name);
  }

  @Test
  void theHeaderMayNameTheRowsOfAMatrix() {
    String rows = "0,5,1.5\n5,0,3\n1.5,3,0\n";
    assertThat(arcs(read("d.csv", "x1,x2,y1\n" + rows).digraph().arcs()))
        .isEqualTo("x1>y1 x2>y1 y1>x1");
    assertThat(error("d.csv", "x1,x2,y1\n" + rows.replace("0,5", "0,about 5")))
        .contains("line 2", "about 5");
    assertThat(error("d.csv", rows, PLAIN.withMatrix(MatrixType.DISTANCE))).contains("square");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (x1:1,y1:1,y2:1);             | true
          (x1,y1,(x2,y2));              | true
          [&R] (x1:1,y1:1,y2:1);        | false
          (x1:1,y1:1,y2:1)[&&NHX:D=Y];  | false
          (x1,y1,y2);                   | false
          (x1,y1,(x2,y2,y3));           | false
          ((x1:1,y1:1,y2:1):1,x2:1);    | false
          """)
  void threeChildrenAtTheTopMayMeanNoRoot(String tree, boolean warns) {
    assertThat(read("t.nwk", tree).warnings())
        .hasSize(warns ? 1 : 0)
        .allMatch(it -> it.contains("unrooted"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(((x1,y1),z*LOST),((x2,y*LOST),z*LOST));",
        "((x1,y1),(x2,(y[&&NHX:evoltype=L],z[&&NHX:evoltype=L])[&&NHX:evoltype=L]));"
      })
  void aLostCopyIsNoGene(String tree) {
    Loaded loaded = read("t.nhx", tree);
    assertThat(bmg(loaded.network())).isEqualTo("x1>y1 x2>y1 y1>x1");
    assertThat(loaded.warnings()).singleElement().asString().contains("loss");
    assertThat(error("t.nhx", "(x*LOST,y*LOST);")).contains("no gene is left");
    Inputs.assertSurvives(read("t.nwk", "('x*LOST',y);").network(), "nwk");
  }

  @Test
  void notungMarksOnlyDuplications() {
    String pair = "(x%1$d[&&NHX:S=x],y%1$d[&&NHX:S=y])p%1$d[&&NHX:S=xy]";
    String tree = "(" + pair.formatted(1) + "," + pair.formatted(2) + ")r[&&NHX:S=xy:D=Y];";
    assertThat(read("t.ntg", tree).network().events())
        .isEqualTo(Map.of("p1", Event.SPECIATION, "p2", Event.SPECIATION, "r", Event.DUPLICATION));
    assertThat(
            read("t.ntg", pair.formatted(1) + ";\n[&&NOTUNG-SPECIES-TREE(x,y)xy]")
                .network()
                .events())
        .isEqualTo(Map.of("p1", Event.SPECIATION));
    assertThat(read("t.nhx", pair.formatted(1) + ";").network().events()).isEmpty();
    assertThat(read("t.nhx", "(x,y)r[&&NHX:DD=Y:D=Y];").network().events())
        .isEqualTo(Map.of("r", Event.SPECIATION));
  }

  @Test
  void aTreesSupportsAreWrittenAsLabelsAndComeBack() {
    Network tree = read("t.nwk", "(((x1:1,y1:1:70):0.5:90,x2:2)named:1:80,y2:3);").network();
    assertThat(Newick.formatWithoutColors(tree))
        .isEqualTo("(((x1:1,y1:1)90:0.5,x2:2)named:1,y2:3);");
    Network again = read("t.nwk", Inputs.written(tree, "nwk"), PLAIN).network();
    assertThat(again).isEqualTo(tree);
    assertThat(again.annotations().branches()).isEqualTo(tree.annotations().branches());
  }

  private Shell shellWith(String... filesAndTexts) throws IOException {
    for (int i = 0; i < filesAndTexts.length; i += 2) {
      Path file = folder.resolve(filesAndTexts[i]);
      Files.createDirectories(file.getParent());
      Files.writeString(file, filesAndTexts[i + 1]);
    }
    return new Shell(folder);
  }

  @Test
  void treeProgramsRewriteNames() throws IOException {
    Shell shell =
        shellWith(
            "one/E.coli.faa", ">g1\nMK\n>sp|P1|K:1\nMK\n",
            "two/yeast.faa", ">g1\nMK\n",
            "t.nwk", "((E_coli_g1,yeast_g1),sp_P1_K_1);",
            "bare.nwk", "(g1,sp_P1_K_1);");
    assertThat(shell.text("load t.nwk --color-fasta */*.faa"))
        .contains("E_coli_g1 is taken for g1 of E.coli");
    assertThat(shell.get("t").coloring().toMap())
        .isEqualTo(Map.of("E_coli_g1", "E.coli", "yeast_g1", "yeast", "sp_P1_K_1", "E.coli"));
    assertThat(shell.error("load bare.nwk --color-fasta */*.faa"))
        .contains("g1 is also in the file of E.coli");
  }

  @Test
  void repeatsAndIsoformsInFastaAreToldOf() throws IOException {
    Shell shell =
        shellWith(
            "x.faa", ">x1 [gene=abc]\nMK\n>x2 [gene=abc]\nMKV\n",
            "y.faa", ">y1\nMK\n>y2\nMK\n>y1\nMV\n",
            "t.nwk", "((x1,y1),x2);");
    assertThat(shell.text("load t.nwk --color-fasta ?.faa"))
        .contains("y.faa has y1 twice, on lines 1 and 5", "x1 and x2 of abc");
  }

  /** The log was made by the release of format 2. */
  @Test
  void anOldLogKeepsItsDigraphItsSupportsItsGroupsAndItsFailures() throws IOException {
    for (String file : List.of("readers.bmg", "dag.dot")) {
      Files.copy(Path.of("src/test/resources/old-files", file), folder.resolve(file));
    }
    assertThat(new Shell(folder).run("replay readers.bmg --check --trust"))
        .containsEntry("holds", true)
        .doesNotContainKey("excused");
  }

  @Test
  void aColorTableNeedsSpecies() throws IOException {
    Shell shell =
        shellWith(
            "one.tsv",
            "gene\nx1\ny1\n",
            "two.tsv",
            "gene\tlength\nx1\t5\ny1\t7\n",
            "t.nwk",
            "(x1,y1);");
    assertThat(shell.error("load t.nwk --colors one.tsv")).contains("none for the species");
    assertThat(shell.text("load t.nwk --colors two.tsv"))
        .contains("its column \"length\" is taken");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          network-painted.gml            | a1>b1 a2>b2 b1>a1 b1>a2 b2>a2
          network-reconc.gml             | a1>b1 a2>b2 b1>a1 b1>a2 b2>a2
          network-leaves-colored.graphml | a1>b1 a2>b2 b1>a1 b1>a2 b2>a2
          notung-lost.ntg                | ant1>bee1 ant2>bee1 bee1>ant1
          ete-lost.nhx                   | ant1>bee1 ant2>bee1 bee1>ant1
          """)
  void referenceNetworks(String file, String matches) {
    assertThat(bmg(Formats.read(ReferenceData.file("everyday/" + file)).network()))
        .isEqualTo(matches);
  }
}
