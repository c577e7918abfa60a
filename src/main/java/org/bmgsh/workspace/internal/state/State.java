package org.bmgsh.workspace.internal.state;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.names.Names;
import org.bmgsh.graph.internal.text.Spelling;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.workspace.internal.binary.Attachments;
import org.jspecify.annotations.Nullable;
import org.pcollections.OrderedPMap;
import org.pcollections.PMap;

/** The objects of a workspace at one moment, in the order of their creation. Immutable. */
public final class State {
  public static final State EMPTY =
      new State(OrderedPMap.empty(), null, Attachments.NONE, new Trail("", null, 0));

  /**
   * The names that were changed, newest first, so that a state is quickly compared with one that it
   * came from. It keeps no object alive.
   */
  private record Trail(String name, @Nullable Trail earlier, long length) {
    Trail plus(String changed) {
      return new Trail(changed, this, length + 1);
    }
  }

  private final PMap<String, Entry> entries;
  private final @Nullable String current;
  private final Attachments attachments;
  private final Trail trail;

  private State(
      PMap<String, Entry> entries, @Nullable String current, Attachments attachments, Trail trail) {
    this.entries = entries;
    this.current = current;
    this.attachments = attachments;
    this.trail = trail;
  }

  /** Those of the workspace as a whole. */
  public Attachments attachments() {
    return attachments;
  }

  public State withAttachments(Attachments replacement) {
    return new State(entries, current, replacement, trail);
  }

  public Map<String, Entry> entries() {
    return entries;
  }

  public @Nullable String current() {
    return current;
  }

  /** The entry of a name; for an unknown one an error with suggestions. */
  public Entry require(String name) {
    Entry entry = entries.get(name);
    if (entry == null) {
      String hint = Spelling.hint(Spelling.closest(name, entries.keySet()));
      throw new BmgException(
          "No object " + name + "." + (hint.isEmpty() ? " `list` shows what there is." : hint));
    }
    return entry;
  }

  public State with(String name, Entry entry) {
    Work.checkpoint();
    return new State(
        entries.plus(Names.checked(name), entry), current, attachments, trail.plus(name));
  }

  public State without(String name) {
    require(name);
    return new State(
        entries.minus(name), name.equals(current) ? null : current, attachments, trail.plus(name));
  }

  /** This state with another current object, or none. */
  public State using(@Nullable String name) {
    if (name != null) {
      require(name);
    }
    return Objects.equals(name, current) ? this : new State(entries, name, attachments, trail);
  }

  /** The same objects in the order of these names. */
  public State inOrder(List<String> names) {
    PMap<String, Entry> ordered = OrderedPMap.empty();
    for (String name : names) {
      ordered = ordered.plus(name, require(name));
    }
    if (ordered.size() != entries.size()) {
      throw new BmgException("The order of the objects leaves some out.");
    }
    return new State(ordered, current, attachments, trail);
  }

  /**
   * Renames an object, keeping its links and whether it is current. A result that was given a name
   * is the user's own from then on.
   */
  public State renamed(String from, String to) {
    Entry old = require(from);
    Entry moved = old.copy().withLinks(old.links());
    State next = without(from).with(to, moved).redirected(Map.of(old.version(), to));
    return from.equals(current) ? next.using(to) : next;
  }

  /** Gives an object a value that differs in nothing that its links, or those to it, rest on. */
  public State revised(String name, Structure value) {
    Entry old = require(name);
    return with(name, old.edited(value).withLinks(old.links()))
        .redirected(Map.of(old.version(), name));
  }

  /** Lets the links to some versions lead to the objects that now have these names. */
  public State redirected(Map<Object, String> names) {
    State next = this;
    for (Map.Entry<String, Entry> named : entries.entrySet()) {
      List<Link> links = named.getValue().links();
      if (links.stream().anyMatch(link -> names.containsKey(link.version()))) {
        List<Link> renewed = new ArrayList<>();
        for (Link link : links) {
          String name = names.get(link.version());
          renewed.add(name == null ? link : link.to(name, require(name)));
        }
        next = next.with(named.getKey(), named.getValue().withLinks(renewed));
      }
    }
    return next;
  }

  /**
   * A copy of an object with its links, none of which it follows. A network has one latest
   * explanation at a time, so to the copy of an explained object the network is its source.
   */
  public Entry copyOf(String name) {
    Entry entry = require(name);
    Entry copy =
        entry
            .copy()
            .withLinks(
                entry.links().stream()
                    .filter(link -> !link.role().equals(Link.EXPLANATION))
                    .map(it -> new Link(it.role(), it.other(), it.detail(), false, it.version()))
                    .toList());
    Link explanation = entry.value() instanceof Network ? null : link(name);
    return explanation == null
        ? copy
        : copy.withLink(newLink(Link.SOURCE, explanation.other(), explanation.detail(), false));
  }

  /** A link to an object as it is now. */
  public Link newLink(String role, String other, String detail, boolean follows) {
    return new Link(role, other, detail, follows, require(other).version());
  }

  /** Gives an object its one link of a role. */
  public State linkedTo(String name, String role, String other, String detail) {
    return with(name, require(name).withLink(newLink(role, other, detail, false)));
  }

  /** Records that one of two objects explains the other. Earlier explanations of both end. */
  public State linked(String one, String other, String matching) {
    return linkedTo(one, Link.EXPLANATION, other, matching)
        .linkedTo(other, Link.EXPLANATION, one, matching);
  }

  /** Whether the other object of a link is still what it was. */
  public boolean holds(Link link) {
    return link.leadsTo(entries.get(link.other()));
  }

  /** An object's link of a role, if it holds. */
  public @Nullable Link link(String name, String role) {
    for (Link link : require(name).links()) {
      if (link.role().equals(role) && holds(link)) {
        return link;
      }
    }
    return null;
  }

  /** The link between an object and its latest explanation, from either end, if it holds. */
  public @Nullable Link link(String name) {
    Link link = link(name, Link.EXPLANATION);
    Link back = link == null ? null : link(link.other(), Link.EXPLANATION);
    return back != null && back.other().equals(name) ? link : null;
  }

  /** The origin of what a command makes now of the object of a name. */
  public Entry.Origin origin(String command, String source) {
    Entry entry = entries.get(source);
    return new Entry.Origin(command, source, entry == null ? new Object() : entry.lineage());
  }

  /** Whether the name of an origin's source still holds that object, edited or not. */
  public boolean holdsSource(Entry.Origin origin) {
    return origin.equals(origin(origin.command(), origin.source()));
  }

  /** The names whose entries were added, removed or replaced, the added ones in their order. */
  @SuppressWarnings("ReferenceEquality") // What did not change is the same object.
  public Set<String> changedSince(State earlier) {
    Deque<String> candidates = new ArrayDeque<>();
    Trail step = trail;
    for (; step != null && step.length > earlier.trail.length; step = step.earlier) {
      candidates.push(step.name);
    }
    if (step != earlier.trail) {
      candidates = new ArrayDeque<>(earlier.entries.keySet());
      candidates.addAll(entries.keySet());
    }
    Set<String> changed = new LinkedHashSet<>();
    for (String name : candidates) {
      if (entries.get(name) != earlier.entries.get(name)) {
        changed.add(name);
      }
    }
    return changed;
  }
}
