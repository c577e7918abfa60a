package org.bmgsh.shell.replay;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.replay.OldLog;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.io.internal.json.Json;
import org.bmgsh.io.internal.text.TextInput;
import org.bmgsh.shell.engine.Attempt;
import org.bmgsh.shell.engine.Catalog;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.Invocation;
import org.bmgsh.shell.engine.Risk;
import org.bmgsh.shell.engine.Session;
import org.bmgsh.shell.log.InputCopies;
import org.bmgsh.shell.log.LogEntry;
import org.bmgsh.shell.log.ObjectChecks;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.output.Screen;
import org.bmgsh.shell.paths.PathBase;
import org.bmgsh.shell.paths.RealPath;
import org.bmgsh.shell.syntax.Step;
import org.bmgsh.shell.syntax.StepReader;
import org.bmgsh.workspace.internal.state.State;
import org.jspecify.annotations.Nullable;

/** A session log that was read and vetted, ready to run in a session of its own. */
public final class Replay {
  private static final String OTHER_SEARCH =
      "the release of format 2 replayed a log of format 1 with its own searches";

  /** Follows a replay. */
  public interface Listener {
    /** Called before each step; false stops the replay there. */
    boolean before(Step step, Session session);

    /**
     * Called after each step that succeeded; false stops the replay there.
     *
     * @param difference how its inputs or its result differ from the log's, if they do
     */
    boolean after(Step step, Result result, Optional<String> difference, Session session);
  }

  private final Context context;
  private final Path file;
  private final boolean trust;
  private final List<LoggedStep> steps = new ArrayList<>();
  private final List<String> closingComments;
  private final MisreadFiles misread = new MisreadFiles();
  private final List<Integer> excusedLines = new ArrayList<>();
  private final Set<String> corrections = new LinkedHashSet<>();
  private int taken;

  /**
   * Reads a log. Without trust, it refuses one that runs Groovy or writes files, and lists where.
   */
  public Replay(Context context, Path typed, boolean trust) {
    this.context = context;
    this.trust = trust;
    Path input = context.files().input(typed);
    file = context.files().meant(input);
    Catalog catalog = context.session().catalog();
    StepReader reader = StepReader.of(TextInput.read(input));
    for (Step step = reader.next(file.toString()); step != null; ) {
      Step next = reader.next(file.toString());
      steps.add(new LoggedStep(step, reader.resultsPassed(), reader.checksPassed()));
      step = next;
    }
    context.files().keepCopy(input);
    closingComments = reader.closingComments();
    List<String> risks = new ArrayList<>();
    for (LoggedStep logged : steps) {
      Step step = logged.step();
      try {
        Risk risk = Invocation.risk(catalog, step.statement());
        if (risk != null) {
          risks.add(
              "  line "
                  + step.line()
                  + " "
                  + risk
                  + ": "
                  + step.statement().toString().replace("\n", "\n    "));
        }
      } catch (BmgException e) {
        throw new BmgException(step.place(file.toString()) + ": " + e.getMessage(), e);
      }
    }
    if (!trust && !risks.isEmpty()) {
      throw new BmgException(
          "Nothing was run, because "
              + file
              + " would act outside the workspace, with your rights:\n"
              + String.join("\n", risks)
              + "\nAdd --trust if you trust these lines.");
    }
  }

  /** The number of commands. */
  public int size() {
    return steps.size();
  }

  /** The comments after the last command. */
  public List<String> closingComments() {
    return closingComments;
  }

  /**
   * Runs the steps in a new session, and returns that. A step that fails ends it with its error.
   *
   * @param screen where scripts print while they run
   * @param recompute whether heuristics search again, in place of taking the log's results
   */
  public Session run(Screen screen, boolean recompute, Listener listener) {
    Session session = context.nested().newReplay(screen, trust, recompute);
    Optional<List<LoggedStep>> marked = new FormatTrial(steps, file, context).marked();
    marked.ifPresent(unlikeTheirLines -> context.forbidSplice());
    for (LoggedStep logged : marked.orElse(steps)) {
      Step step = logged.step();
      if (session.hasEnded() || !listener.before(step, session)) {
        break;
      }
      PathBase place = PathBase.HERE.forStep(file, true, step);
      State before = session.desk().state();
      Attempt attempt = session.begin(step, place);
      attempt.run();
      Work.checkpoint();
      Result result = attempt.finish();
      if (!result.ok()) {
        throw new StepFailed(step.place(file.toString()), result);
      }
      taken += attempt.resultsTaken();
      State after = session.desk().state();
      misread.follow(step, attempt.entry(), before, after);
      Optional<String> difference =
          changedInput(step, place, attempt.entry(), session)
              .or(() -> newMatch(step, place, attempt.matched(), session))
              .or(() -> changedResult(logged, result, attempt.corrections()))
              .or(() -> changedObjects(logged.checks(), before, after))
              .map(text -> step.place(file.toString()) + ": " + text);
      difference.ifPresent(session.transcript().latest()::warn);
      if (!listener.after(step, result, difference, session)) {
        break;
      }
    }
    if (!excusedLines.isEmpty()) {
      context.warn(
          "The answers in %s %s of %s differ from the logged ones, because %s."
              .formatted(
                  excusedLines.size() == 1 ? "line" : "lines",
                  Words.some(excusedLines.stream().map(String::valueOf).toList(), 8),
                  file,
                  String.join(", and ", corrections)));
    }
    return session;
  }

