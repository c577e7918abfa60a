package org.bmgsh.shell.commands.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.bmgsh.io.Typed;
import org.bmgsh.testing.Run;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TimeTravelTest {
  private static final String UNDONE = "new digraph h c1; new digraph g a1 b1; add-arc a1 b1; undo";

  private final Shell shell = new Shell();

  @Test
  void lookingAtAnotherObjectKeepsWhatCanBeRedone() {
    shell.run(UNDONE + "; use h; redo");
    assertThat(shell.get("g")).isEqualTo(Typed.digraph("a1->b1"));
    assertThat(shell.run("list")).containsEntry("current", "h");
    assertThat(shell.text("undo")).contains("Undone: add-arc");
    assertThat(shell.text("undo")).contains("Undone: use h");
    assertThat(shell.run("redo; redo; list")).containsEntry("current", "h");
    assertThat(shell.get("g").edgeCount()).isOne();
  }

  @Test
  void aChangeEndsWhatCanBeRedone() {
    assertThat(shell.error(UNDONE + "; use h; add-vertex c2 --color c; redo"))
        .contains("nothing to redo");
  }

  @Test
  void aResumedSessionHasRedoneItToo(@TempDir Path state) {
    Run.of(state, (UNDONE + "; use h; redo\n"), "-i");
    assertThat(Run.of(state, "", "--resume", "-c", "show --line --on g").out()).contains("a1->b1");
  }

  @Test
  void aRenamedGeneKeepsItsMatches() {
    shell.run("new network n ((a1,b1)u,b2)r; rename-vertex a1 a7");
    for (String line :
        List.of("undo", "redo", "whatif rename-vertex a7 a8", "whatif rename-vertex u w")) {
      assertThat(shell.run(line))
          .as(line)
          .containsEntry("gained", List.of())
          .containsEntry("lost", List.of());
    }
    assertThat(shell.run("whatif \"rename-vertex a7 a8; add-arc u b2\""))
        .containsEntry("gained", List.of(List.of("a8", "b2")))
        .containsEntry("lost", List.of());
    assertThat(
            shell
                .run("groovy ws['n'].whatif { it.withName('a7', 'a9') }.gained().size()")
                .get("value"))
        .hasToString("0");
    assertThat(shell.get("n").vertices()).contains("a7");
  }
}
