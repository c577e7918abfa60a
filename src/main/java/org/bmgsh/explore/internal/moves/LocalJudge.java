package org.bmgsh.explore.internal.moves;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.bmgsh.explore.internal.moves.Forks.Fork;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.internal.arrays.GeneBits;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.match.Matching;
import org.jspecify.annotations.Nullable;

/**
 * Judges strict or weak best matches by looking only at what a move touches. The argument is in
 * docs/theory/moves.md.
 *
 * <p>For a gene x it counts, for each gene y, the LCAs of x and y inside Q and those outside, the
 * root aside. The matches of x follow from which counts are 0. A vertex's share in the counts
 * depends only on its {@link Fork}. So for each changed fork the old share is subtracted and the
 * new one added, gene by gene, until the matches of one differ. The counts of a gene are made when
 * it is first affected.
 */
final class LocalJudge implements Judge {
  /** The counts of one gene, and the matches that it must keep. */
  @SuppressWarnings("ArrayRecordComponent") // They are never compared or printed.
  private record Gene(BitCounters lcas, long[] matches) {}

  /** About so many sets of genes are held per gene. */
  private static final int SETS_PER_GENE = 7;

  /** The gene that moves is below most active vertices, so it goes first only if they are few. */
  private static final int FEW_VERTICES = 64;

  private final MoveDraft draft;
  private final Matching matching;
  private final GeneRanges sets;
  private final Forks forks;
  private final @Nullable Gene[] genes;
  private final int words;

  /** The changed vertices whose shares may differ. */
  private final IntArrayList active = new IntArrayList();

  private final BitCounters tried;

  /** Two sets in a row: one for the LCAs inside Q, and one for those outside. */
  private final long[] share;

  private final long[] old;
  private final long[] colors;
  private final long[] matches;
  private final long[] seen;

  /** Takes a draft with no move on trial. */
  LocalJudge(MoveDraft draft, Matching matching) {
    this(draft, matching, new Gene[draft.genes]);
  }

  /** Threads may share the genes: two that count the same one at once get equal results. */
  private LocalJudge(MoveDraft draft, Matching matching, @Nullable Gene[] genes) {
    this.draft = draft;
    this.matching = matching;
    sets = new GeneRanges(draft.color);
    forks = new Forks(draft, sets);
    this.genes = genes;
    words = sets.words;
    tried = new BitCounters(2 * words);
    share = new long[2 * words];
    old = new long[words];
    colors = new long[words];
    matches = new long[words];
    seen = new long[words];
  }

  /** About the most memory that the judge of a draft takes. */
  static long bytes(MoveDraft draft) {
    return (draft.innerCount() + (long) SETS_PER_GENE * draft.genes)
        * (64 + 8L * GeneBits.words(draft.genes));
  }

  @Override
  public Judge forDraft(MoveDraft other) {
    return new LocalJudge(other, matching, genes);
  }

  @Override
  public boolean keeps() {
    findActive();
    IntPredicate same = x -> Arrays.equals(matchesAfter(x), gene(x).matches);
    boolean movedFirst = !active.isEmpty() && active.size() <= FEW_VERTICES;
    return (!movedFirst || same.test(movedGene())) && allAffected(same);
  }

  /** A gene below the first arc that changed. If any gene's matches differ, its own mostly do. */
  private int movedGene() {
    int v = draft.editedHead(0);
    while (draft.isInner(v)) {
      v = draft.children[v][0];
    }
    return v < draft.genes ? v : 0;
  }

  @Override
  public Cost cost() {
    List<Arc> gained = new ArrayList<>();
    List<Arc> lost = new ArrayList<>();
    findActive();
    allAffected(
        x -> {
          long[] wanted = gene(x).matches;
          long[] differing = matchesAfter(x);
          Arrays.setAll(differing, i -> differing[i] ^ wanted[i]);
          for (int y = GeneBits.next(differing, 0); y >= 0; y = GeneBits.next(differing, y + 1)) {
            Arc arc = new Arc(draft.name(x), draft.name(y));
            (GeneBits.has(wanted, y) ? lost : gained).add(arc);
          }
          return true;
        });
    return new Cost(Mover.sorted(gained), Mover.sorted(lost));
  }

  @Override
  public void accept() {
    allAffected(
        x -> {
          recount(x, gene(x).lcas);
          return true;
        });
    forks.accept();
  }

