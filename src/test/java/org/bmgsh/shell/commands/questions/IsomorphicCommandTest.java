package org.bmgsh.shell.commands.questions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.bmgsh.graph.Kind;
import org.bmgsh.io.Typed;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class IsomorphicCommandTest {
  private final Shell shell = new Shell();

  @BeforeEach
  void makeTrees() {
    shell.run("new network n ((a1,b1)u,a2)r; new network m (a2,(b1,a1)p)q");
    shell.run("new network genes ((a2,b1),a1); new network colors ((b1,c1),b2)");
  }

  @Test
  void givesTheRenaming() {
    assertThat(shell.run("isomorphic n m"))
        .containsEntry("holds", true)
        .containsEntry("mapping", Map.of("r", "q", "u", "p", "a1", "a1", "a2", "a2", "b1", "b1"));
    assertThat(shell.run("isomorphic n colors --rename colors"))
        .containsEntry("colors", Map.of("a", "b", "b", "c"));
  }

  @Test
  void aNoNamesTheRenamingThatWouldDo() {
    assertThat(shell.run("isomorphic n genes")).containsEntry("holds", false);
    assertThat(shell.text("isomorphic n genes")).contains("With --rename genes one does.");
    assertThat(shell.text("isomorphic n colors")).contains("With --rename colors one does.");
    assertThat(shell.error("bmg --on n --as g; isomorphic n g")).contains("g is a digraph");
  }

  @Test
  void canonicalLinesAreEqualJustForIsomorphicObjects() {
    Object line = shell.run("show n --canonical").get("line");
    assertThat(shell.run("show m --canonical")).containsEntry("line", line);
    assertThat(shell.run("show genes --canonical").get("line")).isNotEqualTo(line);
    assertThat(shell.run("show genes --canonical --rename genes").get("line"))
        .isEqualTo(shell.run("show n --canonical --rename genes").get("line"));
    assertThat(shell.run(line + "; isomorphic canonical n")).containsEntry("holds", true);
  }

  @Test
  void induceMakesANetworkOnlyWhenAsked() {
    shell.run("use n; induce a2 b1 --as g; induce a2 b1 --network --as part");
    assertThat(shell.get("g").kind()).isEqualTo(Kind.DIGRAPH);
    assertThat(shell.get("part")).isEqualTo(Typed.network("(a2,b1)r"));
  }

  @Test
  void induceOnANetworkNamesTheOption() {
    assertThat(shell.text("induce a2 b1 --on n --as g")).contains("BMG of n", "--network");
    assertThat(shell.text("induce a2 b1 --on n --network")).doesNotContain("--network");
    assertThat(shell.text("induce a2 --on g")).doesNotContain("--network");
  }

  @Test
  void displayedNumbersItsTrees() {
    shell.run("new network h ((a1,(b1)#H1)u,(#H1,a2)v)r");
    assertThat((List<?>) shell.run("displayed --as t").get("objects")).hasSize(2);
    assertThat(shell.run("isomorphic t1 n")).containsEntry("holds", true);
  }
}
