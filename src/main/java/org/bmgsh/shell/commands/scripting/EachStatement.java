package org.bmgsh.shell.commands.scripting;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.bmgsh.graph.BmgException;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.Invocation;
import org.bmgsh.shell.engine.Risk;
import org.bmgsh.shell.syntax.Placeholders;
import org.bmgsh.shell.syntax.Statement;
import org.bmgsh.shell.syntax.Word;
import org.jspecify.annotations.Nullable;

/**
 * The command that {@code each} repeats, in which {} stands for the object's name. In Groovy it
 * stays an empty closure.
 *
 * @param risk as {@link Invocation#risk} gives it
 * @param hasOwnPaths whether some path in it has a {}
 */
record EachStatement(Statement statement, @Nullable Risk risk, boolean hasOwnPaths) {
  private static final String NAME = "{}";
  private static final Pattern MARK = Pattern.compile(Pattern.quote(NAME));

  /** Parses the command once, so that a mistake in it is reported once. */
  static EachStatement of(Context context, boolean force) {
    List<Word> words = new ArrayList<>(context.forwardedWords());
    Statement typed = new Statement(List.copyOf(words));
    boolean hasOwnPaths;
    try (Invocation inner = Invocation.of(context.session().catalog(), typed)) {
      if (inner.concernsSession() || words.stream().anyMatch(word -> word.is("--on"))) {
        throw new BmgException("`" + typed + "` does not act on each object in turn.");
      }
      hasOwnPaths =
          inner.spec().args().stream()
              .filter(arg -> arg.auxiliaryTypes()[0] == Path.class)
              .flatMap(arg -> arg.originalStringValues().stream())
              .anyMatch(path -> path.contains(NAME));
      if (force && inner.spec().findOption("--force") != null) {
        words.add(1, Word.of("--force"));
      }
      if (context.wantsShortNames() && words.get(0).is("draw")) {
        words.add(1, Word.of(Invocation.SHORT_NAMES));
      }
    }
    Risk risk = Invocation.risk(context.session().catalog(), typed);
    return new EachStatement(new Statement(words), risk, hasOwnPaths);
  }

  /** Whether it would write the same file for every object. */
  boolean writesOnePath() {
    return risk == Risk.WRITES_FILE && !hasOwnPaths;
  }

  /** The command for one object. */
  Statement on(String name) {
    if (hasOwnPaths && (name.contains("/") || name.contains(File.separator) || name.equals(".."))) {
      throw new BmgException(name + " cannot stand for {} in a path. `rename` it.");
    }
    return new Placeholders(MARK, any -> name, true).fill(statement);
  }
}
