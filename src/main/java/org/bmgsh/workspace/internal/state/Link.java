package org.bmgsh.workspace.internal.state;

import org.jspecify.annotations.Nullable;

/**
 * What an object of the workspace says about another. One rule covers all roles: <b>a link holds as
 * long as neither of its two objects has changed.</b> An edit drops the object's own links, and
 * gives it a new version, which the links to it then lack. {@link State#holds} applies the rule.
 *
 * @param role what the other object is to this one. Files keep roles that they do not know
 * @param detail the name of the matching, or the number of a family, or nothing
 * @param follows whether this object is brought up to date when the other is edited, so that the
 *     link is made anew. A copy never is
 * @param version that of the other object when the link was made
 */
public record Link(String role, String other, String detail, boolean follows, Object version) {
  /** Both ways between a digraph or graph and the network that explained it last. */
  public static final String EXPLANATION = "explanation";

  /** From a digraph or graph to a network whose matches it holds. */
  public static final String SOURCE = "source";

  /** From an inferred digraph, or its graph of orthologs, to each of its gene trees. */
  public static final String FAMILY = "family";

  /** From an inferred digraph to its graph of orthologs. */
  public static final String ORTHOLOGS = "orthologs";

  /** From an inferred digraph, or its graph of orthologs, to the species tree. */
  public static final String SPECIES_TREE = "species";

  /** The same link to an object as it is now. */
  public Link to(String name, Entry entry) {
    return new Link(role, name, detail, follows, entry.version());
  }

  /** Whether this was made to that version of an object, if there is one. */
  public boolean leadsTo(@Nullable Entry entry) {
    return entry != null && version.equals(entry.version());
  }
}
