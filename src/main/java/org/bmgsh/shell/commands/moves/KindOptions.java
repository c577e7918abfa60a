package org.bmgsh.shell.commands.moves;

import java.util.List;
import org.bmgsh.explore.Rewriting;
import org.bmgsh.registry.Registry;
import org.bmgsh.shell.words.ClassOptions;
import org.bmgsh.shell.words.RegistryChoices;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --kinds}: a picocli {@code @Mixin}. */
public class KindOptions {
  @Option(
      names = "--kinds",
      paramLabel = RegistryChoices.KINDS,
      description = "Only these kinds of move.")
  private @Nullable List<String> kinds;

  /** The moves of these kinds, with the matching and the class that a command was given. */
  public final Rewriting rewriting(Registry registry, ClassOptions.Demand demand) {
    return Rewriting.standard()
        .kinds(kinds == null ? List.of() : registry.moveKinds(String.join(",", kinds)))
        .matching(demand.matchingOrStrict())
        .within(demand.within());
  }

  /** Whether any option of this mixin was given. */
  public boolean isGiven() {
    return kinds != null;
  }
}
