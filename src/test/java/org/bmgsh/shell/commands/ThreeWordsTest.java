package org.bmgsh.shell.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bmgsh.graph.Network;
import org.bmgsh.testing.Samples;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.Test;

/** {@code --matching}, {@code --within} and {@code --class} in the commands. */
class ThreeWordsTest {
  /** The right half of the paper's Figure 1, whose strict and weak matches differ. */
  private static final Network FIGURE =
      Samples.network("r: u w; u: v b2; v: a1 b1; w: z b1; z: a1 b2");

  private static final String WEAK_ONLY = "new digraph d a1<->b1,b2 a2->b2 b1->a2";

  private final Shell shell = new Shell();

  private Map<String, Object> facts(String command, String... keys) {
    Map<String, Object> all = new HashMap<>(shell.run(command));
    all.keySet().retainAll(List.of(keys));
    assertThat(all).as(command).hasSize(keys.length);
    return all;
  }

  @Test
  void aClassStandsForItsNetworksWhereverNetworksAreSought() {
    shell.run("new network t ((a1,b1)u,(a2,b2)v)r");
    shell.run("bmg --as g");
    shell.run("rbmg --as h");
    assertThat(facts("moves --class binary", "keeps", "breaks", "outside"))
        .isEqualTo(facts("moves --within binary", "keeps", "breaks", "outside"));
    assertThat(shell.run("path t t --class binary,weak")).containsEntry("holds", true);
    assertThat(shell.attempt("moves --class quasi").ok()).isFalse();
    shell.run("lift --on h --class tree --as lifted");
    assertThat(shell.run("check --on lifted --class tree")).containsEntry("holds", true);
    for (String options : List.of("--class quasi,tree", "--class tree --method tree")) {
      shell.run("explain --on g --as e --force " + options);
      assertThat(shell.run("isomorphic e t")).containsEntry("holds", true);
    }
    assertThat(shell.run("count --within binary")).containsEntry("count", "256");
    assertThat(shell.attempt("count --weak").ok()).isFalse();
  }

  @Test
  void strictAndWeakGivenAgainAsDefinitionsYieldTheBuiltInResults() {
    shell.run("define matching strict2 \"n.lca(x, y).every { it in n.q(x, n.colorOf(y)) }\"");
    shell.run("define matching weak2 \"n.lca(x, y).any { it in n.q(x, n.colorOf(y)) }\"");
    shell.put("n", FIGURE);
    shell.run(WEAK_ONLY);
    Map<String, List<String>> questions = new LinkedHashMap<>();
    questions.put("bestmatches a1 --on n", List.of("matches"));
    questions.put("why a1 b1 --on n", List.of("holds", "lca", "q"));
    questions.put("toggles --on n", List.of("keeps", "breaks"));
    questions.put("whatif remove-arc z a1 --on n", List.of("gained", "lost"));
    questions.put("rbmg --on n --as h --force", List.of("objects"));
    questions.put("bmg --on n --as g --force", List.of("objects"));
    questions.put("verify n g", List.of("holds", "missing", "extra"));
    questions.put("diff n d", List.of("added", "removed"));
    questions.put("simplify --on n --as m --force", List.of("objects"));
    questions.put("check --on d", List.of("holds"));
    questions.put("check --on d --within binary,tree-child", List.of("holds"));
    questions.put("explain --on d --method small --as m --force", List.of("objects"));
    questions.put("census --sizes 2,1 --within binary,tree-child", List.of("count"));
    for (String matching : List.of("strict", "weak")) {
      questions.forEach(
          (command, keys) ->
              assertThat(
                      facts(command + " --matching " + matching + "2", keys.toArray(String[]::new)))
                  .as("%s by %s", command, matching)
                  .isEqualTo(
                      facts(command + " --matching " + matching, keys.toArray(String[]::new))));
    }
  }

  @Test
  void aClassWithOnlyANameAndATestWorksEverywhere() {
    shell.run("define class full \"g.edgeCount() == 4\"; new digraph g a1<->b1,b2");
    assertThat(shell.run("check --class full")).containsEntry("holds", true);
    assertThat(shell.run("explain --class full; verify g.net g")).containsEntry("holds", true);
    assertThat(shell.run("toggles --class full")).containsEntry("keeps", List.of());
    assertThat(shell.run("census --sizes 2,2 --class full")).containsEntry("count", 70);
    shell.run("search digraph true --class full --as least");
    assertThat(shell.get("least").edgeCount()).isEqualTo(4);
    assertThat(shell.error("remove-arc a1 b1; explain --class full"))
        .contains("not a member of full");
  }

  @Test
  void theWordsNameTheSameClassInEverySpelling() {
    shell.run(WEAK_ONLY);
    assertThat(shell.run("check --within tree-child"))
        .isEqualTo(shell.run("check --class tree-child"));
    assertThat(shell.run("check --weak")).isEqualTo(shell.run("check --class weak"));
    assertThat(shell.run("check --within binary --within tree"))
        .isEqualTo(shell.run("check --class binary-tree"));
    assertThat(shell.run("check --class binary --matching weak"))
        .containsEntry("class", "binary,weak");
    assertThat(shell.error("check --weak --matching strict")).contains("one matching");
    assertThat(shell.error("check --within treechild")).contains("Did you mean tree-child");
  }

