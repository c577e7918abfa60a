package org.bmgsh.workspace.internal.state;

import java.util.List;
import java.util.stream.Stream;
import org.bmgsh.graph.Structure;
import org.bmgsh.workspace.internal.binary.Attachments;
import org.jspecify.annotations.Nullable;

/**
 * An object of the workspace. Entries are compared by identity, which costs nothing.
 *
 * <p>A name may come to hold something else at any time. So whatever refers to another object has,
 * beside its name, a token that only the right one holds; {@link State} checks both.
 */
public final class Entry {
  /**
   * What made an unedited result.
   *
   * @param lineage that of the source at the time
   */
  public record Origin(String command, String source, Object lineage) {}

  /** The tag of what is known about genes by their names, which no edit makes untrue. */
  public static final String PROTEINS = "proteins";

  private final Structure value;
  private final Object lineage;
  private final Object version;
  private final @Nullable Origin origin;
  private final List<Link> links;
  private final Attachments attachments;

  private Entry(
      Structure value,
      Object lineage,
      Object version,
      @Nullable Origin origin,
      List<Link> links,
      Attachments attachments) {
    this.value = value;
    this.lineage = lineage;
    this.version = version;
    this.origin = origin;
    this.links = links;
    this.attachments = attachments;
  }

  /** A new object of the user's own. */
  public static Entry own(Structure value) {
    return new Entry(value, new Object(), new Object(), null, List.of(), Attachments.NONE);
  }

  /**
   * The next version of this object. Of what was said of the old value, only {@link #PROTEINS}
   * stays.
   */
  @SuppressWarnings("ReferenceEquality") // A value that did not change is the same object.
  public Entry edited(Structure next) {
    return new Entry(
        next,
        lineage,
        next == value ? version : new Object(),
        null,
        List.of(),
        attachments
            .get(PROTEINS)
            .map(bytes -> Attachments.NONE.with(PROTEINS, bytes))
            .orElse(Attachments.NONE));
  }

  /** The same value as a new object of the user's own, without links. */
  public Entry copy() {
    return own(value).withAttachments(attachments);
  }

  public Structure value() {
    return value;
  }

  /** A token that an object keeps through its edits, and that its successor in a name lacks. */
  public Object lineage() {
    return lineage;
  }

  /** Null for the user's own. */
  public @Nullable Origin origin() {
    return origin;
  }

  /** A token that only this value of the object has. */
  public Object version() {
    return version;
  }

  /** Also those whose other object has changed or gone; {@link State#holds} tells which. */
  public List<Link> links() {
    return links;
  }

  public Attachments attachments() {
    return attachments;
  }

  public Entry withOrigin(@Nullable Origin replacement) {
    return new Entry(value, lineage, version, replacement, links, attachments);
  }

  public Entry withLinks(List<Link> replacement) {
    return new Entry(value, lineage, version, origin, List.copyOf(replacement), attachments);
  }

  /** This object with a link, in the place of any that it has in that role. */
  public Entry withLink(Link link) {
    Stream<Link> others = links.stream().filter(old -> !old.role().equals(link.role()));
    return withLinks(Stream.concat(others, Stream.of(link)).toList());
  }

  public Entry withAttachments(Attachments replacement) {
    return new Entry(value, lineage, version, origin, links, replacement);
  }
}
