package org.bmgsh.shell.replay;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.io.internal.text.TextInput;
import org.bmgsh.shell.engine.Attempt;
import org.bmgsh.shell.engine.Catalog;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.Invocation;
import org.bmgsh.shell.engine.Risk;
import org.bmgsh.shell.engine.Session;
import org.bmgsh.shell.log.Facts;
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
      "The log is from a release whose search found other networks with the same best matches.";

  /** A step, with the results and the checks of objects that the log has under it. */
  private record Recorded(Step step, List<String> results, List<String> checks) {}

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
  private final List<Recorded> steps = new ArrayList<>();
  private final List<String> closingComments;
  private final SearchedObjects searched = new SearchedObjects();
  private final List<Integer> excusedLines = new ArrayList<>();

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
      steps.add(new Recorded(step, reader.resultsPassed(), reader.checksPassed()));
      step = next;
    }
    closingComments = reader.closingComments();
    List<String> risks = new ArrayList<>();
    for (Recorded recorded : steps) {
      Step step = recorded.step;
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

  /** The comments after the last command. */
  public List<String> closingComments() {
    return closingComments;
  }

  /**
   * Runs the steps in a new session, and returns that. A step that fails ends it with its error.
   *
   * @param screen where scripts print while they run
   */
  public Session run(Screen screen, Listener listener) {
    Session session = context.nested().newReplay(screen, trust);
    for (Recorded recorded : steps) {
      Step step = recorded.step;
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
        boolean bySearch = step.isOfFormat1() && searched.wereRead(attempt);
        throw new StepFailed(
            step.place(file.toString()), result, bySearch ? " " + OTHER_SEARCH : "");
      }
      boolean mayDiffer =
          step.isOfFormat1()
              && searched.follow(attempt, before, session)
              && !SearchedObjects.areBothProved(recorded.results, result);
      if (mayDiffer && changedResult(recorded.results, result).isPresent()) {
        excusedLines.add(step.line());
      }
      Optional<String> difference =
          changedInput(step, place, attempt.entry(), session)
              .or(() -> mayDiffer ? Optional.empty() : changedResult(recorded.results, result))
              .or(() -> changedObjects(recorded.checks, before, session.desk().state()))
              .map(text -> step.place(file.toString()) + ": " + text);
      if (!listener.after(step, result, difference, session)) {
        break;
      }
    }
    if (!excusedLines.isEmpty()) {
      context.warn(
          "%s So the results differ in %s %s of %s."
              .formatted(
                  OTHER_SEARCH,
                  excusedLines.size() == 1 ? "line" : "lines",
                  Words.some(excusedLines.stream().map(String::valueOf).toList(), 8),
                  file));
    }
    return session;
  }

  /** How many results differed only because they rest on {@link SearchedObjects}. */
  public int excused() {
    return excusedLines.size();
  }

  /** A command of the log has failed. */
  public static final class StepFailed extends BmgException {
    private final int status;

    private StepFailed(String place, Result result, String more) {
      super(place + ": " + result.errorMessage() + more);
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
                + " has changed since the log was written: its SHA-256 differs.");
      }
    }
    return Optional.empty();
  }

  private static Optional<String> changedObjects(List<String> checks, State before, State after) {
    return checks.stream()
        .flatMap(line -> ObjectChecks.mismatch(line, before, after).stream())
        .findFirst();
  }

  private static Optional<String> changedResult(List<String> recorded, Result result) {
    for (String line : recorded) {
      Optional<String> now = Facts.mismatch(line, result.facts());
      if (now.isPresent()) {
        return Optional.of(Facts.contrast("The result differs.", line, now.get()));
      }
    }
    return Optional.empty();
  }
}
