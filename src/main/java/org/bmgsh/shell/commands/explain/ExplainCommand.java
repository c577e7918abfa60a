package org.bmgsh.shell.commands.explain;

import java.util.Collections;
import org.bmgsh.explain.Explanations;
import org.bmgsh.explain.Minimization;
import org.bmgsh.explain.Restriction;
import org.bmgsh.explain.Witness;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Event;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.match.Matching;
import org.bmgsh.recognize.Recognition;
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
        "A graph is lifted first. From then on `lca`, `q` and `why` on the digraph ask this"
            + " network.",
    footer = {
      "explain",
      "explain --method small --effort 3 --as small",
      "explain --weak",
      "explain --within binary-tree",
      "explain --within tree-child --method small",
      "explain --method exact --unique-lca"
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
              + " events. small searches for few arcs. exact finds the fewest inner vertices, then"
              + " arcs, for about 6 to 10 genes.")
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
          "For small, exact and --within, how long to search, as a multiple of the default. It"
              + " counts steps, so the result is the same on every machine.")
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

  @Mixin SearchOptions search = new SearchOptions();

  @Mixin StoreOptions store = new StoreOptions();

  @Override
  protected Result run(Context context, NamedObject subject) {
    refuseMisfits();
    if (!(subject.value() instanceof ColoredGraph h)) {
      return explain(context, subject, subject.digraph(matching()));
    }
    ColoredDigraph lifted = weak ? Explanations.weakLift(h) : Recognition.lift(h);
    if (within == null
        && method != Method.TREE
        && method != Method.AUGMENTED
        && method != Method.EXACT) {
      return explain(context, subject, lifted);
    }
    String scope =
        "This concerns one lift of " + subject.name() + "; others may have simpler explanations.";
    try {
      return explain(context, subject, lifted).line(scope);
    } catch (BmgException e) {
      throw new BmgException(e.getMessage() + " " + scope, e);
    }
  }

  private Result explain(Context context, NamedObject subject, ColoredDigraph g) {
    double work = effort == null ? 1 : effort;
    if (within != null && method == null) {
      return keep(context, subject, within.explain(g, work));
    } else if (method == null) {
      return keep(context, subject, weak ? Explanations.weak(g) : bop(context, g));
    }
    return switch (method) {
      case BOP -> keep(context, subject, bop(context, g));
      case COMPACT -> keep(context, subject, Explanations.compact(g));
      case TREE -> keep(context, subject, Explanations.tree(g));
      case AUGMENTED -> augmented(context, subject, Explanations.augmented(g));
      case SMALL -> keep(context, subject, small(context, g, work));
      case EXACT -> {
        Minimization found = exact(context, g, work);
        yield describe(found, keep(context, subject, found.network()));
      }
    };
  }

  private Network small(Context context, ColoredDigraph g, double work) {
    return search.run(
        context,
        Network.class,
        rounds ->
            within == null
                ? Explanations.small(g, matching(), work, rounds)
                : within.small(g, work, rounds));
  }

  private Minimization exact(Context context, ColoredDigraph g, double work) {
    Restriction only = uniqueLca ? Restriction.UNIQUE_LCA : within;
    return search.run(
        context,
        Minimization.class,
        rounds ->
            only == null
                ? Explanations.exact(g, matching(), work, rounds)
                : only.exact(g, work, rounds));
  }

  private Result augmented(Context context, NamedObject subject, Network tree) {
    int speciations = Collections.frequency(tree.events().values(), Event.SPECIATION);
    return keep(context, subject, tree)
        .line(
            "It has "
                + Words.count(speciations, "speciation")
                + " and "
                + Words.count(tree.events().size() - speciations, "duplication")
                + ".");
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

  private static Result describe(Minimization found, Result result) {
    String size =
        innerVertices(found.innerVertices())
            + " and "
            + Words.count(found.network().edgeCount(), "arc");
    result
        .put("proved_minimal", found.provedMinimal())
        .put("inner_vertices", found.innerVertices())
        .put("inner_vertices_lower_bound", found.innerVertexBound())
        .put("arcs_lower_bound", found.arcBound());
    return found.provedMinimal()
        ? result.line("With " + size + " it is proved minimal.")
        : result
            .line("The best found has " + size + ". A larger --effort searches longer.")
            .line(
                "Lower bound: "
                    + innerVertices(found.innerVertexBound())
                    + " and "
                    + Words.count(found.arcBound(), "arc")
                    + ".");
  }

  private static String innerVertices(int count) {
    return Words.count(count, "inner vertex", "inner vertices");
  }

  private void refuseMisfits() {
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
    } else if (effort != null && !searches()) {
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

  private boolean searches() {
    return method == Method.SMALL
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
