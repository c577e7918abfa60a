package org.bmgsh.io.internal.colors;

import java.util.HexFormat;
import java.util.Set;
import java.util.regex.Pattern;
import org.bmgsh.io.internal.table.Header;
import org.bmgsh.io.internal.text.Characters;

/**
 * Names as Orthogroups.tsv holds them. The table has no quotes, and other programs split its cells
 * at commas. So a character that would be misread is written as in a URL, such as {@code %2C}.
 */
public final class GroupCells {
  /** What a cell says where a species has no gene. */
  static final Set<String> NONE = Set.of("*", "-", "NA");

  /** The point before the extension, in a header that names a species by its file. */
  static final Pattern EXTENSION = Pattern.compile("(?i)(?<=.)\\.(?=(?:faa?|fasta|fas|fna|pep)$)");

  /** The headers that say that a table is none of groups. */
  static final Set<String> NO_SPECIES = Characters.words("species gene genes source target gene1");

  private static final Pattern SPECIAL =
      Pattern.compile("[\\x00-\\x1F\",;]|^ | $|%(?=[0-7][0-9A-F])");

  private GroupCells() {}

  public static String ofGene(String name) {
    return NONE.contains(name) ? withFirstEscaped(name) : escaped(name);
  }

  public static String ofSpecies(String name) {
    String key = Header.key(name);
    return (NO_SPECIES.contains(key) || ColorLayout.FAMILY_COLUMNS.contains(key))
            && name.charAt(0) < 0x7F
        ? withFirstEscaped(name)
        : EXTENSION.matcher(escaped(name)).replaceAll("%2E");
  }

  private static String escaped(String name) {
    return SPECIAL.matcher(name).replaceAll(found -> code(found.group().charAt(0)));
  }

  private static String withFirstEscaped(String name) {
    return code(name.charAt(0)) + escaped(name.substring(1));
  }

  private static String code(char c) {
    return "%" + HexFormat.of().withUpperCase().toHexDigits((byte) c);
  }
}
