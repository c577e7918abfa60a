package org.bmgsh.shell.commands.genes;

import java.util.DoubleSummaryStatistics;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.orthology.TreeEdits;
import org.bmgsh.shell.output.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    header = "Contracts the arcs of a tree that have little support.",
    description =
        "An arc without a support stays. Of several on one arc, as in IQ-TREE's 80/95, the last"
            + " counts. Each gene keeps its distance from the root.",
    footer = "collapse --below 70 --on n")
public final class CollapseCommand extends TreeEdit {
  @Option(
      names = "--below",
      paramLabel = "SUPPORT",
      required = true,
      description = "The least support that an arc needs to stay, on the scale of the file.")
  double below;

  @Override
  Network edit(Network tree, Result result) {
    DoubleSummaryStatistics supports = TreeEdits.supports(tree);
    if (!(below >= 0)) {
      throw new BmgException("--below is a support, such as 70 or 0.7, not " + below + ".");
    } else if (supports.getCount() == 0) {
      result.warn("No inner arc has a support, so none is contracted.");
    } else if (supports.getMax() <= 1 && below > 1) {
      result.warn("No support is above 1 here. If they are fractions, `undo` and give one too.");
    } else if (supports.getMin() > 1 && below > 0 && below < 1) {
      result.warn("All supports are above 1 here. If they are percentages, give one too.");
    }
    Network collapsed = TreeEdits.collapse(tree, below);
    result.line("Contracted " + Words.count(tree.edgeCount() - collapsed.edgeCount(), "arc") + ".");
    return collapsed;
  }
}
