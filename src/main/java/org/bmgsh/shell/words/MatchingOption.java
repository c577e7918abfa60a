package org.bmgsh.shell.words;

import java.util.Optional;
import org.bmgsh.graph.BmgException;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Matching;
import org.bmgsh.registry.Registry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The option {@code --matching} and its short form {@code --weak}: a picocli {@code @Mixin}. A
 * command takes this, {@link WithinOptions} or {@link ClassOptions}, by how many of the three words
 * have a meaning for it.
 */
public class MatchingOption {
  @Option(
      names = "--matching",
      paramLabel = RegistryChoices.MATCHING,
      description = "Which pairs of a network match.")
  private @Nullable String matching;

  @Option(names = "--weak", description = "Short for --matching weak.")
  private boolean weak;

  /** The matching that was named, if one was. */
  public final Optional<MatchRule> givenMatching(Registry registry) {
    Optional<MatchRule> named = Optional.ofNullable(matching).map(registry::matching);
    if (weak && named.filter(it -> it != Matching.WEAK).isPresent()) {
      throw new BmgException("--weak is short for --matching weak. Give one matching, not two.");
    }
    return weak ? Optional.of(Matching.WEAK) : named;
  }

  /** The matching that was named, or else the strict one. */
  public final MatchRule matching(Registry registry) {
    return givenMatching(registry).orElse(Matching.STRICT);
  }

  /** Whether the matching may be a user's, whose code a journal must not run again. */
  public final boolean mayBeDefined() {
    return matching != null && Registry.builtIn().find(MatchRule.class, matching).isEmpty();
  }

  /** Whether any option of this mixin was given. */
  public boolean isGiven() {
    return weak || matching != null;
  }
}
