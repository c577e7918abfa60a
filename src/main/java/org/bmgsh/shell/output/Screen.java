package org.bmgsh.shell.output;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.bmgsh.draw.Drawable;
import org.bmgsh.graph.internal.text.Visible;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.io.internal.json.Json;
import org.bmgsh.shell.syntax.Step;
import org.jspecify.annotations.Nullable;

/**
 * Where output goes: text or JSON lines on one writer, errors and warnings on another. Nothing
 * reaches them without its control characters spelled out, except an export into a pipe.
 */
public final class Screen {
  /** How results are shown. */
  public enum Mode {
    TEXT,
    COLOR,
    JSON
  }

  private final PrintWriter out;
  private final PrintWriter err;
  private final Mode mode;

  /** Those of the running command and the steps within it. The last hears what is shown. */
  private List<Exchange> listeners = new CopyOnWriteArrayList<>();

  private Function<String, @Nullable String> keyboard = prompt -> "";

  /** The width of the progress bar that is showing, or 0. */
  private int barWidth;

  private boolean midLine;
  private boolean echoing;
  private boolean asking;
  private boolean quiet;
  private boolean piped;

  public Screen(Writer out, Writer err, Mode mode) {
    this.out = new PrintWriter(out);
    this.err = new PrintWriter(err);
    this.mode = mode;
  }

  /** A screen that shows nothing. */
  public static Screen silent() {
    return new Screen(Writer.nullWriter(), Writer.nullWriter(), Mode.TEXT);
  }

  /** Whether text is shown, and not JSON. */
  public boolean showsText() {
    return mode != Mode.JSON;
  }

  public boolean showsColor() {
    return mode == Mode.COLOR;
  }

  /** Leaves out the results that only confirm a change. Their warnings are still shown. */
  public void beQuiet() {
    quiet = true;
  }

  /** Says that no terminal shows the output, so that {@link #data} can pass unchanged. */
  public void setPiped() {
    piped = true;
  }

  /** Shows the text of an exported file. */
  public synchronized void data(Reader text) throws IOException {
    clearBar();
    endLine();
    if (piped) {
      text.transferTo(out);
    } else {
      new BufferedReader(text).lines().forEach(line -> out.append(Visible.line(line)).append('\n'));
    }
    out.flush();
  }

  /** The screen for the commands within one: under JSON the outer command reports for them. */
  public Screen inner() {
    if (showsText()) {
      return this;
    }
    Screen inner = silent();
    inner.listeners = listeners;
    return inner;
  }

  /** Copies what a step shows from now on into its exchange, whatever the mode. */
  public void listen(Step step, Exchange exchange) {
    listener().ifPresent(outer -> outer.begin(step, exchange));
    listeners.add(exchange);
  }

  /** Ends that, also for the commands within its own that were interrupted. */
  public void stopListening(Exchange exchange) {
    int at = listeners.indexOf(exchange);
    if (at >= 0) {
      listeners.subList(at, listeners.size()).clear();
      listener().ifPresent(outer -> outer.end(exchange));
    }
  }

  private Optional<Exchange> listener() {
    return echoing ? Optional.empty() : listeners.stream().reduce((outer, inner) -> inner);
  }

  /** Shows something of a step that the step's own exchange has already. */
  public synchronized void echo(Runnable showing) {
    echoing = true;
    try {
      showing.run();
    } finally {
      echoing = false;
    }
  }

  /** Tells a report of the comments at the end of a file or log that has run. */
  public void passed(List<String> closingComments) {
    listener().ifPresent(exchange -> exchange.close(closingComments));
  }

  /** Whether what is shown here may get into a report. */
  public boolean isListenedTo() {
    return !listeners.isEmpty();
  }

  /** Tells of a picture that went to a file, and whose result no screen shows. */
  public void drew(Drawable picture, String caption) {
    listener().ifPresent(exchange -> exchange.drew(picture, caption));
  }

  /** Sets how the user is asked for a line; the answer is null at the end of the input. */
  public void setKeyboard(Function<String, @Nullable String> replacement) {
    keyboard = replacement;
  }

  public @Nullable String ask(String prompt) {
    synchronized (this) {
      clearBar();
      asking = true;
    }
    try {
      return keyboard.apply(prompt);
    } finally {
      synchronized (this) {
        asking = false;
      }
    }
  }

  /** Shows a command's result. */
  public synchronized void show(Result result) {
    listener().ifPresent(exchange -> exchange.add(result));
    clearBar();
    if (quiet && result.isConfirmation()) {
      result.warnings().forEach(this::warn);
      return;
    } else if (mode == Mode.JSON) {
      showJson(result);
    } else {
      endLine();
      for (StyledLine line : result.lines()) {
        Work.checkpoint();
        out.append(line.render(mode == Mode.COLOR)).append('\n');
      }
    }
    out.flush();
    result.warnings().forEach(this::warn);
    if (result.errorMessage() != null) {
      complain(result.errorMessage(), StyledLine.RED);
    }
  }

  /** Shows a line at once, unless the output is JSON. */
  public synchronized void print(StyledLine line) {
    listener().ifPresent(exchange -> exchange.add(line));
    if (showsText()) {
      clearBar();
      endLine();
      out.append(line.render(mode == Mode.COLOR)).append('\n').flush();
    }
  }

  /** Shows a piece of a script's output at once, unless the output is JSON. */
  public synchronized void write(String text) {
    listener().ifPresent(exchange -> exchange.write(text));
    if (showsText() && !text.isEmpty()) {
      clearBar();
      out.append(Visible.lines(text.replace("\r\n", "\n"))).flush();
      midLine = !text.endsWith("\n");
    }
  }

  public synchronized void warn(String text) {
    complain("Warning: " + text, StyledLine.YELLOW);
  }

  /** Shows a remark that is no result, on the error stream. */
  public synchronized void remark(String text) {
    complain(text, StyledLine.PLAIN);
  }

  /** Draws the progress bar over the last one. Only for a terminal. */
  public synchronized void bar(String text) {
    if (!midLine && !asking) {
      err.append('\r')
          .append(text)
          .append(" ".repeat(Math.max(0, barWidth - text.length())))
          .flush();
      barWidth = Math.max(barWidth, text.length());
    }
  }

  private void clearBar() {
    if (barWidth > 0) {
      err.append('\r').append(" ".repeat(barWidth + "^C".length())).append('\r').flush();
      barWidth = 0;
    }
  }

  /** Whether output can no longer be written, as when the reader of a pipe has gone. */
  public boolean isClosed() {
    return out.checkError();
  }

  private void endLine() {
    if (midLine) {
      out.append('\n');
      midLine = false;
    }
  }

  private void complain(String text, String style) {
    clearBar();
    for (String line : text.split("\n", -1)) {
      err.append(StyledLine.of(line, style).render(mode == Mode.COLOR)).append('\n');
    }
    err.flush();
  }

  private void showJson(Result result) {
    Writer safe =
        new Writer() {
          @Override
          public void write(char[] text, int offset, int length) {
            out.write(Visible.lines(new String(text, offset, length)));
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        };
    try {
      Json.write(result.json(), safe);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      out.append('\n');
    }
  }
}
