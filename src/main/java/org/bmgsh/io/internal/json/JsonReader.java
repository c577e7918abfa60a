package org.bmgsh.io.internal.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.bmgsh.io.internal.nodelink.NodeLinkBuilder;
import org.bmgsh.io.internal.reading.ReadContext;
import org.bmgsh.io.internal.text.Decoder;
import org.bmgsh.io.internal.text.FilePosition;
import org.bmgsh.io.internal.text.FormatException;
import org.bmgsh.io.internal.text.InputLimits;

/**
 * Reads the node-link JSON of networkx as a stream. A file may hold several such objects, one after
 * the other or in a list. An id that is a number keeps its spelling.
 */
public final class JsonReader {
  private final String file;
  private final JsonParser json;
  private final ReadContext reading;

  /** Whether every link of the current graph so far has numbers for its ends. */
  private boolean endsAreNumbers;

  private JsonReader(String file, JsonParser json, ReadContext reading) {
    this.file = file;
    this.json = json;
    this.reading = reading;
  }

  public static void read(Decoder in, ReadContext reading) {
    try (JsonParser json = Json.parser(in)) {
      JsonReader reader = new JsonReader(in.name(), json, reading);
      try {
        while (!reading.hasEnough() && json.nextToken() != null) {
          if (!json.hasToken(JsonToken.START_ARRAY) && !json.hasToken(JsonToken.END_ARRAY)) {
            reading.add(reader.graph()::build);
          }
        }
      } catch (JsonProcessingException e) {
        throw Json.error(in.name(), json, e);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private NodeLinkBuilder graph() throws IOException {
    FilePosition start = place();
    expect(JsonToken.START_OBJECT, "an object with \"nodes\" and \"edges\"");
    NodeLinkBuilder draft = new NodeLinkBuilder(reading, start);
    List<NodeLinkBuilder.Vertex> listed = new ArrayList<>();
    endsAreNumbers = true;
    boolean saysLinks = false;
    boolean hasNodes = false;
    boolean hasArcs = false;
    String otherForm = null;
    for (String key; (key = json.nextFieldName()) != null; ) {
      json.nextToken();
      switch (key.toLowerCase(Locale.ROOT)) {
        case "directed" -> draft.directed = truth();
        case "graph" -> {
          if (json.hasToken(JsonToken.START_OBJECT)) {
            draft.setKind(attributes().getOrDefault("kind", ""));
          }
          json.skipChildren();
        }
        case "nodes" -> {
          hasNodes = true;
          nodes(draft, listed);
        }
        case "edges", "links" -> {
          hasArcs = true;
          saysLinks |= key.equalsIgnoreCase("links");
          arcs(draft);
        }
        case "adjacency" -> throw otherForm("adjacency");
        case "children", "elements" -> {
          otherForm = key.equalsIgnoreCase("children") ? "tree" : "Cytoscape";
          json.skipChildren();
        }
        default -> json.skipChildren();
      }
    }
    if (!hasNodes && !hasArcs && otherForm != null) {
      throw otherForm(otherForm);
    } else if (!hasNodes && !hasArcs) {
      throw start.error(
          "This object has no \"nodes\" and no \"edges\", so it is not node-link JSON.");
    } else if (!hasArcs) {
      reading.warnOnce("arcs", start, "there is no list of \"edges\" or \"links\".");
    } else if (!listed.isEmpty()) {
      LinkEnds.settle(draft, listed, endsAreNumbers, saysLinks, reading, start);
    }
    return draft;
  }

  private FormatException otherForm(String name) {
    return place().error("This is networkx's " + name + " form. Save it with node_link_data.");
  }

  private boolean truth() throws IOException {
    return switch (json.getText().strip().toLowerCase(Locale.ROOT)) {
      case "true", "1" -> true;
      case "false", "0" -> false;
      default -> throw place().error("\"directed\" must be true or false.");
    };
  }

  private void nodes(NodeLinkBuilder draft, List<NodeLinkBuilder.Vertex> listed)
      throws IOException {
    expect(JsonToken.START_ARRAY, "a list of nodes");
    while (json.nextToken() != JsonToken.END_ARRAY) {
      FilePosition place = place();
      expect(JsonToken.START_OBJECT, "a node such as {\"id\": \"a1\", \"color\": \"A\"}");
      boolean numbers = endsAreNumbers;
      Map<String, String> node = attributes();
      endsAreNumbers = numbers; // A node may have a "source" of its own.
      String key = node.containsKey("id") || !node.containsKey("name") ? "id" : "name";
      NodeLinkBuilder.Vertex vertex = draft.declare(required(node, key, place), place);
      node.forEach(vertex::tag);
      listed.add(vertex);
    }
  }

  private void arcs(NodeLinkBuilder draft) throws IOException {
    expect(JsonToken.START_ARRAY, "a list of edges");
    while (json.nextToken() != JsonToken.END_ARRAY) {
      FilePosition place = place();
      expect(JsonToken.START_OBJECT, "an edge such as {\"source\": \"a1\", \"target\": \"b1\"}");
      Map<String, String> arc = attributes();
      draft.arc(
          draft.vertex(required(arc, "source", place), () -> place),
          draft.vertex(required(arc, "target", place), () -> place),
          arc.size() > 2 ? arc : Map.of());
    }
  }

  /** The members of the current object that are strings, numbers, booleans or lists of those. */
  private Map<String, String> attributes() throws IOException {
    Map<String, String> attributes = new HashMap<>();
    for (String key; (key = json.nextFieldName()) != null; ) {
      JsonToken value = json.nextToken();
      String name = key.toLowerCase(Locale.ROOT);
      endsAreNumbers &=
          value == JsonToken.VALUE_NUMBER_INT || !(name.equals("source") || name.equals("target"));
      if (value == JsonToken.START_ARRAY) {
        attributes.put(name, tuple());
      } else if (value.isScalarValue() && value != JsonToken.VALUE_NULL) {
        attributes.put(name, json.getText());
      }
      json.skipChildren();
    }
    return attributes;
  }

  /**
   * The items of the current list with commas between them, as for a color's red, green and blue.
   */
  private String tuple() throws IOException {
    StringJoiner items = new StringJoiner(",");
    for (JsonToken item; (item = json.nextToken()) != JsonToken.END_ARRAY; json.skipChildren()) {
      if (item.isScalarValue() && items.length() < InputLimits.WORD) {
        items.add(json.getText());
      }
    }
    return items.toString();
  }

  private static String required(Map<String, String> attributes, String key, FilePosition place) {
    String value = attributes.get(key);
    if (value == null) {
      throw place.error("This object needs \"" + key + "\", as a string or a number.");
    }
    return value;
  }

  private void expect(JsonToken token, String what) {
    if (!json.hasToken(token)) {
      throw place().error("Expected " + what + ".");
    }
  }

  private FilePosition place() {
    JsonLocation at = json.currentTokenLocation();
    return new FilePosition(file, at.getLineNr(), Math.max(1, at.getColumnNr()));
  }
}
