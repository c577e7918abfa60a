package org.bmgsh.io.internal.nexus;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.bmgsh.io.internal.newick.NewickNode;
import org.bmgsh.io.internal.newick.NewickParser;
import org.bmgsh.io.internal.newick.NewickReader;
import org.bmgsh.io.internal.newick.NewickTree;
import org.bmgsh.io.internal.reading.ReadContext;
import org.bmgsh.io.internal.text.Characters;
import org.bmgsh.io.internal.text.Cursor;
import org.bmgsh.io.internal.text.Decoder;
import org.bmgsh.io.internal.text.FilePosition;

/**
 * The trees and networks of a NEXUS file: the {@code tree} and {@code network} commands of its
 * TREES and NETWORKS blocks, and its {@linkplain NexusNetworkBlock NETWORK blocks}. Leaves are
 * named by the block's {@code translate} command, or else by the TAXA block. Other blocks, and text
 * between blocks, are skipped.
 */
public final class NexusReader {
  private static final Set<String> TREE_COMMANDS = Characters.words("tree utree network");

  private final Cursor in;
  private final NexusTokens tokens;
  private final ReadContext reading;
  private final List<NexusNetworkBlock> networkBlocks = new ArrayList<>();
  private NexusTaxa taxa = new NexusTaxa();
  private NexusTaxa translation = new NexusTaxa();
  private NexusTaxa translatedNames = new NexusTaxa();
  private boolean blockIsUnrooted;
  private int trees;

  private NexusReader(Cursor in, ReadContext reading) {
    this.in = in;
    this.reading = reading;
    tokens = new NexusTokens(in, reading);
  }

  public static void read(Decoder text, ReadContext reading) {
    NexusReader reader = new NexusReader(new Cursor(text), reading);
    while (!reading.hasEnough() && reader.movesToBlock()) {
      reader.block();
    }
    reader.addNetworkBlocks();
  }

  /** Beside trees, a NETWORK block is mostly a drawing of them, and is loaded only on request. */
  private void addNetworkBlocks() {
    for (NexusNetworkBlock block : networkBlocks) {
      if (trees == 0 || reading.options.index > 0) {
        reading.add(block::toNetwork);
      } else {
        reading.warnOnce(
            "network block",
            block.start,
            "the file has trees, so this NETWORK block is skipped. --index "
                + (trees + 1)
                + " loads it.");
      }
    }
  }

  private boolean movesToBlock() {
    while (!in.atEnd()) {
      String word = tokens.keyword();
      if (word.equals("begin")) {
        return true;
      } else if (word.isEmpty()) {
        in.next();
      }
    }
    return false;
  }

  private void block() {
    FilePosition start = in.place();
    String block = tokens.keyword();
    boolean ofTrees = block.equals("trees") || block.startsWith("network");
    NexusNetworkBlock network =
        block.equals("network") ? new NexusNetworkBlock(tokens, taxa, reading, start) : null;
    tokens.skipCommand();
    translation = new NexusTaxa();
    translatedNames = new NexusTaxa();
    blockIsUnrooted = false;
    while (!in.atEnd() && !reading.hasEnough()) {
      String command = tokens.keyword();
      if (command.equals("end") || command.equals("endblock")) {
        tokens.skipCommand();
        break;
      } else if (ofTrees && TREE_COMMANDS.contains(command) && !tokens.take('=')) {
        trees++;
        reading.addTree(() -> tree(command.equals("utree")), this::skipBrokenTree);
      } else if (network != null) {
        network.command(command);
      } else if (ofTrees && command.equals("translate")) {
        translate();
      } else if (block.equals("taxa") && command.equals("taxlabels")) {
        taxLabels();
      } else {
        blockIsUnrooted |=
            command.equals("properties")
                && in.restOfLine().matches("(?is)[^;]*\\brooted *= *(?:no|false)\\b.*");
        tokens.skipCommand();
      }
    }
    if (network != null && !network.isEmpty()) {
      networkBlocks.add(network);
    }
  }

  private NewickTree tree(boolean unrooted) {
    tokens.sawUnrooted = false;
    tokens.sawRooted = false;
    while (!tokens.take('=')) {
      tokens.word("the tree's name and =");
    }
    tokens.skipFiller();
    if (in.peek() != '(' && !NewickReader.LEAF.matcher(in.restOfLine()).lookingAt()) {
      throw in.expected("a tree in parentheses");
    }
    List<NewickNode> nodes = new NewickParser(in, reading, true).parse();
    nodes.get(0).unrooted |= unrooted || blockIsUnrooted || tokens.sawUnrooted;
    nodes.get(0).rooted = tokens.sawRooted;
    return new NewickTree(nodes, this::taxon, reading).withUnderscoresAsSpaces();
  }

  private String taxon(String word) {
    String name = translation.find(word);
    name = name != null ? name : translatedNames.find(word);
    name = name != null ? name : taxa.find(word);
    return name != null ? name : word;
  }

  private void skipBrokenTree() {
    while (!in.atEnd() && !in.take(';')) {
      if (in.next() == '\n') {
        in.skipBlanks();
        if (in.restOfLine().matches("(?is)(u?tree|network)\\s.*|end\\s*;.*")) {
          return;
        }
      }
    }
  }

  private void translate() {
    while (!tokens.take(';')) {
      FilePosition place = in.place();
      String key = tokens.word("a key of the translate list, or the ; after it");
      String name = taxa.spelling(tokens.word("the name for the key " + key));
      String before = translation.put(key, name);
      translatedNames.put(name, name);
      if (before != null && !before.equals(name)) {
        throw place.error("The key " + key + " stands for both " + before + " and " + name + ".");
      } else if (!tokens.take(',') && in.peek() != ';') {
        throw in.expected("a comma or ; after " + name + " (quote a name that has spaces)");
      }
    }
  }

  private void taxLabels() {
    List<String> labels = new ArrayList<>();
    while (!tokens.take(';')) {
      if (!in.take(',')) {
        labels.add(tokens.word("a taxon, or the ; after the last"));
      }
    }
    taxa = NexusTaxa.of(labels);
  }
}
