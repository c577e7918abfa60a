package org.bmgsh.io.internal.colors;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.io.internal.options.ReadSettings;
import org.bmgsh.io.internal.text.Characters;
import org.bmgsh.io.internal.text.Cursor;
import org.bmgsh.io.internal.text.Decoder;
import org.bmgsh.io.internal.text.FilePosition;
import org.bmgsh.io.internal.text.InputLimits;
import org.bmgsh.io.internal.text.TextInput;

/** FASTA files as colors: a record's first word is a gene, and the file's name its species. */
public final class Proteomes {
  private static final Pattern NUMBERED_ISOFORM = Pattern.compile("\\bisoform X?[2-9]\\b");

  /** The first record of each name in each file. */
  final List<FastaRecord> records = new ArrayList<>();

  private final Map<String, FastaRecord> byName = new LinkedHashMap<>();

  /** The second record of each name that two species have. */
  private final Map<String, FastaRecord> clashes = new LinkedHashMap<>();

  /** The isoforms that give way to a longer one. */
  private final Set<String> dropped = new HashSet<>();

  private final Consumer<String> warn;

  Proteomes(ReadSettings options, Consumer<String> warn) {
    this.warn = warn;
    Map<String, Path> fileOfColor = new HashMap<>();
    for (Path file : new LinkedHashSet<>(options.colorFasta)) {
      try (Decoder in = TextInput.decode(file, options.encoding)) {
        String color = TextInput.stem(in.name());
        Path other = fileOfColor.put(color, file);
        if (other != null) {
          throw new BmgException(
              "%s and %s would both be the color %s. Rename one, or join them."
                  .formatted(other, file, color));
        }
        add(read(in, color));
      }
    }
    if (options.longestIsoform && options.colorFasta.isEmpty()) {
      throw new BmgException("--longest-isoform needs the headers and lengths of --color-fasta.");
    } else if (options.longestIsoform) {
      keepLongest();
    } else {
      warnOfIsoforms();
    }
    warnOfIsoformsWithoutGene();
  }

  /** The records of one file. */
  public static List<FastaRecord> read(Decoder text, String species) {
    Cursor in = new Cursor(text);
    List<FastaRecord> found = new ArrayList<>();
    for (residues(in); !in.atEnd(); ) {
      Work.checkpoint();
      FilePosition place = in.place();
      in.next();
      in.skipBlanks();
      String name = in.word(c -> !Characters.isSpace(c));
      if (name.isEmpty()) {
        throw place.error("This record has no name after its >.");
      }
      String description = in.restOfLine(InputLimits.DESCRIPTION).strip();
      in.skipLine();
      found.add(new FastaRecord(name, species, description, residues(in), place));
    }
    if (found.isEmpty()) {
      throw in.place()
          .error("No line starts with >, so this is not FASTA. A table goes with --colors.");
    }
    return found;
  }

  /** Moves to the next record, and counts the letters on the way. Gaps and stops are none. */
  private static int residues(Cursor in) {
    int letters = 0;
    for (in.skipSpace(); !in.atEnd() && in.peek() != '>'; in.skipSpace()) {
      boolean comment = in.peek() == ';' || in.peek() == '#';
      for (int c = in.next(); c != '\n' && c != Cursor.END; c = in.next()) {
        letters += !comment && letters < Integer.MAX_VALUE && Character.isLetter(c) ? 1 : 0;
      }
    }
    return letters;
  }

  private void add(List<FastaRecord> file) {
    Map<String, FastaRecord> seen = new HashMap<>();
    List<FastaRecord> repeats = new ArrayList<>();
    for (FastaRecord record : file) {
      if (seen.putIfAbsent(record.name(), record) != null) {
        repeats.add(record);
      } else {
        records.add(record);
        if (byName.putIfAbsent(record.name(), record) != null) {
          clashes.putIfAbsent(record.name(), record);
        }
      }
    }
    if (!repeats.isEmpty()) {
      FastaRecord second = repeats.get(0);
      warn.accept(
          "%s has %s twice, on lines %d and %d%s. Records of one name count as one gene, with the hits of all; rename them and search again."
              .formatted(
                  second.place().file(),
                  second.name(),
                  requireNonNull(seen.get(second.name())).place().line(),
                  second.place().line(),
                  repeats.size() == 1
                      ? ""
                      : ", and " + Words.count(repeats.size() - 1, "more repeat")));
    }
  }

  /** The records of each gene that has several, in the order of the files. */
  private List<List<FastaRecord>> isoforms() {
    Map<List<String>, List<FastaRecord>> byLocus = new LinkedHashMap<>();
    for (FastaRecord record : records) {
      Work.checkpoint();
      record
          .locus()
          .ifPresent(
              locus ->
                  byLocus
                      .computeIfAbsent(List.of(record.species(), locus), key -> new ArrayList<>())
                      .add(record));
    }
    return byLocus.values().stream().filter(forms -> forms.size() > 1).toList();
  }

  /** Of two of one length, the first stays. */
  private void keepLongest() {
    List<List<FastaRecord>> genes = isoforms();
    for (List<FastaRecord> forms : genes) {
      FastaRecord longest = Collections.max(forms, Comparator.comparingInt(FastaRecord::length));
      forms.stream()
          .filter(form -> !form.equals(longest))
          .forEach(form -> dropped.add(form.name()));
    }
    warn.accept(
        genes.isEmpty()
            ? "--longest-isoform leaves out nothing, since no two FASTA headers name the same gene."
            : "--longest-isoform leaves out %s of %s, with their hits."
                .formatted(
                    Words.count(dropped.size(), "protein"), Words.count(genes.size(), "gene")));
  }

  boolean dropsAny() {
    return !dropped.isEmpty();
  }

  boolean isDropped(String name) {
    return dropped.contains(name);
  }

  FastaRecord record(String name) {
    return requireNonNull(byName.get(name));
  }

  private void warnOfIsoforms() {
    List<List<FastaRecord>> genes = isoforms();
    if (!genes.isEmpty()) {
      List<FastaRecord> first = genes.get(0);
      warn.accept(
          "The FASTA headers show several isoforms of %s, such as %s and %s of %s. Each counts as a gene, and so as a paralog of the others. --longest-isoform keeps one per gene."
              .formatted(
                  Words.count(genes.size(), "gene"),
                  first.get(0).name(),
                  first.get(1).name(),
                  first.get(0).locus().orElseThrow()));
    }
  }

  private void warnOfIsoformsWithoutGene() {
    records.stream()
        .filter(record -> record.description().contains("isoform"))
        .filter(
            record ->
                NUMBERED_ISOFORM.matcher(record.description()).find() && record.locus().isEmpty())
        .findFirst()
        .ifPresent(
            record ->
                warn.accept(
                    "%s, line %d: %s is called an isoform, but its header does not name its gene. Each isoform counts as a gene; search with one protein per gene."
                        .formatted(record.place().file(), record.place().line(), record.name())));
  }

  Map<String, String> colors() {
    Map<String, String> colors = new LinkedHashMap<>();
    byName.forEach((name, record) -> colors.put(name, record.species()));
    return colors;
  }

  /**
   * Refuses a name that two species have. That is no fault until it is used, since OrthoFinder puts
   * the species before each name in its trees.
   */
  void requireOneSpecies(String name) {
    FastaRecord second = clashes.get(name);
    if (second != null) {
      throw second
          .place()
          .error(
              "The gene %s is also in the file of %s. Rename one of them."
                  .formatted(name, requireNonNull(byName.get(name)).species()));
    }
  }
}
