package org.bmgsh.shell.commands.pictures;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.bmgsh.draw.Picture;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
  @TempDir Path folder;

  private String report(String log, String options) throws IOException {
    Files.writeString(folder.resolve("log.bmg"), log);
    new Shell(folder).run("report log.bmg page.html --force " + options);
    return Files.readString(folder.resolve("page.html"));
  }

  private static List<String> captions(String page) {
    return Pattern.compile("<figcaption>(.*?)</")
        .matcher(page)
        .results()
        .map(m -> m.group(1))
        .toList();
  }

  @Test
  void aSavedSessionBecomesAPageAndLeavesTheWorkspaceAlone() throws IOException {
    Shell author = new Shell(folder);
    author.run(
        Shell.FIGURE_1 + "; check; why x y' --on n; remove-arc y x; draw; save-session log.bmg");
    Shell reader = new Shell(folder);
    assertThat(reader.run("report log.bmg page.html"))
        .containsEntry("holds", true)
        .containsEntry("commands", 14)
        .containsEntry("pictures", 4);
    assertThat(reader.session().desk().names()).isEmpty();
    String page = Files.readString(folder.resolve("page.html"));
    assertThat(captions(page))
        .containsExactly(
            "n: network with 5 vertices, 4 arcs, 2 colors",
            "g: digraph with 3 vertices, 3 arcs, 2 colors",
            "n",
            "g");
    assertThat(page)
        .containsSubsequence(
            "<kbd>why x y' --on n</kbd>",
            Picture.of(author.get("n")).why("x", "y'").svg(),
            "No longer a BMG",
            Picture.of(author.get("g")).svg());
    assertThat(reader.error("report log.bmg page.html")).contains("--force");
    assertThat(reader.error("report log.bmg log.bmg --force")).contains(".html");
  }

  @Test
  void aLogThatActsOutsideNeedsTrust() throws IOException {
    for (String line :
        List.of(
            "draw n.svg",
            "each n draw n.svg",
            "time draw n.svg",
            "groovy println 6 * 7",
            "report log.bmg n.html")) {
      Files.writeString(folder.resolve("log.bmg"), "new network n\nadd-arc r a\n" + line + "\n");
      assertThat(new Shell(folder).error("report log.bmg page.html")).contains("line 3", "--trust");
      assertThat(folder.toFile().list()).containsExactly("log.bmg");
    }
    assertThat(report("new network n; add-arc r a; draw n.svg\ngroovy println 6 * 7\n", "--trust"))
        .contains("<samp>42<");
    assertThat(folder.resolve("n.svg")).exists();
  }

  @Test
  void aFailedStepWritesNothingAndADifferenceIsShown() throws IOException {
    Files.writeString(folder.resolve("log.bmg"), "new digraph g\nremove-vertex x\n");
    assertThat(new Shell(folder).error("report log.bmg page.html")).contains("log.bmg:2");
    assertThat(folder.resolve("page.html")).doesNotExist();
    assertThat(report(Shell.FIGURE_1 + "\ncheck\n#> holds: false\n", ""))
        .contains("The result differs", "differed from its log at 1");
  }

  @Test
  void aWeakVerdictIsDrawnAsOne() throws IOException {
    String network =
        "new network n; add-arc r u w; add-arc u v z; add-arc v x y; add-arc w t y; add-arc t x z;"
            + " set-color x --color A; set-color y z --color B\n";
    assertThat(report(network + "time why x y --weak\nlca x y\n", ""))
        .contains(">y is a weak best match of x.</text>", ">LCA(x, y) = {v, w}.</text>");
  }
}
