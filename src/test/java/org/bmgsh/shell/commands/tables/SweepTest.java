package org.bmgsh.shell.commands.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.bmgsh.graph.Kind;
import org.bmgsh.io.DataTable;
import org.bmgsh.io.internal.json.Json;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepTest {
  private static final String RANDOM = "random network --leaves 8 --colors 3 --hybrids {h}";
  private static final String SWEEP =
      "sweep \""
          + RANDOM
          + "\" --vary h=0..2 --runs 7 --seed 5 --measure \"tree=n.check('tree').holds\""
          + " \"arcs=n.bmg().edgeCount()\"";

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void start() {
    shell = new Shell(folder);
  }

  @SuppressWarnings("unchecked")
  private static List<Map<String, Object>> list(Map<String, Object> json, String key) {
    return (List<Map<String, Object>>) json.get(key);
  }

  @Test
  void aRowsSeedMakesItsObjectAgainAndTheSummaryHasTheMeans() {
    Map<String, Object> json = shell.run(SWEEP);
    assertThat(shell.session().desk().names()).isEmpty();
    List<Map<String, Object>> rows = list(json, "rows");
    assertThat(rows).hasSize(21).extracting(row -> row.get("seed")).doesNotHaveDuplicates();
    double[] arcs = new double[3];
    for (Map<String, Object> row : rows) {
      int h = ((Number) row.get("h")).intValue();
      shell.run(
          RANDOM.replace("{h}", "" + h)
              + " --as n --force --seed "
              + row.get("seed")
              + "; bmg --as g --force");
      assertThat(((Number) row.get("arcs")).longValue()).isEqualTo(shell.get("g").edgeCount());
      assertThat(row.get("tree")).isEqualTo(shell.run("check --class tree --on g").get("holds"));
      arcs[h] += (double) shell.get("g").edgeCount();
    }
    for (int h = 0; h < 3; h++) {
      Map<String, Object> item = list(json, "summary").get(h);
      assertThat(item).containsOnlyKeys("h", "runs", "tree", "arcs");
      assertThat(((Number) ((Map<?, ?>) item.get("arcs")).get("mean")).doubleValue())
          .isEqualTo(arcs[h] / 7);
    }
  }

  @Test
  void theRowsAreTheSameOnAnyNumberOfThreadsAndInShards() throws IOException {
    for (String threads : List.of("1", "3")) {
      System.setProperty("bmgsh.threads", threads);
      try {
        shell.run(SWEEP + " --out on" + threads + ".tsv");
      } finally {
        System.clearProperty("bmgsh.threads");
      }
    }
    for (int part = 1; part <= 4; part++) {
      shell.run(SWEEP + " --shard " + part + "/4 --out part" + part + ".csv");
    }
    shell.run("table part*.csv --sort seed --out joined.tsv");
    assertThat(Files.readAllLines(folder.resolve("on1.tsv")))
        .hasSize(22)
        .isEqualTo(Files.readAllLines(folder.resolve("on3.tsv")))
        .isEqualTo(Files.readAllLines(folder.resolve("joined.tsv")));
    assertThat(shell.run("table joined.tsv --by h").get("summary"))
        .isEqualTo(shell.run(SWEEP).get("summary"));
  }

  @Test
  void aMeasureSeesAllThatItsRunMadeAndNothingOfAnother() {
    Map<String, Object> json =
        shell.run(
            "sweep \"random tree --leaves {n} --colors 2 --as t; bmg --as b\" --vary n=3,5"
                + " x=0..1:0.5 --measure \"all=n.leaves().size() + g.vertexCount() +"
                + " ws.names().size() + x\" last=_.command \"fresh=def had ="
                + " binding.hasVariable('z'); z = 1; !had\"");
    assertThat(list(json, "rows"))
        .extracting(row -> ((Number) row.get("all")).doubleValue())
        .containsExactly(8.0, 8.5, 9.0, 12.0, 12.5, 13.0);
    assertThat(list(json, "rows"))
        .allMatch(row -> row.get("last").equals("bmg") && row.get("fresh").equals(true));
  }

  @Test
  void aLineThatDiffersFromTheLastInItsWordsIsReadAsAFreshOneIs() {
    for (String line :
        List.of(
            "tree --leaves 5 --colors 2 --seed 1",
            "tree --leaves 7 --colors 3 --seed 12345678901",
            "bmg --leaves 7 --colors 3 --seed 2",
            "bmg --colors 2 --leaves 4 --seed -2")) {
      Shell fresh = new Shell(folder);
      fresh.run("random " + line + " --as x");
      shell.run("random " + line + " --as x --force");
      assertThat(shell.get("x")).isEqualTo(fresh.get("x"));
      assertThat(shell.get("x").kind() == Kind.NETWORK).isEqualTo(line.startsWith("tree"));
    }
    shell.run("random tree --leaves 5 --colors 2");
    assertThat(shell.error("random tree --leaves 3000000000 --colors 2")).contains("3000000000");
  }

  @Test
  void mistakesAreNamed() {
    String tree = "sweep \"random tree --leaves {k} --colors 2\" ";
    assertThat(shell.error(tree + "--measure a=1")).contains("--vary k=");
    assertThat(shell.error(tree + "--vary k=3 j=1 --measure a=1")).contains("no {j}");
    assertThat(shell.error(tree + "--vary k=5..3 --measure a=1")).contains("upwards");
    assertThat(shell.error(tree + "--vary k=3 --measure seed=1")).contains("name seed");
    assertThat(shell.error(tree + "--vary k=3 --measure a=1 --shard 1/2")).contains("--seed");
    assertThat(shell.error(tree + "--vary k=3 --measure a=n.check()")).contains("Add .holds");
    assertThat(shell.error(tree + "--vary k=3,1 --measure a=1"))
        .contains("The run was: random tree --leaves 1 --colors 2 --seed");
    assertThat(shell.error("sweep \"export x.json\" --measure a=1")).contains("cannot be swept");
    assertThat(shell.error("table")).contains("no table yet");
  }

  @Test
  void ctrlCKeepsTheFinishedRowsAndSoDoesTheLog() {
    shell.run(
        "groovy main = Thread.currentThread(); count = new"
            + " java.util.concurrent.atomic.AtomicInteger(); 0");
    Map<String, Object> json =
        shell.run(
            "sweep \"random tree --leaves {k} --colors 2\" --vary k=3,4 --runs 100000 --out"
                + " part.tsv --measure"
                + " \"a=if (count.incrementAndGet() == 20 && !new File('%s').exists()) main.interrupt(); k\""
                    .formatted(folder.resolve("replayed")));
    assertThat(json).containsEntry("interrupted", true);
    assertThat(list(json, "rows").size()).isBetween(10, 100_000);
    assertThat(list(json, "summary")).hasSize(2);
    assertThat(DataTable.read(folder.resolve("part.tsv"))).hasSameSizeAs(list(json, "rows"));
    shell.run("table --out replayed; save-session log.bmg");
    Shell later = new Shell(folder);
    later.run("replay log.bmg --check --trust");
    assertThat(later.run("table").get("rows")).isEqualTo(json.get("rows"));
  }

  @Test
  void aLogHoldsTheMeasuresThatRestOnAHeuristic() throws IOException {
    Object rows =
        shell
            .run(
                "sweep \"random bmg --leaves 5 --colors 2; explain --method small\" --runs 3"
                    + " --measure arcs=n.edgeCount()")
            .get("rows");
    shell.run("save-session log.bmg");
    assertThat(Files.readString(folder.resolve("log.bmg")))
        .contains("[[" + ((Map<?, ?>) ((List<?>) rows).get(0)).get("arcs") + "],[");
    Shell later = new Shell(folder);
    later.run("replay log.bmg --check --trust");
    assertThat(later.run("table").get("rows")).isEqualTo(rows);
  }

  @Test
  void eachCensusAndGroovyLeaveTheLastTable() {
    shell.run("new digraph yes a1<->b1; new digraph no a1 b1; each * check");
    assertThat(list(shell.run("table --where holds=false"), "rows"))
        .singleElement()
        .extracting(row -> row.get("on"))
        .isEqualTo("no");
    shell.run("census --sizes 1,1 --class bmg");
    assertThat(shell.session().table()).containsExactly(Map.of("class", "bmg", "count", 1L));
    shell.run("groovy (1..3).collect { [k: it, square: it * it] }");
    assertThat(shell.run("groovy ws.table(where: 'k>1')*.square"))
        .containsEntry("value", Json.parse("[4,9]"));
    assertThat(
            shell.run(
                "groovy ws.sweep('random tree --leaves {k} --colors 2', vary: 'k=3,4', measure:"
                    + " 'e=n.edgeCount()').rows*.e"))
        .containsEntry("value", Json.parse("[4,6]"));
  }
}
