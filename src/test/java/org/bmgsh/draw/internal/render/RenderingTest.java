package org.bmgsh.draw.internal.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bmgsh.draw.Examples;
import org.bmgsh.draw.Picture;
import org.bmgsh.draw.Programs;
import org.bmgsh.draw.Stages;
import org.bmgsh.draw.internal.scene.Scene;
import org.bmgsh.draw.internal.style.Bounds;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.match.BestMatches;
import org.bmgsh.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** The files, as the programs that read them see them. */
class RenderingTest {
  private static final Network AWKWARD = Examples.named(Examples.AWKWARD);

  @TempDir Path folder;

  private static Document parse(String xml) throws Exception {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
    factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    return factory.newDocumentBuilder().parse(new ByteArrayInputStream(xml.getBytes(UTF_8)));
  }

  private static List<String> contents(Document document, String tag) {
    NodeList found = document.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength())
        .mapToObj(i -> found.item(i).getTextContent())
        .toList();
  }

  private static List<Picture> awkward() {
    return List.of(
        Picture.of(AWKWARD).why(Examples.AWKWARD.get(5), Examples.AWKWARD.get(6)),
        Picture.of(BestMatches.bmg(AWKWARD)));
  }

  @Test
  void namesStayTextInSvg() throws Exception {
    for (Picture picture : awkward()) {
      Document svg = parse(picture.svg());
      assertThat(contents(svg, "text")).containsAll(Examples.AWKWARD);
      NodeList elements = svg.getElementsByTagName("*");
      assertThat(
              IntStream.range(0, elements.getLength())
                  .mapToObj(i -> elements.item(i).getNodeName()))
          .isSubsetOf("svg", "g", "title", "text", "rect", "circle", "polygon", "path");
    }
  }

  @Property(tries = 100, seed = "1")
  void anyNameGivesWellFormedSvgAndHarmlessText(@ForAll String text, @ForAll char any)
      throws Exception {
    String name = any + text + "\033[2J\u009B\uD800";
    Network network =
        Network.builder().leaf(name, name).arcs(name + "'", name, "b").leaf("b", "B").build();
    for (Picture picture :
        List.of(Picture.of(network).why(name, "b"), Picture.of(BestMatches.bmg(network)))) {
      assertThat(contents(parse(picture.svg()), "title"))
          .anyMatch(title -> title.contains("\\u001B[2J\\u009B\\uD800"));
      for (String output : List.of(picture.text(), picture.dot(), picture.tikz())) {
        assertThat(output.replace("\n", "").chars()).noneMatch(Character::isISOControl);
      }
      assertThat(picture.tikz().chars()).allMatch(c -> c < 128);
    }
  }

  @Test
  void aVeryLongNameIsCutInThePictureAndWholeInItsTitle() throws Exception {
    String name = "start" + "x".repeat(5000) + "end";
    Document svg = parse(Picture.of(Network.empty().withArc("r", name)).svg());
    assertThat(contents(svg, "title")).contains(name);
    assertThat(contents(svg, "text")).anyMatch(text -> text.matches("startx{35}…x{36}end"));
  }

  @Test
  void graphvizPrintsTheNamesAsTheyAre() throws Exception {
    for (Picture picture : awkward()) {
      picture.save(folder.resolve("p.dot"));
      Programs.run(folder, "dot", "-Tsvg", "-o", "p.svg", "p.dot");
      List<String> texts = contents(parse(Files.readString(folder.resolve("p.svg"))), "text");
      List<String> printed = texts.stream().map(text -> text.replace('\u00A0', ' ')).toList();
      assertThat(printed).containsAll(Examples.AWKWARD);
      assertThat(printed)
          .containsAll(Stages.diagram(picture).caption().stream().map(line -> " " + line).toList());
    }
  }

  @Test
  void texCompilesAloneAndInsideAPaper() throws Exception {
    assumeTrue(Programs.find("kpsewhich").isPresent() && hasTexFiles(), "No LaTeX with TikZ");
    StringBuilder letters = new StringBuilder("基😀");
    IntStream.concat(IntStream.range(1, 0x180), IntStream.range(0x391, 0x3CA))
        .forEach(letters::appendCodePoint);
    List<String> names = new ArrayList<>(Examples.AWKWARD);
    for (int at = 0; at < letters.length(); at += 12) {
      names.add(letters.substring(at, Math.min(letters.length(), at + 12)));
    }
    Picture.of(Examples.named(names))
        .why(names.get(5), names.get(6))
        .save(folder.resolve("one.tex"));
    awkward().get(1).save(folder.resolve("two.tex"));
    Files.writeString(
        folder.resolve("paper.tex"),
        """
        \\documentclass{article}\\usepackage{tikz}\\begin{document}
        \\resizebox{\\linewidth}{!}{\\input{one}}

        \\input{two}

        The end.\\end{document}
        """);
    for (String file : List.of("one", "paper")) {
      String log =
          Programs.run(folder, "pdflatex", "-halt-on-error", "-interaction=nonstopmode", file);
      assertThat(log).contains("(1 page");
      assertThat(Files.readString(folder.resolve(file + ".log"), StandardCharsets.ISO_8859_1))
          .doesNotContain("Missing character", "' undefined");
    }
    assertThat(Programs.run(folder, "pdftotext", "paper.pdf", "-"))
        .contains(
            "\\input{/none} \\N\\G\\",
            "x|y#z",
            "50% & $5 ^^5c _ ~ }",
            "\"q\" 'r'",
            "--`` !` ,, ?`",
            "The end.");
  }

  private static boolean hasTexFiles() throws Exception {
    return new ProcessBuilder("kpsewhich", "tikz.sty").start().waitFor() == 0;
  }

  @Test
  void pngShowsMarkersAndNamesWhereTheSceneHasThem() throws Exception {
    Picture picture = Picture.of(Examples.twoLcas());
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(picture.png()));
    Bounds page = Stages.scene(picture).page();
    assertThat(image.getWidth()).isEqualTo((int) (page.width() * 3));
    for (Scene.Group group : Stages.scene(picture).groups()) {
      if (group instanceof Scene.Vertex gene && gene.node().leaf()) {
        int x = (int) (3 * (gene.at().x() - page.left()));
        int y = (int) (3 * (gene.at().y() - page.top()));
        assertThat(image.getRGB(x, y) & 0xFFFFFF)
            .isEqualTo(gene.node().name().equals("x") ? 0x0072B2 : 0xE69F00);
        assertThat(image.getRGB(x - 15, y + 50, 30, 36, null, 0, 30)).contains(0xFF1B1F23);
      }
    }
  }

  /** Prints what another JVM makes of a network, or its complaint about fonts. */
  static final class Elsewhere {
    private Elsewhere() {}

    static String digest() {
      Network network = Samples.network(7, 25, 4, 8);
      return Stream.of(Picture.of(network).why("x0", "x1"), Picture.of(BestMatches.bmg(network)))
          .map(p -> (p.svg() + p.dot() + p.tikz() + p.html() + p.text()).hashCode())
          .toList()
          .toString();
    }

    public static void main(String[] args) {
      System.out.println(digest());
      try {
        Picture.of(Examples.twoLcas()).png();
      } catch (BmgException e) {
        System.out.println(e.getMessage());
      }
    }
  }

  @Test
  void withoutFontsAndInAnotherLocaleOnlyPngDiffers() throws Exception {
    assumeTrue(
        System.getProperty("os.name").equals("Linux"), "Only Linux can be told to have no fonts");
    Files.writeString(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>");
    String output =
        Programs.run(
            folder,
            "env",
            "FONTCONFIG_FILE=" + folder.resolve("fonts.conf"),
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Duser.language=tr",
            "-Duser.home=" + folder,
            "-Djava.awt.headless=true",
            "-cp",
            System.getProperty("java.class.path"),
            Elsewhere.class.getName());
    assertThat(output).contains(Elsewhere.digest(), "This Java cannot draw text", ".svg");
  }

  @Test
  void anUnknownExtensionWritesNothing() {
    assertThatThrownBy(() -> Picture.of(AWKWARD).save(folder.resolve("p.pdf")))
        .isInstanceOf(BmgException.class)
        .hasMessageContainingAll("p.pdf", ".svg", "pdflatex");
    assertThat(folder).isEmptyDirectory();
  }
}
