package org.bmgsh.shell.commands.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.bmgsh.explore.ClassOracle;
import org.bmgsh.generate.Generators;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Network;
import org.bmgsh.match.BestMatches;
import org.bmgsh.recognize.GraphClass;
import org.bmgsh.testing.Oracle;
import org.bmgsh.testing.Samples;
import org.bmgsh.testing.Shell;
import org.bmgsh.testing.TreeOracle;
import org.junit.jupiter.api.Test;

/** Edits, {@code whatif} and {@code toggles} as commands. */
class EditReportsTest {
  private final Shell shell = new Shell();

  private static List<List<String>> onlyIn(Set<Arc> one, Set<Arc> other) {
    return one.stream()
        .filter(arc -> !other.contains(arc))
        .sorted(Comparator.comparing(Arc::source).thenComparing(Arc::target))
        .map(arc -> List.of(arc.source(), arc.target()))
        .toList();
  }

  private static void assertChange(Map<String, Object> json, Set<Arc> before, Set<Arc> after) {
    assertThat(json)
        .containsEntry("gained", onlyIn(after, before))
        .containsEntry("lost", onlyIn(before, after));
  }

  @Test
  void editsOfNetworksAgreeWithTheOracle() {
    int changed = 0;
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      Network before = Samples.network(seed);
      Arc arc = new ArrayList<>(before.arcs()).get(random.nextInt((int) before.edgeCount()));
      String leaf = before.leaves().get(random.nextInt(before.leaves().size()));
      String edit =
          List.of(
                  "remove-arc " + arc.source() + " " + arc.target(),
                  "add-arc " + arc.source() + " " + leaf,
                  "set-color " + leaf + " --color S0",
                  "remove-vertex " + leaf)
              .get(seed % 4);
      shell.put("n", before);
      Map<String, Object> tried = shell.run("use n; whatif " + edit);
      assertThat(shell.get("n")).isSameAs(before);
      Map<String, Object> made = shell.run(edit);
      Network after = (Network) shell.get("n");
      if (!after.isFinished()) {
        assertThat(made).containsEntry("gained", null);
        assertThat(shell.printed()).contains("No best matches for now.");
        continue;
      }
      assertChange(tried, Oracle.bmgOf(before), Oracle.bmgOf(after));
      assertChange(made, Oracle.bmgOf(before), Oracle.bmgOf(after));
      if (!Oracle.bmgOf(before).equals(Oracle.bmgOf(after))) {
        changed++;
        assertChange(shell.run("undo"), Oracle.bmgOf(after), Oracle.bmgOf(before));
      }
    }
    assertThat(changed).isGreaterThan(40);
  }

  @Test
  void editsOfDigraphsAgreeWithTheOracle() {
    Random random = new Random(1);
    for (Coloring coloring : List.of(Coloring.ofSizes(3, 2), Coloring.ofSizes(2, 1, 1))) {
      ClassOracle oracle = new ClassOracle(coloring);
      List<Arc> pairs = Samples.pairs(coloring, true);
      for (Set<Arc> start : TreeOracle.treeBmgs(coloring).keySet()) {
        shell.put("g", ColoredDigraph.of(coloring, start));
        Set<Arc> before = start;
        for (int step = 0; step < 2; step++) {
          Arc arc = pairs.get(random.nextInt(pairs.size()));
          Set<Arc> after = ClassOracle.flipped(before, arc);
          String edit =
              "%s-arc %s %s --on g"
                  .formatted(before.contains(arc) ? "remove" : "add", arc.source(), arc.target());
          Map<String, Object> tried = shell.run("whatif " + edit);
          assertChange(tried, before, after);
          for (Map<String, Object> json : List.of(tried, shell.run(edit))) {
            for (GraphClass asked : ClassOracle.CLASSES) {
              assertThat(((Map<?, ?>) json.get("before")).get(asked.toString()))
                  .isEqualTo(oracle.holds(asked, before));
              assertThat(((Map<?, ?>) json.get("after")).get(asked.toString()))
                  .isEqualTo(oracle.holds(asked, after));
            }
          }
          if (oracle.holds(GraphClass.BMG, after)) {
            assertThat(shell.printed().contains("No longer a weak BMG."))
                .isEqualTo(
                    oracle.holds(GraphClass.WEAK, before) && !oracle.holds(GraphClass.WEAK, after));
          }
          assertThat(shell.printed()).doesNotContainPattern("No longer.*No longer|Now.*Now");
          before = after;
        }
      }
    }
  }

  @Test
  void whatifTriesSeveralEditsOfOneObject() {
    shell.run(Shell.FIGURE_1);
    assertChange(
        shell.run("whatif \"remove-arc x y; add-arc x y'\""),
        Samples.arcs("x>y"),
        Samples.arcs("x>y'"));
    assertThat(shell.text("whatif \"add-arc u y'\" --on n")).contains("gains x → y'");
    assertThat(shell.text("bop --as b; whatif extend x y y' --on b")).contains("loses x → y");
    assertThat(shell.error("whatif drop g")).contains("drop is none");
    assertThat(shell.error("whatif undo")).contains("undo is none");
    assertThat(shell.error("whatif remove-arc x y'")).contains("no arc x → y'");
    assertThat(shell.error("whatif \"add-arc x y'; add-arc u y' --on n\"")).contains("one object");
    assertThat(shell.error("whatif \"\"")).contains("needs an edit");
  }

  @Test
  void largeObjectsSayWhatWasLeftOutAndWhatifStillAnswers() {
    Network tree = Generators.network(4000, 12, 0, 1);
    shell.put("n", tree);
    shell.put("g", BestMatches.bmg(tree));
    assertThat(shell.run("set-color a1 --color B --on n"))
        .containsEntry("left_out", List.of("matches"));
    assertThat(shell.printed()).contains("not compared at this size");
    assertThat((List<?>) shell.run("whatif set-color a1 --color A --on n").get("lost"))
        .isNotEmpty();
    assertThat(shell.text("whatif add-vertex z --color A --on g"))
        .contains("No longer a weak BMG.");
    assertThat(shell.text("add-vertex z --color A --on g")).contains("Not tested at this size");
  }

  @Test
  void togglesListsTheRarerAnswerFirst() {
    assertThat(shell.text(Shell.FIGURE_1 + "; toggles --class tree"))
        .isEqualTo(
            """
            g is a tree BMG, and stays one after 1 of 4 single flips.
            tree  change  arc
            yes   add     x → y'
            no    remove  x → y
            no    remove  y → x
            no    remove  y' → x
            """);
    assertThat(shell.run("add-arc r x --on n; toggles --on n"))
        .containsEntry("keeps", List.of(List.of("r", "x")))
        .containsEntry("breaks", List.of(List.of("u", "x")));
    assertThat(shell.run("toggles --on n --class tree"))
        .containsEntry("keeps", List.of(List.of("r", "x"), List.of("u", "x")));
    assertThat(shell.run("add-arc r y --on n; toggles --on n --within tree"))
        .containsEntry("keeps", List.of());
  }
}
