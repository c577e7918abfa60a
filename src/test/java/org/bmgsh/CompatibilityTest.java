package org.bmgsh;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Network;
import org.bmgsh.io.Newick;
import org.bmgsh.shell.commands.Commands;
import org.bmgsh.shell.engine.Catalog;
import org.bmgsh.shell.journal.Journal;
import org.bmgsh.shell.journal.JournalFolder;
import org.bmgsh.shell.journal.Recovery;
import org.bmgsh.shell.usage.Usage;
import org.bmgsh.testing.Oracle;
import org.bmgsh.testing.Samples;
import org.bmgsh.testing.Shell;
import org.bmgsh.workspace.internal.binary.Sha256;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What release 1 stored and offered still works. The files in {@code compatibility/v1} were written
 * by that release. If a test here fails, mend the product: the files must never be made again.
 */
class CompatibilityTest {
  private static final Path V1 = Path.of("src/test/resources/compatibility/v1");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "commands.txt, 5f8388eda132fb9585cf928a",
    "family.nwk, 04c91b8cf24dfa8439a41fc5",
    "logs/session.bmg, 5c23c977c941b2a86036f958",
    "session.journal, 1ab78fd65f0181a9bb045bcf",
    "workspace.bmgw, a0b0017ee5e1ed620f76bc7d"
  })
  void theFilesAreAsReleased(String name, String hashStart) throws IOException {
    assertThat(HexFormat.of().formatHex(Sha256.of(V1.resolve(name), Long.MAX_VALUE)))
        .startsWith(hashStart);
  }

  @Test
  void theLogReplaysWithTheSameResults() {
    Shell shell = new Shell();
    assertThat(shell.run("replay " + V1.resolve("logs/session.bmg") + " --check --trust"))
        .containsEntry("holds", true);
    assertIsTheStoredWorkspace(shell);
  }

  @Test
  void theWorkspaceFileOpensWhole() {
    Shell shell = new Shell();
    shell.run("open-workspace " + V1.resolve("workspace.bmgw"));
    assertIsTheStoredWorkspace(shell);
  }

  @Test
  void theJournalResumesWithItsLogAndHistory() throws IOException {
    Shell shell = new Shell();
    Journal journal = new Journal(new JournalFolder(folder));
    Recovery recovery =
        journal.resume(
            Files.copy(V1.resolve("session.journal"), folder.resolve("copy")), shell.session());
    journal.close(false);
    assertThat(recovery.warning()).isEmpty();
    assertThat(recovery.log()).hasSize(65);
    assertIsTheStoredWorkspace(shell);
    assertThat(shell.text("undo")).startsWith("Undone: use g");
  }

  private static void assertIsTheStoredWorkspace(Shell shell) {
    Shell stored = new Shell();
    stored.run("open-workspace " + V1.resolve("workspace.bmgw"));
    assertThat(shell.session().desk().names())
        .hasSize(22)
        .isEqualTo(stored.session().desk().names());
    stored
        .session()
        .desk()
        .names()
        .forEach(name -> assertThat(shell.get(name)).as(name).isEqualTo(stored.get(name)));
    assertThat(Oracle.arcsOf((ColoredDigraph) shell.get("g")))
        .isEqualTo(Samples.arcs("x>y y>x y'>x"));
    assertThat(shell.get("h")).isEqualTo(((ColoredDigraph) shell.get("g")).reciprocalPart());
    assertThat(shell.get("odd").vertices()).containsExactly("a × \"b\"", "-1");
    assertThat(Newick.formatWithoutColors((Network) shell.get("t")).strip())
        .isEqualTo("((a1:0.5,(b1)#H1:1::0.4)0.9:2,(#H1:::0.6,b2)inner);");
    assertThat(shell.run("lca x y"))
        .containsEntry("network", "g.net")
        .containsEntry("lca", List.of("p(x,y)", "p(y,x)", "q(x,y':y)"));
  }

  @Test
  void everyReleasedCommandOptionAndChoiceIsStillThere() throws IOException {
    Catalog catalog = Commands.catalog();
    for (String line : Files.readAllLines(V1.resolve("commands.txt"))) {
      List<String> words = List.of(line.split(" ", -1));
      assertThat(Usage.synopsis(catalog.require(words.get(0)).spec()).split("[\\[\\] |…]+", -1))
          .containsAll(words);
    }
  }
}
