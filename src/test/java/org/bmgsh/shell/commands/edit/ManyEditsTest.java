package org.bmgsh.shell.commands.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.bmgsh.io.Typed;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.Test;

class ManyEditsTest {
  private final Shell shell = new Shell();

  @Test
  void linesOfOneShapeEachGetTheirOwnNamesAndOptions() {
    shell.run(
        """
        new digraph h a1 b1; new digraph g a1 b1 b2
        add-arc a1 b1 --on h; add-arc a1 b2 --on g; add-arc b1 a1
        add-vertex c1 --color c; add-vertex "-d" --color d; add-vertex --color e e1
        add-arc c1 b1 b2; add-arc e1 "-d" a1; add-arc b2 --on g a1; add-arc b1 --on h a1
        """);
    assertThat(shell.get("h")).isEqualTo(Typed.digraph("a1<->b1"));
    assertThat(shell.get("g")).isEqualTo(Typed.digraph("a1<->b2 b1->a1 c1->b1,b2 e1->\"-d\"=d,a1"));
    assertThat(shell.error("add-arc b1 --no h a1")).contains("no option --no");
  }

  @Test
  void aLongRunIsReportedBrieflyButItsJsonStaysWhole() {
    shell.run("new digraph g a1<->b1 b2->a1 a2<->b1");
    Map<String, Object> first = shell.run("remove-arc a2 b1");
    assertThat(shell.printed()).contains("No longer");
    assertThat(shell.run("undo; redo; ".repeat(20) + "undo; remove-arc a2 b1"))
        .isEqualTo(first)
        .containsEntry("left_out", List.of());
    assertThat(shell.printed()).isEqualTo("g: 4 vertices, 4 arcs.\n");
    assertThat(shell.text("undo")).contains("Now");
  }
}
