package org.bmgsh.io.internal.colors;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.names.Names;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.io.Protein;
import org.bmgsh.io.internal.options.ReadSettings;
import org.bmgsh.io.internal.text.FilePosition;
import org.bmgsh.io.internal.text.FormatException;
import org.bmgsh.io.internal.text.Regexes;
import org.jspecify.annotations.Nullable;

/** Gives genes their colors from the options, and deals with those that get none. */
public final class ColorSources {
  private static final int NAMES_SHOWN = 8;
  public static final String OPTIONS = "--colors TABLE, --color-regex RE or --color-fasta FILE…";

  private final @Nullable ColorTable table;
  private final @Nullable OrthoFinderIds numbered;
  private final Proteomes proteomes;
  private final GeneList fasta;
  private final @Nullable Pattern regex;
  private final @Nullable UnaryOperator<String> colorOfName;
  private final @Nullable Pattern nameRegex;
  private final @Nullable BiConsumer<String, Protein> onProtein;
  private final Consumer<String> warn;
  private final Set<String> ownColored = new LinkedHashSet<>();
  private boolean optionsMatched;

  /** Made when the first gene has no color in any other way. */
  private @Nullable RewrittenNames spellings;

  /** The genes that were found only under a rewritten name. */
  private final Map<String, RewrittenNames.Listed> rewritten = new LinkedHashMap<>();

  public ColorSources(ReadSettings options, Consumer<String> warn) {
    this.warn = warn;
    Path file = options.colorTable;
    boolean ids = file != null && OrthoFinderFiles.isIdFile(file);
    numbered = file != null && ids ? OrthoFinderIds.read(file, options.encoding, warn) : null;
    table = file != null && !ids ? ColorTable.read(file, options.encoding, warn) : null;
    proteomes = new Proteomes(options, warn);
    fasta = new GeneList(proteomes.colors());
    regex = options.colorRegex;
    nameRegex = options.nameRegex;
    onProtein = options.onProtein;
    colorOfName = options.colorOfName;
  }

  /** Whether any option gives colors. */
  public boolean given() {
    return table != null || numbered != null || regex != null || !fasta.genes().isEmpty();
  }

  /** Shows some genes of the input, by which a color table may tell how it is laid out. */
  public void expect(Supplier<List<String>> genes) {
    if (table != null && !table.isSettled()) {
      table.settle(genes.get());
    }
  }

  /** The name under which the table or a FASTA file lists a gene, if any does. */
  public @Nullable String listedAs(String gene) {
    String listed = table == null ? null : table.listing(gene).listedAs(gene);
    return listed != null ? listed : fasta.listedAs(gene);
  }

  /** The name of a gene that a hit table may give by its number. */
  public String nameOf(String gene) {
    return numbered == null ? gene : numbered.names().getOrDefault(gene, gene);
  }

  /** The color that the options give a gene, if any. */
  public @Nullable String find(String gene) {
    String color = table == null ? null : table.listing(gene).colorOf(gene);
    color = numbered == null ? color : numbered.colors().get(gene);
    String listed = fasta.listedAs(gene);
    if (listed != null) {
      if (color == null) {
        proteomes.requireOneSpecies(listed);
        color = fasta.colorOf(listed);
      }
      // A hit table may spell the gene in both ways, and it is then named by the longer.
      describe(listed, proteomes.record(listed));
      describe(gene, proteomes.record(listed));
    }
    if (color == null && regex != null) {
      Matcher match = regex.matcher(gene);
      color = match.find() ? match.group(Math.min(1, match.groupCount())) : null;
    }
    boolean found = color != null && !color.isEmpty();
    optionsMatched |= found;
    return found ? color : null;
  }

  private void describe(String gene, FastaRecord record) {
    if (onProtein != null) {
      String renamed = nameRegex == null ? null : Regexes.part(nameRegex, gene);
      onProtein.accept(
          renamed != null ? renamed : gene, new Protein(record.description(), record.length()));
    }
  }

  /** Whether a gene is an isoform that gives way to a longer one. */
  public boolean isDropped(String gene) {
    String listed = proteomes.dropsAny() ? fasta.listedAs(gene) : null;
    return listed != null && proteomes.isDropped(listed);
  }