  /** How many results differed only because an answer has been corrected since. */
  public int excused() {
    return excusedLines.size();
  }

  /** How many results of heuristics were taken from the log, and verified. */
  public int taken() {
    return taken;
  }

  /** A command of the log has failed. */
  public static final class StepFailed extends BmgException {
    private final int status;

    private StepFailed(String place, Result result) {
      super(place + ": " + result.errorMessage());
      status = result.status();
    }

    public int status() {
      return status;
    }
  }

  /**
   * Compares each input with its own hash. One that the log itself wrote is left out, since a later
   * release may write the same objects in other bytes.
   */
  private static Optional<String> changedInput(
      Step step, PathBase place, @Nullable LogEntry entry, Session session) {
    if (entry == null) {
      return Optional.empty();
    }
    Map<Path, String> read = new HashMap<>();
    entry.hashes().forEach((input, hash) -> read.putIfAbsent(RealPath.of(input), hash));
    for (String setting : step.settings("sha256")) {
      String[] parts = setting.split(" ", 2);
      Path input = parts.length < 2 ? null : RealPath.of(place.directory(), parts[1]);
      if (input != null
          && !session.hasWritten(input)
          && !(read.containsKey(input)
              ? parts[0].equals(read.get(input))
              : read.containsValue(parts[0]))) {
        return Optional.of(
            place.directory().resolve(parts[1])
                + (Files.exists(input)
                    ? " has changed since the log was written: its SHA-256 differs."
                    : " is gone since the log was written."));
      }
    }
    return Optional.empty();
  }

  /** A file that a pattern matches now, and that the step did not read when it was logged. */
  private static Optional<String> newMatch(
      Step step, PathBase place, List<Path> matched, Session session) {
    Set<Path> logged = matched.isEmpty() ? Set.of() : InputCopies.named(step, place.directory());
    if (logged.isEmpty()) {
      return Optional.empty();
    }
    Map<Path, Path> firstMatch = new LinkedHashMap<>(); // By real paths.
    matched.forEach(match -> firstMatch.putIfAbsent(RealPath.of(match), match));
    // Links may lead elsewhere by now, so a file is new only if more have its name than had it.
    Map<Path, Integer> surplus = new HashMap<>();
    firstMatch.keySet().forEach(real -> surplus.merge(real.getFileName(), 1, Integer::sum));
    logged.forEach(real -> surplus.merge(real.getFileName(), -1, Integer::sum));
    return firstMatch.keySet().stream()
        .filter(real -> !logged.contains(real) && !session.hasWritten(real))
        .filter(real -> surplus.getOrDefault(real.getFileName(), 0) > 0)
        .map(firstMatch::get)
        .findFirst()
        .map(match -> match + " has joined a pattern of this command since the log was written.");
  }

  private Optional<String> changedObjects(List<String> checks, State before, State after) {
    for (String line : checks) {
      Optional<String> difference = ObjectChecks.mismatch(line, before, after);
      if (difference.isPresent()) {
        return Optional.of(
            after.entries().entrySet().stream()
                .filter(named -> line.contains("{\"name\":" + Json.write(named.getKey())))
                .map(named -> misread.blame(named.getValue().value(), difference.get()))
                .findFirst()
                .orElseGet(() -> misread.blame(difference.get())));
      }
    }
    return Optional.empty();
  }

  /** The first result that differs, unless a correction excuses it. */
  private Optional<String> changedResult(LoggedStep logged, Result result, List<String> corrected) {
    List<String> excuses = new ArrayList<>(corrected);
    if (logged.step().isOfFormat1() && OldLog.upTo(2) && !OldLog.upTo(1)) {
      excuses.add(OTHER_SEARCH);
      OldLog.corrected(2, OTHER_SEARCH);
    }
    Optional<String> difference = logged.difference(result);
    if (difference.isPresent() && !excuses.isEmpty()) {
      excusedLines.add(logged.step().line());
      corrections.addAll(excuses);
      return Optional.empty();
    }
    return difference.map(misread::blame);
  }
}
