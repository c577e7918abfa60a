package org.bmgsh.shell.commands.tables;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bmgsh.graph.BmgException;
import org.bmgsh.shell.engine.Catalog;
import org.bmgsh.shell.engine.Invocation;
import org.bmgsh.shell.syntax.Placeholders;
import org.bmgsh.shell.syntax.Statement;
import org.bmgsh.shell.syntax.Word;
import picocli.CommandLine;

/** The commands of a sweep, in which {NAME} stands for a varied value and {seed} for the seed. */
final class Template {
  private static final Pattern BLANK = Pattern.compile("\\{(" + Assignment.NAME + ")}");

  private static final int MOST_REMEMBERED = 1000;

  private final List<Statement> statements;
  private final boolean namesSeed;

  /** The commands for some settings, without their seeds. */
  private final Map<Map<String, String>, List<Statement>> remembered = new ConcurrentHashMap<>();

  /** The positions of the commands that take a seed and are given none. */
  private final List<Integer> seeded = new ArrayList<>();

  /** Checks the commands on the first setting, so that a mistake in them is reported once. */
  Template(String text, Settings settings, Catalog catalog) {
    statements = Statement.parse(text);
    if (statements.isEmpty()) {
      throw new BmgException(
          "sweep needs a command, such as \"random tree --leaves {n} --colors 3\".");
    }
    for (String name : blanks()) {
      if (!name.equals(Sweep.SEED) && !settings.names().contains(name)) {
        throw new BmgException(
            "The command has {%1$s}, but nothing varies it. Add --vary %1$s=VALUES."
                .formatted(name));
      }
    }
    namesSeed = blanks().contains(Sweep.SEED);
    List<Statement> first = filled(settings.get(0), 0);
    for (int i = 0; i < first.size(); i++) {
      try (Invocation inner = Invocation.of(catalog, first.get(i))) {
        if (inner.concernsSession() || Invocation.risk(catalog, first.get(i)) != null) {
          throw new BmgException(
              "`%s` cannot be swept. The runs share no files, code or history: each makes objects for --measure."
                  .formatted(statements.get(i)));
        }
        CommandLine.Model.OptionSpec seed = inner.spec().findOption("--seed");
        if (seed != null && seed.originalStringValues().isEmpty()) {
          seeded.add(i);
        }
      }
    }
  }

  /** The names that stand in braces. */
  Set<String> blanks() {
    return statements.stream()
        .flatMap(statement -> statement.words().stream())
        .flatMap(word -> BLANK.matcher(word.text()).results())
        .map(match -> match.group(1))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Whether the seed of a run reaches any command. */
  boolean usesSeed() {
    return !seeded.isEmpty() || namesSeed;
  }

  /**
   * The commands of one run. The first that takes a seed gets this one, and the others their own.
   */
  List<Statement> filled(Map<String, String> setting, long seed) {
    List<Statement> run = new ArrayList<>();
    for (Statement statement : withValues(setting, seed)) {
      List<Word> words = new ArrayList<>(statement.words());
      int turn = seeded.indexOf(run.size());
      if (turn >= 0) {
        words.addAll(
            List.of(
                Word.of("--seed"),
                Word.of(Long.toString(turn == 0 ? seed : Sweep.seedOf(seed, turn)))));
      }
      run.add(new Statement(words));
    }
    return run;
  }

  private List<Statement> withValues(Map<String, String> setting, long seed) {
    List<Statement> known = remembered.get(setting);
    if (known != null) {
      return known;
    }
    Placeholders blanks =
        new Placeholders(
            BLANK, blank -> setting.getOrDefault(blank.group(1), Long.toString(seed)), false);
    List<Statement> made = statements.stream().map(blanks::fill).toList();
    if (!namesSeed && remembered.size() < MOST_REMEMBERED) {
      remembered.put(setting, made);
    }
    return made;
  }
}
