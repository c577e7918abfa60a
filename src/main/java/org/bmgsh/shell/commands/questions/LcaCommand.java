package org.bmgsh.shell.commands.questions;

import java.util.List;
import org.bmgsh.draw.Picture;
import org.bmgsh.graph.Network;
import org.bmgsh.match.BestMatches;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.state.NamedObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    header =
        "Lists the lowest common ancestors of two vertices. In a network there can be several.",
    footer = "lca x y --on n")
public final class LcaCommand extends NetworkQuestion {
  @Parameters(index = "0", paramLabel = "X", description = "A vertex.")
  String x;

  @Parameters(index = "1", paramLabel = "Y", description = "Another.")
  String y;

  @Override
  List<String> vertices() {
    return List.of(x, y);
  }

  @Override
  Picture highlight(Picture network, Context context, NamedObject asked) {
    return network.lca(x, y);
  }

  @Override
  Result answer(Network network, Context context, NamedObject asked, Result result) {
    List<String> lca = BestMatches.lca(network, x, y);
    return result.put("lca", lca).line(set("LCA", x, y, lca));
  }
}
