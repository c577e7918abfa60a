package org.bmgsh.script;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bmgsh.script.internal.members.CommandMethods;
import org.bmgsh.shell.commands.Commands;
import org.bmgsh.shell.engine.Catalog;
import org.bmgsh.shell.output.Result;
import org.bmgsh.testing.Shell;
import org.bmgsh.workspace.internal.state.Timeline;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each command equal to its Groovy method, by the rows of parity/methods.txt. */
class ParityTest {
  /** These concern the session or other commands, not objects. Scripts reach them by cmd(). */
  private static final List<String> OF_THE_SESSION =
      List.of(
          "undo redo each groovy run time report watch history save-session replay save-workspace open-workspace resume help quit"
              .split(" "));

  private static final Pattern ROW = Pattern.compile("(?:on (\\S+): )?(.+?) \\| (.+?) \\| (.+)");

  record Row(List<String> subjects, String line, String expected, String call) {
    @Override
    public String toString() {
      return line;
    }
  }

  @TempDir static Path folder;
  private static Shell shell;
  private static Timeline start;

  static List<Row> rows() throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/parity/methods.txt")).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> ROW.matcher(line).results().findFirst().orElseThrow())
        .map(
            row ->
                new Row(
                    row.group(1) == null ? List.of("g", "h", "n") : List.of(row.group(1)),
                    row.group(2),
                    row.group(3),
                    row.group(4)))
        .toList();
  }

  @BeforeAll
  static void makeObjects() throws IOException {
    Files.writeString(folder.resolve("rows.csv"), "a,b\n1,2\n2,5\n");
    Files.writeString(
        folder.resolve("hits.tsv"),
        Stream.of("a1 b1 90", "b1 a1 90", "a1 b2 70", "b2 a1 70", "b1 b2 70")
            .map(
                hit ->
                    hit.replaceFirst(" (?=\\d)", " 50 100 9 0 1 100 1 100 1e-30 ")
                            .replace(' ', '\t')
                        + "\n")
            .collect(Collectors.joining()));
    shell = new Shell(folder);
    shell.run(
        """
        new network n ((a1,b1)u,b2)r; bmg --as g; rbmg --as h; bop --as bop; export g.json --on g
        new network long (((a1,b1)u)s,b2)r
        new network t (((a1,b1)u:1[&&NHX:B=40],(a2,b2)v:1)w:2,c1:5)r
        new network hybrid (((a1,(b1)#H1)u,(#H1,a2)v)w,c1)r
        new network species ((a,b),c)
        infer hits.tsv --color-regex (.) --as inferred
        new digraph d0 a1->b2 b1->a1
        groovy pairs = { arcs -> arcs.collect { [it.source(), it.target()] } }
        """);
    start = shell.session().desk().commit("");
  }

  @Test
  void everyCommandOnObjectsHasAMethodAndARow() throws IOException {
    List<String> commands = Commands.catalog().items().stream().map(Catalog.Item::name).toList();
    assertThat(commands.stream().filter(name -> CommandMethods.calls(name).isEmpty()))
        .as("commands without a method; CommandMethods lists those of another name")
        .containsExactlyInAnyOrderElementsOf(OF_THE_SESSION);
    List<String> compared = rows().stream().map(row -> row.line.split(" ", 2)[0]).toList();
    assertThat(commands.stream().filter(name -> !compared.contains(name)))
        .as("commands without a row in parity/methods.txt")
        .containsExactlyInAnyOrderElementsOf(OF_THE_SESSION);
  }

  @ParameterizedTest
  @MethodSource("rows")
  void aMethodGivesWhatItsCommandGives(Row row) {
    shell.run(
        "groovy expected = { r, made -> %s }; call = { %s }".formatted(row.expected, row.call));
    int compared = 0;
    for (String subject : row.subjects) {
      turnTo(subject);
      Result result = shell.attempt(row.line);
      if (result.ok()) {
        shell.run(
            "groovy wanted = expected(_, _.objects.collect { ws.contains(it.name) ? ws[it.name] : 0"
                + " })");
        turnTo(subject);
        shell.run("groovy got = call.call(ws.current); assert wanted != null && got == wanted");
        compared++;
      }
    }
    assertThat(compared).as(shell.printed()).isPositive();
  }

  private static void turnTo(String subject) {
    shell.session().desk().reset(start);
    shell.session().desk().use(subject);
  }
}
