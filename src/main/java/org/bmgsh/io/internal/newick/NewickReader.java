package org.bmgsh.io.internal.newick;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bmgsh.io.internal.reading.ReadContext;
import org.bmgsh.io.internal.text.Characters;
import org.bmgsh.io.internal.text.Cursor;
import org.bmgsh.io.internal.text.Decoder;
import org.bmgsh.io.internal.text.FilePosition;

/** Finds the Newick strings of a file, which may be a program's report with text around them. */
public final class NewickReader {
  /** What may stand before a tree on its line, as in {@code OG1: (…);} or {@code t = (…);}. */
  private static final Pattern CAPTION = Pattern.compile("[^(\\[]*?[:=\\t] *+(?=[(\\[])");

  /** A tree of one leaf. */
  public static final Pattern LEAF = Pattern.compile("(?:['\"].*|[^\\s;]++|[^\\s\\[]++\\[&.*);");

  private NewickReader() {}

  public static void read(Decoder text, ReadContext reading) {
    Cursor in = new Cursor(text);
    long lastTreeLine = 0;
    String rooting = "";
    for (in.skipSpace(); !in.atEnd() && !reading.hasEnough(); in.skipSpace()) {
      FilePosition place = in.place();
      if (in.peek() == '[') {
        String comment = NewickComments.read(in);
        rooting =
            NewickComments.saysUnrooted(comment) || NewickComments.saysRooted(comment)
                ? comment
                : rooting;
      } else if (in.peek() == '(' || (place.line() != lastTreeLine && movesToTree(in))) {
        String said = rooting;
        reading.addTree(() -> tree(in, said, reading), () -> skipBrokenTree(in, place));
        rooting = "";
        lastTreeLine = in.peek() == '(' ? 0 : in.place().line();
      } else if (!in.take(';')) {
        if (in.peek() != '#') {
          reading.warnOnce(
              "text", place, "text that is no tree is skipped, here and wherever else it stands.");
        }
        in.skipLine();
      }
    }
  }

  private static NewickTree tree(Cursor in, String rooting, ReadContext reading) {
    List<NewickNode> nodes = new NewickParser(in, reading, false).parse();
    nodes.get(0).unrooted |= NewickComments.saysUnrooted(rooting);
    nodes.get(0).rooted = NewickComments.saysRooted(rooting);
    NewickTree tree = new NewickTree(nodes, name -> name, reading);
    return comesNext(in, "[&&NOTUNG-SPECIES-TREE") ? tree.asReconciled() : tree;
  }

  private static boolean comesNext(Cursor in, String text) {
    int start = 0;
    while (start < Cursor.HORIZON / 2 && Characters.isSpace(in.peek(start))) {
      start++;
    }
    int from = start;
    return IntStream.range(0, text.length()).allMatch(i -> in.peek(from + i) == text.charAt(i));
  }

  /** Whether this line, which does not start with a parenthesis, is meant as a tree. */
  private static boolean movesToTree(Cursor in) {
    String line = in.restOfLine();
    boolean ends = line.length() == Cursor.HORIZON || line.stripTrailing().endsWith(";");
    if (!ends || line.startsWith("#") || line.startsWith(";")) {
      return false;
    }
    Matcher caption = CAPTION.matcher(line);
    if (in.peek() != '\'' && caption.lookingAt()) {
      // PhyloNet and PhyloNetworks repeat each network, stripped down for this viewer.
      if (caption.group().contains("Dendroscope")) {
        return false;
      }
      in.skip(caption.end());
      return true;
    }
    return line.indexOf(')') >= 0 || LEAF.matcher(line.stripTrailing()).matches();
  }

  /** Moves past the next semicolon, unless the next tree has begun because one was missing. */
  private static void skipBrokenTree(Cursor in, FilePosition start) {
    if (in.peek() != '(' || in.place().column() != 1 || in.place().equals(start)) {
      while (!in.atEnd() && !in.take(';')) {
        in.next();
      }
    }
  }
}
