package org.bmgsh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bmgsh.graph.Network;
import org.bmgsh.io.Newick;
import org.bmgsh.testing.Described;
import org.bmgsh.testing.Run;
import org.bmgsh.testing.Shell;
import org.bmgsh.workspace.internal.binary.Sha256;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The stored files of format 2 open whole, and those of format 1 go on in today's format. */
class Format2Test {
  private static final Path STORED = Path.of("src/test/resources/compatibility").toAbsolutePath();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "session.bmg, b3cbcb3167246000a82cd904",
    "session.journal, 2fcb1c1fc35b8baf97cc7c45",
    "workspace.bmgw, 17e2b4333426517c44effbda"
  })
  void theFilesAreAsWritten(String name, String hashStart) throws IOException {
    assertThat(Sha256.hex(Files.readAllBytes(STORED.resolve("v2/" + name)))).startsWith(hashStart);
  }

  private Path journal(String version) throws IOException {
    return Run.leaveJournal(folder, STORED.resolve(version + "/session.journal"));
  }

  private List<String> after(String commands) {
    return Described.after(folder, commands);
  }

  @Test
  void allThreeHoldTheSameWorkspaceAndNeedNoInput() throws IOException {
    Shell shell = new Shell(STORED);
    shell.run("open-workspace v2/workspace.bmgw");
    assertThat(shell.session().desk().names()).containsExactly("g", "w", "t");
    assertThat(Newick.formatWithoutColors((Network) shell.get("t")).strip())
        .isEqualTo("((a1:0.5,b1:1)u:2)r;");
    assertThat(shell.run("lca a1 b1")).containsEntry("network", "w");

    Files.copy(STORED.resolve("v2/session.bmg"), folder.resolve("s.bmg"));
    assertThat(after("replay s.bmg --check --trust")).isEqualTo(Described.workspace(shell));

    journal("v2");
    Run.of(folder, "", "--resume", "-c", "save-workspace " + folder.resolve("resumed"));
    assertThat(after("open-workspace resumed")).isEqualTo(Described.workspace(shell));
  }

  @Test
  void aJournalOfFormat1GoesOnInTodaysFormat() throws IOException {
    Path journal = journal("v1");
    Run.of(folder, "", "--resume", "-c", "list");
    assertThat(journal).hasSameBinaryContentAs(STORED.resolve("v1/session.journal"));
    Run.of(folder, "new graph later\n", "--resume", "-i");
    assertThat(journal).content(ISO_8859_1).startsWith("bmgsh journal 3\n");
    Run.of(folder, "", "--resume", "-c", "save-workspace " + folder.resolve("resumed"));
    assertThat(after("open-workspace resumed"))
        .isEqualTo(
            after("open-workspace " + STORED.resolve("v1/workspace.bmgw") + "; new graph later"));
  }

  @Test
  void aLogOfFormat1GoesOnInTodaysFormat() throws IOException {
    Files.copy(STORED.resolve("v1/family.nwk"), folder.resolve("family.nwk"));
    Path log = Files.createDirectories(folder.resolve("logs")).resolve("s.bmg");
    Files.copy(STORED.resolve("v1/logs/session.bmg"), log);
    List<String> objects = after("replay logs/s.bmg --trust; save-session logs/s.bmg --force");
    assertThat(log).content().startsWith("# bmgsh session log, format 3").doesNotContain("replay");
    assertThat(after("replay logs/s.bmg --trust --check")).isEqualTo(objects);
  }
}
