package org.bmgsh.shell.commands.sessions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bmgsh.testing.Described;
import org.bmgsh.testing.Jvm;
import org.bmgsh.testing.Run;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A log rebuilds its objects whatever has become of its inputs, or says what has. */
class StandAloneLogTest {
  private static final String TREE = "((a1:1,b1:2),b2);\n";
  private static final String OTHER = "((a1,b2),(b1,a2));\n";
  private static final String COLORS = " --color-regex (.)";

  @TempDir Path here;
  @TempDir Path elsewhere;
  private Shell shell;

  @BeforeEach
  void aTree() throws IOException {
    shell = new Shell(here);
    write("t.nwk", TREE);
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(here.resolve(name).getParent());
    Files.writeString(here.resolve(name), text);
  }

  /** Saves the log, and replays it in a folder that has nothing else. */
  private String assertStandsAlone(String options) throws IOException {
    String said = shell.text("save-session s.bmg --force" + options);
    Files.move(here.resolve("s.bmg"), elsewhere.resolve("s.bmg"));
    Shell later = new Shell(elsewhere);
    later.run("replay s.bmg --check --trust");
    assertThat(Described.workspace(later)).isEqualTo(Described.workspace(shell));
    return said;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "load t.nwk" + COLORS,
        "load data/*.nwk" + COLORS,
        "load d*/?.nwk" + COLORS,
        "load */u.nwk" + COLORS,
        "load t.nwk" + COLORS + "; export of/t.json; load of/t.json --as back",
        "run data/steps.bmg",
        "replay data/steps.bmg",
        "load of/Blast0_1.txt --as g",
        "load of/Blast*.txt --colors of/SpeciesIDs.txt --as g"
      })
  void withItsInputsItReplaysAnywhere(String commands) throws IOException {
    write("data/u.nwk", TREE);
    write("data/v.nwk", OTHER);
    write("data/steps.bmg", "load u.nwk" + COLORS + "\nload ?.nwk --as w" + COLORS + "\n");
    write("of/SpeciesIDs.txt", "0: ant.faa\n1: bee.faa\n");
    write("of/SequenceIDs.txt", "0_0: x\n1_0: y\n");
    write("of/Blast0_1.txt", "0_0\t1_0\t90.0\t50\t5\t0\t1\t50\t1\t50\t1e-30\t99.0\n");
    Files.move(here.resolve("t.nwk"), here.resolve("data/t.tree"));
    shell.run(commands.replace("t.nwk", "data/t.tree"));
    Files.writeString(Files.createDirectory(elsewhere.resolve("data")).resolve("x.nwk"), OTHER);
    assertThat(assertStandsAlone(" --with-inputs")).doesNotContain("Warning");
  }

  @Test
  void aLongInputIsCompressedAndHeldOnce() throws IOException {
    shell.run("random tree --leaves 9000 --colors 3 --seed 1; export big.nwk");
    shell = new Shell(here);
    shell.run("load big.nwk --as a; load big.nwk --as b; load big.nwk --as c");
    assertStandsAlone(" --with-inputs");
    assertThat(Files.size(elsewhere.resolve("s.bmg")))
        .isLessThan(Files.size(here.resolve("big.nwk")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"replay day.bmg", "run day.bmg", "new graph first; replay day.bmg"})
  void itHoldsTheLogsThatItReplayed(String commands) throws IOException {
    new Shell(here).run(Shell.FIGURE_1 + "; save-session day.bmg");
    shell.run(commands + "; remove-arc y' x --on g");
    assertStandsAlone("");
  }

  @Test
  void aLogThatGoesOnUnderNewNamesStaysFlat() {
    shell.run("new digraph g; save-session 0.bmg");
    for (int day = 1; day < 15; day++) {
      shell = new Shell(here);
      shell.run(
          "replay %d.bmg; add-vertex v%d --color A; save-session %2$d.bmg".formatted(day - 1, day));
    }
    assertThat(new Shell(here).run("replay 14.bmg --check")).containsEntry("commands", 15);
  }

  @Test
  void itHoldsBothVersionsOfAFileThatChanged() throws IOException {
    shell.run("load t.nwk --as before" + COLORS);
    write("t.nwk", OTHER);
    shell.run("load t.nwk --as after" + COLORS);
    assertThat(assertStandsAlone("")).contains("t.nwk has changed");
  }

  @Test
  void itHoldsWhatWasEditedAfterItsOwnExport() throws IOException {
    shell.run("new network n " + TREE.replace(";", "") + "export e.nwk");
    write("e.nwk", OTHER);
    shell.run("load e.nwk" + COLORS);
    assertStandsAlone("");
  }

  @Test
  void savingWarnsOfAFileThatIsGone() throws IOException {
    shell.run("load t.nwk" + COLORS);
    Files.delete(here.resolve("t.nwk"));
    assertThat(assertStandsAlone("")).contains("t.nwk is gone", "holds what was read");
  }

  @Test
  void aResumedSessionWarnsOfWhatItCannotHold() throws IOException {
    Run.of(here, "load " + here.resolve("t.nwk") + COLORS + "\n", "-i");
    write("t.nwk", OTHER);
    assertThat(Run.of(here, "", "--resume", "-c", "save-session " + here.resolve("s.bmg")).err())
        .contains("t.nwk has changed", "will not rebuild");
  }

  @Test
  void theCheckNamesAFileThatHasJoinedOrLeftAPattern() throws IOException {
    write("u.nwk", OTHER);
    shell.run("load *.nwk" + COLORS + "; save-session s.bmg");
    write("v.nwk", TREE);
    assertThat(new Shell(here).error("replay s.bmg --check")).contains("v.nwk has joined");
    Files.delete(here.resolve("u.nwk"));
    assertThat(new Shell(here).error("replay s.bmg --check")).contains("u.nwk is gone");
  }

  @Test
  void theCheckNamesANewFolderWhoseFileHasTheNameOfTheOthers() throws IOException {
    write("one/t.nwk", TREE);
    shell.run("load */t.nwk" + COLORS + "; save-session s.bmg");
    write("two/t.nwk", OTHER);
    assertThat(new Shell(here).error("replay s.bmg --check")).contains("two", "t.nwk has joined");
  }

  @Test
  void itHoldsWhatCameThroughDescriptors() throws IOException, InterruptedException {
    assumeTrue(Files.isExecutable(Path.of("/bin/bash")), "needs bash");
    List<String> command =
        new ArrayList<>(
            List.of(
                "/bin/bash",
                "-c",
                "exec 9< <(echo '%s'); \"$@\" -c 'load /dev/stdin --as a%s; load /dev/fd/9 --as b%2$s; save-session s.bmg' < t.nwk"
                    .formatted(OTHER, COLORS),
                "bash"));
    command.addAll(Jvm.command(List.of()));
    Process process = new ProcessBuilder(command).directory(here.toFile()).start();
    assertThat(process.waitFor()).isZero();
    shell.run("replay s.bmg --check");
    assertThat(shell.get("a").coloring().size()).isEqualTo(3);
    assertThat(shell.get("b").coloring().size()).isEqualTo(4);
  }
}
