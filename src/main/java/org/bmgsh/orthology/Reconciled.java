package org.bmgsh.orthology;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.orthology.internal.trees.SpeciesIndex;

/** One or more gene trees, mapped into a {@link SpeciesTree}. Immutable. */
public final class Reconciled {
  /**
   * The events on one branch of the species tree.
   *
   * @param vertex the name of the vertex at its lower end
   * @param species the leaves below it, sorted
   */
  public record Events(String vertex, List<String> species, long duplications, long losses) {}

  private final List<Network> trees;
  private final List<String> conflicts;
  private final long[] duplications;
  private final long[] losses;
  private final SpeciesIndex species;

  Reconciled(
      List<Network> trees,
      List<String> conflicts,
      long[] duplications,
      long[] losses,
      SpeciesIndex species) {
    this.trees = List.copyOf(trees);
    this.conflicts = List.copyOf(conflicts);
    this.duplications = duplications;
    this.losses = losses;
    this.species = species;
  }

  /** The gene trees, with the events that the species tree implies in the place of their own. */
  public List<Network> trees() {
    return trees;
  }

  public long duplications() {
    return Arrays.stream(duplications).sum();
  }

  /** A family is taken to begin at the LCA of its species, so none is lost outside that clade. */
  public long losses() {
    return Arrays.stream(losses).sum();
  }

  /**
   * The vertices that their tree called speciations, but that contradict the species tree. They
   * count among the duplications.
   */
  public List<String> conflicts() {
    return conflicts;
  }

  /** All branches, depth first. The first is the one above the root. */
  public List<Events> branches() {
    return IntStream.range(0, species.size())
        .mapToObj(v -> new Events(species.name(v), species.species(v), duplications[v], losses[v]))
        .toList();
  }

  /** "2 duplications and 1 loss". */
  @Override
  public String toString() {
    return Words.count(duplications(), "duplication")
        + " and "
        + Words.count(losses(), "loss", "losses");
  }
}
