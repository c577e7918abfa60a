package org.bmgsh.workspace.internal.state;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bmgsh.graph.BmgException;
import org.bmgsh.workspace.internal.binary.Attachments;
import org.bmgsh.workspace.internal.binary.BinaryReader;
import org.bmgsh.workspace.internal.binary.InMemory;

/**
 * The definitions in a workspace's attachments, and which of them the user trusts.
 *
 * <p>The tag {@code definition NAME} holds the sort and the code as texts, and then the seconds.
 * Trust is a copy of those bytes under {@code trusted NAME}, so it ends when other code takes the
 * name. It goes through undo and the user's own journal, but never into or out of a workspace file.
 */
public record Definitions(Attachments attachments) {
  private static final String DEFINITION = "definition ";
  private static final String TRUSTED = "trusted ";

  public static Definitions of(State state) {
    return new Definitions(state.attachments());
  }

  /** All of them, by name. */
  public List<Definition> all() {
    return names(DEFINITION).stream().flatMap(name -> find(name).stream()).toList();
  }

  private List<String> names(String prefix) {
    return attachments.tags().stream()
        .filter(tag -> tag.startsWith(prefix))
        .map(tag -> tag.substring(prefix.length()))
        .toList();
  }

  public Optional<Definition> find(String name) {
    return attachments.get(DEFINITION + name).map(bytes -> read(name, bytes));
  }

  public boolean isTrusted(Definition definition) {
    byte[] trusted = attachments.get(TRUSTED + definition.name()).orElse(null);
    return Arrays.equals(trusted, bytes(definition));
  }

  /** These with one that the user has typed, or has come to trust. */
  public Definitions trusting(Definition definition) {
    byte[] bytes = bytes(definition);
    String name = definition.name();
    return new Definitions(attachments.with(DEFINITION + name, bytes).with(TRUSTED + name, bytes));
  }

  public Definitions without(String name) {
    return new Definitions(attachments.without(DEFINITION + name).without(TRUSTED + name));
  }

  /** The same definitions, none of them trusted. */
  public Definitions distrusted() {
    Attachments left = attachments;
    for (String name : names(TRUSTED)) {
      left = left.without(TRUSTED + name);
    }
    return new Definitions(left);
  }

  /** The names of those that the others have too, but with other code. */
  public List<String> clashes(Definitions others) {
    return all().stream()
        .filter(mine -> others.find(mine.name()).filter(it -> !it.equals(mine)).isPresent())
        .map(Definition::name)
        .toList();
  }

  public static boolean isItsTag(String tag) {
    return tag.startsWith(DEFINITION) || tag.startsWith(TRUSTED);
  }

  /**
   * A state with these in place of its own; the same state if it has them already. Once a
   * definition changes or goes, no network counts as the source of a digraph by a defined matching
   * any more, since one definition may use another.
   */
  public State storedIn(State state) {
    if (attachments.equals(state.attachments())) {
      return state;
    }
    List<Definition> old = of(state).all();
    State next = state.withAttachments(attachments);
    if (all().containsAll(old)) {
      return next;
    }
    List<String> names = of(state).names(DEFINITION);
    for (Map.Entry<String, Entry> named : state.entries().entrySet()) {
      List<Link> links = named.getValue().links();
      List<Link> kept = links.stream().filter(link -> !names.contains(link.detail())).toList();
      next =
          kept.equals(links) ? next : next.with(named.getKey(), named.getValue().withLinks(kept));
    }
    return next;
  }

  private static byte[] bytes(Definition definition) {
    return InMemory.bytes(
        out -> {
          out.text(definition.sort().name());
          out.text(definition.code());
          out.number(definition.seconds());
        });
  }

  private static Definition read(String name, byte[] bytes) {
    try {
      BinaryReader in = new BinaryReader(new ByteArrayInputStream(bytes));
      return new Definition(name, Definition.Sort.valueOf(in.text()), in.text(), in.number());
    } catch (IOException | IllegalArgumentException e) {
      throw new BmgException("The definition " + name + " is damaged, or from a newer bmgsh.", e);
    }
  }
}
