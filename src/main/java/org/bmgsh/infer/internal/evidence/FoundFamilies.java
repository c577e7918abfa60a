package org.bmgsh.infer.internal.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.replay.Found;
import org.bmgsh.infer.internal.species.RootMargin;
import org.bmgsh.orthology.Orthology;

/**
 * All that the heuristics of an inference decide, which is what a log holds. The best matches and
 * the orthologs follow from it.
 *
 * @param genes the numbers of the genes of this shard, those without a family included
 * @param fragments the numbers of those that were placed last
 */
public record FoundFamilies(
    SortedMap<Integer, Network> trees,
    BitSet genes,
    BitSet fragments,
    Network speciesTree,
    RootMargin root,
    List<String> warnings) {
  private static final int SETS = 4;

  /** The genes of these numbers, which are ascending. */
  public static Coloring some(Coloring all, int[] genes) {
    return Raw.coloring(
        Arrays.stream(genes).mapToObj(all.vertices()::get).toList(),
        i -> all.colors().get(Raw.colorIds(all)[genes[i]]));
  }

  /**
   * The species tree and the gene trees; as notes four sets of numbers, two costs, the warnings.
   */
  public Found pack() {
    List<Network> objects = new ArrayList<>(List.of(speciesTree));
    objects.addAll(trees.values());
    BitSet numbers = new BitSet();
    trees.keySet().forEach(numbers::set);
    List<String> notes = new ArrayList<>();
    for (BitSet set : List.of(numbers, genes, fragments, root.nextSide())) {
      notes.add(Base64.getEncoder().encodeToString(set.toByteArray()));
    }
    notes.addAll(List.of(Integer.toString(root.cost()), Integer.toString(root.nextCost())));
    notes.addAll(warnings);
    return new Found(objects, notes);
  }

  /** What a log holds, if it is a division of these genes into trees with events. */
  public static FoundFamilies verified(Found found, Coloring all) {
    List<BitSet> sets = IntStream.range(0, SETS).mapToObj(i -> set(found.note(i))).toList();
    BitSet free = (BitSet) sets.get(1).clone();
    Found.require(
        Math.max(free.length(), sets.get(2).length()) <= all.size()
            && sets.get(3).length() <= all.colors().size(),
        "it has other genes");
    SortedMap<Integer, Network> trees = new TreeMap<>();
    for (int number : sets.get(0).stream().toArray()) {
      Network tree = found.object(trees.size() + 1, Network.class);
      Found.require(Orthology.isLabelled(tree), "family " + number + " has no tree with events");
      for (String gene : tree.leaves()) {
        Found.require(
            all.contains(gene)
                && free.get(Raw.gene(all, gene))
                && all.colorOf(gene).equals(tree.coloring().colorOf(gene)),
            gene + " does not belong in the tree of family " + number);
        free.clear(Raw.gene(all, gene));
      }
      trees.put(number, tree);
    }
    Network species = found.object(0, Network.class);
    Found.require(
        species.isFinished()
            && species.edgeCount() < species.vertexCount()
            && species.leaves().stream()
                .sorted()
                .toList()
                .equals(all.colors().stream().sorted().toList()),
        "its species tree is no tree of these species");
    RootMargin root =
        new RootMargin((int) found.number(SETS), (int) found.number(SETS + 1), sets.get(3));
    List<String> warnings = found.notes().subList(SETS + 2, found.notes().size());
    return new FoundFamilies(trees, sets.get(1), sets.get(2), species, root, warnings);
  }

  private static BitSet set(String note) {
    Found.require(
        note.length() % 4 == 0 && note.matches("[A-Za-z0-9+/]*+={0,2}"), "a note is damaged");
    return BitSet.valueOf(Base64.getDecoder().decode(note));
  }
}
