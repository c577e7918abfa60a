package org.bmgsh.script;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bmgsh.explain.Explainer;
import org.bmgsh.explain.Explanations;
import org.bmgsh.explain.Minima;
import org.bmgsh.explain.Minimization;
import org.bmgsh.explain.Objective;
import org.bmgsh.explain.Rounds;
import org.bmgsh.explain.Simplification;
import org.bmgsh.explain.Verification;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.match.BestMatches;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Matching;
import org.bmgsh.recognize.NetworkRule;
import org.bmgsh.recognize.Recognition;
import org.bmgsh.registry.NetworkFinder;
import org.bmgsh.script.internal.ScriptHost;

/** Explanations, as methods of digraphs and networks. See {@link Explanations}. */
public final class ExplanationExtensions {
  private ExplanationExtensions() {}

  /** {@code g.explain()}: Algorithm 1. */
  public static Network explain(ColoredDigraph self) {
    return Explanations.bop(self);
  }

  /** {@code h.explain()}: Algorithm 1 on the lift. */
  public static Network explain(ColoredGraph self) {
    return Explanations.bop(Recognition.lift(self));
  }

  /** {@code n.explain()}: Algorithm 1 on its BMG. */
  public static Network explain(Network self) {
    return explain(BestMatches.bmg(self));
  }

  /** {@code g.explain(WEAK)}. */
  public static Network explain(Structure self, Matching matching) {
    return explain(self, Map.of("matching", matching.id()));
  }

  /** {@code g.explain('small')}; or with the name of a matching, {@code g.explain('weak')}. */
  public static Network explain(Structure self, String method) {
    boolean matching = ScriptHost.registry().find(MatchRule.class, method).isPresent();
    return explain(self, Map.of(matching ? "matching" : "method", method));
  }

  /** {@code g.explain('small', 'weak')}. */
  public static Network explain(Structure self, String method, String matching) {
    return explain(self, Map.of("method", method, "matching", matching));
  }

  /** {@code g.explain('small', WEAK)}. */
  public static Network explain(Structure self, String method, Matching matching) {
    return explain(self, method, matching.id());
  }

  /** {@code g.explain(method: 'exact', effort: 2)}: with the command's options. */
  public static Network explain(Structure self, Map<String, ?> options) {
    return (Network) ScriptHost.current().run(self, "explain", List.of(), options).objects().get(0);
  }

  /** {@code g.minima()}: all explanations with the fewest inner vertices, and then arcs. */
  public static List<Network> minima(Structure self) {
    return minima(self, Objective.INNER.toString());
  }

  /**
   * {@code g.minima('arcs')}. It throws unless they are proved to be all, which a count relies on.
   */
  public static List<Network> minima(Structure self, String objective) {
    return minima(self, objective, 1);
  }

  /** {@code g.minima('arcs', 10)}: with an effort. */
  public static List<Network> minima(Structure self, String objective, double effort) {
    Objective measure = RecognitionExtensions.named(Objective.values(), objective);
    Minima found = Explainer.of(self).effort(effort).exact(measure, true, Rounds.all());
    if (!found.complete()) {
      throw new BmgException(
          "The minima of this "
              + self
              + " are not all known. A larger effort searches longer: minima('"
              + measure
              + "', 10).");
    }
    return found.networks();
  }

  /** {@code g.bop()}: the BOP network on its coloring. */
  public static Network bop(Structure self) {
    return Explanations.bopNetwork(self.coloring());
  }

  /** {@code g.explainCompact()}. */
  public static Network explainCompact(ColoredDigraph self) {
    return Explanations.compact(self);
  }

  /** {@code g.explainTree()}: the least resolved tree. */
  public static Network explainTree(ColoredDigraph self) {
    return Explanations.tree(self);
  }

  /** {@code g.explainWeak()}. */
  public static Network explainWeak(ColoredDigraph self) {
    return Explanations.weak(self);
  }

  /** {@code g.explainSmall()}. */
  public static Network explainSmall(ColoredDigraph self) {
    return Explanations.small(self);
  }

  /** {@code g.explainSmall(WEAK)}. */
  public static Network explainSmall(ColoredDigraph self, Matching matching) {
    return explainSmall(self, matching, 1);
  }

  /** {@code g.explainSmall(0.1)}. */
  public static Network explainSmall(ColoredDigraph self, double effort) {
    return explainSmall(self, Matching.STRICT, effort);
  }

  /** {@code g.explainSmall(WEAK, 0.1)}. */
  public static Network explainSmall(ColoredDigraph self, Matching matching, double effort) {
    return Explanations.small(self, matching, effort);
  }

  /** {@code g.explainExact()}. */
  public static Minimization explainExact(ColoredDigraph self) {
    return Explanations.exact(self);
  }

  /** {@code g.explainExact(WEAK)}. */
  public static Minimization explainExact(ColoredDigraph self, Matching matching) {
    return explainExact(self, matching, 1);
  }

