package org.bmgsh.script.internal.members;

import static java.util.Map.entry;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Network;
import org.bmgsh.workspace.internal.state.SessionWorkspace;

/** Which method does what a command does: that of the same name, but for those listed here. */
public final class CommandMethods {
  /**
   * A type whose methods stand for commands.
   *
   * @param variable what examples call a value of it
   */
  public record Receiver(Class<?> type, String noun, String variable) {}

  public static final List<Receiver> RECEIVERS =
      List.of(
          new Receiver(ColoredDigraph.class, "a digraph", "g"),
          new Receiver(ColoredGraph.class, "a graph", "h"),
          new Receiver(Network.class, "a network", "n"),
          new Receiver(List.class, "a list of maps", "rows"),
          new Receiver(SessionWorkspace.class, "the workspace", "ws"));

  private static final Map<String, String> RENAMED =
      Map.ofEntries(
          entry("new", "create"),
          entry("list", "names"),
          entry("addvertex", "withVertex"),
          entry("removevertex", "withoutVertex"),
          entry("renamevertex", "withName"),
          entry("find", "findGene"),
          entry("setcolor", "withColor"),
          entry("setevent", "withEvent"),
          entry("addarc", "withArc"),
          entry("removearc", "withoutArc"),
          entry("addedge", "withEdge"),
          entry("removeedge", "withoutEdge"));

  private CommandMethods() {}

  /** The methods of a type for a command, whose name may also be spelled as in addArc. */
  public static List<ScriptMethod> of(String command, Class<?> type) {
    String plain = command.replaceAll("[-_]", "").toLowerCase(Locale.ROOT);
    String name = RENAMED.getOrDefault(plain, plain);
    return ScriptMethods.ours(type).stream()
        .filter(method -> method.name().equalsIgnoreCase(name))
        .toList();
  }

  /** The calls for a command, such as n.lca(x, y), each on the first receiver that has it. */
  public static List<String> calls(String command) {
    Map<String, String> variables = new LinkedHashMap<>();
    for (Receiver receiver : RECEIVERS) {
      of(command, receiver.type)
          .forEach(method -> variables.putIfAbsent(method.call(), receiver.variable));
    }
    return variables.entrySet().stream().map(it -> it.getValue() + "." + it.getKey()).toList();
  }

  /** "a digraph or a graph": what has a command's method; empty if nothing does. */
  public static String owners(String command) {
    Stream<Receiver> having = RECEIVERS.stream().filter(it -> !of(command, it.type).isEmpty());
    return having.map(Receiver::noun).collect(Collectors.joining(" or "));
  }
}
