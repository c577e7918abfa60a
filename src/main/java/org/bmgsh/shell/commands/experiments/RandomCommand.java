package org.bmgsh.shell.commands.experiments;

import java.util.List;
import java.util.Locale;
import org.bmgsh.generate.EvolvedFamily;
import org.bmgsh.generate.Generators;
import org.bmgsh.generate.Sample;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.recognize.NetworkRule;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.options.StoreOptions;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.words.RegistryChoices;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Makes a random tree, network, BMG or gene family, and makes it current.",
    description =
        "Trees and networks are binary, and every color is used. All BMGs on a coloring are equally"
            + " likely. A family evolves along a species tree, and its true orthologs are stored as"
            + " NAME.orthologs. A rate is the expected number of events for one gene on the way"
            + " from the root to the leaves. A seed gives the same object everywhere.",
    footer = {
      "random tree --leaves 20 --colors 3",
      "random network --leaves 100 --colors 5 --hybrids 20 --seed 1 --as r",
      "random network --leaves 12 --colors 3 --hybrids 2 --within tree-child",
      "random family --species 6 --duplication 1 --loss 0.5 --hybridization 0.2 --seed 1"
    })
public final class RandomCommand extends Action {
  private static final int LEAVES_PER_HYBRID = 5;

  enum Model {
    TREE,
    NETWORK,
    BMG,
    FAMILY
  }

  @Parameters(paramLabel = "KIND", description = "What to make.")
  Model model;

  @Option(
      names = "--leaves",
      paramLabel = "N",
      description = "How many genes it has. A family does not take this.")
  @Nullable Integer leaves;

  @Option(
      names = "--colors",
      paramLabel = "K",
      description = "How many colors it has. A family does not take this.")
  @Nullable Integer colors;

  @Option(
      names = "--hybrids",
      paramLabel = "H",
      description = "How many hybrids a network has. Default: one per five leaves, rounded up.")
  @Nullable Integer hybrids;

  @Option(
      names = "--within",
      paramLabel = RegistryChoices.NETWORKS,
      description = "Draws a binary network that is in all of these classes, and says how evenly.")
  @Nullable List<String> within;

  @Mixin FamilyOptions family = new FamilyOptions();

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The seed. Default: a new one, which is printed and logged.")
  @Nullable Long seed;

  @Mixin StoreOptions store = new StoreOptions();

  @Override
  protected Result run(Context context) {
    String kind = model.name().toLowerCase(Locale.ROOT);
    if (model != Model.NETWORK && hybrids != null && hybrids != 0) {
      throw new BmgException(
          "--hybrids is for `random network`, not for `random %s`.%s"
              .formatted(kind, model == Model.FAMILY ? " Give --hybridization RATE." : ""));
    } else if (model != Model.NETWORK && within != null) {
      throw new BmgException("--within is for `random network`, not for `random " + kind + "`.");
    }
    String name = store.nameOr(FreeName.like(kind, context));
    context.objects().refuseToReplace(name, store.force());
    long used = context.seeds().seed(seed);
    Result result =
        model == Model.FAMILY ? evolve(context, name, used) : draw(context, name, kind, used);
    context.desk().use(name);
    result.put("seed", used);
    return seed == null ? result.line("--seed " + used + " makes it again.") : result;
  }

  private Result draw(Context context, String name, String kind, long used) {
    if (family.anyGiven()) {
      throw new BmgException(
          "Species and rates are for `random family`, not for `random " + kind + "`.");
    } else if (leaves == null || colors == null) {
      throw new BmgException("`random " + kind + "` needs --leaves N and --colors K.");
    } else if (model == Model.BMG) {
      return context
          .result()
          .object(store.own(context, name, Generators.bmg(leaves, colors, used)));
    }
    int usual = model == Model.TREE || leaves < 2 ? 0 : 1 + (leaves - 1) / LEAVES_PER_HYBRID;
    if (within == null) {
      Network network = Generators.network(leaves, colors, hybrids == null ? usual : hybrids, used);
      return context.result().object(store.own(context, name, network));
    }
    NetworkRule rule = context.desk().registry().networks(String.join(",", within));
    int count = hybrids == null ? Math.min(usual, Generators.mostHybrids(leaves, rule)) : hybrids;
    Sample sample = Generators.network(leaves, colors, count, rule, used);
    String members =
        "binary networks of the class %s with these leaves and %s"
            .formatted(rule.id(), Words.count(count, "hybrid"));
    return context
        .result()
        .object(store.own(context, name, sample.network()))
        .put("uniform", sample.uniform())
        .line(
            sample.uniform()
                ? "The draw is uniform: all " + members + " are equally likely."
                : "The draw is not uniform among the "
                    + members
                    + ": each hybrid was tried until it fitted, which favors short cycles.");
  }

  private Result evolve(Context context, String name, long used) {
    if (leaves != null || colors != null) {
      throw new BmgException(
          "A family's size follows from --species and its rates, not from --leaves or --colors.");
    }
    EvolvedFamily made = family.evolve(context, used);
    return context
        .result()
        .objects(
            List.of(
                store.own(context, name, made.network()),
                store.own(context, name + ".orthologs", made.orthologs())));
  }

  /** A class may be a user's code, which a journal must not run again. */
  @Override
  protected Effect effect() {
    return within == null ? Effect.REPEATABLE : Effect.ORDINARY;
  }
}
