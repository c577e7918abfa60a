package org.bmgsh.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bmgsh.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProgramTest {
  @TempDir Path folder;

  @Test
  void jsonIsOneObjectPerCommandAndNothingElse() {
    Run run =
        Run.of(
            folder,
            "",
            "--json",
            "-c",
            "new digraph g; add-vertex x; help; groovy println 1\nbogus; list");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.json())
        .extracting("command")
        .containsExactly("new", "add-vertex", "help", "groovy", "bogus");
    assertThat(run.json()).extracting("ok").containsExactly(true, true, true, true, false);
    assertThat(run.json().get(4))
        .extractingByKey("error")
        .asString()
        .startsWith("-c:2: No command bogus");
    assertThat(Run.of(folder, "", "--json", "-c", "show \"g").json())
        .extracting("ok")
        .containsExactly(false);
  }

  @Test
  void exitStatuses() {
    String broken = "new digraph g; add-vertex x --color A; add-vertex y --color B; check";
    assertThat(Run.of(folder, "", "-c", broken).status()).isEqualTo(0);
    assertThat(Run.of(folder, "", "-c", broken + " --require").status()).isEqualTo(1);
    assertThat(Run.of(folder, "", "--jsno"))
        .isEqualTo(new Run(2, "", "No option --jsno. Did you mean --json? --help lists them.\n"));
    assertThat(Run.of(folder, "", "absent.bmg").err()).contains("absent.bmg", "no such file");
    assertThat(Run.of(folder, "", "--help").out()).contains("--resume");
  }

  @Test
  void aPipeStopsAtItsFirstErrorAndAConsoleGoesOn() {
    String lines =
        "new graph h\noops\ngroovy\nx = [1,\n2]\nprintln x.sum()\n:end\nquit\nnew graph never\n";
    assertThat(Run.of(folder, lines))
        .isEqualTo(
            new Run(
                2,
                "h: graph with 0 vertices, 0 edges, 0 colors\n",
                "input:2: No command oops. `help` lists them.\n"));
    assertThat(Run.of(folder, lines.replace("oops", "")).out()).endsWith("colors\n3\n");
    Run console = Run.of(folder, lines, "-i", "-c", "new graph first");
    assertThat(console.status()).isEqualTo(0);
    assertThat(console.out()).startsWith("first:").endsWith("[1, 2]\n3\n").doesNotContain("\033");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252", "x-UTF-16LE-BOM"})
  void commandsMayBeSavedInAnyUsualWay(String encoding) throws IOException {
    byte[] text =
        "new graph gé\r\n\r\n  add-vertex a×b --color C\r\ncolors"
            .getBytes(Charset.forName(encoding));
    Path file = Files.write(folder.resolve("c.bmg"), text);
    assertThat(Run.of(folder, "", file.toString()).out()).contains("gé: 1 gene", "a×b");
    assertThat(Run.of(folder, text).out()).contains("gé: 1 gene", "a×b");
  }

  @Test
  void aScriptGetsAllLaterArgumentsAndSetsTheStatus() throws IOException {
    Path script =
        Files.writeString(folder.resolve("s.groovy"), "println args.join('|'); System.exit(3)");
    Run run = Run.of(folder, "", script.toString(), "-i", "a b", "--help");
    assertThat(run.out()).isEqualTo("-i|a b|--help\n");
    assertThat(run.status()).isEqualTo(3);
  }

  @Test
  void aFileOfManyEditsRunsThrough() throws IOException {
    StringBuilder edits = new StringBuilder("new digraph g\nadd-vertex hub --color H\n");
    for (int i = 0; i < 10_000; i++) {
      edits.append("add-vertex v%d --color C%d; add-arc v%d hub\n".formatted(i, i % 7, i));
    }
    Path file = Files.writeString(folder.resolve("edits.bmg"), edits);
    assertThat(Run.of(folder, "", file.toString()).out())
        .contains("the others are tested only for being a BMG.")
        .contains("g: 10,001 vertices, 10,000 arcs. Now a BMG.");
  }
}
