package org.bmgsh.io.internal.nexus;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.bmgsh.graph.Network;
import org.bmgsh.io.internal.newick.NewickWriter;

/** Writes a network as a NEXUS file: a TAXA block, and a TREES block with a translate list. */
public final class NexusWriter {
  private NexusWriter() {}

  public static void write(Network network, Writer out) throws IOException {
    NewickWriter tree =
        new NewickWriter(network, true).withNumberedLeaves().withSupportsAsLabels(true);
    // In NEXUS more characters are punctuation, and a bare underscore is a space.
    List<String> taxa =
        network.leaves().stream()
            .map(leaf -> NewickWriter.quoted(leaf, !leaf.matches("[A-Za-z][A-Za-z0-9.]*")))
            .toList();
    out.write("#NEXUS\n\nbegin taxa;\n  dimensions ntax=" + taxa.size() + ";\n  taxlabels\n");
    for (String taxon : taxa) {
      out.write("    " + taxon + "\n");
    }
    out.write("  ;\nend;\n\nbegin trees;\n  translate\n");
    for (int i = 1; i <= taxa.size(); i++) {
      out.write("    " + i + " " + taxa.get(i - 1) + (i < taxa.size() ? ",\n" : "\n"));
    }
    out.write("  ;\n  tree tree1 = [&R] ");
    tree.write(out);
    out.write("\nend;\n");
  }
}
