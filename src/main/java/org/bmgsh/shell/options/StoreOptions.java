package org.bmgsh.shell.options;

import java.util.ArrayList;
import java.util.List;
import org.bmgsh.graph.Structure;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.workspace.internal.state.Entry;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.bmgsh.workspace.internal.state.State;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a command that stores its result: a picocli {@code @Mixin}. */
public final class StoreOptions {
  @Option(names = "--as", paramLabel = "NAME", order = 91, description = "The name of the result.")
  private @Nullable String as;

  @Option(names = "--force", order = 92, description = "Replaces an object of that name.")
  private boolean force;

  /** The name that was asked for, or else the given one. */
  public String nameOr(String otherwise) {
    return as == null ? otherwise : as;
  }

  public boolean force() {
    return force;
  }

  /**
   * Stores a result under {@code --as}, or under the source's name plus a suffix such as ".net".
   */
  public NamedObject result(Context context, NamedObject source, String suffix, Structure value) {
    return result(context, source, new NamedObject(nameOr(source.name() + suffix), value));
  }

  /**
   * Stores a result under its name. It may replace an unedited result of the same source: any under
   * a derived name, and under a chosen name one that the same command made. If the source's name
   * has come to hold another object, the old result stays while it explains one; else it goes, with
   * a warning if its name was chosen.
   */
  public NamedObject result(Context context, NamedObject source, NamedObject result) {
    State state = context.desk().state();
    Entry old = state.entries().get(result.name());
    Entry.Origin was = old == null ? null : old.origin();
    boolean again =
        was != null
            && was.source().equals(source.name())
            && (as == null || was.command().equals(context.command()));
    if (was == null || (as != null && !again)) {
      context
          .objects()
          .refuseToReplace(
              result.name(), force || old == null || context.objects().excuse(result.name()));
    } else if (!force && !(again && state.holdsSource(was))) {
      if (!again || state.link(result.name()) != null) {
        context.objects().refuseToReplace(result.name(), context.objects().excuse(result.name()));
      } else if (as != null) {
        context.warn(
            "This replaced %s, which was made of an earlier object named %s."
                .formatted(result.name(), source.name()));
      }
    }
    Entry made = old != null && again ? old.edited(result.value()) : Entry.own(result.value());
    Entry.Origin origin = state.origin(context.command(), source.name());
    context.desk().change(now -> now.with(result.name(), made.withOrigin(origin)));
    return result;
  }

  /**
   * Stores results under {@code --as}, or the source's name plus a suffix, followed by 1, 2, …. It
   * warns if an older object would pass for the next of them.
   */
  public List<NamedObject> numbered(
      Context context, NamedObject source, String suffix, List<? extends Structure> values) {
    String stem = nameOr(source.name() + suffix);
    List<NamedObject> made = new ArrayList<>();
    for (Structure value : values) {
      made.add(result(context, source, new NamedObject(stem + (made.size() + 1), value)));
    }
    String next = stem + (made.size() + 1);
    if (context.desk().contains(next)) {
      context.warn(next + " is older, and not one of these results.");
    }
    return made;
  }

  /** Stores an object as the user's own, as {@code load} and {@code random} do. */
  public NamedObject own(Context context, String name, Structure value) {
    return context.objects().create(name, value, force);
  }
}
