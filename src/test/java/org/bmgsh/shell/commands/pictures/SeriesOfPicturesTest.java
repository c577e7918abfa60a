package org.bmgsh.shell.commands.pictures;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code draw --on GLOB} and {@code draw --path}. */
class SeriesOfPicturesTest {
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
  void aPatternDrawsAllThatItMatchesOverOneLegend() throws IOException {
    shell.run("new network g1 (a1,b1); new digraph g2 a2->c1; new network other (a3,d1)");
    shell.run("draw all.svg --on g*; draw all.tex --on g*; draw all.html --on g*; report r.html");
    assertThat(read("all.svg"))
        .contains(">g1<", ">g2<", ">c1<", "Not a BMG")
        .containsOnlyOnce(">a<")
        .doesNotContain("d1");
    assertThat(read("all.html")).contains("<button>g2</button>");
    assertThat(read("r.html")).contains("<title>a2 (a)");
    assertThat(shell.text("draw --on g*")).containsSubsequence("g1", "b1", "g2", "c1");
    assertThat(shell.error("draw x.svg --on z*")).contains("No object matches");
    assertThat(shell.error("draw x.svg --on g* --around b1")).contains("g2: ", "b1");
    shell.run("draw one.svg --on oth*; draw same.svg --on other");
    assertThat(read("one.svg")).isEqualTo(read("same.svg"));
  }

  @Test
  void aStripHasEveryMoveOfThePath() throws IOException {
    shell.run("new network a ((((a1,b1)p,((b2)h#H1,a2)s)u,(#H1,(a3,b3)w)v)r)top; simplify --as b");
    Collection<?> steps = (Collection<?>) shell.run("path a b").get("steps");
    shell.run("draw p.svg --on a --path b; draw p.png --on a --path b; draw p.tex --on a --path b");
    assertThat(read("p.svg"))
        .containsSubsequence(steps.stream().map(step -> ". " + step + "<").toList())
        .contains(">Start<", ">lost<");
    shell.run("groovy ws['a'].path(ws['b']).draw('" + folder.resolve("g.svg") + "')");
    assertThat(read("g.svg")).isEqualTo(read("p.svg"));
    shell.run("draw none.html --on a --path a; new network c (a1,b1,b2,a2,a3,b3)");
    assertThat(read("none.html")).contains("path of 0 moves");
    assertThat(shell.error("draw x.svg --on a --path c"))
        .contains("differ in their matches", "`path a c`");
    assertThat(shell.error("draw x.svg --on a --path b --kinds remove-arc"))
        .contains("no path of these moves");
    assertThat(shell.error("draw x.svg --shortest")).contains("--path");
  }

  @Test
  void aLongPathOfLargeNetworksIsDrawnInParts() throws IOException {
    shell.run(
        "random tree --leaves 16 --colors 3 --seed 1 --as t; bmg --on t --as g; explain --on g --as"
            + " big");
    int moves = ((Collection<?>) shell.run("path big t").get("steps")).size();
    shell.run("draw p.html --on big --path t");
    assertThat(moves).isBetween(100, 999);
    assertThat(read("p.html")).contains("<button>" + moves + ". ", "<button>End<");
    shell.run("draw p.svg --on big --path t");
    assertThat(read("p.svg")).contains("shown)<", ">End<");
  }
}
