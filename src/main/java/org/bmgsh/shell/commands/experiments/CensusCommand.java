package org.bmgsh.shell.commands.experiments;

import java.util.Arrays;
import java.util.Optional;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.recognize.GraphRule;
import org.bmgsh.registry.Registry;
import org.bmgsh.shell.commands.questions.ClassEffort;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.syntax.Shard;
import org.bmgsh.shell.words.ClassOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    header = "Counts the members of each class on a coloring, by trying every candidate.",
    description =
        "If you name no class, it counts all classes that are about as quick to count as bmg."
            + " --class rbmg counts graphs, also together with --within and --matching. It runs on"
            + " all cores. More than 2^28 candidates are refused unless --shard splits them; the"
            + " counts of the shards add up.",
    footer = {
      "census --sizes 3,2",
      "census --sizes 2,2 --within binary,tree-child",
      "census --sizes 2,2 --networks --within binary,tree-child",
      "census --sizes 4,3 --class weak --iso --shard 1/8"
    })
public final class CensusCommand extends Action {
  /** Far more than can be enumerated, yet few enough to name them and to size the refusal. */
  private static final int MOST_GENES = 100_000;

  @Option(
      names = "--sizes",
      paramLabel = "N,N,…",
      split = ",",
      required = true,
      description = "How many genes each color has, such as 3,2.")
  int[] sizes;

  @Mixin ClassOptions classes = new ClassOptions();
  @Mixin NetworkCensus networks = new NetworkCensus();
  @Mixin ClassEffort effort = new ClassEffort();

  @Option(
      names = {"--iso", "--up-to-isomorphism"},
      description =
          "Counts two members as one if they differ only by renaming genes within their colors.")
  boolean iso;

  @Option(names = "--shard", paramLabel = "I/N", description = "Counts only part I of N.")
  Shard shard = Shard.WHOLE;

  @Override
  protected Result run(Context context) {
    long genes = Arrays.stream(sizes).asLongStream().map(Math::abs).sum();
    if (genes == 0 || genes > MOST_GENES) {
      throw new BmgException(
          "A census cannot take " + Words.count(genes, "gene") + ". Try --sizes 3,2.");
    }
    Registry registry = context.desk().registry();
    Coloring coloring = Coloring.ofSizes(sizes);
    if (networks.wanted) {
      if (classes.hasClass() || classes.givenMatching(registry).isPresent()) {
        throw new BmgException("--class and --matching count digraphs. --networks takes --within.");
      }
      return networks.report(context, coloring, classes.within(registry), iso, shard);
    } else if (networks.maxReticulations != null) {
      throw new BmgException("--max-reticulations needs --networks.");
    }
    GraphRule counted = classes.graphClass(registry);
    return new Census(coloring, iso, shard, effort.of(counted))
        .report(context, Optional.of(counted).filter(it -> classes.isGiven()));
  }
}
