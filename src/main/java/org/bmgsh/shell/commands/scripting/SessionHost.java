package org.bmgsh.shell.commands.scripting;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bmgsh.draw.Drawable;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Structure;
import org.bmgsh.registry.Registry;
import org.bmgsh.script.internal.ScriptHost;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.LastResult;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.output.Screen;
import org.bmgsh.shell.syntax.Statement;
import org.bmgsh.shell.syntax.Word;
import org.bmgsh.workspace.internal.state.Entry;
import org.bmgsh.workspace.internal.state.SessionWorkspace;
import org.bmgsh.workspace.internal.state.SpeciesPalette;
import org.bmgsh.workspace.internal.state.State;
import org.bmgsh.workspace.internal.state.Timeline;
import org.jspecify.annotations.Nullable;

/** Gives a script's methods the files, commands and last result of the command that runs it. */
public final class SessionHost extends ScriptHost {
  private final Context context;
  private final State start;

  /** Numbers these commands, for their seeds, downwards: those of {@code cmd} count upwards. */
  private final AtomicLong index = new AtomicLong(-2);

  private @Nullable Object last;

  public SessionHost(Context context) {
    this.context = context;
    start = context.desk().state();
  }

  @Override
  public synchronized Object last() {
    if (last == null) {
      LastResult result = context.scripts().last();
      if (result.ofFile()) {
        context.forbidSplice();
      }
      last = result.isJson() ? ScriptValues.copyOf(result.value()) : result.value();
    }
    if (last == null) {
      throw new BmgException("_ is the last result, and there is none yet.");
    }
    return last;
  }

  @Override
  public Map<String, String> palette() {
    // What the script itself has stored is dealt its inks only when it ends.
    return SpeciesPalette.of(SpeciesPalette.dealing(start, context.desk().state())).inks();
  }

  @Override
  protected void drew(Drawable picture, Path typed) {
    context.session().screen().drew(picture, String.valueOf(typed.getFileName()));
  }

  @Override
  protected Path locate(Path typed, Access access) {
    if (!context.scripts().startScriptPath(typed)) {
      return typed;
    }
    return switch (access) {
      case READ -> context.files().input(typed);
      case WRITE -> context.files().output(typed, true);
      case UNKNOWN -> context.place().locate(typed);
    };
  }

  @Override
  public Answer run(
      @Nullable Structure subject, String command, List<?> arguments, Map<String, ?> options) {
    return runOn(
        subject == null ? context.desk() : deskWith(subject.kind().toString(), subject),
        command,
        arguments,
        options);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // An equal value may have other links, or none.
  public Answer ask(Structure subject, String command, List<?> arguments, Map<String, ?> options) {
    State state = context.desk().state();
    SessionWorkspace desk =
        Stream.concat(Stream.ofNullable(state.current()), state.entries().keySet().stream())
            .filter(name -> state.require(name).value() == subject)
            .max(Comparator.comparing(name -> !state.require(name).links().isEmpty()))
            .map(name -> new SessionWorkspace(Timeline.startingAt(state.using(name))))
            .orElseGet(() -> deskWith("this " + subject.kind(), subject));
    return runOn(desk, command, arguments, options);
  }

  private Answer runOn(
      SessionWorkspace desk, String command, List<?> arguments, Map<String, ?> options) {
    Statement statement = statement(command, arguments, options);
    Result result =
        context
            .nested()
            .invoke(statement, context.place(), Screen.silent(), desk, index.getAndDecrement());
    if (!result.ok()) {
      throw new ScriptRun.Failed(result);
    }
    result.warnings().forEach(context::warn);
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    result.facts().forEach((key, value) -> json.put(key, ScriptValues.copyOf(value)));
    List<Structure> objects = new ArrayList<>();
    if (json.get("objects") instanceof List<?> made) {
      made.forEach(it -> objects.add(desk.getAt(String.valueOf(((Map<?, ?>) it).get("name")))));
    }
    return new Answer(
        json,
        result.lines().stream().map(line -> line.render(false)).collect(Collectors.joining("\n")),
        objects);
  }

  /** A workspace with one object, and with the session's definitions and palette. */
  private SessionWorkspace deskWith(String name, Structure subject) {
    State empty = State.EMPTY.withAttachments(context.desk().state().attachments());
    return new SessionWorkspace(
        Timeline.startingAt(empty.with(name, Entry.own(subject)).using(name)));
  }

  /** {@code colorRegex: 'x'} is --color-regex x, true a flag, and a list the option for each. */
  private static Statement statement(String command, List<?> arguments, Map<String, ?> options) {
    List<Word> words = new ArrayList<>(List.of(Word.of(command)));
    arguments.forEach(argument -> words.add(quoted(argument)));
    for (Map.Entry<?, ?> option : options.entrySet()) {
      String name = String.valueOf(option.getKey()).replaceAll("[A-Z]", "-$0");
      Object given = option.getValue();
      for (Object value : given instanceof Collection<?> all ? all : Collections.singleton(given)) {
        if (value != null && !value.equals(false)) {
          words.add(Word.of("--" + name.toLowerCase(Locale.ROOT)));
          if (!value.equals(true)) {
            words.add(quoted(value));
          }
        }
      }
    }
    return new Statement(words);
  }

  private static Word quoted(Object value) {
    return new Word(value.toString(), Word.Type.QUOTED, 0, 0);
  }

  @Override
  protected Registry sessionRegistry() {
    return context.desk().registry();
  }
}
