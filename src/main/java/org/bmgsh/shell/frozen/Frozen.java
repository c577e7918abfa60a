package org.bmgsh.shell.frozen;

import java.util.ArrayList;
import java.util.List;
import org.bmgsh.graph.internal.replay.OldLog;
import org.bmgsh.shell.frozen.format1.Heuristics1;

/** The one way into this package. */
public final class Frozen {
  private Frozen() {}

  /**
   * The code that a step of an old format needs, the oldest first. Each implements a hook, which
   * today's code asks for by {@link OldLog#frozen}.
   */
  public static List<Object> codeFor(int format) {
    List<Object> code = new ArrayList<>();
    if (format == 1) {
      code.add(new Heuristics1());
    }
    return code;
  }
}
