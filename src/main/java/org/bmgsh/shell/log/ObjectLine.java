package org.bmgsh.shell.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.replay.Reordering;
import org.bmgsh.graph.internal.text.Visible;
import org.bmgsh.io.Typed;
import org.bmgsh.workspace.internal.compare.Fingerprint;

/**
 * A small object as a log spells it: a {@code new} line, and an {@code order} line where that alone
 * would list the vertices in another order. Later commands may depend on the order.
 */
final class ObjectLine {
  static final String NEW = "new ";
  static final String ORDER = "order ";
  private static final int LONGEST = 2000;

  private ObjectLine() {}

  /** The lines that give this very object; none if they would be long, or lose anything. */
  static List<String> of(Structure value) {
    if (value.vertexCount() + value.edgeCount() > LONGEST / 2) {
      return List.of();
    }
    try {
      List<String> lines = new ArrayList<>(List.of(NEW + value.kind() + " " + Typed.format(value)));
      if (!read(lines).vertices().equals(value.vertices())) {
        lines.add(ORDER + String.join(" ", value.vertices()));
      }
      return lines.stream().allMatch(ObjectLine::isPlain) && isSame(read(lines), value)
          ? lines
          : List.of();
    } catch (BmgException hasNoLine) {
      return List.of();
    }
  }

  private static boolean isPlain(String line) {
    return line.length() <= LONGEST && line.equals(Visible.line(line).strip());
  }

  private static boolean isSame(Structure one, Structure other) {
    return Fingerprint.of(one).equals(Fingerprint.of(other))
        && (!(one instanceof Network network)
            || network.events().equals(((Network) other).events()));
  }

  /** The object with which some lines start. */
  static Structure read(List<String> lines) {
    String[] words = lines.get(0).split(" ", 3);
    String text = words.length < 3 ? "" : words[2];
    Structure value =
        switch (words[1]) {
          case "network" -> Typed.network(text);
          case "digraph" -> Typed.digraph(text);
          case "graph" -> Typed.graph(text);
          default -> throw new BmgException("\"" + words[1] + "\" is no kind of object.");
        };
    if (lines.size() < 2 || !lines.get(1).startsWith(ORDER)) {
      return value;
    }
    // Someone may have edited the one line and not the other.
    Set<String> order =
        new LinkedHashSet<>(Arrays.asList(lines.get(1).substring(ORDER.length()).split(" ", -1)));
    order.retainAll(Set.copyOf(value.vertices()));
    order.addAll(value.vertices());
    return Reordering.of(value, List.copyOf(order));
  }
}
