package org.bmgsh;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bmgsh.testing.Described;
import org.bmgsh.testing.Run;
import org.bmgsh.testing.Shell;
import org.bmgsh.workspace.internal.binary.Sha256;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The stored files of format 3, whose log has the result of every heuristic and all of its inputs.
 * If a test here fails, mend the product: the files must never be made again.
 */
class Format3Test {
  private static final Path STORED = Path.of("src/test/resources/compatibility/v3");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "session.bmg, 43d07223c4ffe4a166642241",
    "session.bmgw, 9b7006df7a782d18732168af",
    "session.journal, 9ce7e40d7d0f3f87088bb879"
  })
  void theFilesAreAsWritten(String name, String hashStart) throws IOException {
    assertThat(Sha256.hex(Files.readAllBytes(STORED.resolve(name)))).startsWith(hashStart);
  }

  /** A result that is not taken shows that a heuristic's name or question has changed. */
  @Test
  void theLogRebuildsTheWorkspaceFromItsResults() throws IOException {
    Path log = Files.copy(STORED.resolve("session.bmg"), folder.resolve("s.bmg"));
    long results =
        Files.readAllLines(log).stream().filter(it -> it.startsWith("#@ found ")).count();
    Shell replayed = new Shell(folder);
    assertThat(replayed.run("replay s.bmg --check --trust")).containsEntry("taken", (int) results);
    Shell opened = new Shell();
    opened.run("open-workspace " + STORED.resolve("session.bmgw"));
    assertThat(Described.workspace(replayed)).isEqualTo(Described.workspace(opened));
  }

  @Test
  void theJournalResumesWithItsResults() throws IOException {
    Run.leaveJournal(folder, STORED.resolve("session.journal"));
    Run.of(folder, "", "--resume", "-c", "save-session " + folder.resolve("s.bmg"));
    assertThat(new Shell(folder).run("replay s.bmg --check")).containsEntry("taken", 3);
  }
}
