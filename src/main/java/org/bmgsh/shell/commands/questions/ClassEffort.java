package org.bmgsh.shell.commands.questions;

import org.bmgsh.graph.BmgException;
import org.bmgsh.recognize.GraphRule;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that says how long a class is searched. */
public final class ClassEffort {
  @Option(
      names = "--effort",
      paramLabel = "E",
      description =
          "How long to search, as a multiple of the default. It is only for a class that takes a"
              + " search.")
  @Nullable Double effort;

  public boolean isGiven() {
    return effort != null;
  }

  /** The effort given, or the default. A class that takes no search refuses one. */
  public double of(GraphRule asked) {
    if (effort != null && !asked.takesSearch()) {
      throw new BmgException(
          "--effort needs a class that takes a search, such as tree-child, and "
              + asked.id()
              + " takes none.");
    }
    return effort == null ? 1 : effort;
  }
}
