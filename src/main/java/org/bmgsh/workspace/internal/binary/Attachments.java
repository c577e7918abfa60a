package org.bmgsh.workspace.internal.binary;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pcollections.TreePMap;

/**
 * Optional data of an object or a workspace, as bytes under tags. Since each has its length, a
 * release that does not know a tag keeps it and writes it back. Immutable.
 */
public final class Attachments {
  public static final Attachments NONE = new Attachments(TreePMap.empty());

  private final TreePMap<String, byte[]> byTag;

  private Attachments(TreePMap<String, byte[]> byTag) {
    this.byTag = byTag;
  }

  /** The tags, sorted. */
  public Set<String> tags() {
    return byTag.keySet();
  }

  /** The bytes of a tag. They are shared, and must not be changed. */
  public Optional<byte[]> get(String tag) {
    return Optional.ofNullable(byTag.get(tag));
  }

  public Attachments with(String tag, byte[] content) {
    return new Attachments(byTag.plus(tag, content));
  }

  public Attachments without(String tag) {
    return byTag.containsKey(tag) ? new Attachments(byTag.minus(tag)) : this;
  }

  /** These and the others, which win where both have a tag. */
  public Attachments plus(Attachments others) {
    return others.byTag.isEmpty() ? this : new Attachments(byTag.plusAll(others.byTag));
  }

  /** The tags that both have, with different content. */
  public Set<String> clashes(Attachments others) {
    TreePMap<String, byte[]> clashing = byTag;
    for (String tag : tags()) {
      byte[] theirs = others.byTag.get(tag);
      if (theirs == null || Arrays.equals(theirs, byTag.get(tag))) {
        clashing = clashing.minus(tag);
      }
    }
    return clashing.keySet();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Attachments them
            && tags().equals(them.tags())
            && clashes(them).isEmpty());
  }

  @Override
  public int hashCode() {
    return tags().hashCode();
  }

  public void write(BinaryWriter out) throws IOException {
    out.number(byTag.size());
    for (String tag : tags()) {
      out.text(tag);
      out.bytes(get(tag).orElseThrow());
    }
  }

  public static Attachments read(BinaryReader in) throws IOException {
    Attachments read = NONE;
    for (int left = in.number(); left > 0; left--) {
      read = read.with(in.text(), in.bytes());
    }
    return read;
  }
}
