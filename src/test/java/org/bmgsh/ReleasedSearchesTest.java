package org.bmgsh;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Network;
import org.bmgsh.shell.journal.Journal;
import org.bmgsh.shell.journal.JournalFolder;
import org.bmgsh.testing.Described;
import org.bmgsh.testing.Oracle;
import org.bmgsh.testing.Shell;
import org.bmgsh.workspace.internal.binary.Sha256;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Release 1 searched for networks in another way. It wrote the files in {@code v1/searches}, which
 * must never be made again.
 */
class ReleasedSearchesTest {
  private static final Path STORED = Path.of("src/test/resources/compatibility/v1/searches");
  private static final String REPLAY = "replay s.bmg --check --trust";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "searches.bmg, f2998e1c21ee4d5edf597fe8",
    "searches.bmgw, 765a8645d5d9ef6a41a61396",
    "searches.journal, 90ab7f8b6694377fd2ed71c9"
  })
  void theFilesAreAsReleased(String name, String hashStart) throws IOException {
    assertThat(Sha256.hex(Files.readAllBytes(STORED.resolve(name)))).startsWith(hashStart);
  }

  @Test
  void theLogGivesTheOldNetworksAndGoesOnInTodaysFormat() throws IOException {
    Shell shell = withLog("", "");
    assertThat(shell.run(REPLAY)).containsEntry("holds", true).doesNotContainKey("excused");
    assertExplanations(shell);
    Shell opened = new Shell();
    opened.run("open-workspace " + STORED.resolve("searches.bmgw"));
    assertThat(Described.workspace(shell)).isEqualTo(Described.workspace(opened));

    shell.run("save-session s.bmg --force");
    Shell later = new Shell(folder);
    assertThat(later.run(REPLAY)).containsEntry("holds", true);
    assertThat(later.get("small")).isEqualTo(shell.get("small"));
  }

  @ParameterizedTest
  @CsvSource({
    "'\"edges\":64', '\"edges\":63'",
    "'\"edges\":452', '\"edges\":453'",
    "'arcs_lower_bound: 8', 'arcs_lower_bound: 7'",
    "'violations: []', 'violations: [1]'"
  })
  void everyResultIsChecked(String logged, String forged) throws IOException {
    assertThat(withLog(logged, forged).error(REPLAY)).contains("The result differs", forged);
  }

  @Test
  void aLogOfFormat2GetsTheSearchOfItsOwnRelease() throws IOException {
    assertThat(withLog("format 1", "format 2").error(REPLAY))
        .contains("s.bmg:9: The result differs");
  }

  @Test
  void theWorkspaceFileAndTheJournalKeepTheOldNetworks() throws IOException {
    Shell opened = new Shell();
    opened.run("open-workspace " + STORED.resolve("searches.bmgw"));
    Shell resumed = new Shell();
    Journal journal = new Journal(new JournalFolder(folder));
    Path copy = Files.copy(STORED.resolve("searches.journal"), folder.resolve("copy"));
    assertThat(journal.resume(copy, resumed.session()).warning()).isEmpty();
    journal.close(false);

    assertThat(resumed.session().desk().names())
        .hasSize(11)
        .isEqualTo(opened.session().desk().names())
        .allSatisfy(name -> assertThat(resumed.get(name)).isEqualTo(opened.get(name)));
    assertThat(opened.get("small").edgeCount()).isEqualTo(64);
    assertExplanations(opened);
  }

  private Shell withLog(String text, String replacement) throws IOException {
    String log = Files.readString(STORED.resolve("searches.bmg"));
    assertThat(log).contains(text);
    Files.writeString(folder.resolve("s.bmg"), log.replace(text, replacement));
    return new Shell(folder);
  }

  private static void assertExplanations(Shell shell) {
    for (String name : List.of("small", "kept", "compact.simple", "loaded", "scripted")) {
      assertThat(new Oracle((Network) shell.get(name)).arcs(false))
          .as(name)
          .isEqualTo(Oracle.arcsOf((ColoredDigraph) shell.get("g")));
    }
  }
}