  private void findActive() {
    forks.update();
    active.clear();
    for (int i = 0; i < forks.changed.size(); i++) {
      int v = forks.changed.getInt(i);
      if (!sameShares(forks.before[v], forks.after[v])) {
        active.add(v);
      }
    }
  }

  /** Sees at a glance that a vertex has only gained or lost children within other children. */
  private boolean sameShares(Fork a, Fork b) {
    if (a.silent() || b.silent()) {
      return a.silent() && b.silent();
    }
    return Arrays.equals(a.cluster(), b.cluster())
        && (long) a.branches().length * b.branches().length <= draft.genes
        && absorbs(a, b)
        && absorbs(b, a);
  }

  private boolean absorbs(Fork a, Fork b) {
    for (long[] part : b.branches()) {
      int i = 0;
      while (i < a.branches().length && !GeneBits.within(part, a.branches()[i])) {
        i++;
      }
      if (i == a.branches().length) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether a test holds for each gene below an active vertex. One gene of each color goes first,
   * since genes of one color tend to fare alike.
   */
  private boolean allAffected(IntPredicate test) {
    Arrays.fill(seen, 0);
    for (int pass = 0; pass < 2; pass++) {
      for (int i = 0; i < active.size(); i++) {
        int v = active.getInt(i);
        if (!allBelow(forks.before[v], pass == 0, test)
            || !allBelow(forks.after[v], pass == 0, test)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean allBelow(Fork fork, boolean onePerColor, IntPredicate test) {
    long[] cluster = fork.cluster();
    int x = fork.silent() || GeneBits.within(cluster, seen) ? -1 : GeneBits.next(cluster, 0);
    for (; x >= 0; x = onePerColor ? sets.inNextColor(cluster, x) : GeneBits.next(cluster, x + 1)) {
      if (!GeneBits.has(seen, x)) {
        GeneBits.add(seen, x);
        if (!test.test(x)) {
          return false;
        }
      }
    }
    return true;
  }

  private long[] matchesAfter(int x) {
    tried.copy(gene(x).lcas);
    recount(x, tried);
    return matches(x, tried);
  }

  private void recount(int x, BitCounters lcas) {
    draft.steps += active.size() + 8L * words;
    for (int i = 0; i < active.size(); i++) {
      int v = active.getInt(i);
      if (forks.before[v].speaksOf(x)) {
        lcas.lower(share(x, forks.before[v]));
      }
      if (forks.after[v].speaksOf(x)) {
        lcas.raise(share(x, forks.after[v]));
      }
    }
  }

  /**
   * A gene as it was before the moves on trial. What was above it then, and is not now, changed.
   */
  private Gene gene(int x) {
    Gene gene = genes[x];
    if (gene == null) {
      Work.checkpoint();
      IntArrayList open = IntArrayList.of(x);
      IntSet above = new IntOpenHashSet();
      while (!open.isEmpty()) {
        for (int parent : draft.parentsOf(open.popInt())) {
          if (above.add(parent)) {
            open.push(parent);
          }
        }
      }
      above.addAll(forks.changed);
      BitCounters lcas = new BitCounters(2 * words);
      above.forEach(
          v -> {
            if (forks.before[v].speaksOf(x)) {
              lcas.raise(share(x, forks.before[v]));
            }
          });
      gene = new Gene(lcas, matches(x, lcas).clone());
      genes[x] = gene;
    }
    return gene;
  }

  /** A vertex is an LCA of x and the genes that are new there, and in Q if their color is new. */
  private long[] share(int x, Fork fork) {
    Arrays.fill(old, 0);
    GeneBits.add(old, x);
    for (long[] branch : fork.branches()) {
      if (GeneBits.has(branch, x)) {
        GeneBits.addAll(old, branch);
      }
    }
    sets.colorsOf(old, colors);
    long[] cluster = fork.cluster();
    for (int i = 0; i < words; i++) {
      share[i] = cluster[i] & ~colors[i];
      share[words + i] = cluster[i] & colors[i] & ~old[i];
    }
    draft.steps += fork.branches().length + 8L * words;
    return share;
  }

  /** In a color in which x has no other LCA, the root makes all genes matches. */
  private long[] matches(int x, BitCounters lcas) {
    lcas.positive(share);
    System.arraycopy(share, 0, old, 0, words);
    GeneBits.add(old, x);
    sets.colorsOf(old, colors);
    for (int i = 0; i < words; i++) {
      matches[i] =
          (matching == Matching.WEAK ? share[i] : share[i] & ~share[words + i])
              | (sets.all[i] & ~colors[i]);
    }
    return matches;
  }
}
