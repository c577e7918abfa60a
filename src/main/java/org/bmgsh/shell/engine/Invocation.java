package org.bmgsh.shell.engine;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.bmgsh.graph.BmgException;
import org.bmgsh.shell.paths.PathBase;
import org.bmgsh.shell.syntax.Shard;
import org.bmgsh.shell.syntax.Statement;
import org.bmgsh.shell.syntax.Word;
import org.bmgsh.shell.usage.Usage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A statement parsed into its command's fields. Closing it frees the command for the next one. */
public final class Invocation implements AutoCloseable {
  /** Put before a quoted word that starts with a dash, so that picocli sees no option in it. */
  private static final String SHIELD = "\uffff";

  /** The options that every command has, unless it has one of its own by such a name. */
  public static final String SHORT_NAMES = "--short-names";

  public static final String DESCRIPTIONS = "--descriptions";

  /** Marks a command whose later words belong to another command or to a script. */
  public interface Forwarding {
    /** Whether its own options may also stand among those words. */
    boolean keepsOptions();

    /** Whether those words are one command that may run Groovy or write a file. */
    default boolean passesOnRisk() {
      return keepsOptions();
    }
  }

  private final Catalog.Item item;
  private final CommandParser parser;
  private final List<Word> words = new ArrayList<>();
  private final String[] arguments;

  private Invocation(Catalog.Item item, Statement statement) {
    this.item = item;
    parser = item.borrow();
    for (Word word : statement.words()) {
      // A file's name becomes a word of its own, so that a log can rewrite it.
      int equals = word.text().indexOf('=');
      String option = word.text().substring(0, Math.max(0, equals));
      ArgSpec spec = option.startsWith("--") ? spec().findOption(option) : null;
      if (spec != null && spec.arity().max() > 0 && word.type() != Word.Type.CODE) {
        words.add(Word.of(option));
        words.add(new Word(word.text().substring(equals + 1), Word.Type.QUOTED, 0, 0));
      } else {
        words.add(word);
      }
    }
    arguments = new String[words.size() - 1];
    for (int i = 0; i < arguments.length; i++) {
      Word word = words.get(i + 1);
      boolean shield = word.type() != Word.Type.PLAIN && word.text().matches("(?s)-(?![0-9.]+$).*");
      arguments[i] = shield ? SHIELD + word.text() : word.text();
    }
  }

  /** Parses a statement; {@code CMD --help} becomes {@code help CMD}. */
  public static Invocation of(Catalog catalog, Statement statement) {
    Catalog.Item item = catalog.require(statement.command());
    if (statement.words().size() == 2 && statement.words().get(1).is("--help")) {
      return of(catalog, new Statement(List.of(Word.of("help"), Word.of(item.name()))));
    }
    Invocation invocation = new Invocation(item, statement);
    try {
      invocation.parser.parse(invocation.arguments);
      return invocation;
    } catch (CommandLine.ParameterException e) {
      invocation.close();
      throw new BmgException(Usage.problem(e).replace(SHIELD, ""), e);
    }
  }

  static CommandLine newParser(String name, Class<? extends Action> type) {
    // picocli would otherwise load java.sql and java.time to look for converters.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    CommandLine parser =
        new CommandLine(type)
            .setCommandName(name)
            .setExpandAtFiles(false)
            .setInterpolateVariables(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setPosixClusteredShortOptionsAllowed(false)
            .registerConverter(String.class, Invocation::unshield)
            .registerConverter(Path.class, text -> PathBase.path(unshield(text)))
            .registerConverter(Shard.class, Shard::parse);
    for (String common : List.of(SHORT_NAMES, DESCRIPTIONS)) {
      if (parser.getCommandSpec().findOption(common) == null) {
        parser
            .getCommandSpec()
            .addOption(
                OptionSpec.builder(common)
                    .type(boolean.class)
                    .initialValue(false)
                    .hidden(true)
                    .build());
      }
    }
    if (parser.getCommand() instanceof Forwarding forwarding) {
      parser.setUnmatchedOptionsArePositionalParams(forwarding.keepsOptions());
      parser.setStopAtPositional(!forwarding.keepsOptions());
    }
    return parser;
  }

  static String unshield(String text) {
    return text.startsWith(SHIELD) ? text.substring(1) : text;
  }

  public String command() {
    return item.name();
  }

  Action action() {
    return parser.action();
  }

  /** Whether one of the options that every command has was given. */
  boolean wants(String common) {
    OptionSpec option = requireNonNull(spec().optionsMap().get(common)); // findOption is slow.
    return option.hidden() && Boolean.TRUE.equals(option.getValue());
  }

  public CommandSpec spec() {
    return parser.spec();
  }

  /** The {@link Action#risk} of a statement, or of the command that it times or repeats. */
  public static @Nullable Risk risk(Catalog catalog, Statement statement) {
    if (statement.isTimed()) {
      return risk(catalog, statement.rest());
    }
    try (Invocation invocation = of(catalog, statement)) {
      Risk own = invocation.action().risk();
      boolean repeats = invocation.action() instanceof Forwarding to && to.passesOnRisk();
      return own == null && repeats ? risk(catalog, new Statement(invocation.forwarded())) : own;
    }
  }

  /** The words of the last parameter. */
  List<Word> forwarded() {
    return List.copyOf(wordsOf(arg -> arg.isPositional() && arg.isMultiValue()).values());
  }

  Statement statement() {
    return new Statement(List.copyOf(words));
  }

  /** The words, by index, that filled parameters or options of the kind that is wanted. */
  SortedMap<Integer, Word> wordsOf(Predicate<ArgSpec> wanted) {
    SortedMap<Integer, Word> found = new TreeMap<>();
    parser
        .places()
        .forEach(
            (arg, at) -> {
              if (wanted.test(arg)) {
                at.forEach(i -> found.put(i + 1, words.get(i + 1)));
              }
            });
    return found;
  }

  @Override
  public void close() {
    item.giveBack(parser);
  }

  /** Whether the command is about the session or its history, and not about an object. */
  public boolean concernsSession() {
    return action().effect() == Action.Effect.UNLOGGED
        || action().effect() == Action.Effect.TIME_TRAVEL;
  }
}
