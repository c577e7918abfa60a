package org.bmgsh.shell.log;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Structure;
import org.bmgsh.io.internal.json.Json;
import org.bmgsh.workspace.internal.binary.Attachments;
import org.bmgsh.workspace.internal.binary.Sha256;
import org.bmgsh.workspace.internal.codec.EventCodec;
import org.bmgsh.workspace.internal.codec.LinkCodec;
import org.bmgsh.workspace.internal.compare.Fingerprint;
import org.bmgsh.workspace.internal.state.Entry;
import org.bmgsh.workspace.internal.state.Link;
import org.bmgsh.workspace.internal.state.SpeciesPalette;
import org.bmgsh.workspace.internal.state.State;
import org.jspecify.annotations.Nullable;

/**
 * The {@code #=} lines of a log, by which a replay notices any difference in the objects. All
 * objects are hashed once, when the log is saved, so no edit pays for it. Small ones also get a
 * checksum under the command that made them, which tells where a difference began.
 */
public final class ObjectChecks {
  static final String MADE = "made: ";
  private static final String OBJECT = "object: ";

  /** The most vertices and arcs that one command spends a checksum on. */
  private static final int MOST_PER_STEP = 50_000;

  private ObjectChecks() {}

  /** The checksum of the values that a command stored; null if they are empty or too large. */
  public static @Nullable String ofStep(State before, State after) {
    long size = 0;
    for (String name : after.changedSince(before)) {
      Entry now = after.entries().get(name);
      size += now == null ? 0 : now.value().vertexCount() + now.value().edgeCount();
    }
    Map<String, Structure> made =
        size == 0 || size > MOST_PER_STEP ? Map.of() : made(before, after);
    return made.isEmpty() ? null : checksum(made);
  }

  /** The values that are new by their content; whether one is new in memory depends on caches. */
  private static Map<String, Structure> made(State before, State after) {
    Map<String, Structure> made = new LinkedHashMap<>();
    for (String name : after.changedSince(before)) {
      Entry old = before.entries().get(name);
      Entry now = after.entries().get(name);
      if (now != null && (old == null || differ(old.value(), now.value()))) {
        made.put(name, now.value());
      }
    }
    return made;
  }

  private static boolean differ(Structure one, Structure other) {
    return one.vertexCount() != other.vertexCount()
        || one.edgeCount() != other.edgeCount()
        || Fingerprint.quick(one) != Fingerprint.quick(other);
  }

  private static String checksum(Map<String, Structure> values) {
    int sum = 0;
    for (Map.Entry<String, Structure> named : values.entrySet()) {
      sum += (2 * named.getKey().hashCode() + 1) * Fingerprint.quick(named.getValue());
    }
    return HexFormat.of().toHexDigits(sum);
  }

  /** The lines that describe a whole workspace, without their mark. */
  static List<String> of(State state) {
    List<String> lines = new ArrayList<>();
    Facts.shorten(outline(state))
        .forEach((key, value) -> lines.add(key + ": " + Json.write(value)));
    state.entries().keySet().forEach(name -> lines.add(OBJECT + Json.write(object(state, name))));
    return lines;
  }

  private static Map<String, @Nullable Object> outline(State state) {
    Map<String, @Nullable Object> facts = new LinkedHashMap<>();
    facts.put("names", state.entries().keySet());
    facts.put("current", state.current());
    // The look of pictures may change between releases, but for what the user chose.
    for (String tag : state.attachments().without(SpeciesPalette.DEALT).tags()) {
      facts.put("+" + tag, Sha256.hex(state.attachments().get(tag).orElseThrow()));
    }
    return facts;
  }

  private static Map<String, @Nullable Object> object(State state, String name) {
    Entry entry = state.require(name);
    Link link = state.link(name);
    Map<String, @Nullable Object> facts = new LinkedHashMap<>();
    facts.put("name", name);
    facts.put("hash", Fingerprint.of(entry.value()));
    facts.put("link", link == null ? null : List.of(link.other(), link.detail()));
    Attachments stored = LinkCodec.added(EventCodec.stored(entry), state, name);
    for (String tag : stored.tags()) {
      facts.put("+" + tag, Sha256.hex(stored.get(tag).orElseThrow()));
    }
    return facts;
  }

  /** How the states around a command differ from what a line under it says, if they do. */
  public static Optional<String> mismatch(String line, State before, State after) {
    if (line.startsWith(MADE)) {
      Map<String, Structure> made = made(before, after);
      return line.equals(MADE + checksum(made))
          ? Optional.empty()
          : Optional.of("The objects that this made differ from the logged ones: " + made.keySet());
    }
    String name = line.startsWith(OBJECT) ? nameIn(line) : null;
    if (name == null) {
      return Facts.mismatch(line, outline(after))
          .map(now -> Facts.contrast("The workspace differs.", line, now));
    } else if (!after.entries().containsKey(name)) {
      return Optional.of("The log has an object " + name + " here, and the replay has none.");
    }
    return Facts.mismatch(line, Map.of("object", object(after, name)))
        .map(now -> Facts.contrast("The object " + name + " differs.", line, now));
  }

  private static @Nullable String nameIn(String line) {
    try {
      return Json.parse(line.substring(OBJECT.length())) instanceof Map<?, ?> map
          ? String.valueOf(map.get("name"))
          : null;
    } catch (BmgException notJson) {
      return null;
    }
  }
}
