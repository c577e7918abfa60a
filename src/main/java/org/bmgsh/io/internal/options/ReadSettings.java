package org.bmgsh.io.internal.options;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.bmgsh.graph.Kind;
import org.bmgsh.io.Format;
import org.bmgsh.io.MatrixType;
import org.bmgsh.io.Protein;
import org.jspecify.annotations.Nullable;

/**
 * The values of the options to read with, which {@code ReadOptions} checks and describes. It sets
 * them on a fresh copy, and nothing changes them after that.
 */
public final class ReadSettings implements Cloneable {
  public @Nullable Format format;
  public @Nullable Kind kind;
  public int index;
  public @Nullable Path colorTable;
  public List<Path> colorFasta = List.of();
  public @Nullable Pattern colorRegex;
  public @Nullable Pattern nameRegex;
  public double tolerance;
  public double maxEValue = Double.NaN;
  public List<String> columns = List.of();
  public @Nullable String rankBy;
  public boolean header;
  public @Nullable MatrixType matrix;
  public @Nullable Character delimiter;
  public @Nullable Character decimalMark;
  public @Nullable Charset encoding;
  public boolean skipBad;
  public boolean numberCopies;
  public boolean branchMarks;
  public boolean linkPositions;
  public boolean longestIsoform;
  public @Nullable BiConsumer<String, Protein> onProtein;
  public @Nullable String colorTag;

  /** For a typed object, the color of a gene to which nothing else gives one. */
  public @Nullable UnaryOperator<String> colorOfName;

  public ReadSettings copy() {
    try {
      return (ReadSettings) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
