package org.bmgsh.infer;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What an {@link Inference} found, with what it had to guess on the way. Immutable. */
public final class Inferred {
  /**
   * The second best root of an estimated species tree. A cost counts 2 for each duplication and 1
   * for each loss, in a sample of the gene trees.
   *
   * @param species those on its smaller side
   * @param bestCost the cost of the root that was taken
   */
  public record NextRoot(List<String> species, int cost, int bestCost) {}

  private final GeneFamilies families;
  private final List<String> fragments;
  private final Optional<NextRoot> nextRoot;
  private final Map<Integer, Integer> positions;

  Inferred(
      GeneFamilies families,
      List<String> fragments,
      Optional<NextRoot> nextRoot,
      Map<Integer, Integer> positions) {
    this.families = families;
    this.fragments = List.copyOf(fragments);
    this.nextRoot = nextRoot;
    this.positions = Map.copyOf(positions);
  }

  public GeneFamilies families() {
    return families;
  }

  /** The genes of the trees that are much shorter than their closest relatives, sorted. */
  public List<String> fragments() {
    return fragments;
  }

  /** Empty if the species tree was given, or has only two species. */
  public Optional<NextRoot> nextRoot() {
    return nextRoot;
  }

  /** If trees were given: for the number of each family, the position of its tree among them. */
  public Map<Integer, Integer> positions() {
    return positions;
  }
}
