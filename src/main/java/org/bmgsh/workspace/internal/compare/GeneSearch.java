package org.bmgsh.workspace.internal.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bmgsh.explore.ManyObjects;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.replay.OldLog;
import org.bmgsh.graph.internal.text.Wildcards;
import org.bmgsh.io.Protein;
import org.bmgsh.workspace.internal.codec.ProteinCodec;
import org.bmgsh.workspace.internal.state.State;

/** Finds genes in a workspace, by their names or by their descriptions. */
public final class GeneSearch {
  private GeneSearch() {}

  /**
   * The objects that hold a matching gene, each with those genes. Descriptions count if no name
   * matches. The pattern may then stand anywhere in one, in any case.
   */
  public static Map<String, List<String>> find(State state, String pattern) {
    Map<String, Structure> objects = new LinkedHashMap<>();
    state.entries().forEach((name, entry) -> objects.put(name, entry.value()));
    Map<String, List<String>> named = ManyObjects.find(objects, pattern);
    if (!named.isEmpty() || OldLog.upTo(2)) {
      return named;
    }
    Map<String, Protein> known = ProteinCodec.of(state);
    String anywhere = "*" + pattern.toLowerCase(Locale.ROOT) + "*";
    known
        .values()
        .removeIf(
            protein ->
                !Wildcards.matches(anywhere, protein.description().toLowerCase(Locale.ROOT)));
    return ManyObjects.holding(objects, known::containsKey);
  }
}
