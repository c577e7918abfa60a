package org.bmgsh.shell.commands.questions;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.bmgsh.draw.Picture;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Views;
import org.bmgsh.match.BestMatches;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Matching;
import org.bmgsh.match.Reason;
import org.bmgsh.recognize.Triple;
import org.bmgsh.shell.commands.orthologs.AnsweringNetwork;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.words.ClassOptions;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.bmgsh.workspace.internal.state.State;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    header = "Shows why Y is or is not a best match of X: the LCAs, Q, and the gene that beats it.",
    description =
        "For a digraph it uses the matching with which that was made or explained, unless"
            + " --matching names another. For a digraph that was made from hit tables it shows the"
            + " scores. With no genes, it tells why the digraph is not in a class. With three"
            + " genes, it tells whether a tree that explains the digraph must show the triple X Y |"
            + " Z, or must not. In these two cases, long names are shown as a1, b2 and so on, with"
            + " a legend.",
    footer = {"why x y' --on n", "why --class tree", "why x y y'"})
public final class WhyCommand extends NetworkQuestion {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "X",
      description = "The gene that looks for matches.")
  String x = "";

  @Parameters(index = "1", arity = "0..1", paramLabel = "Y", description = "The candidate.")
  String y = "";

  @Parameters(index = "2", arity = "0..1", paramLabel = "Z", description = "Its rival in a triple.")
  String z = "";

  @Mixin ClassOptions classes = new ClassOptions();
  @Mixin ClassEffort effort = new ClassEffort();

  @Override
  protected Result run(Context context, NamedObject subject) {
    if (!x.isEmpty() && (y.isEmpty() || classes.hasClass() || classes.hasWithin())) {
      throw new BmgException(
          "why takes two genes, or three, or none and a --class: `why X Y`, `why --class tree`.");
    } else if (!x.isEmpty() && z.isEmpty()) {
      return pair(context, subject);
    }
    Aliases aliases = new Aliases(subject.value().coloring());
    return aliases.addLegend(
        x.isEmpty()
            ? CheckCommand.answer(context, subject, classes, effort, aliases::of)
            : triple(
                context.result(),
                subject.digraph(classes.matching(context.desk().registry())),
                aliases));
  }

  /** A network answers if there is one, and the scores follow. Else the scores may answer. */
  private Result pair(Context context, NamedObject subject) {
    State state = context.desk().state();
    DecidingScores scores = DecidingScores.of(state.require(subject.name()), x, y).orElse(null);
    if (scores != null
        && scores.suffice()
        && matching(context, subject) == Matching.STRICT
        && state.link(subject.name()) == null) {
      return scores.addTo(scores.verdict(context.result()));
    }
    String claim = y + " is not a best match of " + x + ": ";
    Result result =
        AnsweringNetwork.apart(context, subject, x, y)
            .filter(reason -> matching(context, subject) instanceof Matching)
            .map(reason -> context.result().verdict(false, claim + reason))
            .orElseGet(() -> super.run(context, subject));
    return scores == null ? result : scores.addTo(result);
  }

  private Result triple(Result result, ColoredDigraph g, Aliases aliases) {
    if (y.equals(z) || !g.colorOf(y).equals(g.colorOf(z)) || g.colorOf(x).equals(g.colorOf(y))) {
      throw new BmgException(
          "In a triple X Y | Z, Y and Z are two genes of a color that X has not.");
    }
    Triple triple = aliases.of(new Triple(x, y, z, !g.hasArc(x, z)));
    if (g.hasArc(x, y)) {
      return result
          .put("triple", triple.informative() ? "informative" : "forbidden")
          .line("For a tree, the digraph " + triple + ".");
    }
    String line = "The arcs of %1$s neither need nor forbid %1$s %2$s | %3$s, as %4$s is missing.";
    Arc missing = new Arc(triple.gene(), triple.match());
    return g.hasArc(x, z)
        ? result
            .put("triple", "excluded")
            .line(
                "No explaining tree shows it: the digraph "
                    + aliases.of(new Triple(x, z, y, true))
                    + ".")
        : result
            .put("triple", "open")
            .line(line.formatted(triple.gene(), triple.match(), triple.other(), missing));
  }

  @Override
  List<String> vertices() {
    return List.of(x, y);
  }

  @Override
  Picture highlight(Picture network, Context context, NamedObject asked) {
    return network.why(x, y).matching(matching(context, asked));
  }

  private MatchRule matching(Context context, NamedObject asked) {
    return context.objects().matching(asked, classes.givenMatching(context.desk().registry()));
  }

  @Override
  Result answer(Network network, Context context, NamedObject asked, Result result) {
    MatchRule matching = matching(context, asked);
    Reason reason = matching.why(network, x, y);
    String claim =
        "%s %s %s of %s: %s"
            .formatted(
                y,
                reason.holds() ? "is" : "is not",
                Words.withArticle(matching.qualify("best match")),
                x,
                because(reason));
    // What lies below an LCA is a fact of the network, even where it is not the matching's reason.
    List<Reason.Defeat> defeats =
        (matching instanceof Matching ? reason : BestMatches.why(network, x, y)).defeats();
    result
        .verdict(reason.holds(), claim)
        .put("lca", reason.lca())
        .put("q", reason.q())
        .put("matching", matching.id())
        .put("defeats", Views.map(defeats, WhyCommand::facts));
    if (!classes.isGiven()
        && !(matching instanceof Matching)
        && asked.value() instanceof ColoredDigraph g
        && g.hasArc(x, y) != reason.holds()) {
      result.warn(
          "%s says otherwise: %s no longer means what it did when the two were linked."
              .formatted(asked.name(), matching.id()));
    }
    if (reason.sameColor()) {
      return result;
    }
    result
        .line(set("LCA", x, y, reason.lca()).behind("  "))
        .line(set("Q", x, reason.color(), reason.q()).behind("  "));
    if (reason.holds()) {
      return reason.defeats().isEmpty()
          ? result
          : result.line(
              "It is no strict best match, since their LCA %s lies outside Q."
                  .formatted(reason.defeats().get(0).lca()));
    }
    return result.list(
        "  ",
        reason.defeats(),
        d ->
            "%s beats it: %s ∈ LCA(%s, %s), and %s ≺ %s"
                .formatted(d.rival(), d.lower(), x, d.rival(), d.lower(), d.lca()));
  }

  private static String because(Reason reason) {
    if (reason.sameColor()) {
      return "both have color " + reason.color() + ".";
    } else if (reason.matching() == null) {
      return "its definition says so.";
    } else if (reason.matching() == Matching.STRICT) {
      return reason.holds() ? "every LCA lies in Q." : "an LCA lies outside Q.";
    }
    return reason.lca().stream()
        .filter(Set.copyOf(reason.q())::contains)
        .findFirst()
        .map(lca -> "their LCA " + lca + " lies in Q.")
        .orElse("no LCA lies in Q.");
  }

  private static Map<String, String> facts(Reason.Defeat defeat) {
    return new TreeMap<>(
        Map.of("lca", defeat.lca(), "rival", defeat.rival(), "lower", defeat.lower()));
  }
}
