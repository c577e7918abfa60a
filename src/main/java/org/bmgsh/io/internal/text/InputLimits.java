package org.bmgsh.io.internal.text;

/** How large an input may be. The page on formats lists these; each is far above real inputs. */
public final class InputLimits {
  /** Characters in a file that is read piece by piece, after decompression. */
  public static final long FILE = 200_000_000_000L;

  /** Characters in a file that is held whole, such as a script. */
  public static final int WHOLE_FILE = 256_000_000;

  /** Characters in a line of a table or a command file. */
  public static final int LINE = 64_000_000;

  /** Characters in a name or another single word. */
  public static final int WORD = 1_000_000;

  /** Open parentheses in Newick. */
  public static final int TREE_DEPTH = 10_000_000;

  /** Open brackets or elements in JSON, GraphML, GML and DOT. */
  public static final int NESTING = 200;

  /** The characters that are kept of the description in a FASTA header. */
  public static final int DESCRIPTION = 1000;

  private InputLimits() {}
}