  @Test
  void diffTellsWhichOfTheTwoIsInAClass() {
    shell.run("new network t ((a1,b1)u,(a2,b2)v)r; bmg --as g; rbmg --as h");
    shell.run("new network s (a1,b1,a2,b2)r; new digraph d a1->b1 a2->b2 b1->a2 b2->a1");
    assertThat(shell.run("diff g d --class tree"))
        .containsEntry("equal", false)
        .containsEntry("before", Map.of("tree", true))
        .containsEntry("after", Map.of("tree", false));
    assertThat(shell.printed()).contains("In the class tree: yes for g, no for d.");
    assertThat(facts("diff t d --within tree", "before", "after"))
        .isEqualTo(facts("diff g d --class tree", "before", "after"));
    assertThat(shell.run("diff t s --within binary"))
        .containsEntry("within", Map.of("before", true, "after", false))
        .containsAllEntriesOf(facts("diff t s", "added", "removed"));
    assertThat(shell.run("diff t h --weak --within tree"))
        .containsEntry("equal", true)
        .containsEntry("after", Map.of("tree,weak,rbmg", true));
    assertThat(shell.run("diff g d")).doesNotContainKeys("before", "after");
  }

  @Test
  void aGraphIsAskedAboutItsReciprocalPairs() {
    shell.run("new graph h a1--b1 a2 b2 c1--a1 c2");
    assertThat(shell.run("check")).containsEntry("holds", true);
    assertThat(shell.run("check --weak")).containsEntry("holds", false);
    assertThat(shell.run("toggles --weak").get("keeps"))
        .isEqualTo(
            List.of(
                List.of("b1", "c1"),
                List.of("b1", "c2"),
                List.of("b2", "c1"),
                List.of("b2", "c2")));
    assertThat(shell.run("add-edge b2 c2; check --within binary --weak"))
        .containsEntry("holds", false);
    assertThat(
            shell.run(
                "add-edge b1 c1; explain --within binary --weak; verify h.net h --within binary"))
        .containsEntry("holds", true)
        .containsEntry("matching", "weak");
  }

  @Test
  void aCensusSaysWhatItLeftUndecided() {
    shell.run("define matching all true");
    assertThat(shell.run("census --sizes 1,1 --matching all --effort 0.01"))
        .containsEntry("count", 1)
        .containsEntry("undecided", 3);
    assertThat(shell.printed()).contains("at least 1");
  }

  @Test
  void aMinimumByTheListingIsThatOfTheSolver() {
    shell.run("define networks all true; new digraph g a1<->b1 a2->b1 b2->a1");
    for (String measure : List.of("inner", "arcs")) {
      String exact = "explain --method exact --effort 3 --force --as m --minimize " + measure;
      Map<String, Object> listed = shell.run(exact + " --within binary,tree-child,all --weak");
      long arcs = shell.get("m").edgeCount();
      assertThat(listed).containsEntry("proved_minimal", true);
      assertThat(shell.run(exact + " --within binary")).containsEntry("proved_minimal", true);
      assertThat(arcs).isEqualTo(shell.get("m").edgeCount());
    }
  }

  @Test
  void anAnswerGivesEachReasonOnce() {
    assertThat(shell.text("new digraph g a1<->b1 a2 b2; info")).containsOnlyOnce("has no arc into");

    shell.put("n", FIGURE);
    assertThat(shell.text("why a1 b1 --on n --weak"))
        .startsWith("b1 is a weak best match of a1: their LCA v lies in Q.")
        .doesNotContain("beats");
  }

  @Test
  void networksThatDifferOnlyInInnerNamesAreTheSame() {
    shell.put("n", FIGURE);
    shell.put("m", FIGURE.withName("u", "other"));
    assertThat(shell.run("diff n m")).containsEntry("equal", true).containsKey("mapping");
    assertThat(shell.run("groovy ws['n'].diff(ws['m']).isEmpty()")).containsEntry("value", true);
    assertThat(shell.run("remove-arc z a1 --on m; diff n m")).containsEntry("equal", false);
  }

  @Test
  void groovyTakesTheNamesOfClasses() {
    assertThat(shell.run("groovy Family.of(Coloring.ofSizes(2, 2), 'weak,rbmg').count()"))
        .containsEntry("value", 15);
  }

  /** Its rows hold refusals of what is answered today, and a difference in inner names. */
  @Test
  void aLogOfFormat2RebuildsTheObjectsThatItMade() {
    Path log = Path.of("src/test/resources/compatibility/v2/classes/refusals.bmg").toAbsolutePath();
    assertThat(shell.run("replay " + log + " --check")).containsEntry("holds", true);
    assertThat(shell.session().desk().names()).contains("n.simple").doesNotContain("m.simple");
  }

  @Test
  void aDefinedClassDecidesOnTheEmptyDigraphToo() {
    assertThat(
            shell.run(
                "define class some \"g.vertexCount() > 0\"; new digraph g; check --class some"))
        .containsEntry("holds", false);
  }
}
