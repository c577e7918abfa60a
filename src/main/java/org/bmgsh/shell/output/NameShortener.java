package org.bmgsh.shell.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.bmgsh.explore.ShortNames;
import org.bmgsh.graph.Structure;
import org.jspecify.annotations.Nullable;

/** Shortens, in a command's text, the genes of the objects that it has looked at. */
public final class NameShortener {
  private final Set<Structure> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Structure> inOrder = new ArrayList<>();
  private @Nullable ShortNames names;

  public synchronized void add(Structure value) {
    if (seen.add(value)) {
      inOrder.add(value);
      names = null;
    }
  }

  public synchronized String in(String text) {
    if (names == null) {
      names = ShortNames.of(inOrder);
    }
    return names.in(text);
  }
}
