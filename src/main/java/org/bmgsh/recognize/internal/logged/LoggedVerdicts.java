package org.bmgsh.recognize.internal.logged;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.replay.Found;
import org.bmgsh.graph.internal.replay.Heuristics;
import org.bmgsh.match.MatchRule;
import org.bmgsh.recognize.GraphClass;
import org.bmgsh.recognize.GraphRule;
import org.bmgsh.recognize.Recognition;
import org.bmgsh.recognize.Verdict;
import org.bmgsh.recognize.Violation;

/**
 * Runs the search for a class as one of the {@link Heuristics}. Those who ask one question use
 * this, and not the classes themselves, which a census or {@code toggles} asks by the million.
 *
 * @param subject a digraph or graph, or a network that stands for its matches
 * @param matching the matches of such a network
 */
public record LoggedVerdicts(Structure subject, MatchRule matching, GraphRule rule, double effort) {
  /** With more genes, a network with unique LCAs takes longer to build than to decide. */
  private static final int MOST_WITH_UNIQUE_LCAS = 50;

  private static final String UNDECIDED = "undecided";

  /**
   * The verdict, of which the log holds the network of a yes, or the genes of a no. A no has no
   * quick proof, so a replay searches again, and refuses it if it finds a network.
   */
  public Verdict verdict() {
    return searches()
        ? Heuristics.run("class", question(), this::decide, this::pack, this::verified)
        : decide();
  }

  /** The same for a script, which may ask often. The log holds only a network that it takes. */
  public Verdict forScript() {
    Verdict verdict = decide();
    if (!searches() || !verdict.answer().orElse(false)) {
      return verdict;
    }
    Supplier<Network> search = () -> verdict.network().orElseThrow();
    return Verdict.yes(
        rule, () -> Heuristics.run("member", question(), search, Found::of, this::explanation));
  }

  private boolean searches() {
    return rule.takesSearch() && rule.networks().isPresent() && subject.vertexCount() > 0;
  }

  private List<?> question() {
    return List.of(subject, matching.id(), rule.id(), effort);
  }

  private Verdict decide() {
    return subject instanceof Network network
        ? Recognition.check(network, matching, rule, effort)
        : rule.check(subject, effort);
  }

  /** What a theorem has settled is no find: a tree, the network given, a broken condition. */
  private Found pack(Verdict verdict) {
    if (!verdict.decided()) {
      return new Found(
          List.of(), Stream.concat(Stream.of(UNDECIDED), verdict.covered().stream()).toList());
    } else if (!verdict.holds()) {
      Violation first = verdict.violations().iterator().next();
      List<String> notes = new ArrayList<>(List.of(first.type().toString()));
      notes.addAll(first.vertices());
      return first.type().isFromSearch() ? new Found(List.of(), notes) : Found.NOTHING;
    } else if (rule == GraphClass.UNIQUE_LCA && subject.coloring().size() > MOST_WITH_UNIQUE_LCAS) {
      return Found.NOTHING;
    }
    return verdict
        .network()
        .filter(network -> !network.equals(subject))
        .filter(network -> rule.isOfGraphs() || network.edgeCount() >= network.vertexCount())
        .map(Found::of)
        .orElse(Found.NOTHING);
  }

  private Verdict verified(Found found) {
    if (!found.objects().isEmpty()) {
      Network network = explanation(found);
      return Verdict.yes(rule, () -> network);
    } else if (found.note(0).equals(UNDECIDED)) {
      return Verdict.undecided(rule, found.notes().size() > 1 ? found.note(1) : "");
    }
    Optional<Violation.Type> type =
        Stream.of(Violation.Type.values())
            .filter(known -> known.isFromSearch() && known.toString().equals(found.note(0)))
            .findFirst();
    List<String> genes = found.notes().subList(1, found.notes().size());
    Found.require(type.isPresent(), "no search gives the reason " + found.note(0));
    Found.require(subject.coloring().vertices().containsAll(genes), "it names other genes");
    Found.require(!decide().answer().orElse(false), "it says no, and a search finds a network");
    return Verdict.of(rule, List.of(new Violation(type.orElseThrow(), genes, "", List.of())));
  }

  private Network explanation(Found found) {
    Network network = found.object(0, Network.class);
    Structure given = subject instanceof Network own ? matching.bmg(own) : subject;
    Found.require(
        judged(rule.matching().bmg(network)).equals(judged(given)),
        "the network has other matches");
    Found.require(
        rule.networks().orElseThrow().contains(network), "the network is not in the class");
    return network;
  }

  private Structure judged(Structure value) {
    return rule.isOfGraphs() && value instanceof ColoredDigraph g ? g.reciprocalPart() : value;
  }
}
