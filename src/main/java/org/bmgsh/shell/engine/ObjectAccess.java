package org.bmgsh.shell.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.replay.OldLog;
import org.bmgsh.graph.internal.text.Wildcards;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Matching;
import org.bmgsh.workspace.internal.compare.Merge;
import org.bmgsh.workspace.internal.state.Entry;
import org.bmgsh.workspace.internal.state.Link;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.bmgsh.workspace.internal.state.SessionWorkspace;
import org.bmgsh.workspace.internal.state.State;
import org.jspecify.annotations.Nullable;

/** The objects of the workspace as one command finds and stores them. */
public final class ObjectAccess {
  private final Context context;
  private final SessionWorkspace desk;

  ObjectAccess(Context context) {
    this.context = context;
    desk = context.desk();
  }

  public NamedObject subject(String name) {
    Structure value = desk.getAt(name);
    context.looksAt(value);
    return new NamedObject(name, value);
  }

  /** All objects of a state. */
  public List<NamedObject> subjects(State state) {
    return state.entries().entrySet().stream()
        .map(named -> new NamedObject(named.getKey(), named.getValue().value()))
        .toList();
  }

  public NamedObject current() {
    String name = desk.getCurrentName();
    if (name == null) {
      throw new BmgException(
          desk.state().entries().isEmpty()
              ? "There is no object yet. `new`, `load` or `random` makes one."
              : "No object is current. `use NAME` or --on NAME picks one.");
    }
    return subject(name);
  }

  /** The name itself if it is an object's; else the names that it matches as a pattern. */
  public List<String> matching(String pattern) {
    if (desk.contains(pattern) || !Wildcards.occurIn(pattern)) {
      return List.of(subject(pattern).name());
    }
    List<String> names =
        desk.names().stream().filter(name -> Wildcards.matches(pattern, name)).toList();
    if (names.isEmpty()) {
      throw new BmgException("No object matches " + pattern + ". `list` shows what there is.");
    }
    return names;
  }

  /**
   * A network itself; for a digraph or graph its latest explanation, or else the network that it
   * was made from.
   */
  public NamedObject explanationOf(NamedObject subject) {
    if (subject.value() instanceof Network) {
      return subject;
    }
    Link link = networkLink(subject);
    if (link == null) {
      throw new BmgException(
          "This needs a network, and %s has no explanation, or one of the two has changed since. Run `explain`."
              .formatted(subject.name()));
    }
    return subject(link.other());
  }

  /** The matching that was asked for; else the one by which a digraph's network explains it. */
  public MatchRule matching(NamedObject subject, Optional<MatchRule> asked) {
    return asked.orElseGet(() -> matchingOf(networkLinks(subject)));
  }

  /**
   * The matching that was asked for; else the one by which one of two objects explains the other.
   */
  public MatchRule matching(NamedObject one, NamedObject other, Optional<MatchRule> asked) {
    Stream<Link> between = Stream.concat(linksBetween(one, other), linksBetween(other, one));
    return asked.orElseGet(() -> OldLog.upTo(2) ? Matching.STRICT : matchingOf(between));
  }

  /** A network keeps its link to what it explained, also when that has a later explanation. */
  private Stream<Link> linksBetween(NamedObject from, NamedObject to) {
    return Stream.of(Link.EXPLANATION, Link.SOURCE)
        .flatMap(role -> Stream.ofNullable(desk.state().link(from.name(), role)))
        .filter(link -> link.other().equals(to.name()));
  }

  private MatchRule matchingOf(Stream<Link> links) {
    String name = links.map(Link::detail).findFirst().orElse(Matching.STRICT.id());
    return desk.registry()
        .find(MatchRule.class, name)
        .orElseThrow(
            () ->
                new BmgException(
                    "Its network was read by the matching %s, which is not defined here. `define` it, or choose one with --matching."
                        .formatted(name)));
  }

  /** The link to the network that {@link #explanationOf} gives for a digraph or graph, or null. */
  public @Nullable Link networkLink(NamedObject subject) {
    return networkLinks(subject).findFirst().orElse(null);
  }

  /** The networks that are known to explain a digraph or graph, by whatever matching. */
  public List<Network> networksOf(NamedObject subject) {
    return OldLog.upTo(2)
        ? List.of()
        : networkLinks(subject).map(link -> (Network) desk.getAt(link.other())).toList();
  }

  private Stream<Link> networkLinks(NamedObject subject) {
    State state = desk.state();
    if (subject.value() instanceof Network) {
      return Stream.empty();
    }
    return Stream.concat(
        Stream.ofNullable(state.link(subject.name())),
        Stream.ofNullable(OldLog.upTo(2) ? null : state.link(subject.name(), Link.SOURCE)));
  }

  /**
   * Records that a stored digraph or graph holds the matches of a network, or of what one explains.
   */
  public void madeOfMatches(NamedObject made, NamedObject source, MatchRule matching) {
    if (made.name().equals(source.name())) {
      return;
    } else if (source.value() instanceof Network) {
      desk.change(state -> state.linkedTo(made.name(), Link.SOURCE, source.name(), matching.id()));
    }
    Link link = networkLink(source);
    if (link != null) {
      desk.change(state -> state.linkedTo(made.name(), Link.SOURCE, link.other(), link.detail()));
    }
  }

  /** Makes a stored network the latest explanation of a digraph or graph. */
  public void explained(NamedObject given, NamedObject network, MatchRule matching) {
    if (!(given.value() instanceof Network) && !given.name().equals(network.name())) {
      desk.change(state -> state.linked(given.name(), network.name(), matching.id()));
    }
  }

  /** Stores a new object of the user's own. */
  public NamedObject create(String name, Structure value, boolean force) {
    return create(name, Entry.own(value), force);
  }

  /** The same for a value with its attachments. */
  public NamedObject create(String name, Entry entry, boolean force) {
    refuseToReplace(name, force);
    desk.change(state -> state.with(name, entry));
    return new NamedObject(name, entry.value());
  }

  /** Adds all objects of a state. Without force, it fails if one of the user's would be lost. */
  public void merge(State incoming, Path source, boolean force) {
    Merge merge = Merge.of(desk.state(), incoming);
    String names = Words.some(merge.replaced(), 8);
    if (!force && !merge.replaced().isEmpty() && !(merge.detailsOnly() && excuse(names))) {
      throw new BmgException(
          source
              + " has different objects under names that are in use here: "
              + names
              + (merge.detailsOnly() ? ". They differ in branch data, labels or order" : "")
              + ". `rename` yours, or add --force to replace them.");
    }
    desk.change(state -> merge.state());
  }

  /**
   * Lets a step from a log of format 1 replace what it could replace then, with a warning. So may
   * any step that is repeated from a journal.
   */
  public boolean excuse(String names) {
    if (context.isOfFormat1()) {
      context.warn(
          "This replaced " + names + ", for which only a log of format 1 needs no --force.");
    }
    return context.isOfFormat1() || context.isRecovering();
  }

  /** Fails if the name is in use, unless replacing is allowed. */
  public void refuseToReplace(String name, boolean allowed) {
    if (!allowed && desk.contains(name)) {
      throw new BmgException(
          "There is an object "
              + name
              + " already. Choose another name, or add --force to replace it.");
    }
  }
}
