package org.bmgsh.shell.words;

import java.util.ArrayList;
import java.util.List;
import org.bmgsh.graph.Kind;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Matching;
import org.bmgsh.recognize.GraphClass;
import org.bmgsh.recognize.GraphRule;
import org.bmgsh.registry.Registry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The options {@code --class}, {@code --within} and {@code --matching}, which together name a class
 * of digraphs or graphs: a picocli {@code @Mixin}.
 */
public final class ClassOptions extends WithinOptions {
  @Option(
      names = "--class",
      paramLabel = RegistryChoices.CLASS,
      description =
          "A class of digraphs or graphs. --within and --matching name one too: what such networks"
              + " explain by such matches.")
  private @Nullable String graphClass;

  /** The class that the options name together; that of the BMGs if there are none. */
  public GraphRule graphClass(Registry registry) {
    return registry.graphClass(isGiven() ? names(registry) : GraphClass.BMG.id());
  }

  /** The same for an object: of a graph, the class is one of reciprocal pairs where it can be. */
  public GraphRule graphClass(Registry registry, Kind kind) {
    return registry.graphClass(isGiven() ? names(registry) : GraphClass.BMG.id(), kind);
  }

  /**
   * The matches by which a network is judged. Its matches by a matching are in that matching's
   * class anyway, so {@code --matching} alone only names the class, as {@code --class weak} does.
   */
  public MatchRule matchingToJudge(Registry registry) {
    return graphClass == null && !hasWithin() ? Matching.STRICT : matching(registry);
  }

  private String names(Registry registry) {
    List<String> names = new ArrayList<>();
    if (graphClass != null) {
      names.add(graphClass);
    }
    within(registry).parts().forEach(part -> names.add(part.id()));
    givenMatching(registry).ifPresent(matching -> names.add(matching.id()));
    return String.join(",", names);
  }

  public boolean hasClass() {
    return graphClass != null;
  }

  @Override
  public boolean isGiven() {
    return super.isGiven() || graphClass != null;
  }
}
