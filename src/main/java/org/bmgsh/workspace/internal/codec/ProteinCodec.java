package org.bmgsh.workspace.internal.codec;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.io.Protein;
import org.bmgsh.workspace.internal.binary.BinaryReader;
import org.bmgsh.workspace.internal.binary.InMemory;
import org.bmgsh.workspace.internal.state.Entry;
import org.bmgsh.workspace.internal.state.State;

/**
 * What FASTA files said about the genes of an object, as its attachment {@code proteins}. It goes
 * by their names, so it outlasts edits, and also serves the objects that are made of that one.
 */
public final class ProteinCodec {
  private ProteinCodec() {}

  /** The entry with what is known of its own genes, if anything is. */
  public static Entry with(Entry entry, Map<String, Protein> known) {
    List<String> genes =
        known.isEmpty()
            ? List.of()
            : (entry.value() instanceof Network network
                    ? network.leaves()
                    : entry.value().vertices())
                .stream().filter(known::containsKey).toList();
    if (genes.isEmpty()) {
      return entry;
    }
    byte[] bytes =
        InMemory.bytes(
            out -> {
              out.texts(genes);
              for (String gene : genes) {
                Protein protein = requireNonNull(known.get(gene));
                out.text(protein.description());
                out.number(protein.length());
              }
            });
    return entry.withAttachments(entry.attachments().with(Entry.PROTEINS, bytes));
  }

  /**
   * What any object of a workspace knows, by gene. Where they disagree, the current one is right.
   */
  public static Map<String, Protein> of(State state) {
    Map<String, Protein> known = new HashMap<>();
    state.entries().values().forEach(entry -> read(entry, known));
    String current = state.current();
    if (current != null) {
      read(state.require(current), known);
    }
    return known;
  }

  private static void read(Entry entry, Map<String, Protein> known) {
    byte[] bytes = entry.attachments().get(Entry.PROTEINS).orElse(null);
    if (bytes == null) {
      return;
    }
    try {
      BinaryReader in = new BinaryReader(new ByteArrayInputStream(bytes));
      for (String gene : in.texts()) {
        known.put(gene, new Protein(in.text(), in.number()));
      }
    } catch (IOException e) {
      throw new BmgException(
          "The stored descriptions of genes are damaged. Load their files again.", e);
    }
  }
}
