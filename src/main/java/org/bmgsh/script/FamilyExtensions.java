package org.bmgsh.script;

import org.bmgsh.generate.Family;
import org.bmgsh.graph.Coloring;
import org.bmgsh.script.internal.ScriptHost;
import org.jspecify.annotations.Nullable;

/** Static methods that take the name of a class. Groovy passes null as their first argument. */
public final class FamilyExtensions {
  private FamilyExtensions() {}

  /** {@code Family.of(Coloring.ofSizes(3, 2), 'weak')}: the members of a class on a coloring. */
  public static Family<?> of(@Nullable Family<?> self, Coloring coloring, String graphClass) {
    return Family.of(coloring, ScriptHost.registry().graphClass(graphClass));
  }
}
