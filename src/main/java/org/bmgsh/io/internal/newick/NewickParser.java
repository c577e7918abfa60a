package org.bmgsh.io.internal.newick;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bmgsh.graph.Branch;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.io.internal.reading.ReadContext;
import org.bmgsh.io.internal.text.Characters;
import org.bmgsh.io.internal.text.Cursor;
import org.bmgsh.io.internal.text.Escapes;
import org.bmgsh.io.internal.text.FilePosition;
import org.bmgsh.io.internal.text.InputLimits;
import org.jspecify.annotations.Nullable;

/**
 * The syntax of one Newick string, without recursion.
 *
 * <p>A node is {@code [(children)][label][#[type]number][:length[:support[:probability]]]}. Quotes
 * and comments follow Gary Olsen's description of the Newick standard, except that an underscore
 * stays an underscore. The hybrid tag is that of Cardona, Rosselló and Valiente, "Extended Newick:
 * it is time for a standard representation of phylogenetic networks" (BMC Bioinformatics 9:532,
 * 2008); the second and third number are those that PhyloNet and PhyloNetworks add.
 */
public final class NewickParser {
  /** The characters that end a label without quotes. */
  static final String PUNCTUATION = "()[],:;";

  private static final Pattern TAG = Pattern.compile("##?[A-Za-z]*+\\d++$|^##?[A-Za-z]++$");
  private static final Pattern DECIMALS = Pattern.compile(",\\d++([eE][+-]?\\d++)?(?=[,);\\[]|::)");
  private static final Set<String> NOT_A_NUMBER = Characters.words("nan na inf -inf infinity");
  private static final int LONGEST_MARK = 100;

  private final Cursor in;
  private final ReadContext reading;
  private final List<NewickNode> nodes = new ArrayList<>();
  private boolean leavesMayBeNumbers;

  /**
   * A parser for the string that starts at the cursor.
   *
   * @param leavesMayBeNumbers whether {@code :1,5} must be a length and a leaf
   */
  public NewickParser(Cursor in, ReadContext reading, boolean leavesMayBeNumbers) {
    this.in = in;
    this.reading = reading;
    this.leavesMayBeNumbers = leavesMayBeNumbers;
  }

  /** The nodes, each before its children. Consumes the final semicolon. */
  public List<NewickNode> parse() {
    NewickNode node = start(null);
    int depth = 0;
    while (true) {
      skipFiller(node);
      if (in.take('(')) {
        if (++depth > InputLimits.TREE_DEPTH) {
          throw in.place()
              .error(
                  "More than " + Words.number(InputLimits.TREE_DEPTH) + " parentheses are open.");
        }
        node = start(node);
        continue;
      }
      finish(node);
      while (node.parent != null && in.take(')')) {
        node = node.parent;
        depth--;
        finish(node);
      }
      if (node.parent == null) {
        endTree();
        return nodes;
      } else if (in.take(',')) {
        node = start(node.parent);
      } else if (in.atEnd() || in.peek() == ';') {
        throw in.place()
            .error("The tree ends here, but the ( at " + node.parent.place + " is never closed.");
      } else {
        throw in.expected("a comma or )");
      }
    }
  }

  private NewickNode start(@Nullable NewickNode parent) {
    in.skipSpace();
    return NewickNode.append(nodes, parent, in.place(), reading);
  }

  private void endTree() {
    if (in.take(';')) {
      return;
    } else if (in.peek() == ')' || in.peek() == ',') {
      throw in.place()
          .error("This " + (char) in.peek() + " is outside the tree: a ( is missing before it.");
    } else if (!in.atEnd() && !(in.peek() == '(' && in.place().column() == 1)) {
      throw in.expected("the ; that ends the tree");
    }
    reading.warnOnce(
        "semicolon", nodes.get(0).place, "the tree that starts here has no ; at its end.");
  }

  /** Reads what follows a node's children: its label and its branch. */
  private void finish(NewickNode node) {
    skipFiller(node);
    node.place = in.place();
    label(node);
    if (node.isLeaf()) {
      leavesMayBeNumbers |= !node.quoted && Characters.isDigits(node.label);
    }
    String[] values = {"", "", ""};
    for (int i = 0; i < values.length && in.take(':'); i++) {
      skipFiller(node);
      values[i] = number();
      skipMarks(node, BranchMarks.ANY);
    }
    if (!(values[0] + values[1] + values[2]).isEmpty()) {
      String probability = values[2].isEmpty() ? node.branch.probability() : values[2];
      node.branch =
          new Branch(
              values[0], values[1].isEmpty() ? node.branch.support() : values[1], probability);
    }
  }

