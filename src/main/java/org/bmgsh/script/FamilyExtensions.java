package org.bmgsh.script;

import org.bmgsh.generate.Family;
import org.bmgsh.generate.Generators;
import org.bmgsh.generate.NetworkFamily;
import org.bmgsh.generate.RandomSearch;
import org.bmgsh.generate.Sample;
import org.bmgsh.generate.Search;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.script.internal.ScriptHost;
import org.jspecify.annotations.Nullable;

/** Static methods that take the name of a class. Groovy passes null as their first argument. */
public final class FamilyExtensions {
  private FamilyExtensions() {}

  /** {@code Family.of(Coloring.ofSizes(3, 2), 'weak')}: the members of a class on a coloring. */
  public static Family<?> of(@Nullable Family<?> self, Coloring coloring, String graphClass) {
    return Family.of(coloring, ScriptHost.registry().graphClass(graphClass));
  }

  /** {@code NetworkFamily.of(Coloring.ofSizes(2, 2), 'binary,normal')}. */
  public static NetworkFamily of(@Nullable NetworkFamily self, Coloring leaves, String within) {
    return NetworkFamily.of(leaves, ScriptHost.registry().networks(within));
  }

  /** {@code Search.networks('binary,normal')}. */
  public static Search<Network> networks(@Nullable Search<?> self, String within) {
    return Search.networks(ScriptHost.registry().networks(within));
  }

  /** {@code RandomSearch.networks('normal')}. */
  public static RandomSearch<Network> networks(@Nullable RandomSearch<?> self, String within) {
    return RandomSearch.networks(ScriptHost.registry().networks(within));
  }

  /** {@code RandomSearch.among('weak')}. */
  public static RandomSearch<Structure> among(@Nullable RandomSearch<?> self, String graphClass) {
    return RandomSearch.among(ScriptHost.registry().graphClass(graphClass));
  }

  /** {@code Generators.network(12, 3, 2, 'tree-child', 1)}. */
  public static Sample network(
      @Nullable Generators self, int leaves, int colors, int hybrids, String within, long seed) {
    return Generators.network(
        leaves, colors, hybrids, ScriptHost.registry().networks(within), seed);
  }
}
