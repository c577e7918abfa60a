package org.bmgsh.io.internal.table;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.text.Spelling;
import org.bmgsh.graph.internal.text.Wildcards;

/** A condition of {@code --where}, on one column of a table. */
public record RowFilter(String key, String relation, String value) {
  private static final Pattern FORM =
      Pattern.compile("([^=!<>]+)(==?|!=|<=?|>=?)(.*)", Pattern.DOTALL);
  private static final Pattern NUMBER = Pattern.compile("-?[0-9]+(\\.[0-9]+)?([eE]-?[0-9]{1,3})?");
  private static final Map<String, String> SYNONYMS =
      Map.of("yes", "true", "no", "false", "null", "", "undecided", "");

  public static RowFilter parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new BmgException(
          "--where needs KEY=VALUE, such as holds=false or violations>1, not " + text + ".");
    }
    RowFilter filter =
        new RowFilter(parts.group(1).strip(), parts.group(2), parts.group(3).strip());
    if (filter.orders() && !NUMBER.matcher(filter.value).matches()) {
      throw new BmgException("--where " + text + " needs a number after " + filter.relation + ".");
    }
    return filter;
  }

  private boolean orders() {
    return relation.startsWith("<") || relation.startsWith(">");
  }

  /** Refuses a key that no row has, which would silently match nothing. */
  public void requireAmong(Collection<String> columns) {
    if (!columns.contains(key)) {
      throw new BmgException(
          "--where: the table has no column %s.%s It has %s."
              .formatted(
                  key, Spelling.hint(Spelling.closest(key, columns)), String.join(", ", columns)));
    }
  }

  /** A row without the column matches nothing but {@code !=}. */
  public boolean matches(Map<String, ?> row) {
    if (!row.containsKey(key)) {
      return relation.equals("!=");
    }
    String cell = Objects.toString(row.get(key), "");
    boolean numbers = NUMBER.matcher(cell).matches() && NUMBER.matcher(value).matches();
    int order = numbers ? new BigDecimal(cell).compareTo(new BigDecimal(value)) : 0;
    boolean equal =
        numbers ? order == 0 : Wildcards.matches(value, cell) || cell.equals(SYNONYMS.get(value));
    return switch (relation) {
      case "!=" -> !equal;
      case "<" -> order < 0;
      case ">" -> order > 0;
      case "<=" -> numbers && order <= 0;
      case ">=" -> numbers && order >= 0;
      default -> equal;
    };
  }
}
