package org.bmgsh.shell.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.replay.OldLog;
import org.bmgsh.io.internal.typed.TypedLine;

/**
 * Puts values in the place of marks such as {@code $1} or <code>{}</code>, so that each stays
 * within its word. That also holds within a word that its command splits again: the text of {@code
 * new}, and quoted commands. A mark that is such a word all by itself gives the whole text. The
 * code after {@code groovy} is left alone.
 */
public final class Placeholders {
  private static final Pattern STARTS_AS_COMMAND = Pattern.compile("\\s*+[a-z][a-z-]*+\\s.*");

  private final Pattern mark;
  private final Function<MatchResult, String> values;
  private final boolean onlyNames;

  /**
   * The marks that match a pattern, and their values.
   *
   * @param onlyNames whether a value is a name even if it looks like a list or a subtree
   */
  public Placeholders(Pattern mark, Function<MatchResult, String> values, boolean onlyNames) {
    this.mark = mark;
    this.values = values;
    this.onlyNames = onlyNames;
  }

  public Statement fill(Statement statement) {
    List<Word> filled = new ArrayList<>();
    for (Word word : statement.words()) {
      filled.add(fill(word, filled));
    }
    return new Statement(List.copyOf(filled));
  }

  private Word fill(Word word, List<Word> before) {
    String text = word.text();
    if (word.type() == Word.Type.CODE || !mark.matcher(text).find()) {
      return word;
    }
    // Logs of formats 1 and 2 made their objects from the word as a whole.
    boolean hasParts = !mark.matcher(text).matches() && !OldLog.upTo(2);
    if (hasParts && word.type() == Word.Type.PLAIN && TypedText.startsAt(text, 0, before)) {
      return new Word(fillTyped(text), Word.Type.PLAIN, word.start(), word.end());
    }
    int commands = hasParts ? commandsStart(word, before) : -1;
    String filled =
        commands < 0
            ? fill(text, value -> value)
            : text.substring(0, commands) + fillLine(text.substring(commands));
    // Quoted, so that a value is never taken for an option.
    return new Word(filled, Word.Type.QUOTED, word.start(), word.end());
  }

  private String fill(String text, UnaryOperator<String> spelling) {
    return mark.matcher(text)
        .replaceAll(place -> Matcher.quoteReplacement(spelling.apply(values.apply(place))));
  }

  /** A log must read the text back as one word, which a stray quote around a value can prevent. */
  private String fillTyped(String text) {
    String filled = TypedLine.fill(text, this::fill, onlyNames);
    if (TypedText.end(filled + " --force", 0) < filled.length()) {
      throw new BmgException("A value would break this text apart. Check its quotes: " + filled);
    }
    return filled;
  }

  /** Where the commands start that a word holds, or -1 if it holds none. */
  private static int commandsStart(Word word, List<Word> before) {
    if (word.type() != Word.Type.QUOTED) {
      return -1;
    } else if (word.text().startsWith("--diff=")) {
      return "--diff=".length();
    }
    boolean afterDiff = !before.isEmpty() && before.get(before.size() - 1).is("--diff");
    return Statement.awaitsCommands(before)
            || (afterDiff && STARTS_AS_COMMAND.matcher(word.text()).matches())
        ? 0
        : -1;
  }

  /** Fills a line of commands, and keeps all else in it as it was typed. */
  private String fillLine(String line) {
    StringBuilder text = new StringBuilder();
    List<Word> before = new ArrayList<>();
    int copied = 0;
    for (Word word : Lexer.scan(line)) {
      if (word.type() == Word.Type.SEPARATOR) {
        before.clear();
      } else if (word.type() == Word.Type.PLAIN || word.type() == Word.Type.QUOTED) {
        Word filled = fill(word, before);
        before.add(filled);
        if (!filled.equals(word)) {
          text.append(line, copied, word.start()).append(filled.typed());
          copied = word.end();
        }
      }
    }
    return text.append(line, copied, line.length()).toString();
  }
}
