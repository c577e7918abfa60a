package org.bmgsh;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.bmgsh.testing.Described.after;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.bmgsh.testing.Run;
import org.bmgsh.testing.Shell;
import org.bmgsh.workspace.internal.binary.Sha256;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each release ran all of its heuristics, at the prompt, within {@code each}, in a file and from
 * Groovy, and saved the log and the workspace. In {@code upgraded}, the second release went on with
 * work of the first. Its {@code example} names format 1, but has the results of its own searches.
 * If a test here fails, a heuristic has changed for an old log. Mend the product: the files must
 * never be made again.
 */
class ReleasedHeuristicsTest {
  private static final Path STORED = Path.of("src/test/resources/compatibility").toAbsolutePath();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "v1/heuristics, 70d9dd2a8c498381d04878b5",
    "v2/heuristics, 25c4fb055758891d7ac37ca3",
    "v2/upgraded, 4b4139ae5e803409e036dc79",
    "v2/example, 349d743ddc9f22e2ac1c311e"
  })
  void theFilesAreAsReleased(String name, String hashStart) throws IOException {
    MessageDigest digest = Sha256.digest();
    try (Stream<Path> files = Files.list(STORED.resolve(name))) {
      for (Path file : files.sorted().toList()) {
        digest.update(Files.readAllBytes(file));
      }
    }
    assertThat(HexFormat.of().formatHex(digest.digest())).startsWith(hashStart);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "v1/heuristics/heuristics",
        "v2/heuristics/heuristics",
        "v2/upgraded/resumed",
        "v2/upgraded/replayed",
        "v2/upgraded/continued",
        "v2/example/small-explanations"
      })
  void theLogRebuildsTheVeryObjects(String name) throws IOException {
    // A log may write its workspace file again, so it is replayed in a copy of its folder.
    Path log = STORED.resolve(name + ".bmg");
    try (Stream<Path> files = Files.list(log.getParent())) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    assertThat(after(folder, "replay " + log.getFileName() + " --check --trust"))
        .isEqualTo(after(STORED, "open-workspace " + name + ".bmgw"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"replay first.bmg", "run first.bmg", "new graph h; replay resumed.bmg"})
  void aLogThatGoesOnFromAnOldOneRebuildsTheSame(String start) throws IOException {
    for (String name : List.of("first.bmg", "resumed.bmg")) {
      Files.copy(STORED.resolve("v2/upgraded/" + name), folder.resolve(name));
    }
    List<String> objects =
        after(folder, start + "; simplify --on found --effort 0.02; save-session next.bmg");
    assertThat(after(folder, "replay next.bmg --check --trust")).isEqualTo(objects);
  }

  @ParameterizedTest
  @ValueSource(strings = {"v1", "v2"})
  void aLogFromAnOldJournalRebuildsItsObjects(String version) throws IOException {
    Run.leaveJournal(folder, STORED.resolve(version + "/heuristics/heuristics.journal"));
    Run.of(folder, "explain --method small --effort 0.02 --on g --as today\n", "--resume", "-i");
    String save = "save-session %1$s.bmg; save-workspace %1$s.bmgw".formatted(folder.resolve("s"));
    assertThat(Run.of(folder, "", "--resume", "-c", save).status()).isZero();
    assertThat(after(folder, "replay s.bmg --check --trust"))
        .anyMatch(line -> line.startsWith("today = "))
        .isEqualTo(after(folder, "open-workspace s.bmgw"));
  }

  @Test
  void theCheckNamesAFileThatWasMisread() throws IOException {
    String tree = "((a1,b1),b2);\n";
    Files.writeString(folder.resolve("t.nwk"), tree);
    Files.writeString(
        folder.resolve("s.bmg"),
        """
        # bmgsh session log, format 2
        #@ sha256 %s t.nwk
        load t.nwk --color-regex (.)
        #> objects: [{"name":"t","kind":"digraph","vertices":5,"edges":4,"colors":2}]
        """
            .formatted(Sha256.hex(tree.getBytes(UTF_8))));
    assertThat(new Shell(folder).error("replay s.bmg --check"))
        .contains("s.bmg:3", "misread t.nwk");
  }

  @ParameterizedTest
  @CsvSource({"2, true", "3, false"})
  void aCorrectedAnswerPassesOnlyInAnOldLog(int format, boolean passes) throws IOException {
    Files.writeString(
        folder.resolve("s.bmg"),
        """
        # bmgsh session log, format %s
        groovy org.bmgsh.graph.internal.replay.OldLog.corrected(2, 'sums are right'); 1 + 1
        #> value: 3
        """
            .formatted(format));
    Shell shell = new Shell(folder);
    assertThat(shell.attempt("replay s.bmg --check --trust").ok()).isEqualTo(passes);
    assertThat(shell.printed()).contains(passes ? "because sums are right" : "The result differs");
  }
}
