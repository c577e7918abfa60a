package org.bmgsh.io;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.io.internal.colors.OrthoFinderFiles;
import org.bmgsh.io.internal.dot.DotWriter;
import org.bmgsh.io.internal.edges.EdgeListWriter;
import org.bmgsh.io.internal.files.AtomicFile;
import org.bmgsh.io.internal.gml.GmlWriter;
import org.bmgsh.io.internal.graphml.GraphMlWriter;
import org.bmgsh.io.internal.json.JsonWriter;
import org.bmgsh.io.internal.newick.NewickWriter;
import org.bmgsh.io.internal.nexus.NexusWriter;
import org.bmgsh.io.internal.nodelink.NodeLinkView;
import org.bmgsh.io.internal.orthologs.OrthoXmlWriter;
import org.bmgsh.io.internal.scores.ArcScores;
import org.bmgsh.io.internal.table.ResultTable;
import org.bmgsh.io.internal.text.Decoder;
import org.bmgsh.io.internal.text.TextInput;
import org.bmgsh.match.BestMatches;
import org.bmgsh.orthology.Orthology;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes files in every {@link Format}. Any input may be gzipped. Every failure is a
 * {@link BmgException} that names the file and, where there is one, the line and column.
 *
 * <pre>{@code
 * ReadOptions options = ReadOptions.defaults().withColorTable(Path.of("species.tsv"));
 * ColoredDigraph g = Formats.read(Path.of("all.m8"), options).digraph();
 * Formats.write(g, Path.of("g.graphml"));
 * }</pre>
 */
public final class Formats {
  private static final Set<Format> SCORED =
      EnumSet.of(Format.JSON, Format.GRAPHML, Format.GML, Format.DOT, Format.EDGES, Format.PAIRS);

  private Formats() {}

  /** Reads a file that holds its own colors. */
  public static Loaded read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  /** Reads a file. */
  public static Loaded read(Path file, ReadOptions options) {
    return read(List.of(file), options);
  }

  /** Reads files in order. All hit tables among them make one digraph, which comes last. */
  public static Loaded read(List<Path> files, ReadOptions options) {
    return readAll(files, options, Readers.Purpose.OBJECTS).finish();
  }

  /** Reads hit tables with bit scores, and keeps all their hits, not just the best. */
  public static HitTable readHits(List<Path> files, ReadOptions options) {
    return readAll(files, options, Readers.Purpose.HITS).finishHits();
  }

  /** Reads either hit tables, as {@link #readHits} does, or files of gene trees. */
  public static HitsOrTrees readHitsOrTrees(List<Path> files, ReadOptions options) {
    return readAll(files, options, Readers.Purpose.HITS_OR_TREES).finishHitsOrTrees();
  }

  private static Readers readAll(List<Path> files, ReadOptions options, Readers.Purpose purpose) {
    Path ids =
        OrthoFinderFiles.find(
            files,
            options.settings.colorTable,
            options.settings.colorRegex != null || !options.settings.colorFasta.isEmpty());
    Readers readers = new Readers(ids == null ? options : options.withColorTable(ids), purpose);
    for (Path file : files) {
      if (OrthoFinderFiles.isIdFile(file)) {
        continue;
      }
      try (Decoder in = TextInput.decodeWithProgress(file, options.settings.encoding)) {
        readers.read(in);
      }
    }
    return readers;
  }

  /** Writes a file in the format that its extension stands for. */
  public static void write(Structure value, Path file) {
    write(value, file, Format.of(file));
  }

  /**
   * Writes a file atomically, replacing any old one, in UTF-8 and gzipped if its name ends in
   * {@code .gz}.
   */
  public static void write(Structure value, Path file, Format format) {
    AtomicFile.writeText(file, out -> write(value, format, ResultTable.isCsv(file), out));
  }

