package org.bmgsh.shell.commands.pictures;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.bmgsh.shell.Program;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SessionReportTest {
  @TempDir Path folder;

  private String report(Shell shell) throws IOException {
    shell.run("report page.html --force");
    return Files.readString(folder.resolve("page.html"));
  }

  private static List<String> all(String regex, String page) {
    return Pattern.compile(regex).matcher(page).results().map(m -> m.group(1)).toList();
  }

  @Test
  void itShowsWhatWasDrawnAsItWasThenAndRunsNothing() throws IOException {
    Shell shell = new Shell(folder);
    shell.run(Shell.FIGURE_1 + "; why x y --on n; draw g.svg; remove-arc y x; palette A red");
    shell.error("remove-vertex nobody");
    shell.run("help; draw --on n; each n draw {}.svg; groovy ws['g'].draw('s.svg'); println 6 * 7");
    String before = Files.readString(folder.resolve("g.svg"));
    Files.delete(folder.resolve("g.svg"));
    String page = report(shell);
    assertThat(all("<figcaption>(.*?)(: [a-z]+ with.*?)?</", page))
        .containsExactly("n", "g", "n", "g", "g", "n", "n", "s.svg");
    assertThat(page)
        .containsSubsequence("<kbd>draw g.svg", before, "No longer a BMG", "<samp>42<")
        .doesNotContain("nobody", "<kbd>help");
    assertThat(folder.resolve("g.svg")).doesNotExist();
    assertThat(report(shell)).isEqualTo(page);
  }

  @Test
  void listsAndTablesAreWholeAndFolded() throws IOException {
    Shell shell = new Shell(folder);
    shell.run("random tree --leaves 400 --colors 2 --seed 1 --as t");
    for (String command : List.of("find *", "colors", "show", "bmg --as g; show --on g")) {
      assertThat(shell.text(command)).contains("--all shows them");
    }
    shell.run("groovy (1..100).collect { [row: it] }");
    String page = report(shell);
    assertThat(page).doesNotContain("--all shows them");
    assertThat(all("<tr><td>([0-9]+)</td>", page)).hasSize(100);
    assertThat(page).contains("<tbody class=\"rest\">", "<summary>in full<");
    assertThat(page.replaceAll("</?span[^>]*>", ""))
        .contains(shell.text("colors --all").lines().map(String::strip).toList());
  }

  @Test
  void aListBeyondTheLimitSaysHowMuchIsMissing() throws IOException {
    Shell shell = new Shell(folder);
    shell.run("groovy (1..20100).join('\\n')");
    assertThat(report(shell)).contains("\n20040</span>", "and 60 more, too many for this page");
  }

  @Test
  void aFileCanReportOnItself() throws IOException {
    Files.writeString(folder.resolve("f.bmg"), Shell.FIGURE_1 + "\ndraw\nreport page.html\n");
    for (String command : List.of("run f.bmg", "replay f.bmg --trust")) {
      Files.deleteIfExists(folder.resolve("page.html"));
      new Shell(folder).run(command);
      assertThat(all("<figcaption>(.*?)</", Files.readString(folder.resolve("page.html"))))
          .containsExactly("n: network with 5 vertices, 4 arcs, 2 colors", "g");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"replay", "run"})
  void aLogThatWasRunAppearsAsInItsOwnReport(String command) throws IOException {
    Path tour = Path.of("sessions/tour.bmg").toAbsolutePath();
    Shell shell = new Shell(folder);
    shell.run(command + " " + tour);
    Map<String, Object> own = shell.run("report page.html --title T");
    Map<String, Object> ofLog = shell.run("report " + tour + " log.html --title T");
    assertThat(own.get("commands")).isEqualTo(ofLog.get("commands"));
    assertThat((Integer) own.get("pictures")).isGreaterThan(10);
    assertThat(
            Files.readString(folder.resolve("page.html")).replaceFirst("<p class=\"source.*\n", ""))
        .isEqualTo(
            Files.readString(folder.resolve("log.html")).replace(", run again for this page", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"report", "report s.bmg"})
  void aPartStartsAndEndsAtNumberedCommands(String report) throws IOException {
    Shell shell = new Shell(folder);
    shell.run("new digraph g a1->b1; check; colors; sicors; save-session s.bmg");
    shell.run(report + " page.html --from 2 --to 3");
    String page = Files.readString(folder.resolve("page.html"));
    assertThat(all("<kbd>(.*?)</", page)).containsExactly("check", "colors");
    assertThat(page).contains("Commands 2 to 3 of a bmgsh session of 4");
    assertThat(shell.error(report + " other.html --from 9")).contains("no command 9");
    assertThat(shell.error(report + " other.html --from 3 --to 2")).contains("before the first");
  }

  @Test
  void aResumedSessionSaysWhatItLacks() throws IOException {
    console("# The start\nnew digraph g a1->b1\ndraw\n");
    String printed = console("resume\ncheck\n# The end\nreport " + folder.resolve("page.html"));
    assertThat(printed).contains("2 commands from before the session was resumed", "save-session");
    assertThat(Files.readString(folder.resolve("page.html")))
        .containsSubsequence(
            "resumed", "<p>The start", "<kbd>draw", "<kbd>check</kbd>", "<samp>", "<p>The end")
        .doesNotContain("<svg");
  }

  private String console(String lines) {
    StringWriter out = new StringWriter();
    Map<String, String> environment = Map.of("XDG_STATE_HOME", folder.toString());
    new Program(
            new ByteArrayInputStream(lines.getBytes(UTF_8)), out, out, false, false, environment)
        .run("-i");
    return out.toString();
  }

  @Test
  void wrongUsesAreExplained() {
    Shell shell = new Shell(folder);
    assertThat(shell.error("report page.html")).contains("Nothing has been done");
    assertThat(shell.error("new digraph g; report s.bmg")).contains("if it is a log");
    assertThat(shell.error("report page.html --trust")).contains("runs nothing");
    assertThat(shell.error("report page.html; report page.html")).contains("--force");
  }
}
