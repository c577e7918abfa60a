package org.bmgsh.shell.syntax;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.text.Words;

/**
 * Puts the arguments of a command file in the place of {@code $1} or {@code ${1}}. Nothing is
 * replaced in a file that gets no arguments.
 */
public record FileArguments(List<String> values) {
  public static final FileArguments NONE = new FileArguments(List.of());

  private static final Pattern PLACE =
      Pattern.compile("\\$(\\$?)(?:([1-9][0-9]{0,3})|\\{([1-9][0-9]{0,3})})");

  /** The arguments for a file's text. Fails if it has no place for the last. */
  public static FileArguments of(List<String> values, String file, String text) {
    int places =
        values.isEmpty()
            ? 0
            : PLACE.matcher(text).results().mapToInt(FileArguments::number).max().orElse(0);
    if (values.size() > places) {
      throw new BmgException(
          "%s has no $%s, so the argument %s is one too many."
              .formatted(file, places + 1, values.get(places)));
    }
    return new FileArguments(List.copyOf(values));
  }

  private static int number(MatchResult place) {
    return Integer.parseInt(place.group(2) != null ? place.group(2) : place.group(3));
  }

  Statement fill(Statement statement) {
    return values.isEmpty()
        ? statement
        : new Placeholders(PLACE, this::valueAt, false).fill(statement);
  }

  private String valueAt(MatchResult place) {
    if (!place.group(1).isEmpty()) {
      return place.group().substring(1);
    } else if (number(place) > values.size()) {
      throw new BmgException(
          "There is no "
              + place.group()
              + ": the file got "
              + Words.count(values.size(), "argument")
              + ".");
    }
    return values.get(number(place) - 1);
  }

  /** A warning if a statement seems to want the arguments that its file did not get. */
  public Optional<String> missedBy(Statement statement) {
    return statement.words().stream()
        .filter(word -> values.isEmpty() && word.type() != Word.Type.CODE)
        .filter(word -> PLACE.matcher(word.text()).lookingAt())
        .findFirst()
        .map(word -> "The file got no arguments, so " + word.text() + " is taken as it stands.");
  }
}
