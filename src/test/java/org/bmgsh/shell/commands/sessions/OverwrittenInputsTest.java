package org.bmgsh.shell.commands.sessions;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bmgsh.testing.Described;
import org.bmgsh.testing.Run;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A log holds all of the work, also when the session has overwritten what it read. */
class OverwrittenInputsTest {
  private static final String P =
      "new digraph g; add-vertex x --color A; add-vertex y z --color B; add-edge x y z";

  @TempDir Path folder;

  @BeforeEach
  void theDayBefore() throws IOException {
    new Shell(folder).run(P + "; save-session day.bmg; save-workspace w.bmgw; export g.json.gz");
    Files.writeString(folder.resolve("outer.bmg"), "replay day.bmg\n");
    Files.writeString(folder.resolve("t.nwk"), "((a1:1,b1:2),b2);\n");
    Files.writeString(
        folder.resolve("edit.bmg"),
        "load t.nwk --color-regex (.); remove-vertex b2; export t.nwk --force; load t.nwk --as u");
  }

  private String assertReplaysTo(Shell expected) throws IOException {
    for (String way : new String[] {"replay day.bmg --check --trust", "run day.bmg"}) {
      Shell fresh = new Shell(folder);
      fresh.run(way);
      assertThat(Described.workspace(fresh)).as(way).isEqualTo(Described.workspace(expected));
    }
    return Files.readString(folder.resolve("day.bmg"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"replay day.bmg", "run ./day.bmg"})
  void aLogThatIsContinuedDailyStaysFlat(String start) throws IOException {
    Shell shell = new Shell(folder);
    for (int day = 0; day < 14; day++) {
      shell = new Shell(folder);
      shell.run(start + "; add-vertex v --color B; undo; save-session day.bmg --force");
      shell.run("add-vertex w" + day + " --color A; save-session day.bmg --force");
    }
    assertThat(shell.printed()).contains("Wrote 46 commands");
    assertThat(shell.get("g").vertexCount()).isEqualTo(17);
    assertThat(assertReplaysTo(shell))
        .contains("\nadd-edge x y z\n")
        .containsOnlyOnce("#= names")
        .doesNotContain("day.bmg");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "new graph first; replay day.bmg",
        "replay day.bmg; undo; new digraph g",
        "replay day.bmg; replay day.bmg",
        "replay outer.bmg",
        "run outer.bmg",
        "open-workspace w.bmgw; remove-vertex z; save-workspace w.bmgw --force",
        "load g.json.gz; remove-vertex z; export g.json.gz --force",
        "load *.nwk --color-regex (.); remove-vertex b2; export t.nwk --force; load t.nwk --as u",
        "run edit.bmg",
        "replay edit.bmg --trust",
        "load t.nwk --color-regex (.); replay day.bmg; export t.nwk --on g --format json --force"
      })
  void whatWasOverwrittenIsInTheLog(String commands) throws IOException {
    Shell shell = new Shell(folder);
    shell.run(commands + "; add-vertex w --color A; save-session day.bmg --force");
    assertThat(assertReplaysTo(shell)).containsPattern("#@ (\\||base64|zlib) ");
    Shell next = new Shell(folder);
    next.run("replay day.bmg --trust; add-vertex v --color A; save-session day.bmg --force");
    assertReplaysTo(next);
  }

  @Test
  void copiesSurviveRunningTheLogAndResuming() throws IOException {
    Shell shell = new Shell(folder);
    shell.run("open-workspace w.bmgw; remove-vertex z; save-workspace w.bmgw --force");
    shell.run("save-session day.bmg --force");
    String log = folder.resolve("day.bmg").toString();
    assertThat(Run.of(folder, "", "-i", log).err()).doesNotContain("Error");
    assertThat(Run.of(folder, "", "--resume", "-c", "save-session " + log + " --force").status())
        .isZero();
    assertThat(assertReplaysTo(shell)).contains("#@ base64 ");
  }

  @Test
  void whatCannotBeKeptIsSaid() throws IOException {
    Shell shell = new Shell(folder);
    shell.run("replay day.bmg; load t.nwk --color-regex (.); save-session other.bmg");
    assertThat(shell.text("export t.nwk --force")).contains("other.bmg may need");

    Files.writeString(folder.resolve("day.bmg"), "list\n");
    shell.run("save-session day.bmg --force");
    assertThat(folder.resolve("day.bmg")).content().contains("add-edge x y z");

    shell.run("open-workspace w.bmgw");
    try (RandomAccessFile file = new RandomAccessFile(folder.resolve("w.bmgw").toFile(), "rw")) {
      file.setLength(33_000_000);
    }
    assertThat(shell.text("save-workspace w.bmgw --force")).contains("will not replay");
  }

  @Test
  void logsAreNotNestedDeeperThanAReplayGoes() {
    String day = "new graph first; replay day.bmg; save-session day.bmg --force";
    int days = 0;
    while (days < 20 && new Shell(folder).attempt(day).ok()) {
      days++;
    }
    assertThat(new Shell(folder).error(day)).contains("nested too deeply");
    assertThat(new Shell(folder).run("replay day.bmg --check")).containsEntry("holds", true);
  }

  @Test
  void commentsBeforeUnloggedCommandsAreKept() throws IOException {
    String save = "save-session " + folder.resolve("day.bmg") + " --force\n";
    String typed =
        "new graph h\n# one\nhistory\n#= two\n" + save + "# three\nlist\n# four\n" + save;
    for (String[] args : new String[][] {{}, {"-i"}}) {
      Run.of(folder, typed, args);
      assertThat(Files.readAllLines(folder.resolve("day.bmg")))
          .containsSubsequence("new graph h", "# one", "# = two", "# three", "list", "# four")
          .containsOnlyOnce("# one", "# = two");
    }
  }

  @Test
  void aProgramsSessionDoesNotHideAPersons() {
    Run.of(folder, "new graph first\n", "--json", "-i");
    assertThat(Run.of(folder, "", "--resume", "-c", "list").out()).contains("first");
    Run.of(folder, "new graph mine\n", "-i");
    Run.of(folder, "new graph driven\n", "--json", "-i");
    assertThat(Run.of(folder, "", "--resume", "-c", "list").out()).contains("mine");
    assertThat(Run.of(folder, "list\n", "--resume", "--json", "-i").out()).contains("driven");
    Run.of(folder, "resume 2\nnew graph adopted\n", "-i");
    assertThat(Run.of(folder, "", "--resume", "-c", "list").out()).contains("driven", "adopted");
  }
}
