package org.bmgsh.shell.commands.orthologs;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.replay.OldLog;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Views;
import org.bmgsh.io.Formats;
import org.bmgsh.io.Orthogroups;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.syntax.Word;
import org.bmgsh.workspace.internal.families.LinkedFamilies;
import org.bmgsh.workspace.internal.state.Link;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.bmgsh.workspace.internal.state.State;
import org.jspecify.annotations.Nullable;

/** The part of {@code export} that writes orthologs: by the events behind an object, if any. */
public final class OrthologExport {
  private static final int NAMES_SHOWN = 3;

  private final NamedObject subject;
  private final State state;

  public OrthologExport(NamedObject subject, State state) {
    this.subject = subject;
    this.state = state;
  }

  /** Writes Orthogroups.tsv, and the genes that are in no group if there is a file for them. */
  public Result writeGroups(Path file, @Nullable Path unassigned, Result result) {
    OrthologSource source = OrthologSource.preferringEvents(subject, state);
    // An old log may read the file again, and then needs the groups that its release wrote.
    boolean byPairs = source instanceof OrthologSource.ByEdges || OldLog.upTo(2);
    Map<String, Network> families = byPairs ? Map.of() : families(source);
    Orthogroups groups =
        byPairs
            ? Orthogroups.ofPairs(source.graph())
            : families.isEmpty()
                ? Orthogroups.ofEvents(source.genes(), source.trees())
                : Orthogroups.ofFamilies(source.genes(), families);
    groups.write(file);
    int left = groups.unassigned().size();
    if (unassigned != null) {
      groups.writeUnassigned(unassigned);
    }
    result
        .put("groups", groups.groups().size())
        .put("unassigned", left)
        .line(
            "It has %s with %s%s."
                .formatted(
                    Words.count(groups.groups().size(), "group"),
                    Words.count(source.genes().size() - left, "gene"),
                    families.isEmpty()
                        ? ""
                        : ", one per family, and each id ends in the name of its tree"));
    if (left > 0 || unassigned != null) {
      result.line(
          Words.count(left, "gene is", "genes are")
              + " in no group. "
              + (unassigned == null
                  ? "--unassigned FILE lists such genes."
                  : "Wrote them to " + unassigned + "."));
    }
    Map<String, String> respelled = groups.respelled();
    if (!respelled.isEmpty()) {
      result.warn(
          "The table cannot hold some names as they are, so it has %s. `load --colors` restores them."
              .formatted(
                  Words.some(
                      Views.map(
                          respelled.entrySet(), name -> name.getKey() + " as " + name.getValue()),
                      NAMES_SHOWN)));
    }
    return explained(source, result);
  }

  /** Writes OrthoXML, nested along a species tree if there is one. */
  public Result writeXml(Path file, @Nullable NamedObject species, Result result) {
    OrthologSource source = OrthologSource.preferringEvents(subject, state);
    long lost =
        Formats.writeOrthoXml(
            source.genes(),
            source.trees(),
            List.copyOf(families(source).keySet()),
            species == null ? null : species.network(),
            file);
    result
        .put("lost_pairs", lost)
        .line(
            species == null
                ? "It has no taxonomy, which pyham needs. --species-tree gives one."
                : "Its groups nest along the species tree " + species.name() + ".");
    if (lost > 0) {
      result.warn(
          "%s of orthologs cannot be nested beside a duplication that contradicts the species tree, and the file has them as paralogs. `orthologs` gives all pairs."
              .formatted(Words.count(lost, "pair")));
    }
    return explained(source, result);
  }

  /** The trees of an inferred digraph or graph by their names; none for any other object. */
  private Map<String, Network> families(OrthologSource source) {
    Map<String, Network> trees = new LinkedHashMap<>();
    if (source instanceof OrthologSource.ByEvents events
        && state.link(subject.name(), Link.FAMILY) != null) {
      events.families().named().forEach(tree -> trees.put(tree.name(), tree.network()));
    }
    return trees;
  }

  private boolean hadGeneTrees() {
    LinkedFamilies families = LinkedFamilies.of(state, subject.name());
    return !families.members().isEmpty() || !families.lost().isEmpty();
  }

  /** Adds to the result which definition the file follows, and what speaks against that. */
  private Result explained(OrthologSource source, Result result) {
    if (source instanceof OrthologSource.ByBmg
        && subject.value() instanceof Network network
        && !network.events().isEmpty()) {
      result.warn(
          "The events of " + subject.name() + " are not used. `orthologs --by events` says why.");
    }
    if (source instanceof OrthologSource.ByBmg && hadGeneTrees()) {
      result.warn(
          "The gene trees of %s are not used, so its families are not the groups. `orthologs --by events` says why."
              .formatted(subject.name()));
    }
    // A linked graph of orthologs is known to agree, and comparing would list every pair.
    if (state.link(subject.name(), Link.ORTHOLOGS) == null) {
      source
          .rival(subject, state)
          .flatMap(other -> other.contradiction(source.graph()))
          .ifPresent(result::warn);
    }
    return result
        .put("definition", source.definition())
        .line("Its orthologs are those by " + source + ".");
  }

  /**
   * A warning for one who writes the reciprocal pairs of a digraph that has orthologs beside it.
   */
  public Optional<String> pairsAreNoOrthologs() {
    String name = OrthologSource.graphOf(subject, state);
    return state.entries().containsKey(name)
        ? Optional.of(
            "Reciprocal pairs can be paralogs. For the orthologs, add --on "
                + Word.quote(name)
                + ".")
        : Optional.empty();
  }
}
