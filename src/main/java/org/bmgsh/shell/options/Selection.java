package org.bmgsh.shell.options;

import java.util.List;
import java.util.Set;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Kind;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.output.StyledLine;
import org.bmgsh.workspace.internal.state.Entry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that narrow what a pattern of names matches: a picocli {@code @Mixin}. */
public final class Selection {
  private static final int NAMES_SHOWN = 3;

  @Option(names = "--kind", order = 80, description = "Takes only the objects of this kind.")
  private @Nullable Kind kind;

  @Option(
      names = "--no-derived",
      order = 81,
      description = "Leaves out the unedited results of other matching objects, such as f1.net.")
  private boolean noDerived;

  /** The names that a pattern matches, in the order of {@code list}. */
  public Selected select(Context context, String pattern) {
    List<String> matching = context.objects().matching(pattern);
    Set<String> all = Set.copyOf(matching);
    List<String> names =
        matching.stream()
            .filter(name -> kind == null || context.desk().getAt(name).kind() == kind)
            .filter(name -> !noDerived || !isDerived(context, name, all))
            .toList();
    if (names.isEmpty()) {
      throw new BmgException(
          "%s matches %s, but --kind or --no-derived leaves none."
              .formatted(pattern, Words.count(matching.size(), "object")));
    }
    Set<String> taken = pattern.equals("*") ? Set.of() : Set.copyOf(names);
    return new Selected(
        pattern, names, names.stream().filter(name -> isDerived(context, name, taken)).toList());
  }

  private static boolean isDerived(Context context, String name, Set<String> sources) {
    Entry.Origin origin = context.desk().state().require(name).origin();
    return origin != null && !origin.source().equals(name) && sources.contains(origin.source());
  }

  /**
   * What a pattern matched.
   *
   * @param derived those of the names that were made of others among them, perhaps unawares
   */
  public record Selected(String pattern, List<String> names, List<String> derived) {
    /** Says so if results were caught beside their sources. */
    public Result hint(Result result) {
      return derived.isEmpty()
          ? result
          : result.line(
              StyledLine.of(
                  "%s also matches results of the other objects: %s. --no-derived leaves them out."
                      .formatted(pattern, Words.some(derived, NAMES_SHOWN)),
                  StyledLine.YELLOW));
    }
  }
}
