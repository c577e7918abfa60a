package org.bmgsh.script;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.bmgsh.explore.EditReport;
import org.bmgsh.explore.ManyObjects;
import org.bmgsh.explore.ShortNames;
import org.bmgsh.explore.Subnetworks;
import org.bmgsh.explore.Toggles;
import org.bmgsh.generate.Shrinking;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Difference;
import org.bmgsh.graph.Isomorphism;
import org.bmgsh.graph.Isomorphism.Rename;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.match.Matching;
import org.bmgsh.recognize.GraphClass;
import org.bmgsh.recognize.NetworkRule;
import org.bmgsh.script.internal.LoggedShrinking;
import org.bmgsh.script.internal.ScriptHost;
import org.bmgsh.workspace.Workspace;
import org.bmgsh.workspace.internal.compare.GeneSearch;
import org.bmgsh.workspace.internal.compare.VertexRenaming;
import org.bmgsh.workspace.internal.state.SessionWorkspace;

/** What-if questions and work on many objects, as methods. See {@link Toggles}. */
public final class ExploreExtensions {
  private ExploreExtensions() {}

  /** {@code g.whatif { it.withoutArc('x', 'y') }}: what that edit would change. */
  public static <T extends Structure> EditReport whatif(T self, UnaryOperator<T> edit) {
    T after = edit.apply(self);
    return EditReport.between(
        VertexRenaming.between(self, after).isPresent() ? after : self, after);
  }

  /** {@code g.shrink { !it.check('tree') }}: a smaller one of which the condition still holds. */
  public static <T extends Structure> T shrink(T self, Predicate<T> condition) {
    // The condition has no text to ask by. A log gives an object's results back in their order.
    return LoggedShrinking.run(
        self, List.of(self), condition, () -> Shrinking.of(self, condition).result());
  }

  /** {@code g.toggles()}: the flips of one arc that give a BMG, and those that do not. */
  public static Toggles toggles(ColoredDigraph self) {
    return Toggles.of(self, GraphClass.BMG);
  }

  /** {@code g.toggles('tree')}: the same for a class. */
  public static Toggles toggles(ColoredDigraph self, String graphClass) {
    return Toggles.of(self, RecognitionExtensions.classFor(self, graphClass), 1);
  }

  /** {@code h.toggles('weak')}. */
  public static Toggles toggles(ColoredGraph self, String graphClass) {
    return Toggles.of(self, RecognitionExtensions.classFor(self, graphClass), 1);
  }

  /** {@code n.toggles('weak')}: by the name of any matching. */
  public static Toggles toggles(Network self, String matching) {
    return Toggles.of(self, ScriptHost.registry().matching(matching), NetworkRule.any());
  }

  /** {@code g.toggles(GraphClass.TREE)}. */
  public static Toggles toggles(ColoredDigraph self, GraphClass graphClass) {
    return Toggles.of(self, graphClass);
  }

  /** {@code h.toggles()}: the flips of one edge that give an RBMG, and those that do not. */
  public static Toggles toggles(ColoredGraph self) {
    return Toggles.of(self);
  }

  /** {@code n.toggles()}: the arcs without which its BMG stays, and those without which not. */
  public static Toggles toggles(Network self) {
    return Toggles.of(self);
  }

  /** {@code n.toggles(WEAK)}. */
  public static Toggles toggles(Network self, Matching matching) {
    return Toggles.of(self, matching);
  }

  /** {@code a.union(b, c, d)}: of any number. */
  public static Structure union(
      Structure self, Structure second, Structure third, Structure... more) {
    return ManyObjects.union(all(self, second, third, more));
  }

  /** {@code a.intersect(b, c, d)}: of any number. */
  public static Structure intersect(
      Structure self, Structure second, Structure third, Structure... more) {
    return ManyObjects.intersect(all(self, second, third, more));
  }

  private static List<Structure> all(
      Structure first, Structure second, Structure third, Structure[] more) {
    return Stream.concat(Stream.of(first, second, third), Stream.of(more)).toList();
  }

  /** {@code a.diffCommon(b)}: the difference on the genes that both have. */
  public static Difference diffCommon(Structure self, Structure other) {
    return ManyObjects.diffCommon(self, other);
  }

  /** {@code a.isomorphic(b)}: whether the two differ only in names, as the command asks it. */
  public static boolean isomorphic(Structure self, Structure other) {
    return Isomorphism.between(self, other, Rename.usualFor(self)).isPresent();
  }

  /** {@code a.isomorphic(b, 'colors')}: the same, for inner, genes or colors. */
  public static boolean isomorphic(Structure self, Structure other, String rename) {
    return Isomorphism.between(self, other, RecognitionExtensions.named(Rename.values(), rename))
        .isPresent();
  }

  /** {@code n.canonical()}: an object that is equal for two objects iff they are isomorphic. */
  public static Structure canonical(Structure self) {
    return Isomorphism.canonical(self, Rename.usualFor(self));
  }

  /** {@code n.canonical('genes')}: the same, for inner, genes or colors. */
  public static Structure canonical(Structure self, String rename) {
    return Isomorphism.canonical(self, RecognitionExtensions.named(Rename.values(), rename));
  }

  /** {@code n.displayed()}: the trees that it displays, each once. */
  public static List<Network> displayed(Network self) {
    return Subnetworks.displayed(self);
  }

  /** {@code n.induce(leaves)}: the network on these leaves. */
  public static Network induce(Network self, Collection<String> leaves) {
    return Subnetworks.induce(self, leaves);
  }

  /** {@code n.induce('x', 'y')}. */
  public static Network induce(Network self, String... leaves) {
    return induce(self, List.of(leaves));
  }

  /** {@code g.shortNames().name(x)}: short forms of its genes' names. */
  public static ShortNames shortNames(Structure self) {
    return ShortNames.of(List.of(self));
  }

  /** {@code ws.findGene('y*')}: each object that holds a matching gene, with those genes. */
  public static Map<String, List<String>> findGene(Workspace self, String pattern) {
    if (self instanceof SessionWorkspace desk) {
      return GeneSearch.find(desk.state(), pattern);
    }
    Map<String, Structure> objects = new LinkedHashMap<>();
    self.names().forEach(name -> objects.put(name, self.getAt(name)));
    return ManyObjects.find(objects, pattern);
  }
}
