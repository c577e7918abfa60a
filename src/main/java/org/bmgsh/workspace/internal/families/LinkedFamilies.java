package org.bmgsh.workspace.internal.families;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.replay.OldLog;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.workspace.internal.state.Link;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.bmgsh.workspace.internal.state.State;

/**
 * The gene trees of a digraph, or of a graph of orthologs.
 *
 * @param lost the names that trees had which have changed or gone since they were linked
 */
public record LinkedFamilies(String owner, List<Member> members, List<String> lost) {
  /**
   * The tree of one family.
   *
   * @param source the file that it came from, or nothing
   */
  public record Member(int number, String source, NamedObject tree) {
    /** The detail of a link to it. */
    String detail() {
      return source.isEmpty() ? Integer.toString(number) : number + " " + source;
    }
  }

  /** Those that an object is linked to. If it has no such links, {@link NamedFamilies} may do. */
  public static LinkedFamilies of(State state, String name) {
    List<Member> members = new ArrayList<>();
    List<String> lost = new ArrayList<>();
    for (Link link : OldLog.upTo(2) ? List.<Link>of() : state.require(name).links()) {
      if (!link.role().equals(Link.FAMILY)) {
        continue;
      }
      String[] detail = link.detail().split(" ", 2);
      if (state.holds(link)
          && detail[0].matches("[0-9]{1,9}")
          && state.require(link.other()).value() instanceof Network tree) {
        String source = detail.length > 1 ? detail[1] : "";
        members.add(
            new Member(Integer.parseInt(detail[0]), source, new NamedObject(link.other(), tree)));
      } else {
        lost.add(link.other());
      }
    }
    return new LinkedFamilies(
        name,
        members.isEmpty() && lost.isEmpty() ? NamedFamilies.fitting(state, name) : members,
        lost);
  }

  public List<NamedObject> trees() {
    return members.stream().map(Member::tree).toList();
  }

  /** These, if there are any and none is lost; else an error that says what happened. */
  public LinkedFamilies requireAll() {
    if (!lost.isEmpty()) {
      throw new BmgException(
          "This needs all gene trees of %s, and %s %s changed or gone since %1$s was made."
              .formatted(owner, Words.some(lost, 5), lost.size() == 1 ? "has" : "have"));
    } else if (members.isEmpty()) {
      throw new BmgException(
          "No gene trees stand behind %s. `infer` makes a digraph that has them, and it keeps them until it is itself edited."
              .formatted(owner));
    }
    return this;
  }

  /** The species tree of an inferred digraph or its orthologs, if it is still there. */
  public static Optional<NamedObject> speciesTree(State state, String name) {
    return Optional.ofNullable(state.link(name, Link.SPECIES_TREE))
        .map(link -> new NamedObject(link.other(), state.require(link.other()).value()));
  }

  /** The digraph that follows a gene tree or a species tree, if there is one. */
  public static Optional<String> ownerOf(State state, String tree, String role) {
    return state.entries().entrySet().stream()
        .filter(named -> named.getValue().value() instanceof ColoredDigraph)
        .filter(
            named ->
                named.getValue().links().stream()
                    .anyMatch(
                        link ->
                            link.follows()
                                && link.role().equals(role)
                                && link.other().equals(tree)
                                && state.holds(link)))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** Links an object to these trees, in the place of any that it had. */
  public static State link(State state, String name, List<Member> members, boolean follows) {
    List<Link> links = new ArrayList<>(state.require(name).links());
    links.removeIf(link -> link.role().equals(Link.FAMILY));
    for (Member member : members) {
      links.add(state.newLink(Link.FAMILY, member.tree().name(), member.detail(), follows));
    }
    return state.with(name, state.require(name).withLinks(links));
  }

  /** Gives an object its one link of a role, which it follows. */
  public static State follow(State state, String name, String role, String other) {
    return state.with(name, state.require(name).withLink(state.newLink(role, other, "", true)));
  }
}
