package org.bmgsh.shell.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.replay.Found;
import org.bmgsh.graph.internal.text.Visible;
import org.bmgsh.io.internal.json.Json;
import org.bmgsh.shell.syntax.Step;
import org.bmgsh.workspace.internal.binary.BinaryReader;
import org.bmgsh.workspace.internal.binary.InMemory;
import org.bmgsh.workspace.internal.binary.Sha256;
import org.bmgsh.workspace.internal.codec.StateCodec;
import org.bmgsh.workspace.internal.compare.Fingerprint;
import org.bmgsh.workspace.internal.state.Entry;
import org.bmgsh.workspace.internal.state.State;

/**
 * The {@code #@} lines, without that mark, in which a log holds the result of a heuristic. The
 * first is its {@link #heading}. A few small objects follow as {@link ObjectLine}s, and others as
 * compressed {@code data}; then come the notes. A search that gave up has just its error.
 */
public final class FoundLines {
  private static final String FOUND = "found ";
  private static final String DATA = "data ";
  private static final String NOTES = "notes ";
  private static final String FAILED = "failed ";
  private static final List<String> PARTS =
      List.of(ObjectLine.NEW, ObjectLine.ORDER, DATA, NOTES, FAILED);
  private static final int MOST_SPELLED = 12;

  /** The version of {@link StateCodec} in the data. */
  private static final int CODEC = 2;

  private FoundLines() {}

  /** The line by which a replay finds a result: the heuristic, and a hash of what it was asked. */
  public static String heading(String name, List<?> question) {
    return FOUND + name + " " + Sha256.hex(spelled(question).getBytes(UTF_8)).substring(0, 16);
  }

  private static String spelled(Object part) {
    if (part instanceof Structure value) {
      return Fingerprint.of(value);
    } else if (part instanceof List<?> parts) {
      return parts.stream().map(FoundLines::spelled).collect(Collectors.joining(",", "[", "]"));
    }
    // The decimal form of a double differs between JDKs.
    return Json.write(part instanceof Double real ? Double.toHexString(real) : part.toString());
  }

  /** The lines of each result above a step, by its heading, which several may share. */
  public static Map<String, List<List<String>>> above(Step step) {
    Map<String, List<List<String>>> results = new HashMap<>();
    List<String> lines = new ArrayList<>();
    for (String setting : step.settings()) {
      if (setting.startsWith(FOUND)) {
        lines = new ArrayList<>();
        results.computeIfAbsent(setting, any -> new ArrayList<>()).add(lines);
      } else if (PARTS.stream().anyMatch(setting::startsWith)) {
        lines.add(setting);
      }
    }
    return results;
  }

  /** The lines that follow the heading of a result. */
  public static List<String> of(Found found) {
    List<String> lines = spelled(found).orElseGet(() -> compressed(found.objects()));
    if (!found.notes().isEmpty()) {
      lines.add(NOTES + Visible.lines(Json.write(found.notes())));
    }
    return lines;
  }

  /** The same for a search that gave up. */
  public static List<String> of(BmgException failure) {
    return List.of(FAILED + Visible.lines(Json.write(failure.getMessage())));
  }

  private static Optional<List<String>> spelled(Found found) {
    List<String> lines = new ArrayList<>();
    for (Structure value : found.objects()) {
      List<String> own = found.objects().size() > MOST_SPELLED ? List.of() : ObjectLine.of(value);
      if (own.isEmpty()) {
        return Optional.empty();
      }
      lines.addAll(own);
    }
    return Optional.of(lines);
  }

  private static List<String> compressed(List<? extends Structure> objects) {
    State state = State.EMPTY;
    for (int i = 0; i < objects.size(); i++) {
      state = state.with(Integer.toString(i), Entry.own(objects.get(i)));
    }
    State all = state;
    byte[] bytes = InMemory.bytes(out -> StateCodec.write(State.EMPTY, all, out));
    return Base64Lines.of(DATA, Base64Lines.deflated(bytes));
  }

  /** The error with which the logged search gave up, if it did. */
  public static Optional<String> failure(List<String> lines) {
    return rests(lines, FAILED).stream().findFirst().map(text -> String.valueOf(Json.parse(text)));
  }

  /** The result that some lines hold. */
  public static Found read(List<String> lines) {
    List<Structure> objects = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).startsWith(ObjectLine.NEW)) {
        objects.add(ObjectLine.read(lines.subList(i, lines.size())));
      }
    }
    List<String> data = rests(lines, DATA);
    if (!data.isEmpty()) {
      try (InputStream in = Base64Lines.inflating(Base64Lines.bytes(data))) {
        State state = StateCodec.read(State.EMPTY, new BinaryReader(in), CODEC);
        state.entries().values().forEach(entry -> objects.add(entry.value()));
        Found.require(in.read() < 0, "its data go on after their end");
      } catch (IOException e) {
        throw new BmgException("its data are damaged.", e);
      }
    }
    List<String> notes = new ArrayList<>();
    for (String text : rests(lines, NOTES)) {
      if (!(Json.parse(text) instanceof List<?> items)) {
        throw new BmgException("its notes are no list.");
      }
      items.forEach(item -> notes.add(String.valueOf(item)));
    }
    return new Found(objects, notes);
  }

  private static List<String> rests(List<String> lines, String start) {
    return lines.stream()
        .filter(line -> line.startsWith(start))
        .map(line -> line.substring(start.length()))
        .toList();
  }
}
