package org.bmgsh.io.internal.colors;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bmgsh.io.internal.text.FilePosition;

/**
 * What a FASTA file says about one protein.
 *
 * @param species the name of the file, less its extension
 * @param description the header after the name
 * @param length the number of residues
 */
public record FastaRecord(
    String name, String species, String description, int length, FilePosition place) {
  /** How headers name the gene of a protein, the surest way first. */
  private static final List<Pattern> IN_DESCRIPTION =
      Stream.of("GeneID[:=]", "locus_tag=", "gene(?:_id)?[:=]", "locus=", "parent=")
          .map(key -> Pattern.compile("(?<![\\w-])" + key + "([^\\s\\],;]++)"))
          .toList();

  /** The names of UniProt's isoforms, and those that AUGUSTUS, MAKER and Trinity give. */
  private static final List<Pattern> IN_NAME =
      Stream.of(
              "(?:sp|tr)\\|(\\w++)(?:-\\d++)?\\|.*",
              "(.+)\\.t\\d++",
              "(.+)-[RP][A-Z]",
              "(.+_g\\d++)_i\\d++(?:\\.p1)?")
          .map(Pattern::compile)
          .toList();

  /** The gene that it is an isoform of, if its header tells. */
  Optional<String> locus() {
    return Stream.concat(
            IN_DESCRIPTION.stream().map(key -> key.matcher(description)).filter(Matcher::find),
            IN_NAME.stream().map(form -> form.matcher(name)).filter(Matcher::matches))
        .map(match -> match.group(1))
        .findFirst();
  }
}
