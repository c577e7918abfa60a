package org.bmgsh.testing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.NetworkBuilder;

/**
 * The moves, written out on sets of arcs. A move is made first, and is allowed if what comes of it
 * is a network on the same leaves. It shares no logic with the product.
 */
public final class MoveOracle {
  private final Network network;
  private final Set<Arc> arcs;

  public MoveOracle(Network network) {
    this.network = network;
    arcs = new HashSet<>(network.arcs());
  }

  /** Each list of so many vertices. */
  public List<List<String>> tuples(int length) {
    List<List<String>> tuples = new ArrayList<>();
    if (length == 0) {
      tuples.add(List.of());
      return tuples;
    }
    for (List<String> start : tuples(length - 1)) {
      for (String v : new TreeSet<>(network.vertices())) {
        // Every move of three or four vertices starts with an arc.
        if (length != 3 || arcs.contains(new Arc(start.get(0), start.get(1)))) {
          List<String> longer = new ArrayList<>(start);
          longer.add(v);
          tuples.add(longer);
        }
      }
    }
    return tuples;
  }

  /**
   * The allowed moves of a kind as command lines, with their results. Merges come in both orders.
   */
  public Map<String, Network> all(String kind) {
    int length =
        switch (kind) {
          case "suppress" -> 1;
          case "pull-up", "pull-down" -> 3;
          case "move-tail", "move-head" -> 4;
          default -> 2;
        };
    Map<String, Network> moves = new LinkedHashMap<>();
    for (List<String> at : tuples(length)) {
      String line = kind.replace("-twins", "") + " " + String.join(" ", at);
      line += kind.equals("subdivide") ? " " + freshName() : "";
      Network after = after(line);
      boolean twins =
          !kind.equals("merge-twins")
              || (parents(at.get(0)).equals(parents(at.get(1)))
                  && children(at.get(0)).equals(children(at.get(1))));
      if (after != null && twins) {
        moves.put(line, after);
      }
    }
    return moves;
  }

  private String freshName() {
    int number = 1;
    while (network.contains("v" + number)) {
      number++;
    }
    return "v" + number;
  }

  /** The network after a command line with plain names, or null if the move is not allowed. */
  public Network after(String line) {
    String[] words = line.split(" ", -1);
    String u = words[1];
    String v = words.length > 2 ? words[2] : "";
    String w = words.length > 3 ? words[3] : "";
    Set<Arc> next = new HashSet<>(arcs);
    boolean allowed =
        switch (words[0]) {
          case "pull-up" -> has(w, u) && hand(next, u, v, w);
          case "pull-down" -> has(u, w) && !w.equals(v) && hand(next, u, v, w);
          case "merge" -> merge(next, u, v);
          case "subdivide" -> !network.contains(w) && subdivide(next, u, v, w);
          case "suppress" -> suppress(next, u);
          case "add-arc" -> next.add(new Arc(u, v));
          case "remove-arc" -> next.remove(new Arc(u, v)) && children(u).size() > 1;
          case "move-tail" -> parents(u).size() == 1 && regraft(next, u, v, u, w, words[4]);
          case "move-head" -> parents(v).size() == 2 && regraft(next, u, v, v, w, words[4]);
          default -> throw new IllegalArgumentException(line);
        };
    return allowed ? networkOf(next) : null;
  }

  private boolean hand(Set<Arc> next, String u, String v, String to) {
    boolean was = next.remove(new Arc(u, v));
    next.add(new Arc(to, v));
    return was;
  }

  private boolean merge(Set<Arc> next, String u, String v) {
    next.clear();
    for (Arc arc : arcs) {
      next.add(
          new Arc(
              arc.source().equals(v) ? u : arc.source(),
              arc.target().equals(v) ? u : arc.target()));
    }
    next.remove(new Arc(u, u));
    return !u.equals(v) && !children(u).isEmpty() && !children(v).isEmpty();
  }

  private static boolean subdivide(Set<Arc> next, String u, String v, String between) {
    return next.remove(new Arc(u, v))
        && next.add(new Arc(u, between))
        && next.add(new Arc(between, v));
  }

  private static boolean suppress(Set<Arc> next, String v) {
    List<Arc> out = next.stream().filter(arc -> arc.source().equals(v)).toList();
    List<Arc> in = next.stream().filter(arc -> arc.target().equals(v)).toList();
    next.removeAll(out);
    next.removeAll(in);
    if (out.size() != 1) {
      return false;
    }
    in.forEach(arc -> next.add(new Arc(arc.source(), out.get(0).target())));
    return true;
  }

  /** No arc may be lost to a twin, so their number stays. */
  private boolean regraft(Set<Arc> next, String u, String v, String moving, String a, String b) {
    return has(a, b)
        && !a.equals(moving)
        && !b.equals(moving)
        && next.remove(new Arc(u, v))
        && suppress(next, moving)
        && subdivide(next, a, b, moving)
        && next.add(new Arc(u, v))
        && next.size() == arcs.size();
  }

  private Network networkOf(Set<Arc> next) {
    Set<String> tails = next.stream().map(Arc::source).collect(Collectors.toSet());
    Set<String> heads = next.stream().map(Arc::target).collect(Collectors.toSet());
    Set<String> leaves = new HashSet<>(heads);
    leaves.removeAll(tails);
    tails.removeAll(heads);
    if (tails.size() != 1 || !leaves.equals(new HashSet<>(network.leaves())) || hasCycle(next)) {
      return null;
    }
    NetworkBuilder builder = Network.builder();
    next.forEach(arc -> builder.arcs(arc.source(), arc.target()));
    leaves.forEach(leaf -> builder.leaf(leaf, network.findColor(leaf).orElseThrow()));
    return builder.build();
  }

  private static boolean hasCycle(Set<Arc> all) {
    Set<Arc> left = new HashSet<>(all);
    boolean shrinks = true;
    while (shrinks) {
      Set<String> heads = left.stream().map(Arc::target).collect(Collectors.toSet());
      shrinks = left.removeIf(arc -> !heads.contains(arc.source()));
    }
    return !left.isEmpty();
  }

  private boolean has(String u, String v) {
    return arcs.contains(new Arc(u, v));
  }

  private Set<String> parents(String v) {
    return new HashSet<>(network.parents(v));
  }

  private Set<String> children(String v) {
    return new HashSet<>(network.children(v));
  }
}
