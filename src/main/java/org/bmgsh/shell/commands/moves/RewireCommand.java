package org.bmgsh.shell.commands.moves;

import java.util.List;
import java.util.stream.IntStream;
import org.bmgsh.explore.Move;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    header = "Removes and adds several arcs of a network in one step.",
    description =
        "One root and the same leaves must remain. Unknown vertices are created, and an inner"
            + " vertex goes with its last arc. `moves` and `path` spell the steps of a defined move"
            + " in this way, so that they replay without its code.",
    footer = "use n; rewire --remove u y --remove r y' --add u y' --add r y")
public final class RewireCommand extends MoveEdit {
  @Option(
      names = "--remove",
      arity = "2",
      paramLabel = "X Y",
      hideParamSyntax = true,
      description = "An arc that goes.")
  @Nullable List<String> removed;

  @Option(
      names = "--add",
      arity = "2",
      paramLabel = "X Y",
      hideParamSyntax = true,
      description = "An arc that comes.")
  @Nullable List<String> added;

  @Option(
      names = "--move",
      paramLabel = "NAME",
      description = "Tells the reader which defined move this step came from. It changes nothing.")
  @Nullable String move;

  @Override
  Move move(Network network) {
    if (removed == null && added == null) {
      throw new BmgException("rewire needs an arc, as in `rewire --remove U V --add P V`.");
    }
    return Move.rewire(arcs(removed), arcs(added));
  }

  private static List<Arc> arcs(@Nullable List<String> ends) {
    return ends == null
        ? List.of()
        : IntStream.range(0, ends.size() / 2)
            .mapToObj(i -> new Arc(ends.get(2 * i), ends.get(2 * i + 1)))
            .toList();
  }
}
