package org.bmgsh.shell.commands.explain;

import java.util.Collections;
import java.util.List;
import org.bmgsh.explain.Explainer;
import org.bmgsh.explain.Explanations;
import org.bmgsh.explain.Minima;
import org.bmgsh.explain.Restriction;
import org.bmgsh.explain.Witness;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Event;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.match.Matching;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.ObjectAction;
import org.bmgsh.shell.engine.SearchOptions;
import org.bmgsh.shell.engine.StoreOptions;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    header = "Makes a network whose best matches are exactly the arcs of the digraph.",
    description =
        "Of a graph, its reciprocal best matches are the edges. From then on `lca`, `q` and `why`"
            + " on the digraph ask this network.",
    footer = {
      "explain",
      "explain --method small --effort 3 --as small",
      "explain --weak",
      "explain --within binary-tree",
      "explain --within tree-child --method small",
      "explain --method exact --minimize arcs --every"
    })
public final class ExplainCommand extends ObjectAction {
  enum Method {
    BOP,
    COMPACT,
    TREE,
    AUGMENTED,
    SMALL,
    EXACT
  }

  @Option(
      names = "--method",
      description =
          "bop is the paper's Algorithm 1, of size n², and the default. compact is of size nk + m."
              + " tree is the least resolved tree, and augmented refines it and gives its vertices"
              + " events. small searches for few arcs. exact proves a minimum,"
              + " for about 6 to 10 genes.")
  @Nullable Method method;

  @Option(
      names = "--within",
      description =
          "Gives a network of this class, or says why there is none. Every BMG has a binary one."
              + " It combines with small and exact.")
  @Nullable Restriction within;

  @Option(
      names = "--weak",
      description = "Explains by weak best matches; without --method, by a small tree per arc.")
  boolean weak;

  @Option(
      names = "--effort",
      paramLabel = "E",
      description =
          "For small, exact, --within and the tree of a graph, how long to search, as a multiple of"
              + " the default. It counts steps, so the result is the same on every machine.")
  @Nullable Double effort;

  @Option(names = "--unique-lca", description = "For exact: the same as --within unique-lca.")
  boolean uniqueLca;

  @Option(
      names = "--witness",
      description =
          "For bop, the choice of y' where x → y is missing: the first other gene of its color (the"
              + " default), a match of x, a reciprocal match, or any.")
  @Nullable Witness witness;

  @Option(names = "--seed", paramLabel = "S", description = "The seed for --witness random.")
  @Nullable Long seed;

  @Mixin ExactOptions exact = new ExactOptions();
  @Mixin SearchOptions search = new SearchOptions();

  @Mixin StoreOptions store = new StoreOptions();

  @Override
  protected Result run(Context context, NamedObject subject) {
    refuseMisfits(subject);
    Explainer explainer = explainer(context, subject);
    if (method == null && (weak || within != null)) {
      return keep(context, subject, explainer.any());
    }
    return switch (method == null ? Method.BOP : method) {
      case BOP -> keep(context, subject, bop(context, explainer.digraph()));
      case COMPACT -> keep(context, subject, Explanations.compact(explainer.digraph()));
      case TREE -> keep(context, subject, Explanations.tree(explainer.treeDigraph()));
      case AUGMENTED ->
          augmented(context, subject, Explanations.augmented(explainer.treeDigraph()));
      case SMALL -> keep(context, subject, search.run(context, Network.class, explainer::small));
      case EXACT -> exact(context, subject, explainer);
    };
  }

  private Explainer explainer(Context context, NamedObject subject) {
    Explainer explainer =
        Explainer.of(subject.value()).by(matching()).effort(effort == null ? 1 : effort);
    for (Network known : context.objects().networksOf(subject)) {
      explainer = explainer.knowing(known);
    }
    Restriction only = uniqueLca ? Restriction.UNIQUE_LCA : within;
    return only == null ? explainer : explainer.within(only);
  }

  private Result exact(Context context, NamedObject subject, Explainer explainer) {
    Minima found =
        search.run(
            context, Minima.class, rounds -> explainer.exact(exact.measure(), exact.every, rounds));
    if (!exact.every) {
      return exact.describe(found, keep(context, subject, found.network()));
    }
    List<NamedObject> made = store.numbered(context, subject, ".net", found.networks());
    context.objects().explained(subject, made.get(0), matching());
    return exact.describe(found, context.result().objects(made));
  }

  private Result augmented(Context context, NamedObject subject, Network tree) {
    int speciations = Collections.frequency(tree.events().values(), Event.SPECIATION);
    Result result =
        keep(context, subject, tree)
            .line(
                "It has "
                    + Words.count(speciations, "speciation")
                    + " and "
                    + Words.count(tree.events().size() - speciations, "duplication")
                    + ".");
    return subject.value() instanceof ColoredGraph
        ? result.line("Another tree that explains " + subject.name() + " may have other events.")
        : result;
  }

  private Network bop(Context context, ColoredDigraph g) {
    return witness == null
        ? Explanations.bop(g)
        : Explanations.bop(g, witness, witness == Witness.RANDOM ? context.seeds().seed(seed) : 0);
  }

  private Result keep(Context context, NamedObject subject, Network network) {
    NamedObject made = store.result(context, subject, ".net", network);
    context.objects().explained(subject, made, matching());
    return context.result().object(made);
  }

  private void refuseMisfits(NamedObject subject) {
    if (weak && (method == Method.BOP || method == Method.COMPACT)) {
      throw new BmgException(
          "bop and compact explain strict best matches only. With --weak, leave out --method or"
              + " choose tree, small or exact.");
    } else if (within != null
        && method != null
        && method != Method.SMALL
        && method != Method.EXACT) {
      throw new BmgException("--within goes with --method small or exact, or with no --method.");
    }
    requireSuits(within, matching());
    if (within != null && uniqueLca) {
      throw new BmgException("Give --within or --unique-lca, not both.");
    } else if (uniqueLca && method != Method.EXACT) {
      throw new BmgException("--unique-lca needs --method exact.");
    } else if (exact.anyGiven() && method != Method.EXACT) {
      throw new BmgException("--minimize and --every need --method exact.");
    } else if (effort != null && !searches(subject)) {
      throw new BmgException(
          "--effort needs --method small or --method exact, or a class that takes a search.");
    } else if (witness != null && !isBop()) {
      throw new BmgException("--witness is for --method bop only, and not for --weak or --within.");
    } else if (search.isGiven() && method != Method.SMALL && method != Method.EXACT) {
      throw new BmgException("--rounds needs --method small or --method exact.");
    }
  }

  /** Refuses weak matches within a class in which they may differ from strict ones. */
  static void requireSuits(@Nullable Restriction within, Matching matching) {
    if (within != null && matching == Matching.WEAK && !within.hasUniqueLcas()) {
      throw new BmgException("--within " + within + " is for strict best matches only.");
    }
  }

  private boolean searches(NamedObject subject) {
    boolean tree = method == Method.TREE || method == Method.AUGMENTED || within != null;
    return (tree && subject.value() instanceof ColoredGraph)
        || method == Method.SMALL
        || method == Method.EXACT
        || (within != null && within.digraphs().takesSearch());
  }

  private boolean isBop() {
    return method == Method.BOP || (method == null && !weak && within == null);
  }

  private Matching matching() {
    return weak ? Matching.WEAK : Matching.STRICT;
  }

  /** Only the fixed constructions are repeatable: a search may do better in a later release. */
  @Override
  protected Effect effect() {
    return isBop() || method == Method.COMPACT ? Effect.REPEATABLE : Effect.ORDINARY;
  }
}
