package org.bmgsh.workspace.internal.compare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.bmgsh.graph.Event;
import org.bmgsh.graph.Network;
import org.bmgsh.workspace.internal.state.Definitions;
import org.bmgsh.workspace.internal.state.Entry;
import org.bmgsh.workspace.internal.state.Link;
import org.bmgsh.workspace.internal.state.SpeciesPalette;
import org.bmgsh.workspace.internal.state.State;

/**
 * A state with all objects of another, whose current object becomes current.
 *
 * @param replaced the names whose objects gave way to different ones
 * @param detailsOnly whether those differ only in what {@code equals} ignores
 */
public record Merge(State state, List<String> replaced, boolean detailsOnly) {
  public static Merge of(State here, State incoming) {
    State next = new Definitions(here.attachments().plus(incoming.attachments())).storedIn(here);
    List<String> replaced = new ArrayList<>();
    Map<Object, String> kept = new LinkedHashMap<>(); // By the version that each has here.
    boolean detailsOnly = true;
    for (Map.Entry<String, Entry> named : incoming.entries().entrySet()) {
      String name = named.getKey();
      Entry mine = here.entries().get(name);
      Entry theirs = named.getValue();
      if (mine != null && isSame(mine, theirs)) {
        kept.put(mine.version(), name);
        theirs =
            theirs
                .withOrigin(mine.origin() == null ? null : theirs.origin())
                .withAttachments(mine.attachments().plus(theirs.attachments()));
      } else if (mine != null) {
        replaced.add(name);
        detailsOnly &= mine.value().equals(theirs.value());
      }
      next = next.with(name, theirs);
    }
    for (String name : kept.values()) {
      Entry entry = next.require(name);
      next = next.with(name, entry.withLinks(links(name, here, incoming)));
    }
    next = next.redirected(kept);
    for (String tag : here.attachments().clashes(incoming.attachments())) {
      if (!SpeciesPalette.isItsTag(tag) && !Definitions.isItsTag(tag)) {
        replaced.add("the workspace's " + tag);
      }
    }
    for (String name : Definitions.of(here).clashes(Definitions.of(incoming))) {
      replaced.add("the definition " + name);
      detailsOnly = false;
    }
    SpeciesPalette ours = SpeciesPalette.of(here);
    SpeciesPalette others = SpeciesPalette.of(incoming);
    for (String species : ours.clashes(others)) {
      replaced.add("the palette's " + species);
      detailsOnly = false;
    }
    next = ours.plus(others).storedIn(next);
    String current = incoming.current();
    return new Merge(current == null ? next : next.using(current), replaced, detailsOnly);
  }

  /**
   * The links of an object that both states have: theirs, and mine in roles that none of those has.
   */
  private static List<Link> links(String name, State here, State incoming) {
    List<Link> theirs = incoming.require(name).links();
    Set<String> roles = new HashSet<>();
    theirs.stream().filter(incoming::holds).forEach(link -> roles.add(link.role()));
    if (incoming.link(name) == null) {
      roles.remove(Link.EXPLANATION);
    }
    return Stream.concat(
            theirs.stream().filter(link -> roles.contains(link.role())),
            here.require(name).links().stream().filter(link -> !roles.contains(link.role())))
        .toList();
  }

  private static boolean isSame(Entry mine, Entry theirs) {
    return mine.value().equals(theirs.value())
        && Fingerprint.of(mine.value()).equals(Fingerprint.of(theirs.value()))
        && events(mine).equals(events(theirs))
        && mine.attachments().clashes(theirs.attachments()).isEmpty();
  }

  private static Map<String, Event> events(Entry entry) {
    return entry.value() instanceof Network network ? network.events() : Map.of();
  }
}
