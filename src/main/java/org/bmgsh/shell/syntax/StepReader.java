package org.bmgsh.shell.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.bmgsh.graph.BmgException;
import org.jspecify.annotations.Nullable;

/** Reads the steps of a command file one by one, so that a pipe runs as its lines arrive. */
public final class StepReader {
  /** The version of the session log format that this release writes, and the newest it reads. */
  public static final int LOG_VERSION = 3;

  /** The first line of a session log, up to its version. */
  public static final String LOG_HEADER = "# bmgsh session log, format ";

  private final Supplier<@Nullable String> lines;
  private final Deque<Step> ready = new ArrayDeque<>();
  private final List<String> comments = new ArrayList<>();
  private final List<String> settings = new ArrayList<>();
  private final List<String> results = new ArrayList<>();
  private final List<String> checks = new ArrayList<>();
  private final CopiesAbove copies = new CopiesAbove();
  private FileArguments arguments = FileArguments.NONE;
  private Predicate<String> isComplete = code -> true;
  private boolean endedEarly;
  private int line;
  private int format;

  /** The format of the steps from here on, which {@code #@ format} sets for those of an old log. */
  private int stepFormat = LOG_VERSION;

  private boolean started;

  /** Reads from a source of lines that gives null at its end. */
  public StepReader(Supplier<@Nullable String> lines) {
    this.lines = lines;
  }

  public static StepReader of(String text) {
    Iterator<String> lines = text.lines().iterator();
    return new StepReader(() -> lines.hasNext() ? lines.next() : null);
  }

  /** This reader, which from now on fills in a file's arguments. */
  public StepReader with(FileArguments given) {
    arguments = given;
    return this;
  }

  /** Lets the code after {@code groovy} go on over further lines, until it passes a test. */
  public StepReader continuing(Predicate<String> complete) {
    isComplete = complete;
    return this;
  }

  /** Whether the input ended within such code. */
  public boolean endedEarly() {
    return endedEarly;
  }

  /** Whether the input began as a session log does. */
  public boolean isLog() {
    return format > 0;
  }

  /** The {@code #>} lines that the last call of {@link #next} passed, without that mark. */
  public List<String> resultsPassed() {
    return List.copyOf(results);
  }

  /** The same for the {@code #=} lines, which format 1 takes for comments. */
  public List<String> checksPassed() {
    return List.copyOf(checks);
  }

  /** The comments after the last step. */
  public List<String> closingComments() {
    return List.copyOf(comments);
  }

  /** The next step, or null at the end. An error starts with the input's name, if it has one. */
  public @Nullable Step next(String name) {
    results.clear();
    checks.clear();
    while (ready.isEmpty()) {
      String text = nextLine();
      if (text == null) {
        return null;
      }
      try {
        read(text);
      } catch (BmgException e) {
        throw name.isEmpty() ? e : new BmgException(name + ":" + line + ": " + e.getMessage(), e);
      }
    }
    return ready.remove();
  }

  private @Nullable String nextLine() {
    String text = lines.get();
    line += text == null ? 0 : 1;
    return text;
  }

  private void read(String text) {
    String bare = text.strip();
    if (!started && bare.startsWith(LOG_HEADER)) {
      format = checkVersion(bare.substring(LOG_HEADER.length()));
      stepFormat = format;
    } else if (format > 2 && bare.startsWith("#@ " + Step.FORMAT)) {
      stepFormat = checkVersion(bare.substring(("#@ " + Step.FORMAT).length()));
    } else if (format > 1 && bare.startsWith("#= ")) {
      checks.add(bare.substring(2).strip());
    } else if (bare.startsWith("#>")) {
      results.add(bare.substring(2).strip());
    } else if (bare.startsWith("#@")) {
      settings.addAll(copies.of(bare.substring(2).strip()));
    } else if (bare.startsWith("#")) {
      comments.add(bare);
    } else {
      int first = line;
      for (Statement statement : Statement.parse(text).stream().map(arguments::fill).toList()) {
        Statement whole = withAllCode(statement);
        if (stepFormat < LOG_VERSION) {
          settings.add(Step.FORMAT + stepFormat);
        }
        ready.add(new Step(whole, first, List.copyOf(comments), List.copyOf(settings)));
        comments.clear();
        settings.clear();
      }
    }
    started |= !bare.isEmpty();
  }

  /** Adds the lines of a block, or those that finish a line of Groovy. */
  private Statement withAllCode(Statement statement) {
    boolean block = statement.opensBlock();
    if (!block && statement.code().isEmpty()) {
      return statement;
    }
    StringJoiner code = new StringJoiner("\n");
    statement.code().ifPresent(code::add);
    while (block || !isComplete.test(code.toString())) {
      String text = nextLine();
      if (text == null || text.strip().equals(Statement.END_OF_BLOCK)) {
        // A bare `groovy` is whole: at the console it starts the Groovy mode.
        endedEarly = text == null && statement.words().size() > 1;
        break;
      }
      code.add(text);
    }
    return statement.withCode(code.toString());
  }

  private static int checkVersion(String version) {
    if (!version.matches("[1-9][0-9]{0,8}")) {
      throw new BmgException("The log's format version, \"" + version + "\", is not a number.");
    } else if (Integer.parseInt(version) > LOG_VERSION) {
      throw new BmgException(
          "This log has format %s, and this bmgsh reads up to format %s. Use a newer bmgsh."
              .formatted(version, LOG_VERSION));
    }
    return Integer.parseInt(version);
  }
}
