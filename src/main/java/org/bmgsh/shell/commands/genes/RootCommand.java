package org.bmgsh.shell.commands.genes;

import java.util.List;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.orthology.SpeciesTree;
import org.bmgsh.orthology.TreeEdits;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    header = "Roots a tree anew.",
    description =
        "Best matches depend on the root, and tree programs write unrooted trees. Lengths and"
            + " supports stay with their splits. Without --species-tree, a duplication is a vertex"
            + " whose children share a species.",
    footer = {
      "root --by duplications --on n",
      "root --outgroup x y --on n",
      "load family.treefile --colors species.tsv; root --by midpoint"
    })
public final class RootCommand extends TreeEdit {
  enum Criterion {
    MIDPOINT,
    DUPLICATIONS
  }

  @Option(
      names = "--by",
      description =
          "midpoint is halfway between the two most distant genes. duplications takes the root that"
              + " needs the fewest, and then the fewest losses.")
  @Nullable Criterion by;

  @Option(
      names = "--outgroup",
      paramLabel = "X",
      arity = "1..*",
      description = "The genes on one side of the root.")
  @Nullable List<String> outgroup;

  @Mixin SpeciesTreeOption species = new SpeciesTreeOption();

  private @Nullable SpeciesTree guide;

  @Override
  protected Effect effect() {
    return species.isGiven() ? Effect.ORDINARY : Effect.REPEATABLE;
  }

  @Override
  protected NamedObject subject(Context context) {
    NamedObject subject = super.subject(context);
    guide = species.isGiven() ? SpeciesTree.of(species.required(context, subject).network()) : null;
    return subject;
  }

  @Override
  Network edit(Network tree, Result result) {
    if ((by == null) == (outgroup == null)) {
      throw new BmgException("Give one of --by duplications, --by midpoint and --outgroup GENE….");
    } else if (species.isGiven() && by != Criterion.DUPLICATIONS) {
      throw new BmgException("--species-tree counts only with --by duplications.");
    } else if (outgroup != null) {
      return TreeEdits.rootByOutgroup(tree, outgroup);
    } else if (by == Criterion.MIDPOINT) {
      return TreeEdits.rootAtMidpoint(tree);
    }
    return guide != null ? guide.root(tree) : TreeEdits.rootByDuplications(tree);
  }
}
