package org.bmgsh.shell.output;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.internal.work.Views;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.jspecify.annotations.Nullable;

/**
 * What a command found, as JSON keys and as text. Values are strings, numbers, booleans, null, and
 * maps and collections of those; a large collection should be a view ({@link Views#map}).
 */
public final class Result {
  /** The exit status of a failed {@code --require} or {@code replay --check}. */
  public static final int UNMET = 1;

  /** The exit status of a wrong command or bad input. */
  public static final int WRONG = 2;

  private static final int LIST_LINES = 12;

  private final String command;
  private final boolean all;
  private final UnaryOperator<String> names;
  private final Map<String, @Nullable Object> facts = new LinkedHashMap<>();
  private final Map<String, @Nullable Object> notes = new LinkedHashMap<>();
  private final List<Supplier<Map<String, ?>>> lateNotes = new ArrayList<>();
  private final List<TextPart> parts = new ArrayList<>();
  private final List<StyledLine> lines = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private @Nullable Object attachment;
  private @Nullable Cause cause;
  private @Nullable String error;
  private int status;
  private int confirmingLines = -1;

  /**
   * The first reason for a no, for the table of {@code each}.
   *
   * @param type its kind, as JSON spells it
   */
  public record Cause(String type, String detail) {}

  public Result(String command, boolean all) {
    this(command, all, text -> text);
  }

  /** A result whose text, but not its JSON, goes through a change of names. */
  public Result(String command, boolean all, UnaryOperator<String> names) {
    this.names = names;
    this.command = command;
    this.all = all;
  }

  /** The text for a report, with its lists whole. Ask before the next command runs. */
  List<Passage> passages() {
    Room room = Room.onPage(names);
    List<Passage> passages = new ArrayList<>();
    List<StyledLine> loose = null;
    for (TextPart part : parts) {
      List<Passage> own = part.passages(room);
      if (!own.isEmpty()) {
        passages.addAll(own);
        loose = null;
        continue;
      } else if (loose == null) {
        loose = new ArrayList<>();
        passages.add(new Passage.Lines(loose, Exchange.MOST_SHOWN));
      }
      loose.addAll(part.lines(room));
    }
    return passages;
  }

  /** The result of a command that could not be run. */
  public static Result error(String command, String message) {
    return new Result(command, false).fail(WRONG, message);
  }

  /** Adds a JSON key that is the same on every run. Logs record it, and replays compare it. */
  public Result put(String key, @Nullable Object value) {
    facts.put(key, value);
    return this;
  }

  /** Adds a JSON key that logs leave out: a path, a time, or prose. */
  public Result note(String key, @Nullable Object value) {
    notes.put(key, value);
    return this;
  }

  /** Adds such keys that are worked out only if somebody asks for the JSON. */
  public Result notes(Supplier<Map<String, ?>> keys) {
    lateNotes.add(keys);
    return this;
  }

  /**
   * Adds something for a command that runs this one, as a picture for a report. It is not shown.
   */
  public Result attach(Object value) {
    attachment = value;
    return this;
  }

  public @Nullable Object attachment() {
    return attachment;
  }

  public Result because(String type, String detail) {
    cause = new Cause(type, detail);
    return this;
  }

  public @Nullable Cause cause() {
    return cause;
  }

  /** Adds arcs or edges under a JSON key, each as a pair of names. */
  public Result putArcs(String key, Collection<Arc> arcs) {
    return put(key, Views.map(arcs, arc -> List.of(arc.source(), arc.target())));
  }

  /** Adds the key {@code objects}, and a line for each. */
  public Result objects(List<NamedObject> objects) {
    return put("objects", Views.map(objects, NamedObject::facts))
        .list("", objects, NamedObject::toString);
  }

  public Result object(NamedObject object) {
    return objects(List.of(object));
  }

  public Result line(String text) {
    return line(StyledLine.of(text, StyledLine.PLAIN));
  }

  public Result line(StyledLine line) {
    return add(new TextPart.Line(line));
  }

