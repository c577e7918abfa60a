package org.bmgsh.shell.console;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.bmgsh.graph.BmgException;
import org.bmgsh.script.internal.GroovyEngine;
import org.bmgsh.shell.engine.Attempt;
import org.bmgsh.shell.engine.BestSoFar;
import org.bmgsh.shell.engine.Session;
import org.bmgsh.shell.output.Failures;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.paths.PathBase;
import org.bmgsh.shell.syntax.Statement;
import org.bmgsh.shell.syntax.Step;
import org.bmgsh.shell.syntax.StepReader;
import org.jspecify.annotations.Nullable;

/** The interactive loop. A failed or interrupted command changes nothing, and the loop goes on. */
public final class Console {
  private static final String GROOVY_PROMPT = "groovy> ";

  private final Session session;
  private final Keyboard keyboard;
  private final Supervisor supervisor = new Supervisor();
  private final List<String> comments = new ArrayList<>();
  private boolean groovy;

  private Console(Session session, Keyboard keyboard) {
    this.session = session;
    this.keyboard = keyboard;
    keyboard.onInterrupt(supervisor::interrupt);
  }

  /** Runs the console on the terminal, with its history in a file if one is given. */
  public static void onTerminal(Session session, @Nullable Path history) {
    try (TerminalKeyboard keyboard = new TerminalKeyboard(session, history)) {
      session.screen().setKeyboard(keyboard::ask);
      warmUpLater();
      new Console(session, keyboard).loop();
    }
  }

  /** Runs the console on lines from elsewhere. */
  public static void onLines(Session session, Supplier<@Nullable String> lines) {
    new Console(session, new PipedKeyboard(lines, session.screen().showsText())).loop();
  }

  /** Starts Groovy in the background, once the prompt has had time to appear. */
  private static void warmUpLater() {
    Thread warmer =
        new Thread(
            () -> {
              LockSupport.parkNanos(500_000_000);
              GroovyEngine.warmUp();
            },
            "bmgsh-warm-up");
    warmer.setDaemon(true);
    warmer.setUncaughtExceptionHandler((thread, e) -> {}); // The first script will report it.
    warmer.start();
  }

  private void loop() {
    while (!session.hasEnded()) {
      String text = keyboard.read(groovy ? GROOVY_PROMPT : session.prompt(), groovy);
      session.lineTyped();
      if (text == null && !groovy) {
        return;
      } else if (text == null || (groovy && text.strip().endsWith(Statement.END_OF_BLOCK))) {
        groovy = false;
        runGroovy(text == null ? "" : text.substring(0, text.lastIndexOf(Statement.END_OF_BLOCK)));
      } else if (groovy) {
        runGroovy(text);
      } else {
        runCommands(text);
      }
    }
  }

  private void runGroovy(String code) {
    if (!code.isBlank()) {
      run(Step.of(Statement.groovy(code.stripTrailing())));
    }
  }

  /** Runs a line, or several pasted at once, up to the first failure. */
  private void runCommands(String text) {
    StepReader steps = StepReader.of(text).continuing(GroovyEngine::isComplete);
    try {
      for (Step step = steps.next(""); step != null && !session.hasEnded(); step = steps.next("")) {
        if (step.statement().command().equals("groovy")
            && step.statement().code().filter(String::isEmpty).isPresent()) {
          groovy = true;
          session
              .screen()
              .remark("Groovy mode. Variables are kept; :end or Ctrl-D returns to the commands.");
        } else if (!run(step)) {
          return;
        }
      }
      comments.addAll(steps.closingComments());
    } catch (BmgException e) {
      session.screen().show(Result.error("", Failures.message(e)));
    }
  }

  private boolean run(Step step) {
    comments.addAll(step.comments());
    Attempt attempt =
        session.begin(
            new Step(step.statement(), step.line(), List.copyOf(comments), step.settings()),
            PathBase.HERE);
    boolean undisturbed = supervisor.run(attempt);
    if (!undisturbed) {
      session.screen().remark(""); // The terminal has echoed ^C.
    }
    Result result = attempt.finish();
    if (result.ok() && attempt.entry() != null) {
      comments.clear();
    }
    boolean shown = supervisor.run(() -> session.screen().show(result));
    BestSoFar found = session.bestSoFar();
    if (found != null && keyboard.agrees("Run that now?")) {
      run(Step.of(found.statement()));
    }
    return undisturbed && shown && result.ok();
  }
}
