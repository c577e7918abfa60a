package org.bmgsh.shell.commands.pictures;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlotCommandTest {
  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void open() {
    shell = new Shell(folder);
  }

  private String read(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  @Test
  void itPlotsTheLastTableInEachFormatAndInTheReport() throws Exception {
    assertThat(shell.error("plot p.svg --x h --y tree")).contains("no table yet");
    shell.run(
        "sweep \"random network --leaves 8 --colors {c} --hybrids {h}\" --vary h=0..2 --vary c=2,3"
            + " --runs 5 --seed 1 --measure \"tree=n.check('tree').holds\"");
    assertThat(shell.run("plot p.svg --x h --y tree --by c"))
        .containsEntry("file", folder.resolve("p.svg").toString());
    assertThat(read("p.svg")).contains(">c = 2<", ">c = 3<", "the mean of 5 rows");
    shell.run(
        "plot p.png --x h --y tree; plot p.tex --x h --y tree --y-label \"50% of $x\"; report"
            + " r.html");
    assertThat(ImageIO.read(folder.resolve("p.png").toFile()).getWidth()).isGreaterThan(1_200);
    assertThat(read("p.tex")).contains("50\\%", "\\$");
    assertThat(read("r.html")).contains(">c = 3<", "the mean of 10 rows");
  }

  @Test
  void tablesOfEachCensusAndGroovyPlotToo() throws IOException {
    shell.run(
        "new network n1 (a1,b1); new network n2 (a1,(a2,b1)); each n* info; plot e.svg --x on --y"
            + " vertices,edges");
    assertThat(read("e.svg")).contains(">n1<", ">n2<", ">vertices<", ">edges<");
    shell.run("census --sizes 1,2; plot c.svg --x class --y count --log-y");
    assertThat(read("c.svg")).contains(">weak<");
    shell.run("groovy (1..3).collect { [n: it, square: it * it] }");
    shell.run("plot g.svg --x n --y square");
    shell.run(
        "groovy (1..3).collect { [n: it, square: it * it] }.plot('n', 'square').save('"
            + folder.resolve("h.svg")
            + "')");
    assertThat(read("g.svg")).contains(">square<").isEqualTo(read("h.svg"));
  }

  @Test
  void whatCannotBePlottedIsSaid() throws IOException {
    Files.writeString(folder.resolve("t.csv"), "x,y,z,<b>\n0,1,1,1\n1,,2,1\n2,3,many,1\n");
    assertThat(shell.text("plot p.svg t.csv --x x --y y")).contains("1 of 3 rows is left out");
    assertThat(shell.error("plot q.svg t.csv --x x --y z")).contains("row 3 has many");
    assertThat(shell.error("plot q.svg t.csv --x x --y w")).contains("no column w");
    assertThat(shell.error("plot q.svg t.csv --x x --y y --log-x")).contains("positive");
    assertThat(shell.error("plot q.pdf t.csv --x x --y y")).contains("pdflatex");
    assertThat(shell.error("plot t.csv --x x --y y --force")).contains("picture comes first");
    assertThat(folder.resolve("q.svg")).doesNotExist();
    shell.run("plot q.svg t.csv --x x --y \"<b>\"");
    assertThat(read("q.svg")).contains("&lt;b&gt;").doesNotContain("<b>");
  }
}
