package org.bmgsh.io.internal.typed;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Fills the placeholders of a typed text so that each value stays within the name that it is in.
 */
final class TypedTemplate {
  private static final Pattern NEWICK_PART =
      Pattern.compile("\\[[^]]*+]|'[^']*+(?:''[^']*+)*+'|\"[^\"]*+\"|[^\\s(),:;\\[\\]#]++");

  /** A value without these is one word as it stands, so it may be a list or a subtree. */
  private static final Pattern BREAKS_WORD = Pattern.compile("(?U)[\\s;\"]|^'|^$");

  private final TypedLine.Filler filler;
  private final boolean onlyNames;

  TypedTemplate(TypedLine.Filler filler, boolean onlyNames) {
    this.filler = filler;
    this.onlyNames = onlyNames;
  }

  String fill(String text) {
    Optional<String> newick = TypedNewick.in(text);
    if (newick.isEmpty()) {
      return terms(text, true);
    }
    String filled =
        NEWICK_PART
            .matcher(newick.get())
            .replaceAll(part -> Matcher.quoteReplacement(newickPart(part.group())));
    return newick.get().equals(text.strip()) ? filled : TermScanner.quoted(filled);
  }

  private String plainly(String text) {
    return filler.fill(text, value -> value);
  }

  private boolean isName(String bare) {
    String filled = plainly(bare);
    return !filled.equals(bare) && (onlyNames || BREAKS_WORD.matcher(filled).find());
  }

  private String newickPart(String part) {
    String first = part.substring(0, 1);
    return switch (first) {
      case "[" -> filler.fill(part, TypedTemplate::asTag);
      case "'", "\"" -> filler.fill(part, value -> value.replace(first, first + first));
      default -> isName(part) ? "'" + plainly(part).replace("'", "''") + "'" : plainly(part);
    };
  }

  /** The tags in a Newick comment are read with percent escapes. */
  private static String asTag(String value) {
    return Pattern.compile("[\\s\\[\\]:,;=\"'%]")
        .matcher(value)
        .replaceAll(c -> "%%%02X".formatted((int) c.group().charAt(0)));
  }

  private String terms(String text, boolean outermost) {
    StringBuilder filled = new StringBuilder();
    TermScanner in = new TermScanner(text);
    int copied = 0;
    while (!in.atEnd()) {
      int start = in.position();
      if (in.arrow() != null || in.takeMark()) {
        continue;
      }
      boolean quoted = in.atQuote();
      boolean apart = in.isApart();
      String name = in.name("a name");
      String value = plainly(name);
      if (value.equals(name)) {
        continue;
      }
      filled.append(text, copied, start);
      copied = in.offset();
      if (quoted && outermost && apart && in.isApart() && Arrow.occursIn(name)) {
        filled.append(TermScanner.quoted(terms(name, false)));
      } else {
        boolean color = text.substring(0, start).stripTrailing().endsWith("=");
        boolean whole = quoted || color || isName(name) || "#-".indexOf(value.charAt(0)) >= 0;
        filled.append(whole ? TermScanner.quoted(value) : value);
      }
    }
    return filled.append(text, copied, text.length()).toString();
  }
}
