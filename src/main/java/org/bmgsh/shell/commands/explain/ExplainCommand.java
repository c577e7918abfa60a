package org.bmgsh.shell.commands.explain;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.bmgsh.explain.Explanations;
import org.bmgsh.explain.Minima;
import org.bmgsh.explain.Witness;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Event;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Matching;
import org.bmgsh.recognize.NetworkClass;
import org.bmgsh.recognize.NetworkRule;
import org.bmgsh.registry.NetworkFinder;
import org.bmgsh.registry.Registry;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.ObjectAction;
import org.bmgsh.shell.engine.SearchOptions;
import org.bmgsh.shell.options.StoreOptions;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.words.ClassOptions;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    header = "Makes a network whose best matches are exactly the arcs of the digraph.",
    description =
        "For a graph, it makes a network whose reciprocal pairs are the edges. From then on `lca`,"
            + " `q` and `why` on the digraph ask this network. With --within or --matching it gives"
            + " such a network, or says why there is none, or that its search ended undecided. Both"
            + " options also work with the methods small and exact.",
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
          "The default, bop, is the paper's Algorithm 1, whose size grows with the square of the"
              + " number of genes. compact is far smaller if the digraph has few arcs. tree gives"
              + " the least resolved tree, and augmented refines that tree and gives its vertices"
              + " events. small searches for a network with few arcs. exact finds a smallest one"
              + " and proves it, for about 6 to 10 genes.")
  @Nullable Method method;

  @Mixin ClassOptions classes = new ClassOptions();

  @Option(
      names = "--effort",
      paramLabel = "E",
      description =
          "How long to search, as a multiple of the default. It is for small, exact, --within, a"
              + " defined matching and the tree of a graph. It counts steps, so the result is the"
              + " same on every machine.")
  @Nullable Double effort;

  @Option(
      names = "--unique-lca",
      description = "With --method exact, this is the same as --within unique-lca.")
  boolean uniqueLca;

  @Option(
      names = "--witness",
      description =
          "Where x → y is missing, bop needs another gene of y's color to beat y. It takes the"
              + " first one (the default), a match of x, a reciprocal match of x, or a random one.")
  @Nullable Witness witness;

  @Option(names = "--seed", paramLabel = "S", description = "The seed for --witness random.")
  @Nullable Long seed;

  @Mixin ExactOptions exact = new ExactOptions();
  @Mixin SearchOptions search = new SearchOptions();

  @Mixin StoreOptions store = new StoreOptions();

  @Override
  protected Result run(Context context, NamedObject subject) {
    ClassOptions.Demand demand = classes.demand(context.desk().registry(), subject.value().kind());
    MatchRule matching = demand.matchingOrStrict();
    refuseMisfits(demand.within(), matching);
    double work = effort == null ? 1 : effort;
    boolean searchesTree = method == Method.TREE && !(matching instanceof Matching);
    NetworkRule within =
        uniqueLca ? NetworkClass.UNIQUE_LCA : searchesTree ? NetworkClass.TREE : demand.within();
    NetworkFinder finder =
        NetworkFinder.of(within, matching, work).knowing(context.objects().networksOf(subject));
    search.requireRoundsOf(finder);
    if (effort != null && !searches(subject, within, matching)) {
      throw new BmgException(
          "--effort needs --method small or --method exact, or a class that takes a search.");
    }
    Structure given = subject.value();
    demand
        .members()
        .ifPresent(
            members ->
                members
                    .check(given instanceof Network ? subject.digraph(matching) : given, work)
                    .require(subject.name() + " is not " + members.noun()));
    Function<Network, Result> keep = network -> keep(context, subject, network, matching);
    if (searchesTree || (method == null && !isBop(within, matching))) {
      return keep.apply(finder.any(given));
    }
    return switch (method == null ? Method.BOP : method) {
      case BOP -> keep.apply(bop(context, finder.explainer(given).digraph()));
      case COMPACT -> keep.apply(Explanations.compact(finder.explainer(given).digraph()));
      case TREE -> keep.apply(Explanations.tree(finder.explainer(given).treeDigraph()));
      case AUGMENTED -> {
        Network tree = Explanations.augmented(finder.explainer(given).treeDigraph());
        yield withEvents(keep.apply(tree), subject, tree);
      }
      case SMALL ->
          keep.apply(search.run(context, Network.class, rounds -> finder.small(given, rounds)));
      case EXACT -> exact(context, subject, finder, within, matching);
    };
  }

  private Result exact(
      Context context,
      NamedObject subject,
      NetworkFinder finder,
      NetworkRule within,
      MatchRule matching) {
    Minima found =
        search.run(
            context,
            Minima.class,
            rounds -> finder.exact(subject.value(), exact.measure(), exact.every, rounds));
    boolean defined = !within.runsUnasked() || !matching.runsUnasked();
    if (!exact.every) {
      return exact.describe(found, defined, keep(context, subject, found.network(), matching));
    }
    List<NamedObject> made = store.numbered(context, subject, ".net", found.networks());
    // The first is linked last, and so answers questions.
    for (int i = made.size() - 1; i >= 0; i--) {
      context.objects().explained(subject, made.get(i), matching);
    }
    return exact.describe(found, defined, context.result().objects(made));
  }

  private static Result withEvents(Result kept, NamedObject subject, Network tree) {
    int speciations = Collections.frequency(tree.events().values(), Event.SPECIATION);
    Result result =
        kept.line(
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

  private Result keep(Context context, NamedObject subject, Network network, MatchRule matching) {
    NamedObject made = store.result(context, subject, ".net", network);
    context.objects().explained(subject, made, matching);
    return context.result().object(made);
  }

  private void refuseMisfits(NetworkRule within, MatchRule matching) {
    boolean restricted = !within.parts().isEmpty();
    boolean sizes = method == Method.SMALL || method == Method.EXACT;
    if (matching != Matching.STRICT && (method == Method.BOP || method == Method.COMPACT)) {
      throw new BmgException(
          "bop and compact explain strict best matches only. With another matching, leave out"
              + " --method or choose tree, small or exact.");
    } else if (restricted
        && method != null
        && !sizes
        && !(isTree() && within.equals(NetworkClass.TREE))) {
      throw new BmgException("--within goes with --method small or exact, or with no --method.");
    } else if (restricted && uniqueLca) {
      throw new BmgException("Give --within or --unique-lca, not both.");
    } else if (uniqueLca && method != Method.EXACT) {
      throw new BmgException("--unique-lca needs --method exact.");
    } else if (exact.anyGiven() && method != Method.EXACT) {
      throw new BmgException("--minimize and --every need --method exact.");
    } else if (witness != null && !isBop(within, matching)) {
      throw new BmgException("--witness is for --method bop only, and not for --weak or --within.");
    } else if (search.isGiven() && !sizes) {
      throw new BmgException("--rounds needs --method small or --method exact.");
    }
  }

  private boolean searches(NamedObject subject, NetworkRule within, MatchRule matching) {
    boolean tree = isTree() || !within.parts().isEmpty();
    return (tree && subject.value() instanceof ColoredGraph)
        || method == Method.SMALL
        || method == Method.EXACT
        || Registry.explainedBy(within, matching).takesSearch();
  }

  private boolean isTree() {
    return method == Method.TREE || method == Method.AUGMENTED;
  }

  private boolean isBop(NetworkRule within, MatchRule matching) {
    return method == Method.BOP
        || (method == null && matching == Matching.STRICT && within.parts().isEmpty());
  }

  /** Only the fixed constructions are repeatable: a search may do better in a later release. */
  @Override
  protected Effect effect() {
    boolean fixed = method == null || method == Method.BOP || method == Method.COMPACT;
    return fixed && !classes.isGiven() ? Effect.REPEATABLE : Effect.ORDINARY;
  }
}
