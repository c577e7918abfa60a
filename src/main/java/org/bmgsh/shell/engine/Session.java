package org.bmgsh.shell.engine;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.bmgsh.graph.BmgException;
import org.bmgsh.io.DataTable;
import org.bmgsh.script.internal.GroovyEngine;
import org.bmgsh.shell.inputs.KeptInputs;
import org.bmgsh.shell.inputs.PipedData;
import org.bmgsh.shell.log.LogEntry;
import org.bmgsh.shell.log.LogWriter;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.output.Screen;
import org.bmgsh.shell.output.Transcript;
import org.bmgsh.shell.paths.PathBase;
import org.bmgsh.shell.paths.RealPath;
import org.bmgsh.shell.syntax.Step;
import org.bmgsh.workspace.internal.state.SessionWorkspace;
import org.bmgsh.workspace.internal.state.State;
import org.bmgsh.workspace.internal.state.Timeline;
import org.jspecify.annotations.Nullable;

/** A workspace with its undo history, its log and its Groovy variables. */
public final class Session {
  /** The share of the heap that undo history may hold. */
  private static final int UNDO_SHARE = 4;

  private final Catalog catalog;
  private final Screen screen;
  private final boolean replay;
  private final boolean trusted;
  private final List<LogEntry> log = new ArrayList<>();
  private final List<String> comments = new ArrayList<>();
  private final Set<Path> written = ConcurrentHashMap.newKeySet();
  private final Queue<String> warnings = new ConcurrentLinkedQueue<>();
  private final AtomicInteger editsInARow = new AtomicInteger();
  private final Transcript transcript = new Transcript();
  private final KeptInputs originals;
  private final @Nullable Context replayer;
  private State logged = State.EMPTY;
  private @Nullable Path savedAs;
  private SessionWorkspace desk = new SessionWorkspace(Timeline.START);
  private @Nullable GroovyEngine groovy;
  private @Nullable Recorder recorder;
  private volatile @Nullable Follower follower;
  private long undoBytes = Runtime.getRuntime().maxMemory() / UNDO_SHARE;
  private PipedData pipedData = new PipedData(null);
  private LastResult last = LastResult.NONE;
  private volatile @Nullable DataTable table;
  private @Nullable Step running;
  private volatile @Nullable BestSoFar bestSoFar;
  private int nesting;
  private boolean recovery;
  private boolean recomputes;
  private volatile boolean ended;
  private volatile boolean busy;
  private volatile long busySince;

  /** A user's own session. */
  public Session(Catalog catalog, Screen screen) {
    this(catalog, screen, null, false, true);
  }

  private Session(
      Catalog catalog, Screen screen, @Nullable Context replayer, boolean replay, boolean trusted) {
    this.replayer = replayer;
    originals = replayer == null ? new KeptInputs(this::journal) : replayer.session().originals;
    this.catalog = catalog;
    this.screen = screen;
    this.replay = replay;
    this.trusted = trusted;
  }

  /** An empty session for replaying a log. It overwrites files if trusted, and else writes none. */
  Session forReplay(Context by, Screen output, boolean trust, boolean recompute) {
    if (nesting == NestedCommands.DEEPEST) {
      throw new BmgException("Replays are nested " + nesting + " deep. Does a log replay itself?");
    }
    Session inner = new Session(catalog, output, by, true, trusted && trust);
    inner.nesting = nesting + 1;
    inner.recomputes = recomputes || recompute;
    return inner;
  }

  /** A session for rebuilding one from its journal, which says itself how much history to keep. */
  public static Session forRecovery(Catalog catalog) {
    Session session = new Session(catalog, Screen.silent(), null, true, false);
    session.undoBytes = Long.MAX_VALUE;
    session.recovery = true;
    return session;
  }

  /** Runs a command, and returns its result without showing it. A failure is a result too. */
  public Result execute(Step step, PathBase place) {
    Attempt attempt = begin(step, place);
    attempt.run();
    return attempt.finish();
  }

  /** Prepares a command that the caller will run and finish. */
  public Attempt begin(Step step, PathBase place) {
    busySince = System.nanoTime();
    busy = true;
    running = step;
    return new Attempt(this, step, place);
  }

  /** For how long the current command has run; 0 between commands. */
  public long busyNanos() {
    return busy ? System.nanoTime() - busySince : 0;
  }

  void idle() {
    busy = false;
  }

  /** Counts an edit, and gives its number since the user was last asked for a line. */
  public int countEdit() {
    return editsInARow.incrementAndGet();
  }

  /** Notes that the user has typed a line. */
  public void lineTyped() {
    editsInARow.set(0);
  }

  /** "g> ", after the current object. */
  public String prompt() {
    return Objects.requireNonNullElse(desk.getCurrentName(), "bmgsh") + "> ";
  }

  public Catalog catalog() {
    return catalog;
  }

  public Screen screen() {
    return screen;
  }

  public SessionWorkspace desk() {
    return desk;
  }

  public List<LogEntry> log() {
    return Collections.unmodifiableList(log);
  }

  public Transcript transcript() {
    return transcript;
  }

  /** The top-level step that is running. */
  public Step running() {
    return Objects.requireNonNull(running);
  }

