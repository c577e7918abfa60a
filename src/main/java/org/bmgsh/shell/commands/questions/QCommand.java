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
    header = "Lists Q(x, s), the lowest among all the LCAs that x has with genes of the color s.",
    footer = "q x B --on n")
public final class QCommand extends NetworkQuestion {
  @Parameters(index = "0", paramLabel = "X", description = "A gene.")
  String x;

  @Parameters(index = "1", paramLabel = "COLOR", description = "The color s.")
  String color;

  @Override
  List<String> vertices() {
    return List.of(x);
  }

  @Override
  Picture highlight(Picture network, Context context, NamedObject asked) {
    return network.q(x, color);
  }

  @Override
  Result answer(Network network, Context context, NamedObject asked, Result result) {
    List<String> q = BestMatches.q(network, x, color);
    return result.put("q", q).line(set("Q", x, color, q));
  }
}
