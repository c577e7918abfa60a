package org.bmgsh.shell.journal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.io.internal.files.FileErrors;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Recorder;
import org.bmgsh.shell.engine.Session;
import org.bmgsh.shell.log.LogEntry;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.syntax.Statement;
import org.bmgsh.workspace.internal.binary.BinaryWriter;
import org.bmgsh.workspace.internal.codec.StateCodec;
import org.bmgsh.workspace.internal.state.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * The journal of a console session. Its file is made at the first change, so a session that only
 * looks around does not hide the one before it. If it cannot be written, the user is warned once
 * and the session goes on without.
 */
public final class Journal implements Recorder {
  private final JournalFolder folder;
  private final List<JournalFile.Body> waiting = new ArrayList<>();
  private @Nullable JournalFile file;
  private String watch = "";
  private boolean started;
  private boolean broken;

  public Journal(JournalFolder folder) {
    this.folder = folder;
  }

  public JournalFolder folder() {
    return folder;
  }

  /** Whether this session has changed its workspace, or has taken over another. */
  public boolean isStarted() {
    return started;
  }

  /** Prepares the folder and prunes it; gives a warning if it cannot be written. */
  public Optional<String> open(List<JournalFolder.Past> past) {
    try {
      folder.prepare();
      folder.prune(past);
      return Optional.empty();
    } catch (IOException e) {
      return giveUp(e);
    }
  }

  /** Restores a session from a journal, which then goes on as this one's. */
  public Recovery resume(Path path, Session session) {
    try {
      JournalFile claimed = folder.claim(path);
      try {
        Recovery recovery = Recovery.of(claimed, session.catalog());
        if (recovery.unreadable() > 0) {
          claimed.setRestAside();
        }
        Work.checkpoint();
        session.restore(recovery.timeline(), recovery.log(), recovery.inputs());
        watch = session.follower() == null ? folder.watchOf(path) : watch;
        file = claimed;
        started = true;
        waiting.clear();
        return recovery;
      } finally {
        if (file == null) {
          folder.release(claimed);
        }
      }
    } catch (IOException e) {
      throw new BmgException(
          "Cannot resume from " + path + ", which is left as it was: " + FileErrors.reason(e), e);
    }
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // An unchanged state is the same object.
  public Optional<String> record(
      LogEntry entry, Action.Effect effect, Timeline before, Timeline after) {
    boolean changed = before.present() != after.present();
    started |= changed;
    Change change =
        !changed ? Change.NONE : effect == Action.Effect.ORDINARY ? Change.OBJECTS : Change.REPEAT;
    return append(out -> write(entry, change, before, after, out), changed);
  }

  @Override
  public Optional<String> keep(byte[] input) {
    return append(
        out -> {
          RecordKind.INPUT.start(out);
          out.bytes(input);
        },
        true);
  }

  @Override
  public void keepWatch(String command) {
    watch = command;
    try {
      if (file != null && !broken) {
        folder.mark(file, watch);
      }
    } catch (IOException e) {
      // The next record tries again, and warns if that fails too.
    }
  }

  /** Starts the live view that the resumed session had, if any, and tells what came of that. */
  public void takeUpWatch(
      Session session,
      Function<Statement, Result> run,
      Consumer<String> say,
      Consumer<String> warn) {
    if (session.follower() != null || !watch.startsWith("watch ")) {
      return;
    }
    Result result = run.apply(Statement.parse(watch).get(0));
    if (result.ok()) {
      result.lines().forEach(line -> say.accept(line.render(false)));
    } else {
      warn.accept("The live view stays stopped: `" + watch + "` failed. " + result.errorMessage());
    }
  }

  private Optional<String> append(JournalFile.Body record, boolean sync) {
    if (broken) {
      return Optional.empty();
    } else if (!started) {
      waiting.add(record);
      return Optional.empty();
    }
    try {
      JournalFile open = file == null ? folder.create() : file;
      file = open;
      for (JournalFile.Body early : waiting) {
        open.append(early, false);
      }
      waiting.clear();
      open.append(record, sync);
      folder.mark(open, watch);
      return Optional.empty();
    } catch (IOException | OutOfMemoryError e) {
      return giveUp(e);
    }
  }

  private static void write(
      LogEntry entry, Change change, Timeline before, Timeline after, BinaryWriter out)
      throws IOException {
    RecordKind.STEP.start(out);
    EntryCodec.write(entry, out);
    out.text(change.name());
    if (change == Change.OBJECTS) {
      StateCodec.write(before.present(), after.present(), out);
    }
    out.number(after.depth());
  }

  private Optional<String> giveUp(Throwable e) {
    broken = true;
    String reason = e instanceof IOException failure ? FileErrors.reason(failure) : "out of memory";
    return Optional.of(
        "Cannot write the journal in "
            + folder
            + " ("
            + reason
            + "), so --resume will not restore what you do from now on. `save-workspace` keeps your"
            + " objects.");
  }

  /** Ends the journal. One that was only read is left as it was. */
  public void close(boolean written) {
    try (JournalFile open = file) {
      if (open != null && written && !broken) {
        open.markExit();
      }
    } catch (IOException e) {
      broken = true; // All changes are on disk; only the mark of a regular exit is missing.
    }
  }
}
