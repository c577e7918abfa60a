package org.bmgsh.explore.internal.moves;

import java.util.List;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Matching;
import org.bmgsh.recognize.NetworkRule;

/** Which moves there are, which matches they must keep, and which class they must stay in. */
public record Terms(List<Mover> kinds, MatchRule matching, NetworkRule within) {
  /** Whether the matches are strict or weak ones. No theorem is assumed for any others. */
  public boolean hasTheorems() {
    return matching instanceof Matching;
  }

  /** Whether the class leaves out any network. */
  public boolean isRestricted() {
    return !within.parts().isEmpty();
  }

  /** Whether the kinds include a built-in one. A new top is a case of add-arc. */
  public boolean allows(Rule rule) {
    return kinds.contains(Mover.of(rule == Rule.NEW_TOP ? Rule.ADD_ARC : rule));
  }
}
