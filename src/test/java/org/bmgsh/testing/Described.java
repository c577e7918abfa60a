package org.bmgsh.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.workspace.internal.state.Entry;
import org.bmgsh.workspace.internal.state.Link;
import org.bmgsh.workspace.internal.state.State;

/** All that a user can find out about objects, as text: stricter than {@code equals}. */
public final class Described {
  private Described() {}

  /** The workspace that some commands leave, when they run in a new session in a folder. */
  public static List<String> after(Path folder, String commands) {
    Shell shell = new Shell(folder);
    shell.run(commands);
    return workspace(shell);
  }

  /** Names and objects in their order, with their links and origins, and the current name. */
  public static List<String> workspace(Shell shell) {
    State state = shell.session().desk().state();
    List<String> lines = new ArrayList<>();
    for (String name : state.entries().keySet()) {
      Link link = state.link(name);
      Entry.Origin origin = state.require(name).origin();
      lines.add(
          name
              + " = "
              + value(shell.get(name))
              + (link == null ? "" : " linked to " + link.other() + " " + link.detail())
              + (origin == null
                  ? ""
                  : " by "
                      + List.of(origin.command(), origin.source(), state.holdsSource(origin))));
    }
    lines.add("current " + state.current());
    return lines;
  }

  /** Vertices and arcs in their order, colors, labels and branch data. */
  public static String value(Structure value) {
    List<String> vertices = new ArrayList<>();
    for (String v : value.vertices()) {
      vertices.add(
          v + ":" + (value instanceof Network n ? n.findColor(v) : value.coloring().colorOf(v)));
    }
    Collection<?> arcs =
        value instanceof Network n
            ? n.arcs()
            : value instanceof ColoredGraph h ? h.edges() : ((ColoredDigraph) value).arcs();
    return value.kind()
        + " "
        + vertices
        + List.copyOf(arcs)
        + (value instanceof Network n ? branches(n) + new TreeMap<>(n.annotations().labels()) : "");
  }

  private static String branches(Network network) {
    return network.annotations().branches().entrySet().stream()
            .map(Object::toString)
            .sorted()
            .toList()
        + " "
        + network.annotations().rootBranch();
  }
}
