package org.bmgsh.io;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Raw;
import org.bmgsh.io.internal.hits.AllHits;
import org.bmgsh.io.internal.scores.Measure;
import org.bmgsh.io.internal.scores.PackedScores;

/**
 * All hits of a search, from {@link Formats#readHits}. A pair that has several counts with its best
 * score, and one whose score is not positive has none. Immutable.
 */
public final class HitTable implements HitsOrTrees {
  private final AllHits.Sorted hits;
  private final Measure measure;
  private final long leftOut;
  private final List<String> warnings;

  HitTable(AllHits.Sorted hits, Measure measure, long leftOut, List<String> warnings) {
    this.leftOut = leftOut;
    this.measure = measure;
    this.hits = hits;
    this.warnings = List.copyOf(warnings);
  }

  /** The genes in the order of their names, which numbers them from 0. Some may have no hit. */
  public Coloring genes() {
    return hits.genes;
  }

  /** The numbers of the genes that a query hit, ascending. */
  public int[] subjects(int query) {
    return hits.subjects[query].clone();
  }

  /** The scores of a query's hits, in the order of {@link #subjects}. */
  public float[] scores(int query) {
    return hits.scores[query].clone();
  }

  /** The score of a hit, if there is one. */
  public OptionalDouble score(String query, String subject) {
    int x = Raw.gene(hits.genes, query);
    int at = Arrays.binarySearch(hits.subjects[x], Raw.gene(hits.genes, subject));
    return at < 0 ? OptionalDouble.empty() : OptionalDouble.of(asWritten(hits.scores[x][at]));
  }

  /** The scores of all hits between two colors among some of the genes. */
  public HitScores among(Coloring some) {
    int[] colors = Raw.colorIds(hits.genes);
    return pack(some, true, (x, y) -> colors[x] != colors[y]);
  }

  /** The scores of the hits that follow an edge of a graph on some of the genes. */
  public HitScores along(ColoredGraph graph) {
    int[] numbers = new int[hits.genes.size()];
    Arrays.fill(numbers, -1);
    int[] ids = HitScores.ids(graph.coloring(), hits.genes);
    for (int i = 0; i < ids.length; i++) {
      numbers[ids[i]] = i;
    }
    int[][] edges = Raw.rows(graph.toDigraph());
    return pack(
        graph.coloring(), false, (x, y) -> Arrays.binarySearch(edges[numbers[x]], numbers[y]) >= 0);
  }

  private interface HitFilter {
    boolean keeps(int query, int subject);
  }

  private HitScores pack(Coloring some, boolean complete, HitFilter filter) {
    var ranking = new PackedScores.Ranking(measure, complete, PackedScores.NO_TOLERANCE);
    return new HitScores(
        some, PackedScores.among(ranking, HitScores.ids(some, hits.genes), x -> row(x, filter)));
  }

  private PackedScores.Row row(int x, HitFilter filter) {
    PackedScores.Row row = new PackedScores.Row();
    for (int i = 0; i < hits.subjects[x].length; i++) {
      if (filter.keeps(x, hits.subjects[x][i])) {
        row.add(hits.subjects[x][i], asWritten(hits.scores[x][i]));
      }
    }
    return row;
  }

  /** The short decimal that was rounded to this float. Most have one digit after the point. */
  private static double asWritten(float score) {
    double tenths = Math.rint(10.0 * score) / 10;
    return (float) tenths == score ? tenths : Double.parseDouble(Float.toString(score));
  }

  /** The number of rows that {@link ReadOptions#withMaxEValue} left out. */
  public long leftOut() {
    return leftOut;
  }

  /** What was skipped or assumed in reading, in sentences for the user. */
  public List<String> warnings() {
    return warnings;
  }
}
