package org.bmgsh.shell;

import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bmgsh.io.internal.files.TypedPath;
import org.bmgsh.shell.commands.Commands;
import org.bmgsh.shell.console.Console;
import org.bmgsh.shell.console.ProgressBar;
import org.bmgsh.shell.engine.Session;
import org.bmgsh.shell.journal.Journal;
import org.bmgsh.shell.journal.JournalFolder;
import org.bmgsh.shell.journal.Recovery;
import org.bmgsh.shell.output.Failures;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.output.Screen;
import org.bmgsh.shell.paths.PathBase;
import org.bmgsh.shell.syntax.Step;
import org.jspecify.annotations.Nullable;

/**
 * One run of bmgsh, on streams that a test can replace.
 *
 * @param typed whether the input is a terminal
 * @param watched whether the output is one too
 */
public record Program(
    InputStream in,
    Writer out,
    Writer err,
    boolean typed,
    boolean watched,
    Map<String, String> environment) {

  /** Runs with these arguments, and gives the exit status. */
  public int run(String... args) {
    Screen screen = screen(Arrays.asList(args).contains("--json"));
    try {
      ProgramOptions options = ProgramOptions.parse(args);
      if (options.has("--help") || options.has("-h") || options.has("--version")) {
        screen(false)
            .write(options.has("--version") ? "bmgsh " + version() + "\n" : ProgramOptions.USAGE);
        return 0;
      }
      screen = screen(options.has("--json"));
      if (options.has("--quiet")) {
        screen.beQuiet();
      }
      if (!watched) {
        screen.setPiped();
      }
      return run(options, new Session(Commands.catalog(), screen));
    } catch (RuntimeException | Error e) {
      screen.show(Result.error("", Failures.message(e)));
      return Result.WRONG;
    }
  }

  private int run(ProgramOptions options, Session session) {
    boolean console = options.has("-i") || (typed && !options.hasWork());
    if (watched && !options.has("--quiet")) {
      ProgressBar.watch(session);
    }
    StandardInput input = new StandardInput(in);
    Journal journal =
        console || options.has("--resume") ? startJournal(options, session, console) : null;
    if (options.hasWork() && !console) {
      session.setPipedData(in);
    }
    int status = work(options, session, input, console);
    if (console && !session.hasEnded()) {
      status = 0;
      if (typed) {
        Console.onTerminal(session, history());
      } else {
        Console.onLines(session, input);
      }
    }
    session.close();
    if (journal != null) {
      journal.close(console);
    }
    return status;
  }

  /** Runs what the arguments ask for; with none, and no console to come, the piped lines. */
  private int work(ProgramOptions options, Session session, StandardInput input, boolean console) {
    BatchRunner batch = new BatchRunner(session, options.has("--keep-going"));
    if (!options.hasWork()) {
      if (!console) {
        batch.lines(input);
      }
      return batch.status();
    }
    session
        .screen()
        .setKeyboard(
            prompt -> {
              session.screen().remark(prompt);
              return input.get();
            });
    options.commands().forEach(batch::commands);
    if (!options.file().isEmpty()) {
      batch.file(options.file());
    }
    return batch.status();
  }

  /** Restores or offers the last session, and at a console journals this one. */
  private Journal startJournal(ProgramOptions options, Session session, boolean console) {
    Screen screen = session.screen();
    Journal journal = new Journal(new JournalFolder(stateFolder(), options.isDriven()));
    List<JournalFolder.Past> past = journal.folder().past();
    if (console && typed && !options.hasWork()) {
      screen.remark(
          "bmgsh " + version() + ". `help` lists the commands, Tab completes, Ctrl-D leaves.");
    }
    if (options.has("--resume") && past.isEmpty()) {
      screen.warn("There is no session to resume in " + journal.folder() + ".");
    } else if (options.has("--resume")) {
      Recovery recovery = journal.resume(past.get(0).file(), session);
      screen.remark(recovery.summary());
      recovery.warning().ifPresent(screen::warn);
      journal.takeUpWatch(
          session,
          watch -> session.execute(Step.of(watch), PathBase.HERE),
          screen::remark,
          screen::warn);
    } else if (!past.isEmpty() && !options.hasWork()) {
      screen.remark(
          past.get(0).closed()
              ? "`resume` restores your last session."
              : "Your last session ended unexpectedly. `resume` restores it, as does `bmgsh"
                  + " --resume`.");
    }
    if (console) {
      journal.open(past).ifPresent(screen::warn);
      session.setRecorder(journal);
    }
    return journal;
  }

  private Path stateFolder() {
    String base = environment.getOrDefault("XDG_STATE_HOME", "");
    String home = TypedPath.home(environment);
    return (base.isEmpty() ? Path.of(home, ".local", "state") : Path.of(base)).resolve("bmgsh");
  }

  private @Nullable Path history() {
    Path file = stateFolder().resolve("history");
    return Files.isWritable(Files.exists(file) ? file : stateFolder()) ? file : null;
  }

  private Screen screen(boolean json) {
    boolean color =
        watched
            && environment.getOrDefault("NO_COLOR", "").isEmpty()
            && !"dumb".equals(environment.get("TERM"));
    return new Screen(
        out, err, json ? Screen.Mode.JSON : color ? Screen.Mode.COLOR : Screen.Mode.TEXT);
  }

  private static String version() {
    return Objects.requireNonNullElse(
        Program.class.getPackage().getImplementationVersion(), "(not packaged)");
  }
}
