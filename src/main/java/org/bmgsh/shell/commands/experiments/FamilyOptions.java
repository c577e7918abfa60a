package org.bmgsh.shell.commands.experiments;

import java.util.Objects;
import java.util.stream.Stream;
import org.bmgsh.generate.EvolvedFamily;
import org.bmgsh.generate.Generators;
import org.bmgsh.graph.BmgException;
import org.bmgsh.shell.engine.Context;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code random family}: a picocli {@code @Mixin}. */
final class FamilyOptions {
  @Option(
      names = "--species",
      paramLabel = "N",
      description = "A family evolves along a random tree of so many species.")
  @Nullable Integer species;

  @Option(
      names = "--species-tree",
      paramLabel = "OBJECT",
      description = "A family evolves along this tree, with its branch lengths if it has any.")
  @Nullable String speciesTree;

  @Option(
      names = "--duplication",
      paramLabel = "R",
      description = "The rate at which a gene is duplicated. Default: 1.")
  @Nullable Double duplication;

  @Option(
      names = "--loss",
      paramLabel = "R",
      description = "The rate at which a gene is lost. Default: 0.5.")
  @Nullable Double loss;

  @Option(
      names = "--hybridization",
      paramLabel = "R",
      description = "The rate at which a gene gains a parent in another species. Default: 0.")
  @Nullable Double hybridization;

  boolean anyGiven() {
    return Stream.of(species, speciesTree, duplication, loss, hybridization)
        .anyMatch(Objects::nonNull);
  }

  EvolvedFamily evolve(Context context, long seed) {
    double copies = duplication == null ? 1 : duplication;
    double losses = loss == null ? 0.5 : loss;
    double hybrids = hybridization == null ? 0 : hybridization;
    if (species != null && speciesTree == null) {
      return Generators.family(species, copies, losses, hybrids, seed);
    } else if (species == null && speciesTree != null) {
      return Generators.family(
          context.objects().subject(speciesTree).network(), copies, losses, hybrids, seed);
    }
    throw new BmgException("`random family` needs either --species N or --species-tree NAME.");
  }
}
