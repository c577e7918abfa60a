package org.bmgsh.draw.internal.diagram;

import java.util.ArrayList;
import java.util.List;
import org.bmgsh.draw.internal.style.TextWidth;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Reason;

/** The sentences of a caption about two genes. Long names are given once, and then are x and y. */
final class Captions {
  private static final int SHORT_NAME = 16;
  private static final int NAMES_SHOWN = 6;
  private static final int LETTERS_SHOWN = 100;
  private static final int ONE_LINE = 72;
  private static final int DEFEATS_SHOWN = 3;

  private final String x;
  private final String y;
  private final List<String> definitions;

  Captions(String first, String second) {
    boolean brief = Math.max(first.length(), second.length()) <= SHORT_NAME;
    x = brief ? TextWidth.label(first) : "x";
    y = brief ? TextWidth.label(second) : "y";
    definitions =
        brief
            ? List.of()
            : List.of("x = " + TextWidth.label(first), "y = " + TextWidth.label(second));
  }

  String lca() {
    return "LCA(" + x + ", " + y + ")";
  }

  String q(String color) {
    return "Q(" + x + ", " + TextWidth.label(color) + ")";
  }

  List<String> ofQ(String color, List<String> q) {
    List<String> sentences = new ArrayList<>(definitions.stream().limit(1).toList());
    sentences.add(q(color) + " = " + set(q) + ".");
    return sentences;
  }

  List<String> ofLca(List<String> lca) {
    List<String> sentences = new ArrayList<>(definitions);
    sentences.add(lca() + " = " + set(lca) + ".");
    return sentences;
  }

  List<String> ofWhy(Reason reason, MatchRule matching) {
    List<String> sentences = new ArrayList<>(definitions);
    String verdict =
        y
            + (reason.holds() ? " is " : " is not ")
            + Words.withArticle(matching.qualify("best match"))
            + " of "
            + x;
    if (reason.sameColor()) {
      sentences.add(verdict + ": both have color " + TextWidth.label(reason.color()) + ".");
      return sentences;
    }
    sentences.add(verdict + ".");
    String lca = lca() + " = " + set(reason.lca());
    String q = q(reason.color()) + " = " + set(reason.q()) + ".";
    boolean oneLine = lca.length() + q.length() < ONE_LINE;
    sentences.addAll(oneLine ? List.of(lca + " and " + q) : List.of(lca + ".", q));
    for (Reason.Defeat defeat : reason.defeats().stream().limit(DEFEATS_SHOWN).toList()) {
      sentences.add(
          "%s lies above %s, an LCA of %s and %s."
              .formatted(
                  TextWidth.label(defeat.lca()),
                  TextWidth.label(defeat.lower()),
                  x,
                  TextWidth.label(defeat.rival())));
    }
    int more = reason.defeats().size() - DEFEATS_SHOWN;
    if (more > 0) {
      sentences.add("Likewise for " + Words.count(more, "more LCA") + ".");
    }
    return sentences;
  }

  static String set(List<String> names) {
    List<String> labels = names.stream().map(TextWidth::label).toList();
    int shown = Math.min(NAMES_SHOWN, labels.size());
    while (shown > 1 && String.join("", labels.subList(0, shown)).length() > LETTERS_SHOWN) {
      shown--;
    }
    return "{" + Words.some(labels, shown) + "}";
  }
}