  /** Lets the file {@code -} read a stream that does not carry the commands. */
  public void setPipedData(InputStream in) {
    pipedData = new PipedData(in);
  }

  PipedData pipedData() {
    return replayer == null ? pipedData : replayer.session().pipedData();
  }

  public void setRecorder(@Nullable Recorder replacement) {
    recorder = replacement;
  }

  public @Nullable Recorder recorder() {
    return recorder;
  }

  public @Nullable Follower follower() {
    return follower;
  }

  /** Sets who follows this session, and lets the one before finish. */
  public void setFollower(@Nullable Follower replacement) {
    Follower old = follower;
    follower = replacement;
    if (old != null) {
      old.close();
    }
  }

  /** Tells the follower of a state: this session's, or that of a log which it replays. */
  public void announce(State state, Step cause, Result result) {
    Follower present = follower;
    if (present != null) {
      present.follow(state, cause.statement(), result);
    }
  }

  /** Adds a warning to the next result. For any thread. */
  public void warnLater(String text) {
    warnings.add(text);
  }

  /** Lets the follower finish, and shows the warnings that no result will. */
  public void close() {
    setFollower(null);
    warnings.forEach(screen::warn);
  }

  /** Takes over a recovered timeline and log, with the inputs that the log must hold. */
  public void restore(Timeline timeline, List<LogEntry> entries, List<byte[]> inputs) {
    desk.reset(timeline);
    logged = timeline.present();
    log.clear();
    log.addAll(entries);
    originals.restore(entries, inputs);
  }

  /** Keeps comments that stand before no logged command, for the next one. */
  public void carry(List<String> more) {
    comments.addAll(more);
  }

  /** The comments that were carried, and then those of a step. */
  public List<String> commentsUpTo(Step step) {
    return Stream.concat(comments.stream(), step.comments().stream()).toList();
  }

  int saveLog(Path file, Map<String, byte[]> copies, Step step) {
    int commands = LogWriter.write(log, copies, commentsUpTo(step), logged, file);
    savedAs = file;
    return commands;
  }

  /** Where the log was saved last. */
  @Nullable Path savedAs() {
    return savedAs;
  }

  KeptInputs originals() {
    return originals;
  }

  private void journal(byte[] input) {
    if (recorder != null) {
      recorder.keep(input).ifPresent(warnings::add);
    }
  }

  /** The command that replays a log in this session, if one does. */
  @Nullable Context replayer() {
    return replayer;
  }

  void willWrite(Path real) {
    written.add(real);
    if (replayer != null) {
      replayer.session().willWrite(real);
    }
  }

  /** Whether a command of this session has written the file of a {@link RealPath}. */
  public boolean hasWritten(Path real) {
    return written.contains(real);
  }

  /** The next warning about the journal or the live view that no result has shown yet. */
  @Nullable String nextWarning() {
    return warnings.poll();
  }

  /** Asks whoever feeds this session to stop. */
  public void end() {
    ended = true;
  }

  public boolean hasEnded() {
    return ended;
  }

  /** Whether this is a replay in which heuristics search again. */
  boolean recomputes() {
    return recomputes;
  }

  boolean isRecovery() {
    return recovery;
  }

  /** Whether this session only replays a log for another. */
  public boolean isReplay() {
    return replay;
  }

  /** The last guard behind the list that a replay checks first. */
  void requireTrust(Risk risk) {
    if (!trusted) {
      throw new BmgException("This " + risk + ", which a replay does only with --trust.");
    }
  }

  synchronized GroovyEngine groovy() {
    if (groovy == null) {
      groovy = GroovyEngine.start();
    }
    return groovy;
  }

  /** Groovy's variables as they are now. This does not start Groovy. */
  public synchronized Map<String, @Nullable Object> groovyVariables() {
    return groovy == null ? new HashMap<>() : groovy.variables();
  }

  /** The table that a command or a line of Groovy gave last. */
  public DataTable table() {
    DataTable latest = table;
    if (latest == null) {
      throw new BmgException(
          "There is no table yet. `sweep`, `each`, `census` and `families` make one, and `table"
              + " FILE` reads one.");
    }
    return latest;
  }

  /** Remembers a table, also in the session for which this one replays a log. */
  public void setTable(DataTable latest) {
    table = latest;
    if (replayer != null) {
      replayer.session().setTable(latest);
    }
  }

  public LastResult last() {
    return last;
  }

  void setLast(LastResult result) {
    last = result;
  }

  /** What the last command had found, if it was a search and was interrupted. */
  public @Nullable BestSoFar bestSoFar() {
    return bestSoFar;
  }

  void setBestSoFar(@Nullable BestSoFar found) {
    bestSoFar = found;
  }

  void abandon(Timeline before) {
    desk = new SessionWorkspace(before);
  }

  Optional<String> commit(LogEntry entry, Action.Effect effect, Timeline before, Timeline after) {
    Timeline bounded = after.within(undoBytes);
    desk.reset(bounded);
    logged = bounded.present();
    log.add(entry);
    comments.clear();
    return recorder == null ? Optional.empty() : recorder.record(entry, effect, before, bounded);
  }
}
