package org.bmgsh.shell.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.text.Caret;

/** One command with its arguments: at least one word, and no separator or comment. */
public record Statement(List<Word> words) {
  /** The line that ends a block of Groovy. */
  public static final String END_OF_BLOCK = ":end";

  /** The options of {@code each} and {@code whatif} that take a value. */
  static final Set<String> VALUED_OPTIONS = Set.of("--out", "--shard", "--where", "--kind", "--on");

  /** The statements of one line. */
  public static List<Statement> parse(String line) {
    List<Statement> statements = new ArrayList<>();
    List<Word> words = new ArrayList<>();
    for (Word word : Lexer.scan(line)) {
      switch (word.type()) {
        case UNCLOSED ->
            throw new BmgException(
                "The quote in the word at column "
                    + (word.start() + 1)
                    + " is never closed."
                    + Caret.under(line, word.start()));
        case SEPARATOR, COMMENT -> {
          add(statements, words);
          words.clear();
        }
        default -> words.add(word);
      }
    }
    add(statements, words);
    return statements;
  }

  private static void add(List<Statement> statements, List<Word> words) {
    if (!words.isEmpty()) {
      statements.add(new Statement(List.copyOf(words)));
    }
  }

  /** The statement that runs some Groovy, of one line or many. */
  public static Statement groovy(String code) {
    return new Statement(List.of(Word.of("groovy"), new Word(code, Word.Type.CODE, 0, 0)));
  }

  /**
   * The index of the command that does the work, past any {@code time}, {@code each GLOB} and
   * {@code whatif}.
   */
  public static int innermostCommand(List<Word> words) {
    int at = 0;
    while (at < words.size() && words.get(at).is("time")) {
      at++;
    }
    if (at < words.size() && words.get(at).is("each")) {
      at = pastOptions(words, pastOptions(words, at + 1) + 1);
    }
    if (at < words.size() && words.get(at).is("whatif")) {
      at = pastOptions(words, at + 1);
    }
    return at;
  }

  /** Whether a quoted word after these is commands, as in {@code whatif "add-arc x y"}. */
  static boolean awaitsCommands(List<Word> before) {
    int command = innermostCommand(before);
    return command == before.size()
        ? before.stream().anyMatch(word -> word.is("whatif"))
        : command == before.size() - 1 && before.get(command).is("sweep");
  }

  private static int pastOptions(List<Word> words, int from) {
    int at = from;
    while (at < words.size() && words.get(at).isOption()) {
      at += VALUED_OPTIONS.contains(words.get(at).text()) ? 2 : 1;
    }
    return at;
  }

  public String command() {
    return words.get(0).text();
  }

  /** Whether this is {@code groovy} with no code, which starts a block or the Groovy mode. */
  public boolean opensBlock() {
    return words.get(words.size() - 1).is("groovy") && innermostCommand(words) == words.size() - 1;
  }

  /** The Groovy at its end, if it has any. */
  public Optional<String> code() {
    return Optional.of(words.get(words.size() - 1))
        .filter(word -> word.type() == Word.Type.CODE)
        .map(Word::text);
  }

  /** The statement with this Groovy at its end, in place of any that it has. */
  Statement withCode(String code) {
    List<Word> all = new ArrayList<>(words.subList(0, words.size() - (code().isPresent() ? 1 : 0)));
    all.add(new Word(code, Word.Type.CODE, 0, 0));
    return new Statement(List.copyOf(all));
  }

  public boolean isQuit() {
    return words.get(0).is("quit") || words.get(0).is("exit");
  }

  /** Whether this is {@code time} with a command to time. */
  public boolean isTimed() {
    return words.size() > 1 && words.get(0).is("time") && !words.get(1).isOption();
  }

  /** The statement without its first word. */
  public Statement rest() {
    return new Statement(words.subList(1, words.size()));
  }

  /** The statement as it must be typed; Groovy of several lines as a block. */
  @Override
  public String toString() {
    Word last = words.get(words.size() - 1);
    if (last.type() == Word.Type.CODE && (last.text().isBlank() || last.text().contains("\n"))) {
      return new Statement(words.subList(0, words.size() - 1))
          + "\n"
          + last.text()
          + "\n"
          + END_OF_BLOCK;
    }
    StringJoiner line = new StringJoiner(" ");
    for (int i = 0; i < words.size(); i++) {
      line.add(TypedText.keptApart(words.get(i), words.subList(0, i)));
    }
    return line.toString();
  }
}
