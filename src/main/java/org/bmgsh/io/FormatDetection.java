package org.bmgsh.io;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bmgsh.io.internal.colors.OrthoFinderFiles;
import org.bmgsh.io.internal.edges.EdgeListReader;
import org.bmgsh.io.internal.edges.NeighborLists;
import org.bmgsh.io.internal.edges.ProteinorthoReader;
import org.bmgsh.io.internal.hits.HitColumns;
import org.bmgsh.io.internal.hits.HitLayout;
import org.bmgsh.io.internal.hits.HitRows;
import org.bmgsh.io.internal.matrix.MatrixLayout;
import org.bmgsh.io.internal.options.ReadSettings;
import org.bmgsh.io.internal.table.FirstRows;
import org.bmgsh.io.internal.table.Table;
import org.bmgsh.io.internal.text.Decoder;
import org.bmgsh.io.internal.text.FilePosition;
import org.bmgsh.io.internal.text.ForeignFormats;
import org.jspecify.annotations.Nullable;

/** Works out a file's format: by its first characters where they tell, else by its extension. */
final class FormatDetection {
  private static final Pattern COMMENT =
      Pattern.compile("\\G\\s*+(?:(?:#|//)[^\n]*+|/\\*(?s:.*?)\\*/)");
  private static final Pattern NEXUS =
      Pattern.compile("(?im)^[ \t]*+(?:#nexus\\b|begin\\s++(?:trees|taxa|networks?)\\s*+;)");
  private static final Pattern JSON = Pattern.compile("(?:\\[\\s*+)?\\{\\s*+[\"}]");
  private static final Pattern XML =
      Pattern.compile("<(?:\\?xml|graphml|(?:\\w++:)?phyloxml|!--|!DOCTYPE)");
  private static final Pattern XML_ROOT =
      Pattern.compile("<(?:\\w++:)?(graphml|phyloxml|orthoXML)\\b");
  private static final Pattern DOT =
      Pattern.compile(
          "(?i)(?:strict\\s++)?(?:di)?graph\\b\\s*+(?:\"[^\"]*+\"|[^\\s{,;]*+)\\s*+\\{");
  private static final Pattern GML =
      Pattern.compile("(?i)(?:(?:creator|version)\\s[^\n]*+\\s++){0,3}graph\\s*+\\[(?!&)");

  /** A line that opens a tree, perhaps after a caption or a comment. */
  private static final Pattern TREE =
      Pattern.compile("(?m)^[ \t]*+(?:[\\w. -]{1,80}+[:=\t] *+)?(?:\\[[^\\]\n]*+\\] *+){0,4}\\(");

  private static final Pattern TREE_END =
      Pattern.compile("\\)[^\\s,;()]*+(?: *+\\[[^\\]]*+\\])?\\s*+;");

  private FormatDetection() {}

  static Format format(Decoder in, ReadSettings options) {
    String head = in.peek();
    Format byName = Format.byExtension(in.name()).orElse(null);
    if (head.isBlank() && in.peekIsWhole()) {
      // A search between two species may find nothing.
      if (byName == Format.HITS || OrthoFinderFiles.isTable(in.name())) {
        return Format.HITS;
      }
      throw new FilePosition(in.name(), 1, 1).error("The file is empty.");
    }
    ForeignFormats.refuse(in);
    Format marked = byOpening(head);
    if (marked != null) {
      return marked;
    } else if (head.stripLeading().startsWith(">") && byName == null) {
      throw new FilePosition(in.name(), 1, 1)
          .error("This is FASTA, which holds no arcs. It gives colors with --color-fasta.");
    } else if (byName != Format.EDGES
        && byName != Format.HITS
        && byName != Format.MATRIX
        && holdsTree(head, in.peekIsWhole())) {
      return Format.NEWICK;
    } else if (byName != null && byName != Format.EDGES) {
      return byName;
    }
    FirstRows sample = FirstRows.of(in, options.delimiter);
    return NeighborLists.isMarked(in.name(), sample) ? Format.EDGES : tableFormat(sample, options);
  }

  private static @Nullable Format byOpening(String head) {
    int start = 0;
    for (Matcher comment = COMMENT.matcher(head); comment.find(); ) {
      start = comment.end();
    }
    String text = head.substring(start).stripLeading();
    if (NEXUS.matcher(head).find()) {
      return Format.NEXUS;
    } else if (JSON.matcher(text).lookingAt()) {
      return Format.JSON;
    } else if (XML.matcher(text).lookingAt()) {
      Matcher root = XML_ROOT.matcher(text);
      return switch (root.find() ? root.group(1) : "") {
        case "phyloxml" -> Format.PHYLOXML;
        case "orthoXML" -> Format.ORTHOXML;
        default -> Format.GRAPHML;
      };
    } else if (DOT.matcher(text).lookingAt()) {
      return Format.DOT;
    }
    return GML.matcher(text).lookingAt() ? Format.GML : null;
  }

  private static boolean holdsTree(String head, boolean whole) {
    boolean oneLine = head.strip().indexOf('\n') < 0;
    return head.stripLeading().startsWith("((")
        || (head.stripLeading().startsWith("(") && (oneLine || !whole))
        || (TREE.matcher(head).find() && TREE_END.matcher(head).find());
  }

  private static Format tableFormat(FirstRows sample, ReadSettings options) {
    if (options.matrix != null) {
      return Format.MATRIX;
    } else if (options.rankBy != null) {
      return Format.HITS;
    } else if (!options.columns.isEmpty()) {
      return HitColumns.isSureHeader(HitColumns.expand(options.columns))
          ? Format.HITS
          : Format.EDGES;
    } else if (Table.findHeader(sample, HitColumns::isSureHeader) != null
        || sample.rows().stream().anyMatch(HitRows::isProgramComment)) {
      return Format.HITS;
    } else if (ProteinorthoReader.recognizes(sample)
        || Table.findHeader(sample, row -> EdgeListReader.isHeader(row, sample)) != null) {
      return Format.EDGES;
    } else if (MatrixLayout.recognizes(sample)) {
      return Format.MATRIX;
    }
    return HitLayout.recognizes(sample) ? Format.HITS : Format.EDGES;
  }
}