  /** The genes of the table and the FASTA files that a hit table did not mention. */
  public List<String> genesBeyond(Predicate<String> mentioned) {
    Set<String> genes = new LinkedHashSet<>();
    if (table != null) {
      genes.addAll(table.genes(mentioned));
    } else if (numbered != null) {
      genes.addAll(numbered.names().keySet());
      genes.removeAll(numbered.leftOut());
    }
    fasta.genes().stream().filter(gene -> gene.equals(listedAs(gene))).forEach(genes::add);
    genes.removeIf(mentioned.or(this::isDropped));
    return List.copyOf(genes);
  }

  /**
   * The colors of an object's genes. Those without get their own if they are leaves, or if nothing
   * gives colors at all; otherwise they are an error.
   *
   * @param inFile for each gene the color that the file gives it, if any
   * @param placeOf where the file has each gene
   */
  public String[] assign(
      List<String> genes,
      IntFunction<@Nullable String> inFile,
      boolean leaves,
      IntFunction<FilePosition> placeOf) {
    expect(() -> genes);
    for (int i = 0; i < genes.size(); i++) {
      if (isDropped(genes.get(i))) {
        throw placeOf
            .apply(i)
            .error(
                genes.get(i)
                    + " is a shorter isoform, but --longest-isoform works only on hit tables. Load"
                    + " this without it.");
      }
    }
    String[] colors = new String[genes.size()];
    IntList missing = new IntArrayList();
    Set<String> used = new HashSet<>();
    for (int i = 0; i < colors.length; i++) {
      Work.checkpoint(i);
      String color = find(genes.get(i));
      color = color != null ? color : inFile.apply(i);
      color = color == null && colorOfName != null ? colorOfName.apply(genes.get(i)) : color;
      color = color == null ? findRewritten(genes.get(i)) : color;
      if (color == null || color.isEmpty()) {
        missing.add(i);
      } else {
        colors[i] = color;
        used.add(color);
      }
    }
    if (!missing.isEmpty() && !leaves && (given() || !used.isEmpty())) {
      throw uncolored(
          placeOf.apply(missing.getInt(0)), missing.intStream().mapToObj(genes::get).toList());
    }
    Map<String, String> own = new HashMap<>();
    for (int i : missing) {
      ownColored.add(genes.get(i));
      colors[i] = own.computeIfAbsent(genes.get(i), gene -> Names.unused(gene, used::add));
    }
    return colors;
  }

  private @Nullable String findRewritten(String gene) {
    if (spellings == null) {
      RewrittenNames all = new RewrittenNames();
      proteomes.records.forEach(record -> all.add(record.name(), record.species(), record));
      if (table != null) {
        table.forEachLikely((name, color) -> all.add(name, color, null));
      }
      spellings = all;
    }
    RewrittenNames.Listed listed = spellings.find(gene).orElse(null);
    if (listed == null) {
      return null;
    }
    rewritten.put(gene, listed);
    if (listed.record() != null) {
      describe(gene, listed.record());
    }
    optionsMatched = true;
    return listed.color();
  }

  /** The error for genes that need a color and have none. */
  public FormatException uncolored(FilePosition first, List<String> genes) {
    return first.error(
        Words.count(genes.size(), "gene has", "genes have")
            + " no color: "
            + Words.some(genes, NAMES_SHOWN)
            + ". "
            + fix());
  }

  private String fix() {
    if (table != null) {
      return "Add them to " + table.name + ", or give --color-regex RE for the rest.";
    } else if (numbered != null) {
      return "SequenceIDs.txt does not have them. Is it of the same run?";
    } else if (regex != null) {
      return "--color-regex "
          + regex
          + " finds none in their names; change it, or add --colors TABLE.";
    } else if (!fasta.genes().isEmpty()) {
      return "Add the FASTA files that have them, as the first word after a >.";
    }
    return "Give colors with " + OPTIONS + ".";
  }

  /** Warns, once for all objects, of the genes that got their own color. */
  public void finish() {
    rewritten.entrySet().stream()
        .findFirst()
        .ifPresent(
            first ->
                warn.accept(
                    "%s found only as tree programs rewrite names. For example, %s is taken for %s of %s."
                        .formatted(
                            Words.count(rewritten.size(), "gene is", "genes are"),
                            first.getKey(),
                            first.getValue().name(),
                            first.getValue().color())));
    if (ownColored.isEmpty()) {
      return;
    }
    String genes = Words.some(ownColored, NAMES_SHOWN);
    if (given() && !optionsMatched) {
      throw new BmgException("The options give no color to any gene: " + genes + ". " + fix());
    }
    warn.accept(
        Words.count(
                ownColored.size(),
                "gene has no color, so it gets",
                "genes have no color, so each gets")
            + " its own: "
            + genes
            + ". "
            + fix());
  }
}
