package org.bmgsh.io.internal.orthologs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Edge;
import org.bmgsh.shell.syntax.Word;
import org.bmgsh.testing.ReferenceData;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

class OrthologFilesTest {
  private static final String TREE =
      "new network t ((((a1,b1)S,(a2,b2)S)D,c1)S,((a3,'c<&>')S,b3)D)D; ";

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void start() {
    shell = new Shell(folder);
  }

  /** The pairs of two species whose lowest common group is an orthologGroup. */
  private Set<Edge> pairsIn(String file)
      throws IOException, SAXException, ParserConfigurationException {
    Document xml =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve(file).toFile());
    Map<String, Element> genes = new HashMap<>();
    NodeList listed = xml.getElementsByTagName("gene");
    for (int i = 0; i < listed.getLength(); i++) {
      genes.put(((Element) listed.item(i)).getAttribute("id"), (Element) listed.item(i));
    }
    Set<Edge> pairs = new HashSet<>();
    collect((Element) xml.getElementsByTagName("groups").item(0), genes, pairs);
    return pairs;
  }

  private static List<Element> collect(Element group, Map<String, Element> genes, Set<Edge> pairs) {
    if (group.getTagName().equals("geneRef")) {
      return List.of(genes.get(group.getAttribute("id")));
    }
    List<Element> earlier = new ArrayList<>();
    for (Node child = group.getFirstChild(); child != null; child = child.getNextSibling()) {
      List<Element> below = child instanceof Element part ? collect(part, genes, pairs) : List.of();
      for (Element x : group.getTagName().equals("orthologGroup") ? below : List.<Element>of()) {
        earlier.stream()
            .filter(y -> !y.getParentNode().isSameNode(x.getParentNode()))
            .forEach(y -> pairs.add(new Edge(x.getAttribute("protId"), y.getAttribute("protId"))));
      }
      earlier.addAll(below);
    }
    return earlier;
  }

  private Set<Edge> edges(String graph) {
    return Set.copyOf(((ColoredGraph) shell.get(graph)).edges());
  }

  @Test
  void theTableHasARowPerGroupAndAColumnPerSpecies() throws IOException {
    assertThat(shell.run(TREE + "set-color 'c<&>' --color c; export o.tsv --format orthogroups"))
        .containsEntry("definition", "events");
    assertThat(Files.readAllLines(folder.resolve("o.tsv")))
        .containsExactly(
            "Orthogroup\ta\tb\tc", "OG0000000\ta1, a2\tb1, b2\tc1", "OG0000001\ta3\t\tc<&>");
    assertThat(shell.error("new graph h \"a,1\"=a--b1; export p.tsv --format orthogroups"))
        .contains("cannot hold");
  }

  @Test
  void orthoXmlHoldsExactlyTheOrthologsOfATreeADigraphOrAGraph() throws Exception {
    shell.run(
        TREE
            + "orthologs --by events --as own; bmg --as g; orthologs --as found; export"
            + " t.orthoxml");
    shell.run("export g.orthoxml --on g; export own.orthoxml --on own");
    assertThat(edges("own")).isNotEqualTo(edges("found"));
    assertThat(pairsIn("t.orthoxml")).isEqualTo(edges("own"));
    assertThat(pairsIn("own.orthoxml")).isEqualTo(edges("own"));
    assertThat(pairsIn("g.orthoxml")).isEqualTo(edges("found"));
    assertThat(shell.error("load t.orthoxml")).contains("only written");
  }

  @Test
  void whatCannotBeNestedIsRefusedAndLeavesNoFile() {
    assertThat(shell.error("new graph p a1--b1--c1--d1; export p.orthoxml"))
        .contains("No gene tree", "a1, b1, c1, d1");
    assertThat(shell.error("new graph e a1 b1; export p.orthoxml")).contains("no orthologs");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void allInferredFamiliesMakeOneValidFile() throws Exception {
    shell.run(
        "infer %s --colors %s --as g"
            .formatted(
                Word.quote(ReferenceData.file("orthologs/simulated/hits.m8.gz").toString()),
                Word.quote(ReferenceData.file("orthologs/simulated/species.tsv").toString())));
    assertThat(shell.run("export g.orthoxml"))
        .containsEntry("definition", "events")
        .doesNotContainKey("warnings");
    shell.put("bare", shell.get("g.orthologs"));
    assertThat(shell.run("export bare.orthoxml --on bare")).containsEntry("definition", "edges");
    assertThat(shell.text("export g.pairs --on g")).contains("--on g.orthologs");
    for (String file : List.of("g.orthoxml", "bare.orthoxml")) {
      SchemaFactory.newDefaultInstance()
          .newSchema(ReferenceData.file("orthologs/orthoxml-0.5.xsd").toFile())
          .newValidator()
          .validate(new StreamSource(folder.resolve(file).toFile()));
      assertThat(pairsIn(file)).isEqualTo(edges("g.orthologs"));
    }
  }
}
