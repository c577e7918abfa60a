package org.bmgsh.shell.commands.pictures;

import java.util.List;
import java.util.stream.Stream;
import org.bmgsh.draw.Picture;
import org.bmgsh.graph.BmgException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The options of {@code draw} that highlight the answer to a question: a picocli {@code @Mixin}.
 */
final class QuestionOptions {
  @Option(
      names = "--lca",
      arity = "2",
      paramLabel = "X Y",
      hideParamSyntax = true,
      description = "Highlights the LCAs of X and Y, and the paths from them.")
  @Nullable List<String> lca;

  @Option(
      names = "--why",
      arity = "2",
      paramLabel = "X Y",
      hideParamSyntax = true,
      description = "Highlights why Y is or is not a best match of X.")
  @Nullable List<String> why;

  @Option(
      names = "--q",
      arity = "2",
      paramLabel = "X COLOR",
      hideParamSyntax = true,
      description = "Highlights Q(X, COLOR), and the paths from it.")
  @Nullable List<String> q;

  @Option(
      names = "--bestmatches",
      paramLabel = "X",
      description = "Highlights the best matches of X.")
  @Nullable String matchesOf;

  boolean isGiven() {
    return count() > 0;
  }

  private int count() {
    return Stream.of(lca, why, q).mapToInt(words -> words == null ? 0 : words.size() / 2).sum()
        + (matchesOf == null ? 0 : 1);
  }

  /** Whether the answer depends on the matching. */
  boolean isAboutMatches() {
    return why != null || matchesOf != null;
  }

  /** The vertices of a question that only a network can answer; else null. */
  @Nullable List<String> inNetwork() {
    return lca != null ? lca : q != null ? q.subList(0, 1) : why;
  }

  void check() {
    if (count() > 1) {
      throw new BmgException(
          "Give --lca or --why or --q or --bestmatches, and only once. --why shows the LCAs too.");
    }
  }

  Picture apply(Picture picture) {
    if (lca != null) {
      return picture.lca(lca.get(0), lca.get(1));
    } else if (why != null) {
      return picture.why(why.get(0), why.get(1));
    } else if (q != null) {
      return picture.q(q.get(0), q.get(1));
    }
    return matchesOf == null ? picture : picture.bestMatches(matchesOf);
  }
}
