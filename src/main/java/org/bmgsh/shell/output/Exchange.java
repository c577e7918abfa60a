package org.bmgsh.shell.output;

import java.util.ArrayList;
import java.util.List;
import org.bmgsh.draw.Drawable;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.shell.syntax.Statement;
import org.bmgsh.shell.syntax.Step;
import org.bmgsh.workspace.internal.state.State;

/**
 * What one command printed and drew, kept for a report, up to a size. A command that runs a file or
 * a log has an exchange within it for each step.
 */
public final class Exchange {
  /** Of lines that are no list, so many are shown before the fold. */
  static final int MOST_SHOWN = 40;

  private static final int MOST_PICTURES = 100;

  /**
   * The picture of a larger object is a small part of it, and is better kept as that. So is the
   * plot of a table.
   */
  private static final long MOST_HELD = 2 << 20;

  /** A step of the file or log that a command has run. */
  public record Inner(List<String> comments, Statement statement, Exchange exchange) {}

  private final String prompt;
  private final long mostBytes;
  private final List<Passage> text = new ArrayList<>();
  private final List<Passage> files = new ArrayList<>();

  /** What a script has printed since the last passage. */
  private final StringBuilder written = new StringBuilder();

  private final List<Inner> steps = new ArrayList<>();
  private List<String> closingComments = List.of();
  private Sketches sketches = Sketches.NONE;
  private long bytes;
  private int pictures;
  private boolean overflowed;

  public Exchange(String prompt, long mostBytes) {
    this.prompt = prompt;
    this.mostBytes = mostBytes;
    bytes = 2 * Passage.bytes(prompt);
  }

  public String prompt() {
    return prompt;
  }

  public synchronized long bytes() {
    return bytes;
  }

  /** Starts a step within this command, unless there is no room left. */
  synchronized void begin(Step step, Exchange inner) {
    if (!overflowed) {
      steps.add(new Inner(step.comments(), step.statement(), inner));
    }
  }

  /** Ends that step, and drops it if it has become too large. */
  synchronized void end(Exchange inner) {
    int last = steps.size() - 1;
    if (last >= 0 && steps.get(last).exchange.equals(inner) && !fits(inner.bytes())) {
      steps.remove(last);
    }
  }

  /** The steps that this command has run, the last of which may still be running. */
  public synchronized List<Inner> steps() {
    return List.copyOf(steps);
  }

  /** Notes the comments after the last of these steps. */
  synchronized void close(List<String> comments) {
    closingComments = comments;
  }

  public synchronized List<String> closingComments() {
    return closingComments;
  }

  public synchronized Sketches sketches() {
    return sketches;
  }

  /** Adds the command's own result, with the states of the workspace around it. */
  public synchronized void finish(Result result, State before, State after) {
    if (steps.isEmpty()) {
      add(result);
      Sketches found = Sketches.of(result, before, after);
      sketches = fits(found.bytes()) ? found : Sketches.NONE;
    } else {
      result.warnings().forEach(this::warn); // Its steps have said the rest.
    }
  }

  public synchronized void warn(String warning) {
    List<StyledLine> lines =
        ("Warning: " + warning).lines().map(it -> StyledLine.of(it, StyledLine.YELLOW)).toList();
    keep(new Passage.Lines(lines, MOST_SHOWN), text);
  }

  /** Adds the command's result, or that of a command within it. */
  public synchronized void add(Result result) {
    flush();
    Drawable picture = result.attachment() instanceof Drawable drawn ? drawn : null;
    // What was drawn in the terminal is shown as a picture instead, unless that is work to keep.
    if (picture != null && !result.namesFile() && size(picture) > MOST_HELD) {
      picture = null;
    }
    if (picture == null || result.namesFile()) {
      result.passages().forEach(passage -> keep(passage, text));
    }
    result.warnings().forEach(this::warn);
    if (picture != null) {
      keep(picture, String.valueOf(result.facts().get("drawn")), text);
    }
  }

  synchronized void add(StyledLine line) {
    flush();
    keep(new Passage.Lines(List.of(line), 1), text);
  }

  /** Adds a piece of a script's output. */
  synchronized void write(String piece) {
    // Nothing is added after a gap, where it would seem to go on from what is before.
    long lines = piece.chars().filter(c -> c == '\n').count();
    if (!overflowed && fits(2L * piece.length() + Passage.bytes("") * lines)) {
      written.append(piece);
    }
  }

  /** Adds a picture that went to a file, from a script or a command whose result is not shown. */
  synchronized void drew(Drawable picture, String caption) {
    keep(picture, caption, files);
  }

  private static long size(Drawable picture) {
    long[] size = {0};
    picture.subjects().forEach(value -> Raw.forEachPart(value, (part, own) -> size[0] += own));
    return size[0];
  }

  private void keep(Drawable picture, String caption, List<Passage> into) {
    if (++pictures > MOST_PICTURES) {
      return;
    }
    long size = size(picture);
    try {
      keep(
          size > MOST_HELD || picture.subjects().isEmpty()
              ? new Passage.Drawn(picture.svg(), caption)
              : new Passage.Drawing(picture, caption, size),
          into);
    } catch (BmgException tooLarge) {
      keep(tooLarge(caption), into);
    }
  }

  /** What a report says in the place of a picture that a DOT file could hold, and no SVG. */
  public static Passage tooLarge(String caption) {
    return Passage.Lines.of(
        "The picture of " + caption + " is too large for this page.", StyledLine.FAINT);
  }

  private void keep(Passage passage, List<Passage> into) {
    if (fits(passage.bytes())) {
      into.add(passage);
    }
  }

  /** Small things still fit after a large one has not, so that a closing summary is kept. */
  private boolean fits(long more) {
    if (bytes + more <= mostBytes) {
      bytes += more;
      return true;
    }
    overflowed = true;
    return false;
  }

  private void flush() {
    if (!written.isEmpty()) {
      List<StyledLine> lines =
          written.toString().lines().map(line -> StyledLine.of(line, StyledLine.PLAIN)).toList();
      text.add(new Passage.Lines(lines, MOST_SHOWN));
      written.setLength(0);
      written.trimToSize();
    }
  }

  /** Everything so far, with a line for what was left out. */
  public synchronized List<Passage> passages() {
    flush();
    List<Passage> all = new ArrayList<>(text);
    if (overflowed) {
      all.add(
          Passage.Lines.of("… some output is left out, too much for this page", StyledLine.FAINT));
    }
    if (pictures > MOST_PICTURES) {
      String more = Words.count(pictures - MOST_PICTURES, "more picture");
      all.add(Passage.Lines.of("… and " + more + ", too many for this page", StyledLine.FAINT));
    }
    all.addAll(files);
    return all;
  }
}
