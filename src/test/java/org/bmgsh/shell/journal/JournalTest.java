package org.bmgsh.shell.journal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.bmgsh.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
  @TempDir Path state;

  private List<Path> journals() throws IOException {
    try (Stream<Path> files = Files.list(state.resolve("bmgsh/journals"))) {
      return files.filter(file -> file.toString().endsWith(".journal")).toList();
    }
  }

  @Test
  void resumingNeedsNoInputAndRunsNoGroovy() throws IOException {
    Path tree = Files.writeString(state.resolve("t.nwk"), "((a_1,b_1),b_2);");
    Path marks = state.resolve("marks");
    String session =
"""
list
load %s --color-regex (.) --as t
groovy new File('%s') << 'x'; ws['g'] = ws['t'].bmg()
use g
explain --witness random
add-arc a_1 b_2
undo
""";
    Run.of(state, session.formatted(tree, marks), "-i");
    Files.delete(tree);
    Run resumed =
        Run.of(
            state,
            "",
            "--resume",
            "-c",
            "why a_1 b_2; redo; history; save-session " + state.resolve("s.bmg"));
    assertThat(resumed.out())
        .contains("In g.net", "g: 3 vertices, 4 arcs.", "   1  list\n   2  load");
    assertThat(marks).hasContent("x");
    assertThat(state.resolve("s.bmg")).content(UTF_8).contains("load t.nwk", "#@ sha256");
  }

  @Test
  void aJournalCutAnywhereRestoresItsWholeRecordsAndGoesOn() throws IOException {
    Run.of(state, "new digraph g\nadd-vertex a --color A\nadd-vertex b --color A\n", "-i");
    Path journal = journals().get(0);
    byte[] whole = Files.readAllBytes(journal);
    int most = 0;
    for (int length = 1; length <= whole.length; length++) {
      Files.write(journal, Arrays.copyOf(whole, length));
      assertThat(Run.of(state, "new graph later\n", "--resume", "-i").status()).isEqualTo(0);
      Run resumed = Run.of(state, "", "--resume", "--json", "-c", "history");
      List<?> history = (List<?>) resumed.json().get(0).get("history");
      assertThat(resumed.err()).doesNotContain("Warning");
      assertThat(history).hasSizeBetween(most, most + 1).last().isEqualTo("new graph later");
      most = history.size();
    }
    assertThat(most).isEqualTo(4);
  }

  @Test
  void aNewerJournalIsRefusedAndLeftAlone() throws IOException {
    Files.createDirectories(state.resolve("bmgsh/journals"));
    Path journal =
        Files.writeString(
            state.resolve("bmgsh/journals/1.journal"), "bmgsh journal 4\nfrom the future");
    assertThat(Run.of(state, "", "--resume", "-i").err()).contains("format 4");
    assertThat(journal).hasContent("bmgsh journal 4\nfrom the future");
  }

  @Test
  void oldJournalsArePrunedButTheLastTenStay() throws IOException {
    for (int i = 0; i < 13; i++) {
      Run.of(state, "new graph g" + i + "\n", "-i");
    }
    assertThat(journals()).hasSize(13);
    for (Path journal : journals()) {
      Files.setLastModifiedTime(
          journal,
          FileTime.from(Files.getLastModifiedTime(journal).toInstant().minus(Duration.ofDays(15))));
    }
    assertThat(Run.of(state, "list\nresume 2\n", "-i").out()).contains("g11: graph");
    assertThat(journals()).hasSize(10);
  }

  @Test
  void anUnwritableStateFolderIsOneWarning() throws IOException {
    Run run =
        Run.of(
            Files.createFile(state.resolve("a file")),
            "new graph g\nadd-vertex x --color A\n",
            "-i");
    assertThat(run.status()).isEqualTo(0);
    assertThat(run.out()).contains("g: 1 vertex");
    assertThat(run.err()).containsOnlyOnce("Warning: Cannot write the journal");
  }
}
