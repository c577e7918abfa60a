package org.bmgsh.recognize;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Views;
import org.bmgsh.recognize.internal.conditions.Findings;

/**
 * Whether a digraph or graph is in a class, and if not, why. There can be far more violations than
 * arcs, so they are found only as they are read.
 *
 * <p>A class that {@linkplain GraphRule#takesSearch takes a search} may be left undecided. That is
 * neither a yes nor a no, so the methods that would have to say one of them throw instead.
 */
public final class Verdict {
  private final GraphRule rule;
  private final long violationCount;
  private final Iterable<Violation> violations;
  private final boolean decided;
  private final String covered;
  private final Supplier<Optional<Network>> network;

  Verdict(GraphRule rule, Findings findings) {
    this(rule, findings, true, "", Optional::empty);
  }

  private Verdict(
      GraphRule rule,
      Findings findings,
      boolean decided,
      String covered,
      Supplier<Optional<Network>> network) {
    this.rule = rule;
    this.violationCount = findings.count();
    this.violations = findings.violations();
    this.decided = decided;
    this.covered = covered;
    this.network = network;
  }

  /** A no with these violations, or a yes if there are none. */
  public static Verdict of(GraphRule rule, Collection<Violation> violations) {
    return new Verdict(rule, new Findings(violations.size(), violations));
  }

  /** A yes with an explanation, which is made only if it is asked for. */
  public static Verdict yes(GraphRule rule, Supplier<Network> network) {
    return new Verdict(
        rule, new Findings(0, List.of()), true, "", () -> Optional.of(network.get()));
  }

  /** Neither a yes nor a no. */
  public static Verdict undecided(GraphRule rule) {
    return undecided(rule, "");
  }

  /** The same, with a sentence that says which networks are ruled out. */
  public static Verdict undecided(GraphRule rule, String covered) {
    return new Verdict(rule, new Findings(0, List.of()), false, covered, Optional::empty);
  }

  /** The same answer and evidence, as the verdict for another class that they settle too. */
  public Verdict about(GraphRule other) {
    return new Verdict(other, new Findings(violationCount, violations), decided, covered, network);
  }

  /** The class that was asked about. */
  public GraphRule rule() {
    return rule;
  }

  /**
   * The same, as a constant.
   *
   * @throws BmgException if the class is none of those
   */
  public GraphClass graphClass() {
    if (rule instanceof GraphClass constant) {
      return constant;
    }
    throw new BmgException("The class " + rule.id() + " is no GraphClass. Use rule().");
  }

  /** Whether the answer is known. */
  public boolean decided() {
    return decided;
  }

  /** For an undecided answer, which networks are ruled out, as a sentence. Empty if none are. */
  public Optional<String> covered() {
    return Optional.of(covered).filter(sentence -> !sentence.isEmpty());
  }

  /** Whether this is a no that covers only the networks in which only a hybrid has one child. */
  public boolean isQualified() {
    return decided
        && rule.takesSearch()
        && violationCount == 1
        && violations.iterator().next().type() == Violation.Type.NO_PHYLOGENETIC_NETWORK;
  }

  /** Whether the answer is yes; empty if it is undecided. */
  public Optional<Boolean> answer() {
    return decided ? Optional.of(holds()) : Optional.empty();
  }

  /**
   * Whether the answer is yes.
   *
   * @throws BmgException if it is undecided
   */
  public boolean holds() {
    return violationCount() == 0;
  }

  /**
   * The number of violations.
   *
   * @throws BmgException if the answer is undecided
   */
  public long violationCount() {
    if (!decided) {
      throw new BmgException(
          "It is undecided whether the "
              + (rule.isOfGraphs() ? "graph" : "digraph")
              + " is in the class "
              + rule.id()
              + ": the search found no network, and no proof that there is none."
              + covered().map(" "::concat).orElse("")
              + " A larger effort searches longer.");
    }
    return violationCount;
  }

  /** For a yes in a class that takes a search, a verified explanation in it; otherwise empty. */
  public Optional<Network> network() {
    return network.get();
  }

  /**
   * The violations, as a view that holds none of them.
   *
   * @throws BmgException if the answer is undecided
   */
  public Collection<Violation> violations() {
    return holds() ? List.of() : Views.of(violationCount, violations);
  }

  /**
   * Does nothing if the answer is yes.
   *
   * @param consequence the start of the message, such as "No network explains this digraph"
   * @throws BmgException that names the first violation if the answer is no, or says that it is
   *     undecided
   */
  public void require(String consequence) {
    if (!holds()) {
      String option = rule == GraphClass.BMG ? "" : " --class " + rule.id();
      String more =
          violationCount > 1 ? " (and " + Words.number(violationCount - 1) + " more)" : "";
      String repair = rule.hasRepair() ? ", and `repair" + option + "` removes them" : "";
      throw new BmgException(
          "%s: %s%s. `check%s` lists the reasons%s."
              .formatted(consequence, violations.iterator().next(), more, option, repair));
    }
  }

  @Override
  public String toString() {
    if (!decided) {
      return rule.id() + ": undecided";
    }
    return rule.id() + (holds() ? ": yes" : ": no, " + Words.count(violationCount, "violation"));
  }
}
