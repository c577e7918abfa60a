package org.bmgsh.shell.commands.orthologs;

import java.util.Collections;
import java.util.List;
import org.bmgsh.graph.Arc;
import org.bmgsh.orthology.Kinship;
import org.bmgsh.shell.output.Phrase;
import org.bmgsh.shell.output.Result;

/** Puts the reason for a pair of genes into a result, as text and as JSON. */
record KinshipText(Kinship why, OrthologSource source, Result result) {
  void add() {
    result.put("reason", why.type().toString());
    List<String> genes = why.genes();
    switch (why.type()) {
      case SAME_COLOR -> say("Both have color " + source.genes().colorOf(genes.get(0)) + ".");
      case APART -> say(byEvents() ? "No tree has both." : "No arcs connect them.");
      case CLOSER_MATCH ->
          say(
              "Orthologs match both ways, but %s is missing: %s is closer to %s."
                  .formatted(new Arc(genes.get(0), genes.get(1)), genes.get(0), genes.get(2)));
      case SPECIATION -> speciation();
      case DUPLICATION -> duplication();
    }
  }

  private boolean byEvents() {
    return source instanceof OrthologSource.ByEvents;
  }

  private void speciation() {
    List<List<String>> sides = why.sides();
    if (byEvents()) {
      result.put("lca", why.lca());
    }
    say(
        byEvents()
            ? "They part at the speciation " + why.lca() + "."
            : "They match both ways, and can part at a speciation.");
    for (int side = 0; side < 2; side++) {
      result.line(
          new Phrase("  The side of " + why.genes().get(side) + " has ", sides.get(side), "."));
    }
    if (!Collections.disjoint(sides.get(0), sides.get(1))) {
      say("The sides share a color, which a true speciation does not allow.");
    }
  }

  private void duplication() {
    result.put("overlaps", why.overlaps());
    if (byEvents()) {
      result.put("lca", why.lca());
    }
    say(
        byEvents()
            ? "They part at the duplication " + why.lca() + "."
            : "They match both ways, but part at a duplication in every explaining tree.");
    if (why.overlaps().isEmpty()) {
      say("Their sides share no color, so best matches alone cannot show it.");
    } else {
      say(
          why.overlaps().size() == 1
              ? "Their sides share a color:"
              : "A chain of shared colors joins their sides:");
      result.list(
          "    ",
          why.overlaps(),
          link -> source.genes().colorOf(link.get(0)) + ": " + String.join(" and ", link));
    }
  }

  private void say(String sentence) {
    result.line("  " + sentence);
  }
}
