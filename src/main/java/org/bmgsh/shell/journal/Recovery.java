package org.bmgsh.shell.journal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.shell.engine.Catalog;
import org.bmgsh.shell.engine.Session;
import org.bmgsh.shell.log.LogEntry;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.paths.PathBase;
import org.bmgsh.shell.syntax.Step;
import org.bmgsh.workspace.internal.binary.BinaryReader;
import org.bmgsh.workspace.internal.codec.StateCodec;
import org.bmgsh.workspace.internal.families.NamedFamilies;
import org.bmgsh.workspace.internal.state.SessionWorkspace;
import org.bmgsh.workspace.internal.state.State;
import org.bmgsh.workspace.internal.state.Timeline;

/**
 * A session as its journal has it.
 *
 * @param inputs the inputs of which its log needs a copy
 * @param unreadable the bytes at the journal's end that make no whole record
 */
public record Recovery(
    Timeline timeline, List<LogEntry> log, List<byte[]> inputs, long unreadable) {
  static Recovery of(JournalFile file, Catalog catalog) throws IOException {
    Session scratch = Session.forRecovery(catalog);
    List<LogEntry> log = new ArrayList<>();
    List<byte[]> inputs = new ArrayList<>();
    long unreadable =
        file.read(
            in -> {
              List<String> comments = in.texts();
              int words = in.number();
              if (words > 0) {
                log.add(redo(EntryCodec.read(comments, words, in, 1), in, 1, scratch));
                return;
              }
              RecordKind kind = in.constant(RecordKind.class);
              if (kind == RecordKind.INPUT) {
                inputs.add(in.bytes());
              } else {
                int format = kind == RecordKind.COMMAND ? 2 : 3;
                log.add(
                    redo(
                        EntryCodec.read(in.texts(), in.number(), in, format), in, format, scratch));
              }
            });
    return new Recovery(scratch.desk().commit(""), log, inputs, unreadable);
  }

  private static LogEntry redo(LogEntry entry, BinaryReader in, int format, Session scratch)
      throws IOException {
    SessionWorkspace desk = scratch.desk();
    Change change = in.constant(Change.class);
    if (change == Change.OBJECTS) {
      State next = StateCodec.read(desk.state(), in, format);
      desk.change(
          state -> format > 2 ? next : NamedFamilies.adopted(next, next.changedSince(state)));
    } else if (change == Change.REPEAT) {
      List<String> settings = new ArrayList<>(List.of(Step.FORMAT + entry.format()));
      if (entry.seed() != null) {
        settings.add("seed " + entry.seed());
      }
      settings.addAll(entry.found());
      Result result =
          scratch.execute(new Step(entry.statement(), 1, List.of(), settings), PathBase.HERE);
      Work.checkpoint();
      if (!result.ok()) {
        throw new IOException("`" + entry.statement() + "` failed. " + result.errorMessage());
      }
    }
    desk.reset(desk.commit(entry.statement().toString()).keeping(in.number()));
    return entry;
  }

  public String summary() {
    return "Resumed a session of "
        + Words.count(log.size(), "command")
        + " and "
        + Words.count(timeline.present().entries().size(), "object")
        + ".";
  }

  public Optional<String> warning() {
    return unreadable == 0
        ? Optional.empty()
        : Optional.of(
            "The journal's last "
                + Words.count(unreadable, "byte")
                + " made no whole record, as after a crash in mid-command. All before is"
                + " restored.");
  }
}
