package org.bmgsh.shell.commands.pictures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bmgsh.draw.Browser.await;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.bmgsh.shell.Program;
import org.bmgsh.testing.Run;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchCommandTest {
  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void open() {
    shell = new Shell(folder);
    shell.run(Shell.FIGURE_1);
  }

  @AfterEach
  void close() {
    shell.session().close();
  }

  private String after(String commands, String text) throws Exception {
    shell.run(commands);
    return await(() -> Files.readString(folder.resolve("live.html")), text);
  }

  @Test
  void itFollowsEditsUndoAndUse() throws Exception {
    assertThat(after("watch live.html", "g: digraph")).doesNotContain("Changes");
    after("remove-arc y x", "1 arc lost");
    after("check; undo", "1 arc gained");
    assertThat(after("use n", "n: network")).contains("both ways").doesNotContain("Changes");
    after("add-arc u y'; remove-arc r y'", "<kbd>remove-arc r y'");
    after("palette A 123456", "#123456");
    assertThat(after("use g; explain", "<kbd>explain")).contains("<title>y' (B)", "<title>root");
    after("drop g", "No object is current");
    after("new digraph e", "e is empty");
    assertThat(after("watch --stop", "")).contains(">stopped<");
    assertThat(after("use n", "")).contains("e is empty");
  }

  @Test
  void aBurstEndsInItsLastStateEvenAtTheExit() throws IOException {
    StringBuilder commands =
        new StringBuilder("new digraph g a1->b1; watch " + folder.resolve("p.svg"));
    commands.append("; add-arc b1 a1; undo".repeat(200)).append("; add-vertex last --color c");
    StringWriter out = new StringWriter();
    Program program = new Program(InputStream.nullInputStream(), out, out, false, false, Map.of());
    assertThat(program.run("-c", commands.toString())).isZero();
    assertThat(Files.readString(folder.resolve("p.svg"))).contains(">last<", "1 vertex added");
    assertThat(folder.toFile().list()).containsExactly("p.svg");
  }

  @Test
  void aDeletedFolderIsOneWarningAndTheViewComesBack() throws Exception {
    Path file = Files.createDirectory(folder.resolve("out")).resolve("p.png");
    shell.run("watch out/p.png");
    Files.delete(file);
    Files.delete(file.getParent());
    shell.run("remove-arc y x");
    assertThat(await(() -> shell.text("list"), "out of date")).contains("no folder");
    assertThat(shell.text("undo; redo; list")).doesNotContain("Warning");
    Files.createDirectory(file.getParent());
    await(() -> String.valueOf(Files.exists(file)), "true");
    assertThat(ImageIO.read(file.toFile()).getWidth()).isGreaterThan(300);
  }

  @Test
  void ofALargeObjectItShowsTheChange() throws Exception {
    after(
        "watch live.html; random tree --leaves 500 --colors 3 --seed 1 --as t; use t",
        "--around V");
    assertThat(after("set-color a1 --color B", "1 gene recolored")).contains("Around a1");
  }

  @Test
  void logsLeaveItOutAndAReplayIsFollowed() throws Exception {
    shell.run("watch live.html; remove-arc y x; save-session s.bmg");
    assertThat(Files.readString(folder.resolve("s.bmg"))).doesNotContain("watch");
    Files.writeString(folder.resolve("t.bmg"), "watch other.html\nnew digraph h p1->q1\nlist\n");
    shell
        .session()
        .screen()
        .setKeyboard(prompt -> shell.printed().contains("h> list") ? seen("h: digraph") : "");
    shell.run("replay t.bmg --step");
    assertThat(folder.resolve("other.html")).doesNotExist();
  }

  /** Answers a pause of a replay once the page shows a text. */
  private String seen(String text) {
    try {
      await(() -> Files.readString(folder.resolve("live.html")), text);
      return "";
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void itOverwritesOnlyItsOwnPage() throws IOException {
    Files.writeString(folder.resolve("mine.html"), "mine");
    shell.run("watch live.html; watch --stop; watch live.html");
    assertThat(shell.error("watch mine.html")).contains("--force");
    assertThat(shell.error("watch live.tex")).contains(".html, .svg or .png");
    assertThat(shell.error("watch no/live.html")).contains("no folder");
    assertThat(shell.run("watch")).containsEntry("file", folder.resolve("live.html").toString());
    assertThat(folder.resolve("mine.html")).hasContent("mine");
  }

  @Test
  void itShowsEachAnswerUntilTheNextChange() throws Exception {
    shell.run("new network t ((a1,b1)u,(a2,b2)v)r; watch live.html");
    assertThat(after("why a1 b2", "b2 is not a best match of a1."))
        .contains("r lies above u", "to a closer gene");
    assertThat(after("lca a1 b1; list", "LCA(a1, b1) = {u}.")).doesNotContain("closer");
    after("q a2 b", "Q(a2, b) = {v}.");
    assertThat(after("bestmatches a1 --weak", "a1 has 1 weak best match: {b1}."))
        .contains("the weak best matches");
    after("check --class tree", "This is a tree BMG.");
    assertThat(after("whatif add-arc u b2", "t would be a network")).contains("1 arc gained");
    assertThat(after("use t", "<kbd>use t"))
        .contains("t: network with 7 vertices, 6 arcs")
        .doesNotContain("gained");
    after("new digraph d a1->b1 b1->a2; check", "Not a BMG");
    after("bestmatches b1", "b1 has 1 best match: {a2}.");
    Files.writeString(folder.resolve("t.csv"), "dose,effect\n1,2\n1,4\n");
    after("plot p.svg t.csv --x dose --y effect", "the mean of 2 rows");
  }

  @Test
  void ofALargeObjectItShowsTheAnswerAlone() throws Exception {
    shell.run("watch live.html; random network --leaves 500 --colors 8 --seed 1 --as r; use r");
    assertThat(after("why e16 h29", "h29 is a best match of e16."))
        .contains("Only these paths")
        .doesNotContain("<title>a1 ");
    after("bestmatches e16", "e16 has 23 best matches");
    assertThat(after("check", "too large for a picture")).contains("A BMG");
  }

  @Test
  void resumingTakesItUpUnlessItWasStopped() throws IOException {
    Path page = folder.resolve("my page.html");
    Run.of(folder, "watch \"" + page + "\" --weak\nnew network t (a1,b1)\n", "-i");
    assertThat(Run.of(folder, "lca a1 b1\n", "--resume", "-i").err()).contains("my%20page.html");
    assertThat(Files.readString(page)).contains("LCA(a1, b1)", "the weak best matches");
    Run.of(folder, "resume\nq a1 b\nwatch --stop\n", "-i");
    assertThat(Files.readString(page)).contains("Q(a1, b)");
    Run.of(folder, "lca a1 b1\n", "--resume", "-i");
    assertThat(Files.readString(page)).contains("Q(a1, b)");
  }

  @Test
  void resumingOverwritesNothingElse() throws IOException {
    Path page = folder.resolve("live.html");
    Run.of(folder, "new network t (a1,b1)\nwatch " + page + "\n", "-i");
    Files.writeString(page, "mine");
    Run resumed = Run.of(folder, "", "--resume", "-i");
    assertThat(List.of(resumed.out(), resumed.err()).toString())
        .contains("Resumed", "stays stopped", "--force");
    assertThat(page).hasContent("mine");
  }
}
