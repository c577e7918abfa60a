package org.bmgsh.shell.words;

import java.util.List;
import org.bmgsh.recognize.NetworkRule;
import org.bmgsh.registry.Registry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options {@code --within} and {@code --matching}: a picocli {@code @Mixin}. */
public class WithinOptions extends MatchingOption {
  @Option(
      names = "--within",
      paramLabel = RegistryChoices.NETWORKS,
      description = "Only the networks that are in all of these classes, such as binary,level-2.")
  private @Nullable List<String> within;

  /** The class of networks that was named; that of all networks if none was. */
  public final NetworkRule within(Registry registry) {
    return within == null ? NetworkRule.any() : registry.networks(String.join(",", within));
  }

  public final boolean hasWithin() {
    return within != null;
  }

  @Override
  public boolean isGiven() {
    return super.isGiven() || within != null;
  }
}
