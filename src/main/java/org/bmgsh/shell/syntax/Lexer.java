package org.bmgsh.shell.syntax;

import java.util.ArrayList;
import java.util.List;
import org.bmgsh.graph.internal.text.Quoting;

/**
 * Splits a line into words. It never fails, since highlighting and completion see unfinished lines.
 *
 * <p>Words split at spaces. {@code "…"} quotes, with {@code \"} and {@code \\}; any other backslash
 * stays. {@code '…'} quotes only at the start of a word, so {@code y'} is a plain name. {@code ;}
 * separates commands, and {@code #} at the start of a word begins a comment. After the command
 * {@code groovy}, the rest of the line is one word of code. What {@code new} makes an object of is
 * one word too: see {@link TypedText}.
 */
public final class Lexer {
  private final String line;
  private final List<Word> words = new ArrayList<>();
  private int at;
  private int statementStart;

  private Lexer(String line) {
    this.line = line;
  }

  /** The words, separators and comment of one line. */
  public static List<Word> scan(String line) {
    return new Lexer(line).run();
  }

  private List<Word> run() {
    boolean code = false;
    while (true) {
      while (at < line.length() && Quoting.isSpace(line.charAt(at))) {
        at++;
      }
      if (at == line.length()) {
        return words;
      } else if (code || line.charAt(at) == '#') {
        Word.Type type = code ? Word.Type.CODE : Word.Type.COMMENT;
        words.add(new Word(line.substring(at).stripTrailing(), type, at, line.length()));
        return words;
      } else if (line.charAt(at) == ';') {
        words.add(new Word(";", Word.Type.SEPARATOR, at, ++at));
        statementStart = words.size();
      } else if (TypedText.startsAt(line, at, words.subList(statementStart, words.size()))) {
        int start = at;
        at = TypedText.end(line, start);
        words.add(new Word(line.substring(start, at), Word.Type.PLAIN, start, at));
      } else {
        Word word = word();
        words.add(word);
        List<Word> statement = words.subList(statementStart, words.size());
        code = word.is("groovy") && Statement.innermostCommand(statement) == statement.size() - 1;
      }
    }
  }

  private Word word() {
    int start = at;
    StringBuilder text = new StringBuilder();
    Word.Type type = Word.Type.PLAIN;
    while (at < line.length() && !Quoting.isSpace(line.charAt(at)) && line.charAt(at) != ';') {
      char c = line.charAt(at++);
      if (c == '"' || (c == '\'' && at - 1 == start)) {
        type = quoted(c, text) ? Word.Type.QUOTED : Word.Type.UNCLOSED;
      } else {
        text.append(c);
      }
    }
    return new Word(text.toString(), type, start, at);
  }

  /** Reads up to the closing quote, and tells whether there was one. */
  private boolean quoted(char quote, StringBuilder text) {
    while (at < line.length()) {
      char c = line.charAt(at++);
      if (c == quote) {
        return true;
      }
      boolean escape =
          quote == '"' && c == '\\' && at < line.length() && "\"\\".indexOf(line.charAt(at)) >= 0;
      text.append(escape ? line.charAt(at++) : c);
    }
    return false;
  }
}