  /** {@code g.explainExact(10)}. */
  public static Minimization explainExact(ColoredDigraph self, double effort) {
    return explainExact(self, Matching.STRICT, effort);
  }

  /** {@code g.explainExact(WEAK, 10)}. */
  public static Minimization explainExact(ColoredDigraph self, Matching matching, double effort) {
    return Explanations.exact(self, matching, effort);
  }

  /** {@code g.explainWithUniqueLcas()}. */
  public static Minimization explainWithUniqueLcas(ColoredDigraph self) {
    return Explanations.exactWithUniqueLcas(self);
  }

  /** {@code g.explainWithUniqueLcas(10)}. */
  public static Minimization explainWithUniqueLcas(ColoredDigraph self, double effort) {
    return Explanations.exactWithUniqueLcas(self, effort);
  }

  /** {@code n.simplify()}. */
  public static Simplification simplify(Network self) {
    return Explanations.simplify(self);
  }

  /** {@code n.simplify(WEAK)}. */
  public static Simplification simplify(Network self, Matching matching) {
    return simplify(self, matching, 1);
  }

  /** {@code n.simplify(0.1)}. */
  public static Simplification simplify(Network self, double effort) {
    return simplify(self, Matching.STRICT, effort);
  }

  /** {@code n.simplify(WEAK, 0.1)}. */
  public static Simplification simplify(Network self, Matching matching, double effort) {
    return Explanations.simplify(self, matching, effort);
  }

  /** {@code n.simplifyWithin('tree-child')}. */
  public static Simplification simplifyWithin(Network self, String networkClass) {
    return finder(networkClass).simplify(self, Rounds.all());
  }

  /** {@code n.simplify('weak')}: by the name of any matching. */
  public static Simplification simplify(Network self, String matching) {
    return NetworkFinder.of(NetworkRule.any(), ScriptHost.registry().matching(matching), 1)
        .simplify(self, Rounds.all());
  }

  /** {@code g.simplify()}: a digraph or graph of the workspace stands for its explanation. */
  public static Simplification simplify(Structure self) {
    return simplify(self, Map.of());
  }

  /** {@code g.simplify('weak')}. */
  public static Simplification simplify(Structure self, String matching) {
    return simplify(self, Map.of("matching", matching));
  }

  /** {@code g.simplify(WEAK)}. */
  public static Simplification simplify(Structure self, Matching matching) {
    return simplify(self, matching.id());
  }

  /** {@code g.simplifyWithin('tree-child')}. */
  public static Simplification simplifyWithin(Structure self, String networkClass) {
    return simplify(self, Map.of("within", networkClass));
  }

  /** {@code g.simplify(within: 'binary', weak: true, effort: 2)}: with the command's options. */
  public static Simplification simplify(Structure self, Map<String, ?> options) {
    ScriptHost.Answer answer = ScriptHost.current().ask(self, "simplify", List.of(), options);
    List<?> stages = (List<?>) Objects.requireNonNull(answer.json().get("stages"));
    return new Simplification(
        (Network) answer.objects().get(0),
        stages.stream().map(stage -> stage((Map<?, ?>) stage)).toList());
  }

  private static Simplification.Stage stage(Map<?, ?> json) {
    return new Simplification.Stage(
        String.valueOf(json.get("action")),
        Integer.parseInt(String.valueOf(json.get("vertices"))),
        Long.parseLong(String.valueOf(json.get("edges"))));
  }

  private static NetworkFinder finder(String networkClass) {
    return NetworkFinder.of(ScriptHost.registry().networks(networkClass), Matching.STRICT, 1);
  }

  /** {@code g.explainWithin('binary')}. */
  public static Network explainWithin(ColoredDigraph self, String networkClass) {
    return finder(networkClass).any(self);
  }

  /** {@code minimization.provedMinimal}. */
  public static boolean getProvedMinimal(Minimization self) {
    return self.provedMinimal();
  }

  /** {@code minimization.innerVertices}. */
  public static int getInnerVertices(Minimization self) {
    return self.innerVertices();
  }

  /** {@code n.extend('x', 'y', 'z')}. */
  public static Network extend(Network self, String x, String y, String z) {
    return Explanations.extend(self, x, y, z);
  }

  /** {@code n.verify(g)}. */
  public static Verification verify(Network self, Structure given) {
    return Explanations.verify(self, given);
  }

  /** {@code n.verify(g, WEAK)}. */
  public static Verification verify(Network self, Structure given, Matching matching) {
    return Explanations.verify(self, given, matching);
  }

  /** {@code n.verify(g, 'weak')}. */
  public static Verification verify(Network self, Structure given, String matching) {
    return Explanations.verify(self, given, ScriptHost.registry().matching(matching));
  }

  /** {@code verification.holds}. */
  public static boolean getHolds(Verification self) {
    return self.holds();
  }

  /** Makes {@code assert n.verify(g)} ask whether it holds. */
  public static boolean asBoolean(Verification self) {
    return self.holds();
  }
}
