package org.bmgsh.io.internal.phyloxml;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.bmgsh.graph.Branch;
import org.bmgsh.graph.Event;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.io.internal.newick.NewickNode;
import org.bmgsh.io.internal.newick.NewickTree;
import org.bmgsh.io.internal.reading.ReadContext;
import org.bmgsh.io.internal.text.Characters;
import org.bmgsh.io.internal.text.Decoder;
import org.bmgsh.io.internal.text.Escapes;
import org.bmgsh.io.internal.text.InputLimits;
import org.bmgsh.io.internal.text.XmlWalker;
import org.jspecify.annotations.Nullable;

/**
 * Reads phyloXML, without recursion on the clades. Each {@code phylogeny} becomes the nodes that
 * its Newick string would have, so that both formats name and color by the same rules.
 */
public final class PhyloXmlReader {
  /** What names a leaf without a name of its own, the preferred one first. */
  private static final List<String> NAMES =
      List.of(
          "sequence_name",
          "sequence_accession",
          "sequence_symbol",
          "sequence_gene_name",
          "node_id",
          "scientific_name",
          "taxonomy_code",
          "common_name",
          "taxonomy_id");

  private final XmlWalker xml;
  private final ReadContext reading;

  /** What is known of the clade last opened; by its end, that matters only if it is a leaf. */
  private final Map<String, String> facts = new HashMap<>();

  private PhyloXmlReader(XmlWalker xml, ReadContext reading) {
    this.xml = xml;
    this.reading = reading;
  }

  public static void read(Decoder in, ReadContext reading) {
    XmlWalker.read(in, "phyloxml", xml -> new PhyloXmlReader(xml, reading)::topElement);
  }

  private void topElement(String element) throws XMLStreamException {
    if (!element.equals("phylogeny")) {
      xml.text();
      return;
    }
    String rooted = xml.attribute("rooted", "").strip();
    List<NewickNode> nodes = clades();
    if (!nodes.isEmpty()) {
      nodes.get(0).unrooted = List.of("false", "0").contains(rooted);
      nodes.get(0).rooted = List.of("true", "1").contains(rooted);
      reading.addTree(() -> new NewickTree(nodes, name -> name, reading), () -> {});
    }
  }

  private List<NewickNode> clades() throws XMLStreamException {
    List<NewickNode> nodes = new ArrayList<>();
    NewickNode open = null;
    int depth = 0;
    while (true) {
      String element = xml.nextElement();
      if (element == null) {
        if (open == null) {
          return nodes;
        }
        close(open);
        open = open.parent;
        depth--;
      } else if (element.equals("clade")) {
        if (open == null && !nodes.isEmpty()) {
          throw xml.place().error("A phylogeny has one top <clade>, and this is a second.");
        } else if (++depth > InputLimits.TREE_DEPTH) {
          throw xml.place()
              .error("More than " + Words.number(InputLimits.TREE_DEPTH) + " clades are open.");
        }
        open = start(open, nodes);
      } else if (open != null) {
        describe(open, element);
      } else {
        if (xml.attribute("type", "").equals("network_connection")) {
          reading.warnOnce(
              "connection", xml.place(), "a network_connection has no direction, and is left out.");
        }
        xml.text();
      }
    }
  }

  private NewickNode start(@Nullable NewickNode parent, List<NewickNode> nodes) {
    NewickNode node = NewickNode.append(nodes, parent, xml.place(), reading);
    node.quoted = true;
    node.branch = new Branch(number(xml.attribute("branch_length", "")), "", "");
    facts.clear();
    return node;
  }

  private void describe(NewickNode node, String element) throws XMLStreamException {
    switch (element) {
      case "name" -> node.label = words();
      case "branch_length" -> node.branch = new Branch(number(words()), node.branch.support(), "");
      case "confidence" -> {
        String support = words();
        if (node.branch.support().isEmpty() && Characters.isNumber(support)) {
          node.branch = new Branch(node.branch.length(), support, "");
        }
      }
      case "taxonomy", "sequence" ->
          xml.children(
              part -> {
                boolean plain = part.equals("scientific_name") || part.equals("common_name");
                note(node, plain ? part : element + "_" + part, part);
              });
      case "property" -> {
        String key = xml.attribute("ref", "");
        note(node, key, key.substring(key.indexOf(':') + 1));
      }
      case "events" -> events(node);
      case "node_id" -> note(node, element, element);
      default -> xml.text();
    }
  }

  /** A clade has an event if it counts only speciations, or only duplications. */
  private void events(NewickNode node) throws XMLStreamException {
    Set<Event> counted = EnumSet.noneOf(Event.class);
    xml.children(
        part -> {
          String text = words();
          boolean some = text.matches("\\+?0*+[1-9]\\d*+");
          node.lost |= part.equals("type") && text.equals("loss");
          if (some && part.equals("speciations")) {
            counted.add(Event.SPECIATION);
          } else if (some && part.equals("duplications")) {
            counted.add(Event.DUPLICATION);
          }
        });
    node.event = counted.size() == 1 ? counted.iterator().next() : null;
  }

  /** Takes the element's text as a tag, which {@code --color-tag} may call by either key. */
  private void note(NewickNode node, String key, String shortKey) throws XMLStreamException {
    String value = words();
    if (!value.isEmpty() && facts.putIfAbsent(key, value) == null) {
      node.colors = reading.tags.with(node.colors, key, value);
      node.colors = reading.tags.with(node.colors, shortKey, value);
    }
  }

  private void close(NewickNode node) {
    if (node.isLeaf() && node.label.isEmpty()) {
      node.label = NAMES.stream().map(facts::get).filter(Objects::nonNull).findFirst().orElse("");
    }
  }

  /** The element's text with its white space collapsed, as the schema's tokens have it. */
  private String words() throws XMLStreamException {
    return xml.text().strip().replaceAll("\\s++", " ");
  }

  private String number(String text) {
    String number = text.strip();
    if (Characters.isNumber(number)) {
      return number;
    } else if (List.of("", "NaN", "INF", "-INF").contains(number)) {
      return "";
    }
    throw xml.place().error("The branch length " + Escapes.shown(text) + " is not a number.");
  }
}
