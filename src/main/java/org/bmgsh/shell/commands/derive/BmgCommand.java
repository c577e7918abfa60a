package org.bmgsh.shell.commands.derive;

import java.util.Optional;
import org.bmgsh.graph.Structure;
import org.bmgsh.match.Matching;
import org.bmgsh.workspace.internal.state.NamedObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    header = "Computes the best match graph of a network.",
    description = "Until either is edited, `lca`, `q` and `why` on the digraph ask that network.",
    footer = "bmg --on n")
public final class BmgCommand extends Derivation {
  @Option(names = "--weak", description = "Takes the weak best matches.")
  boolean weak;

  public BmgCommand() {
    super(".bmg");
  }

  @Override
  protected Optional<Matching> matching() {
    return Optional.of(weak ? Matching.WEAK : Matching.STRICT);
  }

  @Override
  protected Structure derive(NamedObject subject) {
    return new NamedObject(subject.name(), subject.network()).digraph(matching().orElseThrow());
  }
}
