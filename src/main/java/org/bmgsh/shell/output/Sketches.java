package org.bmgsh.shell.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bmgsh.draw.Drawable;
import org.bmgsh.draw.Picture;
import org.bmgsh.graph.Structure;
import org.bmgsh.workspace.internal.binary.Attachments;
import org.bmgsh.workspace.internal.state.Entry;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.bmgsh.workspace.internal.state.SpeciesPalette;
import org.bmgsh.workspace.internal.state.State;
import org.jspecify.annotations.Nullable;

/**
 * What a report draws of a command although nobody asked: the evidence for its answer, and the
 * objects that it changed. Only small objects count, and nothing is laid out until a report asks.
 */
public final class Sketches {
  private static final int FEW_VERTICES = 80;
  private static final int FEW_ARCS = 240;

  /** Of the objects that one command makes, only so many are drawn. */
  private static final int MOST_AT_ONCE = 4;

  private static final int BYTES_PER_PART = 40;

  static final Sketches NONE = new Sketches(List.of(), null, Attachments.NONE);

  /** An object, and the small one that had its name before if there was one. */
  private record Change(NamedObject now, @Nullable Structure before) {}

  private final List<Change> changes;
  private final @Nullable Illustration evidence;

  /** The workspace's attachments, which hold its palette. */
  private final Attachments look;

  private Sketches(List<Change> changes, @Nullable Illustration evidence, Attachments look) {
    this.changes = changes;
    this.evidence = evidence;
    this.look = look;
  }

  static Sketches of(Result result, State before, State after) {
    List<Change> changes = new ArrayList<>();
    for (String name : after.changedSince(before)) {
      Structure now = small(after.entries().get(name));
      if (now != null && changes.size() < 2 * MOST_AT_ONCE) {
        changes.add(new Change(new NamedObject(name, now), small(before.entries().get(name))));
      }
    }
    Illustration evidence =
        result.attachment() instanceof Illustration answer
                && result.facts().containsKey("lca")
                && answer.drawing().subjects().stream().allMatch(Sketches::isSmall)
            ? answer
            : null;
    return changes.isEmpty() && evidence == null
        ? NONE
        : new Sketches(changes, evidence, after.attachments());
  }

  private static @Nullable Structure small(@Nullable Entry entry) {
    return entry != null && isSmall(entry.value()) ? entry.value() : null;
  }

  private static boolean isSmall(Structure value) {
    return value.vertexCount() > 0
        && value.vertexCount() <= FEW_VERTICES
        && value.edgeCount() <= FEW_ARCS;
  }

  /** Roughly what they keep in memory. */
  long bytes() {
    return changes.stream()
        .map(change -> change.now.value())
        .mapToLong(value -> BYTES_PER_PART * (value.vertexCount() + value.edgeCount()))
        .sum();
  }

  /** The first few objects that are new or different, by their names, each with its caption. */
  public Map<String, Illustration> objects() {
    Map<String, Illustration> drawn = new LinkedHashMap<>();
    changes.stream()
        .filter(change -> !change.now.value().equals(change.before))
        .limit(MOST_AT_ONCE)
        .map(Change::now)
        .forEach(now -> drawn.put(now.name(), colored(now.toString(), Picture.of(now.value()))));
    return drawn;
  }

  /** The picture of the LCAs that the command was asked about. */
  public Optional<Illustration> evidence() {
    return Optional.ofNullable(evidence).map(answer -> colored(answer.name(), answer.drawing()));
  }

  private Illustration colored(String caption, Drawable drawing) {
    Map<String, String> inks = SpeciesPalette.of(State.EMPTY.withAttachments(look)).inks();
    return new Illustration(
        caption, drawing instanceof Picture picture ? picture.palette(inks) : drawing);
  }
}
