package org.bmgsh.workspace.internal.families;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.bmgsh.graph.Event;
import org.bmgsh.graph.Kind;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.orthology.TreeEdits;
import org.bmgsh.workspace.internal.codec.ScoreCodec;
import org.bmgsh.workspace.internal.state.Entry;
import org.bmgsh.workspace.internal.state.Link;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.bmgsh.workspace.internal.state.State;
import org.jspecify.annotations.Nullable;

/**
 * Carries the edits that one command made to gene trees into the objects that follow them. It looks
 * only at the states before and after, so it does not matter how the command edited them.
 */
public final class Corrections {
  private static final int NAMES_SHOWN = 5;

  /** What was updated, and what the user should know, in sentences. */
  public final List<String> lines = new ArrayList<>();

  public final List<String> warnings = new ArrayList<>();

  private final State before;
  private State state;

  /** The gene trees that were edited, by name. */
  private final Map<String, FamilyEdit> edits = new LinkedHashMap<>();

  /** The objects that are up to date, each by the version that the links to it have. */
  private final Map<Object, String> renewed = new HashMap<>();

  public Corrections(State before, State after) {
    this.before = before;
    state = after;
    Set<String> changed = new TreeSet<>(after.changedSince(before));
    changed.removeIf(name -> !hasNewVersion(name));
    changed.forEach(this::warnIfCutOff);
    if (changed.stream().anyMatch(name -> before.require(name).value() instanceof Network)) {
      List<String> followers =
          after.entries().keySet().stream()
              .filter(name -> after.require(name).links().stream().anyMatch(this::justEnded))
              .toList();
      followers.forEach(this::update);
      followers.forEach(this::renewLinks);
    }
  }

  /** The state with all followers up to date. */
  public State state() {
    return state;
  }

  private boolean hasNewVersion(String name) {
    Entry old = before.entries().get(name);
    Entry now = state.entries().get(name);
    return old != null && (now == null || !old.version().equals(now.version()));
  }

  /** The value of an object, if it is the one that it was before and is now a network. */
  private @Nullable Network edited(String name) {
    Entry now = state.entries().get(name);
    return now != null
            && now.lineage().equals(before.require(name).lineage())
            && now.value() instanceof Network network
        ? network
        : null;
  }

  private boolean justEnded(Link link) {
    return (link.follows() || link.role().equals(Link.FAMILY))
        && before.holds(link)
        && !state.holds(link);
  }

  private void warnIfCutOff(String name) {
    Entry old = before.require(name);
    Entry now = state.entries().get(name);
    if (now != null
        && now.lineage().equals(old.lineage())
        && now.links().isEmpty()
        && old.links().stream().anyMatch(link -> link.follows() && before.holds(link))) {
      warnings.add(
          name
              + " is no longer linked to its gene trees, since it was edited itself. To correct a"
              + " family, `undo` this and edit its tree.");
    }
  }

  private void update(String name) {
    Entry entry = state.require(name);
    List<FamilyEdit> own = new ArrayList<>();
    List<String> lost = new ArrayList<>();
    for (Link link : entry.links()) {
      if (!before.holds(link) || !hasNewVersion(link.other())) {
        continue;
      }
      Network tree = link.follows() ? edited(link.other()) : null;
      if (tree == null && link.role().equals(Link.FAMILY)) {
        lost.add(link.other());
      } else if (tree != null && link.role().equals(Link.FAMILY)) {
        own.add(edits.computeIfAbsent(link.other(), other -> relabel(other, tree)));
      }
      if (tree != null) {
        renewed.put(link.version(), link.other());
      }
    }
    if (!lost.isEmpty()) {
      warnings.add(
          "%s stays as it is, and is no longer linked to %s."
              .formatted(name, Words.some(lost, NAMES_SHOWN)));
    }
    if (!own.isEmpty()) {
      own.forEach(edit -> edit.refuseGenesOf(otherTrees(entry, edit.name())));
      Structure value = FamilyEdit.applied(own, entry.value());
      Entry next =
          entry.edited(value).withOrigin(entry.origin()).withAttachments(entry.attachments());
      List<Link> links = entry.links().stream().filter(Link::follows).toList();
      state =
          state.with(name, ScoreCodec.extended(next.withLinks(links), entry.value().vertexCount()));
      renewed.put(entry.version(), name);
      lines.add(describe(name, entry.value(), value));
    }
  }

  private Stream<NamedObject> otherTrees(Entry follower, String tree) {
    return follower.links().stream()
        .filter(link -> link.role().equals(Link.FAMILY) && !link.other().equals(tree))
        .filter(link -> state.holds(link) || (before.holds(link) && edited(link.other()) != null))
        .map(link -> new NamedObject(link.other(), state.require(link.other()).value()));
  }

  /** Updates the events of an edited tree, unless the edit was to its events alone. */
  private FamilyEdit relabel(String name, Network tree) {
    Network old = (Network) before.require(name).value();
    Network labelled = tree.equals(old) ? tree : TreeEdits.withUpdatedEvents(old, tree);
    if (!labelled.events().equals(tree.events())) {
      state = state.revised(name, labelled);
    }
    for (Event event : Event.values()) {
      List<String> vertices =
          labelled.vertices().stream()
              .filter(v -> labelled.events().get(v) == event && tree.events().get(v) != event)
              .toList();
      if (!vertices.isEmpty()) {
        lines.add(
            "In %s, %s %s."
                .formatted(
                    name,
                    Words.some(vertices, NAMES_SHOWN),
                    vertices.size() == 1 ? "is now a " + event : "are now " + event + "s"));
      }
    }
    FamilyEdit edit = new FamilyEdit(name, old, labelled);
    edit.warning().ifPresent(warnings::add);
    return edit;
  }

  private static String describe(String name, Structure old, Structure now) {
    String noun = now.kind() == Kind.GRAPH ? "pair" : "arc";
    String count =
        Words.count(now.edgeCount(), noun) + (now.kind() == Kind.GRAPH ? " of orthologs" : "");
    long more = now.edgeCount() - old.edgeCount();
    return more == 0
        ? "%s follows, and still has %s.".formatted(name, count)
        : "%s follows, and now has %s, %s %s."
            .formatted(name, count, Words.number(Math.abs(more)), more > 0 ? "more" : "fewer");
  }

  private void renewLinks(String name) {
    Entry entry = state.require(name);
    List<Link> links = new ArrayList<>(entry.links());
    links.replaceAll(
        link ->
            link.follows() && renewed.containsKey(link.version())
                ? link.to(link.other(), state.require(link.other()))
                : link);
    state = links.equals(entry.links()) ? state : state.with(name, entry.withLinks(links));
  }
}
