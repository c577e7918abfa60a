package org.bmgsh.io.internal.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.bmgsh.graph.Kind;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.io.MatrixType;
import org.bmgsh.io.internal.hits.BestHits;
import org.bmgsh.io.internal.nodelink.NodeLinkBuilder;
import org.bmgsh.io.internal.reading.ReadContext;
import org.bmgsh.io.internal.scores.Measure;
import org.bmgsh.io.internal.text.FilePosition;
import org.jspecify.annotations.Nullable;

/** A square matrix with named rows, and the structure that it stands for. */
final class Matrix {
  final List<String> names;

  /** Where each row is. */
  final List<FilePosition> places;

  /** NaN where there is no entry. */
  final double[][] values;

  Matrix(Map<String, FilePosition> rows, double[][] values) {
    names = List.copyOf(rows.keySet());
    places = List.copyOf(rows.values());
    this.values = values;
  }

  /**
   * The digraph of the entries or of the best matches.
   *
   * @param usual what such a file holds, if its layout tells
   */
  Structure build(ReadContext reading, @Nullable MatrixType usual) {
    MatrixType type =
        reading.options.matrix != null ? reading.options.matrix : guess(reading, usual);
    FilePosition start = places.get(0);
    if (type == MatrixType.ADJACENCY) {
      if (reading.options.tolerance > 0) {
        throw start.error(
            "--tolerance does not apply to an adjacency matrix. Give --matrix distance or"
                + " similarity.");
      }
      return adjacency(reading);
    } else if (reading.options.kind != null && reading.options.kind != Kind.DIGRAPH) {
      throw start.error(
          "Best matches form a digraph. Load it without --kind; `rbmg` then makes the graph.");
    }
    checkMeaning(reading, type);
    String[] colors = reading.colors.assign(names, v -> null, false, places::get);
    BestHits best = new BestHits(reading.options.tolerance);
    Arrays.stream(colors).forEach(best::addGene);
    for (int x = 0; x < values.length; x++) {
      Work.checkpoint();
      for (int y = 0; y < values.length; y++) {
        double value = values[x][y];
        if (type == MatrixType.DISTANCE && value < 0) {
          reading.warnOnce("negative", places.get(x), "negative distances count as missing.");
        } else if (!Double.isNaN(value) && (type == MatrixType.DISTANCE || value != 0)) {
          best.add(x, y, type == MatrixType.DISTANCE ? -value : value);
        }
      }
    }
    return best.digraph(names);
  }

  /** Objects to a meaning under which each gene would get its worst matches. */
  private void checkMeaning(ReadContext reading, MatrixType type) {
    boolean topDiagonal = values.length > 1;
    boolean tiny = false;
    for (int x = 0; x < values.length; x++) {
      Work.checkpoint();
      topDiagonal &= values[x][x] > 0;
      for (double value : values[x]) {
        topDiagonal &= !(value > values[x][x]);
        tiny |= value > 0 && !Measure.SCORE.admits(value);
      }
    }
    if (type == MatrixType.SIMILARITY && tiny && !topDiagonal) {
      throw places
          .get(0)
          .error(
              "These numbers look like e-values, where the least is best. Give --matrix distance.");
    } else if (type == MatrixType.DISTANCE && topDiagonal) {
      reading.warnOnce(
          "diagonal",
          places.get(0),
          "each row is greatest on the diagonal, as in a similarity matrix, but is read as"
              + " distances.");
    }
  }

  private Structure adjacency(ReadContext reading) {
    NodeLinkBuilder draft = new NodeLinkBuilder(reading, places.get(0));
    draft.isTable = true;
    draft.directed = true;
    for (int v = 0; v < values.length; v++) {
      draft.declare(names.get(v), places.get(v));
    }
    for (int x = 0; x < values.length; x++) {
      Work.checkpoint();
      for (int y = 0; y < values.length; y++) {
        if (Math.abs(values[x][y]) > 0) {
          draft.arc(draft.vertices().get(x), draft.vertices().get(y), Map.of());
        }
      }
    }
    return draft.build();
  }

  private MatrixType guess(ReadContext reading, @Nullable MatrixType usual) {
    boolean binary = true;
    boolean zeroDiagonal = true;
    boolean topDiagonal = true;
    boolean symmetric = true;
    boolean zeros = false;
    for (int x = 0; x < values.length; x++) {
      Work.checkpoint();
      zeroDiagonal &= !(Math.abs(values[x][x]) > 0);
      topDiagonal &= values[x][x] > 0;
      for (int y = 0; y < values.length; y++) {
        double value = values[x][y];
        binary &= Double.isNaN(value) || value == 0 || value == 1;
        topDiagonal &= !(value > values[x][x]);
        symmetric &= !(Math.abs(value - values[y][x]) > 0);
        zeros |= x != y && value == 0;
      }
    }
    MatrixType type;
    if (usual != null && zeroDiagonal) {
      return usual;
    } else if (binary && zeroDiagonal) {
      return MatrixType.ADJACENCY;
    } else if (topDiagonal && !binary) {
      type = MatrixType.SIMILARITY;
    } else if (zeroDiagonal
        && symmetric
        && !Double.isNaN(values[0][0])
        && !(zeros && breaksIdentity())) {
      type = MatrixType.DISTANCE;
    } else {
      throw places
          .get(0)
          .error(
              "The numbers do not show what this matrix holds. Give --matrix adjacency, distance or"
                  + " similarity.");
    }
    reading.warnOnce(
        "matrix",
        places.get(0),
        "by its diagonal, this is a " + type + " matrix. --matrix sets another meaning.");
    return type;
  }

  /** Genes at distance zero have equal rows. If they do not, zero rather means "no arc". */
  private boolean breaksIdentity() {
    for (int x = 0; x < values.length; x++) {
      for (int y = 0; y < x; y++) {
        if (values[x][y] == 0) {
          Work.checkpoint();
          if (!Arrays.equals(values[x], values[y])) {
            return true;
          }
          break;
        }
      }
    }
    return false;
  }
}
