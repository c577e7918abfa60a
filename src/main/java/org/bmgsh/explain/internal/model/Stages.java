package org.bmgsh.explain.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.bmgsh.explain.Simplification;
import org.bmgsh.explain.Simplification.Stage;
import org.bmgsh.graph.Network;
import org.jspecify.annotations.Nullable;

/** The smallest form of a network so far, and the stages of a simplification that led to it. */
public final class Stages {
  private final Network given;
  private final UnaryOperator<Network> verified;
  private final List<Stage> stages = new ArrayList<>();
  private @Nullable IndexedNetwork best;

  /**
   * The stages of one network, of which there are none yet.
   *
   * @param verified tests a network before it is given out
   */
  public Stages(Network given, UnaryOperator<Network> verified) {
    this.given = given;
    this.verified = verified;
  }

  /** Empty while the given network is the smallest. */
  public Optional<IndexedNetwork> best() {
    return Optional.ofNullable(best);
  }

  public long arcs() {
    return best == null ? given.edgeCount() : best.arcs;
  }

  public int vertices() {
    return best == null ? given.vertexCount() : best.size();
  }

  /** Takes a smaller form. A stage that gains again is listed once, with its last gain. */
  public void keep(String action, IndexedNetwork shape) {
    best = shape;
    stages.removeIf(stage -> stage.action().equals(action));
    stages.add(new Stage(action, shape.size(), shape.arcs));
  }

  /** The result as it is now, made on demand. */
  public Supplier<Simplification> result() {
    IndexedNetwork shape = best;
    List<Stage> done = List.copyOf(stages);
    return () ->
        new Simplification(shape == null ? given : verified.apply(shape.toNetwork(given)), done);
  }
}
