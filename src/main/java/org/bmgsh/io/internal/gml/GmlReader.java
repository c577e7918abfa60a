package org.bmgsh.io.internal.gml;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.bmgsh.io.internal.nodelink.NodeLinkBuilder;
import org.bmgsh.io.internal.reading.ReadContext;
import org.bmgsh.io.internal.text.Characters;
import org.bmgsh.io.internal.text.Cursor;
import org.bmgsh.io.internal.text.Decoder;
import org.bmgsh.io.internal.text.FilePosition;
import org.bmgsh.io.internal.text.InputLimits;

/**
 * Reads GML: nested lists of keys and values. A vertex is named by its {@code label}, as in
 * networkx, or its {@code name}, as in igraph, or else its {@code id}.
 *
 * <p>JGraphT's importer is not used: it wants whole numbers as ids, holds the file's whole parse
 * tree, and does not undo the character references in which networkx writes all but ASCII.
 */
public final class GmlReader {
  private static final Pattern REFERENCE =
      Pattern.compile("&(?:#\\d{1,6}|#10\\d{5}|#x\\p{XDigit}{1,5}|\\w{1,9});");

  private static final Set<String> NAMING = Set.of("id", "label", "name", "source", "target");

  /** What networkx puts before the item of a list that has only one. */
  private static final String LIST_START = "_networkx_list_start";

  private static final int LONGEST_TUPLE = 1000;

  private final Cursor in;
  private final ReadContext reading;

  private GmlReader(Cursor in, ReadContext reading) {
    this.in = in;
    this.reading = reading;
  }

  public static void read(Decoder text, ReadContext reading) {
    GmlReader reader = new GmlReader(new Cursor(text), reading);
    for (reader.skipFiller(); !reader.in.atEnd() && !reading.hasEnough(); reader.skipFiller()) {
      FilePosition place = reader.in.place();
      if (reader.key().equals("graph") && reader.in.take('[')) {
        reading.add(reader.graph(place)::build);
      } else {
        reader.value(0);
      }
    }
  }

  private NodeLinkBuilder graph(FilePosition start) {
    NodeLinkBuilder draft = new NodeLinkBuilder(reading, start);
    draft.directed = false;
    for (skipFiller(); !in.take(']'); skipFiller()) {
      FilePosition place = in.place();
      switch (key()) {
        case "directed" -> draft.directed = !Set.of("0", "false").contains(value(1));
        case "kind" -> draft.setKind(value(1));
        case "node" -> {
          Map<String, String> node = list(1);
          NodeLinkBuilder.Vertex vertex = draft.declare(required(node, "id", place), place);
          node.forEach(vertex::set);
          node.values().removeIf(String::isEmpty);
          vertex.name = node.getOrDefault("label", node.get("name"));
        }
        case "edge" -> {
          Map<String, String> edge = list(1);
          draft.arc(
              draft.vertex(required(edge, "source", place), () -> place),
              draft.vertex(required(edge, "target", place), () -> place),
              edge.size() > 2 ? edge : Map.of());
        }
        default -> value(1);
      }
    }
    for (NodeLinkBuilder.Vertex vertex : draft.vertices()) {
      if (!vertex.declared) {
        throw vertex.place.error("This edge ends at " + vertex.id + ", but no node has that id.");
      }
    }
    return draft;
  }

  private static String required(Map<String, String> list, String key, FilePosition place) {
    String value = list.get(key);
    if (value == null) {
      throw place.error("This list has no " + key + ".");
    }
    return value;
  }

  private Map<String, String> list(int depth) {
    if (depth > InputLimits.NESTING) {
      throw in.place().error("Lists are nested more than " + InputLimits.NESTING + " deep.");
    } else if (!in.take('[')) {
      throw in.expected("a list in [ ]");
    }
    Map<String, String> list = new LinkedHashMap<>();
    for (skipFiller(); !in.take(']'); skipFiller()) {
      String key = key();
      String value = value(depth + 1);
      list.merge(
          key,
          value,
          (items, item) ->
              NAMING.contains(key) || items.equals(LIST_START) ? item : joined(items, item));
    }
    return list;
  }

  /** networkx writes a tuple as its key once per item. A long one is cut, as nothing needs it. */
  private static String joined(String items, String item) {
    return items.isEmpty() ? item : items.length() > LONGEST_TUPLE ? items : items + "," + item;
  }

  private String key() {
    if (in.atEnd() || !(Character.isLetter(in.peek()) || in.peek() == '_')) {
      throw in.expected("a key or ]");
    }
    String key = in.word(GmlReader::isBare).toLowerCase(Locale.ROOT);
    skipFiller();
    return key;
  }

  /** A number or a string. A list is skipped, and gives nothing. */
  private String value(int depth) {
    FilePosition start = in.place();
    if (in.peek() == '[') {
      list(depth);
      return "";
    } else if (in.take('"')) {
      String text = in.word(c -> c != '"');
      if (!in.take('"')) {
        throw start.error("This quote is never closed.");
      }
      return REFERENCE
          .matcher(text)
          .replaceAll(
              match -> Matcher.quoteReplacement(StringEscapeUtils.unescapeHtml4(match.group())));
    } else if (in.atEnd() || !isBare(in.peek())) {
      throw in.expected("a value");
    }
    return in.word(GmlReader::isBare);
  }

  private static boolean isBare(int c) {
    return c != '[' && c != ']' && c != '"' && !Characters.isSpace(c);
  }

  private void skipFiller() {
    for (in.skipSpace(); in.peek() == '#'; in.skipSpace()) {
      in.skipLine();
    }
  }
}
