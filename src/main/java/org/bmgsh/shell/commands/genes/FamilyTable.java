package org.bmgsh.shell.commands.genes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.io.DataTable;
import org.bmgsh.orthology.Reconciled;
import org.bmgsh.orthology.SpeciesTree;
import org.bmgsh.workspace.internal.families.LinkedFamilies;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.jspecify.annotations.Nullable;

/**
 * A row per family, in two shapes: as a table, which has a column per species, and as JSON, which
 * has those numbers under {@code counts}. The genes without a tree follow as families of one.
 */
final class FamilyTable {
  private static final List<String> KEYS =
      List.of(
          "family",
          "tree",
          "genes",
          "single_copy",
          "duplications",
          "losses",
          "conflicts",
          "source",
          "members");

  private final Coloring genes;
  private final List<String> species;

  /** For each species its column: its name, unless that is another column's. */
  private final List<String> columns = new ArrayList<>();

  private final List<Map<String, @Nullable Object>> rows = new ArrayList<>();
  private final Map<Object, List<String>> members = new HashMap<>();
  private final boolean hasSources;

  /** Without a species tree, the events are not counted. */
  FamilyTable(Coloring genes, LinkedFamilies families, @Nullable SpeciesTree guide) {
    this.genes = genes;
    species = genes.colors().stream().sorted().toList();
    for (String name : species) {
      while (KEYS.contains(name) || columns.contains(name)) {
        name += "_";
      }
      columns.add(name);
    }
    hasSources = families.members().stream().anyMatch(member -> !member.source().isEmpty());
    Set<String> placed = new HashSet<>();
    int last = 0;
    for (LinkedFamilies.Member member : families.members()) {
      Network tree = member.tree().network();
      List<String> leaves =
          tree.leaves().stream().filter(x -> tree.findColor(x).isPresent()).toList();
      Map<String, @Nullable Object> row = add(member.number(), leaves);
      row.put("tree", member.tree().name());
      row.put("source", member.source());
      Reconciled found = guide != null && isTree(tree) ? guide.reconcile(tree) : null;
      row.put("duplications", found == null ? null : found.duplications());
      row.put("losses", found == null ? null : found.losses());
      row.put("conflicts", found == null ? null : found.conflicts().size());
      placed.addAll(leaves);
      last = Math.max(last, member.number());
    }
    for (String gene : genes.vertices()) {
      if (!placed.contains(gene)) {
        add(++last, List.of(gene));
      }
    }
  }

  static boolean isTree(Network network) {
    return network.isFinished() && network.edgeCount() < network.vertexCount();
  }

  static void requireTree(NamedObject family) {
    if (!isTree(family.network())) {
      throw new BmgException(
          family.name()
              + (family.network().isFinished() ? " has a hybrid" : " is unfinished")
              + ", and only a tree can be reconciled.");
    }
  }

  private Map<String, @Nullable Object> add(int number, List<String> family) {
    Work.checkpoint(rows.size());
    Map<String, Integer> counts = new HashMap<>();
    family.forEach(gene -> counts.merge(genes.colorOf(gene), 1, Integer::sum));
    Map<String, @Nullable Object> row = new HashMap<>();
    row.put("family", number);
    row.put("genes", family.size());
    row.put("single_copy", family.size() == species.size() && counts.size() == species.size());
    List.of("duplications", "losses", "conflicts").forEach(key -> row.put(key, 0));
    for (int s = 0; s < species.size(); s++) {
      row.put(columns.get(s), counts.getOrDefault(species.get(s), 0));
    }
    List<String> sorted = family.stream().sorted().toList();
    row.put("members", String.join(" ", sorted));
    members.put(number, sorted);
    rows.add(row);
    return row;
  }

  DataTable table() {
    List<String> all = new ArrayList<>(KEYS.subList(0, 3));
    all.addAll(columns);
    all.addAll(KEYS.subList(3, KEYS.indexOf(hasSources ? "members" : "source")));
    all.add("members");
    return DataTable.of(all, rows);
  }

  /** A row of the table as JSON. */
  Map<String, @Nullable Object> facts(Map<String, @Nullable Object> row) {
    Map<String, @Nullable Object> facts = new LinkedHashMap<>();
    KEYS.subList(0, 3).forEach(key -> facts.put(key, row.get(key)));
    Map<String, @Nullable Object> counts = new LinkedHashMap<>();
    for (int s = 0; s < species.size(); s++) {
      counts.put(species.get(s), row.get(columns.get(s)));
    }
    facts.put("counts", counts);
    KEYS.subList(3, KEYS.indexOf(hasSources ? "members" : "source"))
        .forEach(key -> facts.put(key, row.get(key)));
    facts.put("members", members.get(row.get("family")));
    return facts;
  }
}