  /** Adds a line with a list in it, which is cut unless {@code --all} was given. */
  public Result line(Phrase phrase) {
    return phrases("", List.of(phrase), 1, same -> same);
  }

  private Result add(TextPart part) {
    parts.add(part);
    lines.addAll(part.lines(Room.onTerminal(names, all)));
    return this;
  }

  /** Removes the text so far. */
  public Result withoutText() {
    parts.clear();
    lines.clear();
    return this;
  }

  /** Adds the key {@code holds}, and a line in green or red. */
  public Result verdict(boolean holds, String text) {
    return put("holds", holds).line(StyledLine.of(text, holds ? StyledLine.GREEN : StyledLine.RED));
  }

  /** Adds a line per item. A long list is cut, and says so, unless {@code --all} was given. */
  public <T> Result list(String indent, Collection<T> items, Function<T, String> text) {
    return list(indent, items, LIST_LINES, text);
  }

  /** The same, cut after so many items. */
  public <T> Result list(String indent, Collection<T> items, int most, Function<T, String> text) {
    return phrases(indent, items, most, text.andThen(Phrase::of));
  }

  /** The same for lines that have lists in them. */
  public <T> Result phrases(
      String indent, Collection<T> items, int most, Function<T, Phrase> text) {
    return add(new TextPart.Items<>(indent, items, most, text));
  }

  /** Adds rows of cells in aligned columns; the first row is the header. */
  public Result table(List<List<String>> rows, int most) {
    return add(new TextPart.Rows<>(rows, most, Phrase::of));
  }

  /** The same for cells that have lists in them. */
  public Result tableOfPhrases(List<List<Phrase>> rows, int most) {
    return add(new TextPart.Rows<>(rows, most, same -> same));
  }

  /** Adds a warning: on standard error, and under the JSON key {@code warnings}. */
  public Result warn(String text) {
    warnings.add(text);
    return this;
  }

  /** Fails with status 1 if {@code --require} was given and the answer is no. */
  public Result require(boolean required, boolean holds) {
    return required && !holds ? fail(UNMET, "--require: the answer is no.") : this;
  }

  /** Marks the command as failed. Its changes are taken back, but this result is shown. */
  public Result fail(int exitStatus, String message) {
    status = exitStatus;
    error = message;
    return this;
  }

  /** Puts the place, such as a file and line, before the error of a failed command. */
  public Result at(String place) {
    return ok() || place.isEmpty() ? this : fail(status, place + ": " + error);
  }

  /** Whether this tells of a written {@code file}, and does not itself hold the {@code text}. */
  public boolean namesFile() {
    return notes.containsKey("file") && !notes.containsKey("text") && !facts.containsKey("text");
  }

  /** Says that the lines so far only confirm what was done. */
  public void markAsConfirmation() {
    confirmingLines = lines.size();
  }

  /** Whether a quiet screen leaves this out. */
  boolean isConfirmation() {
    return ok() && confirmingLines == lines.size();
  }

  public boolean ok() {
    return error == null;
  }

  public int status() {
    return status;
  }

  public @Nullable String errorMessage() {
    return error;
  }

  public Map<String, @Nullable Object> facts() {
    return facts;
  }

  public List<StyledLine> lines() {
    return Collections.unmodifiableList(lines);
  }

  public List<String> warnings() {
    return warnings;
  }

  /** The JSON object without what logs leave out, for a command that reports on others. */
  public Map<String, @Nullable Object> stableJson() {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("command", command);
    json.put("ok", ok());
    if (error != null) {
      json.put("error", error);
    }
    json.putAll(facts);
    return json;
  }

  /** The whole JSON object. */
  public Map<String, @Nullable Object> json() {
    Map<String, @Nullable Object> json = stableJson();
    json.putAll(notes);
    lateNotes.forEach(late -> json.putAll(late.get()));
    if (!warnings.isEmpty()) {
      json.put("warnings", warnings);
    }
    return json;
  }
}
