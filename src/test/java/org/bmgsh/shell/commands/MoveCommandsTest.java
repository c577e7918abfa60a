package org.bmgsh.shell.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.bmgsh.explore.Toggles;
import org.bmgsh.generate.Generators;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.Branch;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Event;
import org.bmgsh.graph.Isomorphism;
import org.bmgsh.graph.Network;
import org.bmgsh.match.BestMatches;
import org.bmgsh.testing.Jvm;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MoveCommandsTest {
  private static final String N =
      "new network n ((((a1:1,b1:2)p:0.5:90,((b2:1)h#H1:1::0.3,a2:4)s:1:80)u:2:70,"
          + "(#H1:3::0.7,(a3:1,b3:1)w:1:60)v:1)r)top";

  private static final String STUCK =
      "new network star (a1,a2,b1)r; new network two r->p,q p->a1,b1 q->a2,b1";

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void start() {
    shell = new Shell(folder);
    shell.run(N);
  }

  private Network n() {
    return (Network) shell.get("n");
  }

  private static List<String> lines(Map<String, Object> json, String key) {
    return ((List<?>) json.get(key)).stream().map(String::valueOf).toList();
  }

  @Test
  void aMoveIsAnEditWithGainsAndLosses() {
    Network before = n();
    List<List<String>> gained = List.of(List.of("a1", "b2"), List.of("b1", "a2"));
    assertThat(shell.run("whatif pull-up p b1")).containsEntry("gained", gained);
    assertThat(n()).isEqualTo(before);
    assertThat(shell.run("pull-up p b1"))
        .containsEntry("gained", gained)
        .containsEntry("lost", List.of())
        .containsKey("objects");
    assertThat(shell.run("undo")).containsEntry("lost", gained);
    assertThat(n()).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pull-up p a2 | There is no arc p → a2.",
        "pull-up p a1 r | r is not a parent of p.",
        "pull-up h b2 | h has the parents s, v.",
        "pull-up h b2 s | b2 is the only child of h",
        "pull-up top r | top has no parent",
        "pull-down p a1 b1 | b1 is a leaf",
        "pull-down u p w | w is not another child of u.",
        "add-arc u h; pull-down u s h | h lies below s, so a cycle would arise.",
        "merge r p | A path leads from r through another vertex to p",
        "merge p a1 | a1 is a leaf",
        "subdivide r u p | There is a vertex p already.",
        "suppress p | p has several children",
        "move-tail h b2 p a1 | h must have one parent and two children",
        "move-tail u s h b2 | h → b2 lies below s, so a cycle would arise.",
        "move-tail s h v h | The arc s → h would come twice.",
        "move-tail p a1 u p | u → p is an arc at the vertex that is to move onto it.",
        "move-head u p w a3 | p must have two parents and one child",
        "move-head s h r u | r → u lies above s, so a cycle would arise.",
        "rewire --remove p a1 | but here the roots are a1, top.",
        "rewire --add a1 b1 | but here the leaves differ in a1.",
        "rewire --remove p a2 | There is no arc p → a2.",
        "rewire --add p a1 | The arc p → a1 is there already.",
        "suppress hh | Did you mean h?",
        "bmg --as g; merge a1 b1 --on g | Moves change a network, and this is a digraph.",
        "moves --depth 3 | --depth must be 1 or 2",
        "moves --kinds mege | Did you mean merge?"
      })
  void aRefusalNamesTheConditionThatFails(String commands, String reason) {
    assertThat(shell.error(commands)).contains(reason);
  }

  /** Each row has a move, an arc after it, and its length, support and probability. */
  @ParameterizedTest
  @CsvSource({
    "pull-up p b1, u, b1, 2.5, '', ''",
    "pull-up p b1, u, p, 0.5, '', ''",
    "pull-up p b1, r, u, 2, 70, ''",
    "pull-up s h, u, h, 2, '', 0.3",
    "pull-down v h w, w, h, 2, '', 0.7",
    "pull-down u p s, s, p, '', 90, ''",
    "merge u p, u, a1, 1.5, '', ''",
    "merge p u, p, a1, 1.5, '', ''",
    "merge p u, r, p, 2, 70, ''",
    "merge p w, v, p, 1, '', ''",
    "subdivide u s x, u, x, 0.5, '', ''",
    "subdivide u s x, x, s, 0.5, 80, ''",
    "subdivide u s x; suppress x, u, s, 1.0, 80, ''",
    "suppress h, v, b2, 4, '', 0.7",
    "move-tail p a1 w a3, u, b1, 2.5, '', ''",
    "move-tail p a1 w a3, p, a3, 0.5, '', ''",
    "move-tail p a1 w a3, p, a1, 1, '', ''",
    "move-tail p a1 w a3, u, s, 1, 80, ''",
    "move-tail p a1 w a3, r, u, 2, '', ''",
    "move-head s h w a3, v, b2, 4, '', ''",
    "move-head s h w a3, w, h, 0.5, '', 0.7"
  })
  void branchDataStaysWhereItMeansSomething(
      String move, String u, String v, String length, String support, String probability) {
    shell.run(move);
    assertThat(n().annotations().branches().get(new Arc(u, v)))
        .isEqualTo(new Branch(length, support, probability));
    assertThat(n().arcs()).containsAll(n().annotations().branches().keySet());
  }

  @Test
  void anEventStaysUnlessItsVertexMovesOrMeetsTheOtherEvent() {
    Map<String, Event> events =
        Map.of("p", Event.SPECIATION, "s", Event.SPECIATION, "u", Event.DUPLICATION);
    Map<String, List<String>> left =
        Map.of(
            "subdivide s a2; pull-up p a1; subdivide p b1", List.of("p", "s", "u"),
            "merge p s", List.of("p", "u"),
            "merge u p", List.of("s"),
            "move-tail p a1 w a3", List.of("s", "u"));
    Network start = n().withEvents(events);
    left.forEach(
        (moves, vertices) -> {
          shell.put("n", start);
          shell.run(moves);
          assertThat(n().events()).as(moves).containsOnlyKeys(vertices);
          assertThat(events).containsAllEntriesOf(n().events());
        });
  }

  @Test
  void eachListedMoveRunsAndDoesWhatTheListSays() {
    shell.run("rename-vertex p \"my p\"; rename-vertex w \"-w;#\"");
    Map<String, Object> moves = shell.run("moves --kinds pull-up,merge,subdivide,move-head");
    for (String key : List.of("keeps", "breaks")) {
      assertThat(lines(moves, key)).isNotEmpty();
      for (String line : lines(moves, key)) {
        assertThat(shell.text("whatif " + line).contains("The best matches stay."))
            .as(line)
            .isEqualTo(key.equals("keeps"));
      }
    }
  }

  @Test
  void movesSumsUpFirstAndTellsWhatABreakCosts() {
    assertThat(shell.text("moves --kinds pull-up,remove-arc"))
        .startsWith("n keeps its BMG after 4 of 14 moves.\nkind        keep  break\n")
        .contains("  pull-up p a1 u  # gains a1 → b2, b1 → a2\n");
    assertThat(lines(shell.run("moves --kinds pull-up --depth 2"), "pairs"))
        .contains("[pull-up p a1 u, pull-up u s r]");
    assertThat(shell.text("bmg --weak --as g; explain --on g --weak --as w; moves --on g"))
        .startsWith("w keeps its weak BMG");
  }

  @Test
  void aSavedPathRunsInAnotherSession() {
    shell.run("bmg --as g; explain --on g --method compact --as c; rename-vertex p \"my p\"");
    Map<String, Object> path = shell.run("path n c --effort 0.1 --as end --out steps.bmg");
    assertThat(path).containsEntry("holds", true).containsEntry("shortest", false);
    Shell other = new Shell(folder);
    other.run("run steps.bmg");
    assertThat(other.get("n.path")).isEqualTo(shell.get("end"));
    assertThat(Isomorphism.between(shell.get("end"), shell.get("c"), Isomorphism.Rename.INNER))
        .isPresent();
    assertThat(shell.error("path n c --out steps.bmg")).contains("--force");
  }

  /** The small heap of another process has no room for the judge of these 4,000 genes. */
  @Test
  void aPathThatIsTooLargeToJudgeSaysSoAndStillKeepsTheMatches() throws Exception {
    String ends =
        "random network --leaves 4000 --colors 2 --hybrids 6 --seed 1 --as a;"
            + " explain --on a --method compact --as b";
    Process process =
        Jvm.in(folder, List.of("-Xmx40m"), "-c", ends + "; path a b --effort 0 --out steps.bmg")
            .redirectErrorStream(true)
            .start();
    assertThat(process.inputReader().lines()).anyMatch(line -> line.contains("rest on a proof"));
    assertThat(process.waitFor()).isZero();

    Shell later = new Shell(folder);
    later.run(ends);
    ColoredDigraph matches = BestMatches.bmg((Network) later.get("a"));
    List<String> steps = Files.readAllLines(folder.resolve("steps.bmg"));
    for (int at = 0; at < steps.size(); at++) {
      later.run(steps.get(at));
      if (at % 4000 == 0) {
        assertThat(BestMatches.bmg((Network) later.get("a.path")).equals(matches)).isTrue();
      }
    }
    assertThat(later.run("isomorphic a.path b")).containsEntry("holds", true);
  }

  @Test
  void pathEndsWithYesNoOrUndecided() {
    assertThat(shell.run(STUCK + "; path two star --shortest"))
        .containsEntry("holds", true)
        .containsEntry("shortest", true)
        .containsEntry("steps", List.of("merge p q", "merge r p"));
    assertThat(shell.run("path two star --kinds pull-up,pull-down,merge-twins"))
        .containsEntry("holds", false)
        .containsEntry("steps", List.of());
    assertThat(shell.printed()).contains("two is stuck");
    assertThat(shell.run("path two star --kinds subdivide --effort 0.01"))
        .containsEntry("holds", null);
    assertThat(shell.text("new network m ((a1,b1),a2); path m star"))
        .contains("differ in their BMGs", "Only in star: b1 → a2");
    assertThat(shell.run("path n star")).containsEntry("holds", false);
  }

  @Test
  void aLogHoldsThePathAndItsReplayJudgesEachStep() throws IOException {
    shell.run(STUCK + "; path two star --as end; save-session log.bmg");
    Shell again = new Shell(folder);
    again.run("replay log.bmg --check");
    assertThat(again.get("end")).isEqualTo(shell.get("end"));
    String log = Files.readString(folder.resolve("log.bmg"));
    String forged = log.replace("\"merge\",\"p\",\"q\"", "\"merge\",\"r\",\"q\"");
    assertThat(forged).isNotEqualTo(log);
    Files.writeString(folder.resolve("forged.bmg"), forged);
    assertThat(new Shell(folder).error("replay forged.bmg")).contains("does not keep the matches");
  }

  @Test
  void definitionsAndGroovyGiveWhatTheBuiltInCommandsGive() {
    shell.run("define matching some \"n.lca(x, y).any { it in n.q(x, n.colorOf(y)) }\"");
    Map<String, Object> weak = shell.run("moves --weak");
    assertThat(shell.run("moves --matching some")).isEqualTo(weak);
    shell.run(
        "define move join \"n.arcs().findAll { !n.isLeaf(it.target()) }"
            + ".collect { n.merge(it.source(), it.target()) }\"");
    shell.run("copy n m; merge r u --on m; merge top r --on m");
    List<String> steps = lines(shell.run("path n m --kinds join --matching some"), "steps");
    assertThat(steps).hasSize(2).allMatch(step -> step.startsWith("rewire --move join "));
    assertThat(shell.text("groovy ws['n'].moves(matching: 'weak').keeps().join('; ')").strip())
        .isEqualTo(String.join("; ", lines(weak, "keeps")));
    shell.run("save-session defined.bmg");
    assertThat(new Shell(folder).run("replay defined.bmg --check --trust"))
        .containsEntry("holds", true);
    shell.run("use n; " + String.join("; ", steps));
    assertThat(shell.run("isomorphic n m")).containsEntry("holds", true);
  }

  /** The clusters of this tree as sets of bits would take more than a gigabyte. */
  @Test
  void aTreeNeedsNoClustersToSayThatNoArcCanGo() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Network tree = Generators.tree(100_000, 10, 1);
    long before = threads.getCurrentThreadAllocatedBytes();
    Toggles toggles = Toggles.of(tree);
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(2_000L * 100_000);
    assertThat(toggles.keeps()).isEmpty();
    assertThat(toggles.breaks()).isEmpty();
  }
}
