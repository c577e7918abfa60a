package org.bmgsh.shell.commands.derive;

import java.util.Optional;
import org.bmgsh.graph.Structure;
import org.bmgsh.match.Matching;
import org.bmgsh.workspace.internal.state.NamedObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    header = "Makes the graph of the pairs that match both ways, from a network or digraph.",
    footer = "rbmg --as h")
public final class RbmgCommand extends Derivation {
  @Option(names = "--weak", description = "Of a network, takes the weak best matches.")
  boolean weak;

  public RbmgCommand() {
    super(".rbmg");
  }

  @Override
  protected Optional<Matching> matching() {
    return Optional.of(weak ? Matching.WEAK : Matching.STRICT);
  }

  @Override
  protected Structure derive(NamedObject subject) {
    return subject.graph(matching().orElseThrow());
  }
}
