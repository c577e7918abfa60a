package org.bmgsh.shell.commands.sessions;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bmgsh.graph.Structure;
import org.bmgsh.io.internal.json.Json;
import org.bmgsh.shell.log.Facts;
import org.bmgsh.shell.output.Result;
import org.bmgsh.testing.Run;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SessionLogTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private static Map<String, Structure> objects(Shell shell) {
    return shell.session().desk().names().stream()
        .collect(Collectors.toMap(name -> name, shell::get));
  }

  @Test
  void aLogRebuildsTheWorkspaceAfterMovingWithItsInputs() throws IOException {
    write("old/in put/t.nwk", "((a_1,b_1),(b_2,b_3),a_2);");
    write("old/colors.tsv", "a_1\tA\na_2\tA\nb_1\tB\nb_2\tB\nb_3\tB\n");
    write("old/more.bmg", "explain --witness random --as nested\n");
    Files.createDirectories(folder.resolve("old/logs"));
    Shell first = new Shell(folder.resolve("old"));
    first.run(
        "load \"in put/t.nwk\" --colors=colors.tsv"
            + " --as t; bmg --as g; use g; explain --witness random");
    first.error("add-arc a_1 nobody");
    first.run("add-arc a_1 b_2; undo; run more.bmg; each g explain --witness random --as third");
    first.run(
"""
groovy
cmd('load "in put/t.nwk" --as u')
println 'done'
:end
help; save-session logs/day.bmg\
""");
    assertThat(Files.readString(folder.resolve("old/logs/day.bmg")))
        .startsWith("# bmgsh session log, format 3\n")
        .contains("load \"../in put/t.nwk\" --colors ../colors.tsv --as t\n#> objects: ")
        .containsPattern("explain --witness random --seed \\d+\n")
        .containsPattern("#@ sha256 [0-9a-f]{64} ../colors.tsv")
        .doesNotContain("nobody", "help", folder.toString());

    Files.move(folder.resolve("old"), folder.resolve("new"));
    Shell second = new Shell();
    assertThat(second.run("replay " + folder.resolve("new/logs/day.bmg") + " --check --trust"))
        .containsEntry("holds", true);
    assertThat(objects(second)).isEqualTo(objects(first));
    assertThat(second.session().prompt()).isEqualTo("u> ");
    assertThat(Run.of(folder, "", folder.resolve("new/logs/day.bmg").toString()).status())
        .isEqualTo(0);

    write("new/colors.tsv", Files.readString(folder.resolve("new/colors.tsv")) + "\n");
    assertThat(second.error("replay " + folder.resolve("new/logs/day.bmg") + " --check --trust"))
        .contains("colors.tsv has changed");
    assertThat(second.text("replay " + folder.resolve("new/logs/day.bmg") + " --trust"))
        .contains("Warning", "SHA-256");
  }

  @Test
  void checkShowsTheFirstDifferenceAndChangesNothing() throws IOException {
    new Shell(folder).run(Shell.FIGURE_1 + "; lca x y --on n; save-session s.bmg");
    write(
        "s.bmg",
        Files.readString(folder.resolve("s.bmg")).replace("#> lca: [\"u\"]", "#> lca: [\"r\"]"));
    Shell shell = new Shell(folder);
    Result result = shell.attempt("replay s.bmg --check");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.facts()).containsEntry("holds", false);
    assertThat(result.errorMessage())
        .containsPattern("s.bmg:\\d+: ")
        .contains("logged  lca: [\"r\"]", "now     lca: [\"u\"]");
    assertThat(objects(shell)).isEmpty();
  }

  @Test
  void longResultsAreComparedWholeAndNewKeysAreIgnored() {
    List<Map<String, Object>> items =
        IntStream.range(0, 50).mapToObj(i -> Map.<String, Object>of("name", "v" + i)).toList();
    String logged =
        "objects: " + Json.write(Facts.shorten(Map.of("objects", items)).get("objects"));
    List<Map<String, Object>> later =
        new ArrayList<>(
            items.stream().map(item -> Map.of("name", item.get("name"), "added", 1)).toList());
    assertThat(logged).doesNotContain("v49");
    assertThat(Facts.mismatch(logged, Map.of("objects", later))).isEmpty();
    later.set(49, Map.of("name", "other"));
    assertThat(Facts.mismatch(logged, Map.of("objects", later))).isPresent();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "groovy new File('x')",
        "groovy\n1\n:end",
        "\"groovy\" 1",
        "time groovy 1",
        "each * groovy 1",
        "each * time groovy 1",
        "export out.json",
        "draw out.svg",
        "report s.bmg out.html",
        "search digraph true",
        "each * check --out out.tsv",
        "each * export out.json",
        "save-session out.bmg",
        "save-workspace out.bmgw",
        "run other.bmg",
        "replay other.bmg --trust",
        "list; run x.groovy"
      })
  void aLogThatActsOutsideNeedsTrust(String line) throws IOException {
    write("s.bmg", "new digraph g\n" + line + "\n");
    Shell shell = new Shell(folder);
    assertThat(shell.error("replay s.bmg")).contains("Nothing was run", "line 2 ", "--trust");
    assertThat(shell.printed()).doesNotContain("g: digraph");
    assertThat(folder.toFile().list()).containsExactly("s.bmg");
  }

  @Test
  void aReplayNeverSilentlyReplacesAnObjectAndIsOneStep() {
    Shell shell = new Shell(folder);
    shell.run(Shell.FIGURE_1 + "; save-session s.bmg; replay s.bmg; add-arc x y'");
    assertThat(shell.error("replay s.bmg")).contains("in use here: g.", "--force");
    assertThat(shell.error("save-session s.bmg")).contains("--force");
    shell.run("replay s.bmg --force");
    assertThat(shell.get("g").edgeCount()).isEqualTo(3);
    shell.run("undo");
    assertThat(shell.get("g").edgeCount()).isEqualTo(4);
  }

  @Test
  void badLogsAreRefusedWithTheirPlace() throws IOException {
    Shell shell = new Shell(folder);
    write("s.bmg", "# bmgsh session log, format 4\nlist\n");
    assertThat(shell.error("replay s.bmg")).contains("s.bmg:1", "format 4", "newer");
    write("s.bmg", "list\n\nchek\n");
    assertThat(shell.error("replay s.bmg")).contains("s.bmg:3: No command chek");
    write("s.bmg", "replay s.bmg\n");
    assertThat(shell.error("replay s.bmg")).contains("replay itself");
  }

  @Test
  void stepWaitsForTheUser() throws IOException {
    Path log = write("s.bmg", "new graph a\nnew graph b\nnew graph c\n");
    assertThat(Run.of(folder, "\n\nq\n", "-c", "replay " + log + " --step; list").out())
        .contains("* b:")
        .doesNotContain("c: graph");
  }
}
