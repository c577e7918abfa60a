package org.bmgsh.io;

import java.util.ArrayList;
import java.util.List;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Kind;
import org.bmgsh.graph.Structure;
import org.bmgsh.io.internal.dot.DotReader;
import org.bmgsh.io.internal.edges.EdgeListReader;
import org.bmgsh.io.internal.gml.GmlReader;
import org.bmgsh.io.internal.graphml.GraphMlReader;
import org.bmgsh.io.internal.hits.AllHits;
import org.bmgsh.io.internal.hits.BestHits;
import org.bmgsh.io.internal.hits.HitTableReader;
import org.bmgsh.io.internal.json.JsonReader;
import org.bmgsh.io.internal.matrix.MatrixReader;
import org.bmgsh.io.internal.newick.NewickReader;
import org.bmgsh.io.internal.nexus.NexusReader;
import org.bmgsh.io.internal.options.ReadSettings;
import org.bmgsh.io.internal.phyloxml.PhyloXmlReader;
import org.bmgsh.io.internal.reading.ReadContext;
import org.bmgsh.io.internal.scores.PackedScores;
import org.bmgsh.io.internal.table.Table;
import org.bmgsh.io.internal.text.Decoder;
import org.bmgsh.io.internal.text.FilePosition;
import org.jspecify.annotations.Nullable;

/** The list of all readers: hands each file of one request to the reader of its format. */
final class Readers {
  /** Of more hits than this, only the best keep their scores, so that any table fits the heap. */
  private static final int MOST_HITS_KEPT = 1_000_000;

  /** What the files may hold. For any purpose but the first, all hits are kept. */
  enum Purpose {
    OBJECTS,
    HITS,
    HITS_OR_TREES
  }

  private final Purpose purpose;
  private final ReadSettings options;
  private final ReadContext reading;
  private final BestHits bestHits;
  private final @Nullable AllHits allHits;
  private @Nullable HitTableReader hits;

  Readers(ReadOptions given) {
    this(given, Purpose.OBJECTS);
  }

  Readers(ReadOptions given, Purpose purpose) {
    this.purpose = purpose;
    allHits = purpose == Purpose.OBJECTS ? null : new AllHits();
    options = given.settings;
    reading = new ReadContext(options);
    bestHits = new BestHits(options.tolerance, MOST_HITS_KEPT);
  }

  void read(Decoder in) {
    String file = in.name();
    reading.startFile(file);
    Format format = options.format != null ? options.format : FormatDetection.format(in, options);
    if (purpose == Purpose.HITS_OR_TREES && (holdsTrees(format) || reading.isRootingLater())) {
      if (hits != null || !holdsTrees(format)) {
        throw new BmgException(
            "%s is read as %s, unlike the files before it. Give either hit tables or gene trees."
                .formatted(file, format));
      }
      reading.rootLater();
    } else if (allHits != null && format != Format.HITS) {
      throw new BmgException(
          "%s is read as %s, not as a hit table. If it is one, give --format hits or --columns."
              .formatted(file, format));
    }
    refuseIdleOptions(file, format);
    switch (format) {
      case JSON -> JsonReader.read(in, reading);
      case NEWICK -> NewickReader.read(in, reading);
      case NEXUS -> NexusReader.read(in, reading);
      case EDGES -> EdgeListReader.read(table(in), reading);
      case GRAPHML -> GraphMlReader.read(in, reading);
      case PHYLOXML -> PhyloXmlReader.read(in, reading);
      case GML -> GmlReader.read(in, reading);
      case DOT -> DotReader.read(in, reading);
      case MATRIX -> MatrixReader.read(table(in), reading);
      case PAIRS ->
          throw new BmgException(
              file
                  + ": the format pairs is only written. Load it with --format edges --kind"
                  + " graph.");
      case ORTHOGROUPS, ORTHOXML ->
          throw new FilePosition(file, 1, 1).error("The format " + format + " is only written.");
      case HITS -> {
        if (hits == null) {
          hits = new HitTableReader(reading, file, allHits != null ? allHits : bestHits);
        }
        hits.read(table(in));
        reading.countSharedEntry();
      }
    }
    reading.endFile(format);
    in.warnOfGuess(reading::warn);
  }

  Loaded finish() {
    if (hits == null) {
      return renamed(reading.finish());
    }
    List<String> genes = hits.finish();
    PackedScores scores = bestHits.scores(hits.measure());
    reading.addShared(bestHits.digraph(genes), hits.firstFile);
    Loaded loaded = renamed(reading.finish());
    Structure digraph = loaded.objects().get(loaded.objects().size() - 1);
    return new Loaded(
        loaded.objects(),
        loaded.sources(),
        loaded.warnings(),
        new HitScores(digraph.coloring(), scores));
  }

  private Loaded renamed(Loaded loaded) {
    return options.nameRegex == null ? loaded : GeneRenaming.apply(options.nameRegex, loaded);
  }

  HitsOrTrees finishHitsOrTrees() {
    return reading.isRootingLater()
        ? new HitsOrTrees.Trees(finish(), reading.unrooted())
        : finishHits();
  }

  HitTable finishHits() {
    if (hits == null || allHits == null) {
      throw new BmgException("There is no hit table to read.");
    }
    List<String> genes = hits.finish();
    List<String> warnings = new ArrayList<>(reading.finishWarnings());
    List<String> names =
        options.nameRegex == null ? genes : GeneRenaming.apply(options.nameRegex, genes, warnings);
    return new HitTable(
        allHits.sort(names, hits.chance.leastKept(genes.size())),
        hits.measure(),
        hits.chance.leftOut(genes.size()),
        warnings);
  }

  private Table table(Decoder in) {
    return new Table(in, options, reading::warn);
  }

  private static boolean holdsTrees(Format format) {
    return format == Format.NEWICK || format == Format.NEXUS || format == Format.PHYLOXML;
  }

  /** An option that would do nothing shows that the file is not what the user thinks. */
  private void refuseIdleOptions(String file, Format format) {
    boolean trees = holdsTrees(format);
    String idle = null;
    if (options.tolerance > 0 && format != Format.HITS && format != Format.MATRIX) {
      idle = "--tolerance does not apply. --format sets another format.";
    } else if (options.rankBy != null && format != Format.HITS) {
      idle = "--rank-by does not apply. --format sets another format.";
    } else if (options.branchMarks && format != Format.NEWICK && format != Format.NEXUS) {
      idle = "--branch-marks does not apply.";
    } else if (options.colorTag != null
        && (format == Format.HITS || format == Format.MATRIX || format == Format.EDGES)) {
      idle = "it has no tags for --color-tag. --columns names a table's columns.";
    } else if (trees && options.kind != null && options.kind != Kind.NETWORK) {
      idle = "it holds networks. Load it without --kind, then use `bmg` or `rbmg`.";
    } else if (format == Format.HITS && options.kind != null && options.kind != Kind.DIGRAPH) {
      idle = "it gives a digraph. Load it without --kind; `rbmg` then makes the graph.";
    }
    if (idle != null) {
      throw new BmgException(file + " is read as " + format + ", so " + idle);
    }
  }
}