  /**
   * The same for a digraph or graph, with a score at each arc that has a hit. An edge or a
   * reciprocal pair gets the better of its two.
   */
  public static void write(Structure value, HitScores scores, Path file, Format format) {
    if (value instanceof Network || !SCORED.contains(format)) {
      throw new BmgException(
          "Scores are written with a digraph or graph, as json, graphml, gml, dot, edges or"
              + " pairs.");
    }
    ArcScores lookup = new ArcScores(scores.among(value.coloring()).packed, value.vertexCount());
    AtomicFile.writeText(file, out -> write(value, lookup, format, ResultTable.isCsv(file), out));
  }

  /**
   * Writes the families of these genes as one OrthoXML file, nested by the events of their trees.
   */
  public static void writeOrthoXml(Coloring genes, List<Network> trees, Path file) {
    writeOrthoXml(genes, trees, List.of(), null, file);
  }

  /**
   * The same with a taxonomy, along which the groups then nest strictly. Speciations that
   * contradict it are regrouped, which adds no pair of orthologs, but may lose some beside a
   * duplication.
   *
   * @param names those of the trees, for the ids of their groups; or none
   * @param speciesTree a tree whose leaves are named as the colors; without one there is no
   *     taxonomy
   * @return how many pairs of orthologs are lost
   */
  public static long writeOrthoXml(
      Coloring genes,
      List<Network> trees,
      List<String> names,
      @Nullable Network speciesTree,
      Path file) {
    OrthoXmlWriter writer = new OrthoXmlWriter(genes, trees, names, speciesTree);
    AtomicFile.writeText(file, writer::write);
    return writer.lostPairs();
  }

  static void write(Structure value, Format format, boolean csv, Writer out) throws IOException {
    write(value, null, format, csv, out);
  }

  private static void write(
      Structure value, @Nullable ArcScores scores, Format format, boolean csv, Writer out)
      throws IOException {
    switch (format) {
      case JSON -> JsonWriter.write(new NodeLinkView(value, scores), out);
      case GRAPHML -> GraphMlWriter.write(new NodeLinkView(value, scores), out);
      case GML -> GmlWriter.write(new NodeLinkView(value, scores), out);
      case DOT -> DotWriter.write(new NodeLinkView(value, scores), out);
      case EDGES -> EdgeListWriter.write(new NodeLinkView(value, scores), csv, out);
      case PAIRS -> EdgeListWriter.writePairs(value, scores, csv, out);
      case ORTHOGROUPS ->
          (value instanceof ColoredGraph h
                  ? Orthogroups.ofPairs(h)
                  : Orthogroups.ofEvents(value.coloring(), geneTrees(value)))
              .write(out);
      case ORTHOXML ->
          new OrthoXmlWriter(value.coloring(), geneTrees(value), List.of(), null).write(out);
      case NEWICK -> {
        new NewickWriter(network(value, format), true).withSupportsAsLabels(true).write(out);
        out.write('\n');
      }
      case NEXUS -> NexusWriter.write(network(value, format), out);
      case PHYLOXML ->
          throw new BmgException(
              "The format phyloxml is only read. For a tree, use --format newick.");
      case HITS, MATRIX ->
          throw new BmgException(
              "The format " + format + " is only read. For a table, use --format edges.");
    }
  }

  /** A tree whose events decide every pair; else trees for the best matches, or for the edges. */
  private static List<Network> geneTrees(Structure value) {
    if (value instanceof Network network) {
      return Orthology.isLabelled(network)
          ? List.of(network)
          : Orthology.augmentedTrees(BestMatches.bmg(network));
    }
    return value instanceof ColoredGraph h
        ? Orthology.treesOf(h)
        : Orthology.augmentedTrees((ColoredDigraph) value);
  }

  private static Network network(Structure value, Format format) {
    if (value instanceof Network network) {
      return network;
    }
    throw new BmgException(
        "The format "
            + format
            + " holds networks, and this is a "
            + value.kind()
            + ". Export it as .json, or `explain` it and export the network.");
  }
}
