package org.bmgsh.io.internal.typed;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.bmgsh.graph.Annotations;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Branch;
import org.bmgsh.graph.Kind;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.text.Words;

/** Chooses between Newick and terms. Only a network can be Newick. */
public final class TypedLine {
  /** With more vertices and arcs than this, a line could outgrow what a command file may have. */
  private static final long MOST_WRITTEN = 1_000_000;

  /** Gives a text in which each placeholder is replaced by its value, as a function spells that. */
  public interface Filler {
    String fill(String text, UnaryOperator<String> spelling);
  }

  private TypedLine() {}

  /**
   * A text with values in the place of its placeholders, as it would have to be typed.
   *
   * @param onlyNames whether a value is always a name, or only if it would not be one word
   *     otherwise
   */
  public static String fill(String text, Filler filler, boolean onlyNames) {
    return new TypedTemplate(filler, onlyNames).fill(text);
  }

  /** The object of a text. What had to be guessed goes to {@code warn}. */
  public static Structure parse(Kind kind, String text, NameColors colors, Consumer<String> warn) {
    if (kind != Kind.NETWORK && text.strip().startsWith("(")) {
      throw new BmgException(
          "Newick gives a network, not a %s. `new network` makes it, and `%s` then its %1$s."
              .formatted(kind, kind == Kind.GRAPH ? "rbmg" : "bmg"));
    }
    Optional<String> newick = kind == Kind.NETWORK ? TypedNewick.in(text) : Optional.empty();
    return newick.isPresent()
        ? TypedNewick.parse(newick.get(), colors, warn)
        : TermParser.parse(kind, text, colors, warn);
  }

  /** The text that gives an equal object. What it cannot keep goes to {@code warn}. */
  public static String write(Structure value, Consumer<String> warn) {
    if (value.vertexCount() + value.edgeCount() > MOST_WRITTEN) {
      throw new BmgException(
          "A line holds up to " + Words.number(MOST_WRITTEN) + " vertices and arcs. Use `export`.");
    } else if (value instanceof Network network) {
      Optional<String> newick = TypedNewick.write(network);
      if (newick.isPresent()) {
        return newick.get();
      } else if (hasData(network.annotations()) || !network.events().isEmpty()) {
        warn.accept(
            "Newick cannot hold this network, so the line lists its arcs, without branch data or"
                + " events.");
      }
    }
    return TermWriter.write(value);
  }

  private static boolean hasData(Annotations data) {
    return !data.branches().isEmpty()
        || !data.rootBranch().equals(Branch.NONE)
        || data.labels().values().stream().anyMatch(label -> !label.isEmpty());
  }
}
