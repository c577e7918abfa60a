package org.bmgsh.shell.commands.genes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.internal.replay.OldLog;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.infer.GeneFamilies;
import org.bmgsh.io.HitTable;
import org.bmgsh.io.Protein;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.workspace.internal.codec.ProteinCodec;
import org.bmgsh.workspace.internal.codec.ScoreCodec;
import org.bmgsh.workspace.internal.families.LinkedFamilies;
import org.bmgsh.workspace.internal.families.NamedFamilies;
import org.bmgsh.workspace.internal.state.Entry;
import org.bmgsh.workspace.internal.state.Link;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.bmgsh.workspace.internal.state.State;
import org.jspecify.annotations.Nullable;

/** Stores what {@code infer} found, with its links, in the place of an earlier run's objects. */
public final class InferredObjects {
  private final Context context;
  private final String name;
  private final boolean force;
  private final List<String> earlier;

  /** Fails at once, before any work is done, if an earlier run is in the way. */
  public InferredObjects(Context context, String name, boolean force) {
    this.context = context;
    this.name = name;
    this.force = force;
    earlier = earlierRun(context.desk().state());
    context.objects().refuseToReplace(name, force);
    earlier.forEach(part -> context.objects().refuseToReplace(part, force));
    context.objects().refuseToReplace(name + NamedFamilies.ORTHOLOGS, force);
  }

  /** The objects that an earlier run made under this name, unless another digraph has them now. */
  private List<String> earlierRun(State state) {
    Set<String> own = new HashSet<>();
    Set<String> others = new HashSet<>();
    state
        .entries()
        .forEach(
            (holder, entry) ->
                entry.links().stream()
                    .filter(link -> link.follows() && state.holds(link))
                    .filter(link -> entry.value() instanceof ColoredDigraph)
                    .forEach(link -> (holder.equals(name) ? own : others).add(link.other())));
    Pattern part =
        Pattern.compile(Pattern.quote(name) + "\\.(orthologs|t[1-9][0-9]*|(species[0-9]*))");
    List<String> found = new ArrayList<>();
    state
        .entries()
        .forEach(
            (other, entry) -> {
              Matcher match = part.matcher(other);
              // The release of format 2 went by the names alone.
              if (match.matches()
                  && (OldLog.upTo(2)
                      ? match.group(2) == null
                      : own.contains(other)
                          || (NamedFamilies.isInferred(entry) && !others.contains(other)))) {
                found.add(other);
              }
            });
    return found;
  }

  /**
   * Stores the digraph, the orthologs, the gene trees and the species tree, and returns them so.
   *
   * @param source for the number of a family the file of its tree, or nothing
   */
  public List<NamedObject> store(
      GeneFamilies found,
      @Nullable HitTable hits,
      Map<String, Protein> proteins,
      IntFunction<String> source) {
    Entry matches = ProteinCodec.with(Entry.own(found.bestMatches()), proteins);
    Entry orthologs = Entry.own(found.orthologs());
    if (hits != null) {
      matches = ScoreCodec.with(matches, hits.among(found.bestMatches().coloring()));
      orthologs = ScoreCodec.with(orthologs, hits.along(found.orthologs()));
    }
    String graph = name + NamedFamilies.ORTHOLOGS;
    Map<String, Entry> parts = new LinkedHashMap<>(Map.of(graph, orthologs));
    List<LinkedFamilies.Member> members = new ArrayList<>();
    found
        .trees()
        .forEach(
            (number, tree) -> {
              NamedObject named = new NamedObject(name + NamedFamilies.TREE + number, tree);
              members.add(new LinkedFamilies.Member(number, source.apply(number), named));
              parts.put(named.name(), Entry.own(tree));
            });
    earlier.forEach(context.desk()::drop);
    List<String> replaced = parts.keySet().stream().filter(context.desk()::contains).toList();
    if (force && !replaced.isEmpty()) {
      context.warn(
          "--force also replaced " + Words.some(replaced, 8) + ", which had the name of a result.");
    }
    String species = speciesName();
    if (!OldLog.upTo(2)) {
      parts.put(species, Entry.own(found.speciesTree()));
    }
    List<NamedObject> made =
        new ArrayList<>(List.of(context.objects().create(name, matches, force)));
    Entry.Origin origin = context.desk().state().origin(context.command(), name);
    parts.forEach(
        (part, entry) -> made.add(context.objects().create(part, entry.withOrigin(origin), force)));
    for (String follower : List.of(name, graph)) {
      context.desk().change(state -> LinkedFamilies.link(state, follower, members, true));
      if (parts.containsKey(species)) {
        context
            .desk()
            .change(state -> LinkedFamilies.follow(state, follower, Link.SPECIES_TREE, species));
      }
    }
    context.desk().change(state -> LinkedFamilies.follow(state, name, Link.ORTHOLOGS, graph));
    context.desk().use(name);
    return made;
  }

  /** NAME.species, or with a number if the user has an object of that name, which stays. */
  private String speciesName() {
    String free = name + NamedFamilies.SPECIES;
    for (int number = 2; context.desk().contains(free); number++) {
      free = name + NamedFamilies.SPECIES + number;
    }
    return free;
  }
}
