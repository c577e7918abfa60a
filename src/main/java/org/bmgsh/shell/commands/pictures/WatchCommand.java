package org.bmgsh.shell.commands.pictures;

import java.nio.file.Files;
import java.nio.file.Path;
import org.bmgsh.draw.internal.live.LiveView;
import org.bmgsh.graph.BmgException;
import org.bmgsh.io.internal.files.AtomicFile;
import org.bmgsh.io.internal.files.TypedPath;
import org.bmgsh.match.MatchRule;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.Recorder;
import org.bmgsh.shell.engine.Session;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.paths.RealPath;
import org.bmgsh.shell.syntax.Word;
import org.bmgsh.shell.words.MatchingOption;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Keeps a picture or a page of the current object up to date.",
    description =
        "It shows a network beside its BMG, and marks what the last command changed or"
            + " answered. A .html file updates itself in the browser, with the help of a small file"
            + " beside it. With no file, watch tells which one it writes.",
    footer = {"watch live.html", "watch --stop"})
public final class WatchCommand extends Action {
  @Parameters(arity = "0..1", paramLabel = "FILE", description = "A .html, .svg or .png file.")
  @Nullable Path typed;

  @Option(names = "--stop", description = "Stops, and leaves the last picture in the file.")
  boolean stop;

  @Mixin MatchingOption matching = new MatchingOption();

  @Option(
      names = "--force",
      description = "Overwrites the file. An earlier live page is overwritten without it.")
  boolean force;

  @Override
  protected Effect effect() {
    return Effect.UNLOGGED;
  }

  @Override
  protected Result run(Context context) {
    Session session = context.session();
    Path watched = session.follower() instanceof Watcher old ? old.file() : null;
    if (stop && typed != null) {
      throw new BmgException("Give a file or --stop, not both.");
    } else if (matching.isGiven() && typed == null) {
      throw new BmgException("--matching or --weak needs a file: `watch live.html --weak`.");
    } else if (session.isReplay()) {
      return context
          .result()
          .put("watching", false)
          .line("A replay leaves the live view as it is.");
    } else if (typed != null) {
      return start(context, typed, watched);
    } else if (watched == null) {
      return context
          .result()
          .put("watching", false)
          .line("There is no live view. `watch live.html` starts one.");
    } else if (stop) {
      session.setFollower(null);
      keep(session, "");
    }
    return describe(
        context, !stop, watched, (stop ? "Stopped updating " : "Updating ") + watched + ".");
  }

  private Result start(Context context, Path name, @Nullable Path watched) {
    Session session = context.session();
    Path file = context.place().directory().resolve(TypedPath.single(name));
    MatchRule rule = matching.matching(context.desk().registry());
    LiveView view = new LiveView(file, rule);
    if (Files.exists(file) && !AtomicFile.wouldReplace(file)) {
      throw new BmgException(file + " is no regular file, so it cannot be kept up to date.");
    }
    boolean again = watched != null && RealPath.of(watched).equals(RealPath.of(file));
    context.files().output(name, force || again || LiveView.isLivePage(file));
    if (again) {
      session.setFollower(null); // Or its last picture would replace the new one.
    }
    Watcher watcher = new Watcher(file, view, context.desk().state(), session::warnLater);
    session.setFollower(watcher);
    watcher.start();
    keep(
        session,
        "watch %s --matching %s"
            .formatted(Word.quote(file.toAbsolutePath().toString()), Word.quote(rule.id())));
    return describe(
        context,
        true,
        file,
        view.isPage()
            ? "Open "
                + file.toAbsolutePath().normalize().toUri()
                + " in a browser. It follows the current object until `watch --stop`."
            : file + " follows the current object until `watch --stop`.");
  }

  private static void keep(Session session, String command) {
    Recorder recorder = session.recorder();
    if (recorder != null) {
      recorder.keepWatch(command);
    }
  }

  private static Result describe(Context context, boolean watching, Path file, String text) {
    return context.result().put("watching", watching).note("file", file.toString()).line(text);
  }
}
