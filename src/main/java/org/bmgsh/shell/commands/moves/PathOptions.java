package org.bmgsh.shell.commands.moves;

import org.bmgsh.explore.MovePath;
import org.bmgsh.explore.Rewriting;
import org.bmgsh.graph.Kind;
import org.bmgsh.graph.Network;
import org.bmgsh.registry.Registry;
import org.bmgsh.shell.words.ClassOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a path: a picocli {@code @Mixin}. */
public final class PathOptions extends KindOptions {
  @Option(
      names = "--shortest",
      description = "Searches for a shortest path, and for a proof of it.")
  private boolean shortest;

  @Option(
      names = "--effort",
      paramLabel = "E",
      description = "How long to search, as a multiple of the default of a few seconds.")
  private @Nullable Double effort;

  /** The path that these options ask for, with the matching and the class of the command. */
  public MovePath path(Registry registry, ClassOptions words, Network from, Network to) {
    Rewriting rewriting =
        rewriting(registry, words.demandOfNetworks(registry, Kind.NETWORK)).effort(effort());
    return shortest ? rewriting.shortestPath(from, to) : rewriting.path(from, to);
  }

  public double effort() {
    return effort == null ? 1 : effort;
  }

  /** Whether an option was given that only a path has. */
  public boolean choosesMoves() {
    return super.isGiven() || shortest;
  }

  boolean wantsShortest() {
    return shortest;
  }

  @Override
  public boolean isGiven() {
    return choosesMoves() || effort != null;
  }
}