  private void label(NewickNode node) {
    node.quoted = in.peek() == '\'' || in.peek() == '"';
    node.label = node.quoted ? quoted(in) : bareLabel(node.isLeaf());
    if (!node.quoted && node.label.indexOf('#') >= 0) {
      Matcher tag = TAG.matcher(node.label);
      if (tag.find()) {
        node.tag = tag.group();
        node.tagApart = tag.start() > 0 && node.label.charAt(tag.start() - 1) == ' ';
        node.label = node.label.substring(0, tag.start()).strip();
      }
    }
    skipMarks(node, BranchMarks.APART);
    if (in.peek() == '#' && node.tag.isEmpty()) {
      FilePosition place = in.place();
      node.tag = in.word(c -> isBare(c) && c != '{');
      node.tagApart = true;
      if (!TAG.matcher(node.tag).matches()) {
        throw place.error(Escapes.shown(node.tag) + " is not a hybrid tag such as #H1.");
      }
      skipMarks(node, BranchMarks.APART);
    }
  }

  /** Skips filler, and any branch marks in it. */
  private void skipMarks(NewickNode node, Pattern marks) {
    skipFiller(node);
    for (String mark = markAhead(marks); !mark.isEmpty(); mark = markAhead(marks)) {
      node.mark = mark;
      in.skip(mark.length());
      skipFiller(node);
    }
  }

  private String markAhead(Pattern marks) {
    if ("{$#'".indexOf(in.peek()) < 0 || (in.peek() == '#' && in.peek(1) == 'H')) {
      return "";
    }
    Matcher mark = marks.matcher(in.restOfLine(LONGEST_MARK));
    return mark.lookingAt() ? mark.group() : "";
  }

  private String bareLabel(boolean leaf) {
    FilePosition place = in.place();
    if (!leaf && !markAhead(BranchMarks.APART).isEmpty()) {
      return "";
    }
    String label = NewickComments.name(in, NewickParser::isBare, reading);
    in.skipBlanks();
    if (!in.atEnd()
        && isBare(in.peek())
        && in.peek() != '#'
        && markAhead(BranchMarks.APART).isEmpty()) {
      label += " " + NewickComments.name(in, c -> c == ' ' || isBare(c), reading).strip();
      reading.warnOnce(
          "blank",
          place,
          Escapes.shown(label)
              + " is read as one name. Quote it if it is; if not, a comma is missing.");
    }
    return label;
  }

  static boolean isBare(int c) {
    return (c > ']' || PUNCTUATION.indexOf(c) < 0) && !Characters.isSpace(c);
  }

  /** Reads a word in quotes, in which a doubled quote stands for one. */
  public static String quoted(Cursor in) {
    FilePosition start = in.place();
    char quote = (char) in.next();
    StringBuilder text = new StringBuilder();
    for (int ahead = 0; in.peek(ahead) != quote && ahead < Cursor.HORIZON; ahead++) {
      // Found before consuming anything, so that a skipped entry still has its semicolon.
      if (in.peek(ahead) == '\n' || in.peek(ahead) == Cursor.END) {
        throw start.error("This quote is not closed on its line.");
      }
    }
    while (!in.take(quote) || in.peek() == quote) {
      if (in.peek() == '\n' || in.atEnd()) {
        throw start.error("This quote is not closed on its line.");
      }
      in.append(text, in.next());
    }
    return text.toString();
  }

  private String number() {
    FilePosition place = in.place();
    String text = in.word(c -> isBare(c) && c != '#' && c != '$' && c != '{').replace('−', '-');
    if (!text.isEmpty()
        && !Characters.isNumber(text)
        && !NOT_A_NUMBER.contains(text.toLowerCase(Locale.ROOT))) {
      throw place.error(
          Escapes.shown(text)
              + " follows a colon, but is not a number. Quote a name that has a colon.");
    }
    if (!leavesMayBeNumbers
        && in.peek() == ','
        && Characters.isDigit(in.peek(1))
        && Characters.isDigits(text)) {
      Matcher decimals = DECIMALS.matcher(in.restOfLine());
      if (decimals.lookingAt()) {
        in.skip(decimals.end());
        reading.warnOnce(
            "comma",
            place,
            text
                + decimals.group()
                + " is read as one number. Quote a leaf whose name is a number.");
        return text + "." + decimals.group().substring(1);
      }
    }
    return text;
  }

  /** Skips white space and comments, and gives the node what the comments say about it. */
  private void skipFiller(NewickNode node) {
    in.skipSpace();
    while (in.peek() == '[' && NewickComments.lengthInName(in, "") == 0) {
      NewickComments.apply(NewickComments.read(in), node, reading.tags);
      in.skipSpace();
    }
  }
}
