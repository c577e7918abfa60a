package org.bmgsh.io.internal.orthologs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.bmgsh.generate.Generators;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Edge;
import org.bmgsh.graph.Event;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.NetworkBuilder;
import org.bmgsh.io.Newick;
import org.bmgsh.orthology.Orthology;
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
  }

  @Test
  void groupsOfOneSpeciesAreListedAndTheRestCanBeWritten() throws IOException {
    assertThat(
            shell.run(
                "new network t (((a1,a2)D,(a3,b1)S)D,b2)D; export o.tsv --format orthogroups"
                    + " --unassigned u.tsv"))
        .extractingByKeys("groups", "unassigned")
        .map(Object::toString)
        .containsExactly("2", "1");
    assertThat(Files.readAllLines(folder.resolve("o.tsv")))
        .containsExactly("Orthogroup\ta\tb", "OG0000000\ta1, a2\t", "OG0000001\ta3\tb1");
    assertThat(Files.readAllLines(folder.resolve("u.tsv")))
        .containsExactly("Orthogroup\ta\tb", "OG0000002\t\tb2");
  }

  @Test
  void anyNameIsSafeInASpreadsheetAndComesBackAsAColor() throws IOException {
    List<String> odd =
        List.of("=1+1", "a,1", "a;2", " x ", "NA", "*", "q\"1", "p%2C", "t\tab", "'=y", "#h", "@z");
    List<String> species = List.of("=cmd", "ant.faa", "Species", "a, b", "group");
    NetworkBuilder star = Network.builder();
    for (int i = 0; i < odd.size(); i++) {
      star.leaf(odd.get(i), species.get(i % species.size())).arcs("top", odd.get(i));
    }
    shell.put("t", star.build().withEvents(Map.of("top", Event.SPECIATION)));
    assertThat(shell.text("export o.tsv --on t --format orthogroups")).contains("load --colors");
    assertThat(Files.readString(folder.resolve("o.tsv")).split("[\t\n]", -1))
        .noneMatch(cell -> cell.matches("[=+@-].*"));
    shell.run("export t.json --on t; load t.json --colors o.tsv --color-regex . --as back");
    assertThat(shell.get("back").coloring()).isEqualTo(shell.get("t").coloring());
  }

  @Test
  void everyInferredFamilyIsAGroupThatNamesItsTree() throws IOException {
    shell.run(
        "infer %s --colors %s --as g; export o.tsv --format orthogroups --unassigned u.tsv"
            .formatted(
                Word.quote(ReferenceData.file("hits/mycoplasma.m8").toString()),
                Word.quote(ReferenceData.file("hits/species.tsv").toString())));
    List<String> listed = new ArrayList<>();
    for (String file : List.of("o.tsv", "u.tsv")) {
      for (String row : Files.readAllLines(folder.resolve(file)).stream().skip(1).toList()) {
        List<String> cells = List.of(row.strip().split("\t+|, ", -1));
        List<String> genes = cells.subList(1, cells.size());
        listed.addAll(genes);
        if (file.equals("o.tsv")) {
          assertThat(genes)
              .hasSameElementsAs(
                  ((Network) shell.get(cells.get(0).substring("OG0000000_".length()))).leaves());
        }
      }
    }
    assertThat(listed).hasSize(2733).doesNotHaveDuplicates();
    assertThat(Files.readAllLines(folder.resolve("o.tsv")))
        .hasSize(
            1
                + shell.session().desk().names().stream()
                    .filter(name -> name.startsWith("g.t"))
                    .toList()
                    .size());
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

  /** Checks the nesting by the species below each element alone, as a reader without ids would. */
  private void assertNestsStrictly(String file, Network speciesTree) throws Exception {
    Document xml =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve(file).toFile());
    Map<String, String> speciesOfGene = new HashMap<>();
    for (Element gene : elements(xml.getElementsByTagName("gene"))) {
      speciesOfGene.put(
          gene.getAttribute("id"),
          ((Element) gene.getParentNode().getParentNode().getParentNode()).getAttribute("name"));
    }
    Map<String, Set<String>> clades = new HashMap<>();
    for (Element taxon : elements(xml.getElementsByTagName("taxon"))) {
      Set<String> below =
          elements(taxon.getElementsByTagName("taxon")).stream()
              .filter(it -> !it.hasChildNodes())
              .map(it -> it.getAttribute("name"))
              .collect(Collectors.toSet());
      clades.put(
          taxon.getAttribute("id"), below.isEmpty() ? Set.of(taxon.getAttribute("name")) : below);
    }
    assertThat(clades.values())
        .containsExactlyInAnyOrderElementsOf(
            speciesTree.vertices().stream().map(v -> Set.copyOf(speciesTree.cluster(v))).toList());
    Function<Element, Set<String>> place =
        element -> {
          List<Element> refs =
              element.getTagName().equals("geneRef")
                  ? List.of(element)
                  : elements(element.getElementsByTagName("geneRef"));
          List<String> species =
              refs.stream().map(ref -> speciesOfGene.get(ref.getAttribute("id"))).toList();
          return clades.values().stream()
              .filter(clade -> clade.containsAll(species))
              .min(Comparator.comparing(Set::size))
              .orElseThrow();
        };
    for (Element group : elements(xml.getElementsByTagName("orthologGroup"))) {
      Set<String> own = place.apply(group);
      assertThat(clades.get(group.getAttribute("taxonId"))).isEqualTo(own);
      List<Set<String>> parts =
          elements(group.getChildNodes()).stream()
              .filter(it -> !it.getTagName().equals("property"))
              .map(place)
              .toList();
      assertThat(parts).hasSizeGreaterThan(1);
      for (Set<String> lower : clades.values()) {
        boolean inside = own.containsAll(lower) && !own.equals(lower);
        assertThat(parts.stream().filter(part -> inside && lower.containsAll(part)))
            .hasSizeLessThan(2);
      }
      assertThat(parts).doesNotContain(own);
    }
  }

  private static List<Element> elements(NodeList nodes) {
    return IntStream.range(0, nodes.getLength())
        .mapToObj(nodes::item)
        .filter(Element.class::isInstance)
        .map(Element.class::cast)
        .toList();
  }

  @Test
  void groupsNestAlongTheSpeciesTreeAndGainNoPair() throws Exception {
    shell.run(
        "new network s ((a,b),c); new network t ((a1,c1)S,b1)S; export t.orthoxml --species-tree"
            + " s");
    assertThat(pairsIn("t.orthoxml")).hasSize(3);
    assertThat(
            shell.text(
                "new network u (((a1,c1)S,(a2,c2)S)D,b1)S; export u.orthoxml --species-tree s"))
        .contains("2 pairs of orthologs");
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      Network tree = Generators.tree(5 + seed % 12, 5, seed);
      Map<String, Event> events = new HashMap<>();
      tree.vertices().stream()
          .filter(v -> !tree.isLeaf(v))
          .forEach(
              v -> events.put(v, random.nextInt(3) == 0 ? Event.DUPLICATION : Event.SPECIATION));
      shell.put("t", tree.withEvents(events));
      List<String> colors = new ArrayList<>(tree.coloring().colors());
      Collections.shuffle(colors, random);
      shell.put(
          "s",
          Newick.parse(
              (seed % 2 == 0 ? "(((%s,%s),%s),(%s,%s));" : "((%s,%s,%s),%s,%s);")
                  .formatted(colors.toArray())));
      Set<Edge> all = Set.copyOf(Orthology.ofEvents(tree.withEvents(events)).edges());
      if (!all.isEmpty()) {
        Object lost =
            shell.run("export t.orthoxml --on t --species-tree s --force").get("lost_pairs");
        assertNestsStrictly("t.orthoxml", (Network) shell.get("s"));
        assertThat(pairsIn("t.orthoxml"))
            .isSubsetOf(all)
            .hasSize(all.size() - ((Number) lost).intValue());
      }
    }
  }

  @Test
  void realFamiliesNestStrictlyInAValidFile() throws Exception {
    shell.run(
        "infer %s --colors %s --as g"
            .formatted(
                Word.quote(ReferenceData.file("orthologs/orthobench/hits.m8.gz").toString()),
                Word.quote(ReferenceData.file("orthologs/orthobench/species.tsv").toString())));
    int lost = ((Number) shell.run("export g.orthoxml").get("lost_pairs")).intValue();
    validate("g.orthoxml");
    assertNestsStrictly("g.orthoxml", (Network) shell.get("g.species"));
    assertThat(pairsIn("g.orthoxml"))
        .isSubsetOf(edges("g.orthologs"))
        .hasSize(edges("g.orthologs").size() - lost);
  }

  private void validate(String file) throws IOException, SAXException {
    SchemaFactory.newDefaultInstance()
        .newSchema(ReferenceData.file("orthologs/orthoxml-0.5.xsd").toFile())
        .newValidator()
        .validate(new StreamSource(folder.resolve(file).toFile()));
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
      validate(file);
      assertThat(pairsIn(file)).isEqualTo(edges("g.orthologs"));
    }
  }
}
