package org.bmgsh.shell.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bmgsh.graph.Network;
import org.bmgsh.io.Typed;
import org.bmgsh.testing.Run;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlaceholdersTest {
  @TempDir Path folder;

  private Shell run(String lines, String... arguments) throws IOException {
    Files.writeString(folder.resolve("f.bmg"), lines);
    Shell shell = new Shell(folder);
    shell.run(
        "run f.bmg " + String.join(" ", List.of(arguments).stream().map(Word::quote).toList()));
    return shell;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "human",
        "Homo sapiens",
        "a; drop g",
        "it's \"x\" \\",
        "'p",
        "x --force # y",
        "(a, b)"
      })
  void anArgumentIsOneNameWhereverItStands(String value) throws IOException {
    String lines =
        """
        new digraph g a1=$1 b1=$2
        new digraph h $1=A->b1,x$1=B
        new digraph q "$1=A->b1 b2"
        new network n (($1[&&NHX:S=$1],b1),'b$1')
        new network m "(($1,b1),b2);"
        """;
    Shell shell = run(lines, value, "mouse");
    assertThat(shell.get("g").vertices()).containsExactly("a1", "b1");
    assertThat(shell.get("g").coloring().colorOf("a1")).isEqualTo(value);
    assertThat(shell.get("h").vertices()).containsExactly(value, "b1", "x" + value);
    assertThat(shell.get("q").vertices()).containsExactly(value, "b1", "b2");
    assertThat(((Network) shell.get("n")).leaves()).containsOnly(value, "b1", "b" + value);
    assertThat(shell.get("n").coloring().colorOf(value)).isEqualTo(value);
    assertThat(((Network) shell.get("m")).leaves()).containsOnly(value, "b1", "b2");

    Path log = folder.resolve("log.bmg");
    Files.writeString(
        folder.resolve("f.bmg"), lines + "save-session " + Word.quote(log.toString()));
    assertThat(Run.of(folder, "", folder.resolve("f.bmg").toString(), value, "mouse").err())
        .isEmpty();
    assertThat(new Shell(folder).run("replay log.bmg --check")).containsEntry("holds", true);
  }

  @Test
  void anArgumentStaysInItsWordWithinQuotedEdits() throws IOException {
    Shell shell =
        run(
            """
            new digraph g $1=A b1
            draw --diff "add-arc $1 b1"
            draw "--diff=add-arc b1 $1"
            time whatif --on g "add-arc $1 b1; add-arc b1 $1"
            """,
            "my gene; x");
    assertThat(shell.printed()).contains("gains b1 → my gene; x, my gene; x → b1");
  }

  @Test
  void aWholeTextAListAndASubtreeCanBeArguments() throws IOException {
    Shell shell =
        run(
            "new digraph g $1\nnew digraph h a1->$2\nnew network n ($3,c1)\nwhatif $4 --on h",
            "a1->b1 b2",
            "b1,b2",
            "(a1,b1)",
            "remove-arc a1 b1; add-arc b1 a1");
    assertThat(shell.get("g")).isEqualTo(Typed.digraph("a1->b1 b2"));
    assertThat(shell.get("h")).isEqualTo(Typed.digraph("a1->b1,b2"));
    assertThat(shell.get("n")).isEqualTo(Typed.network("((a1,b1),c1)"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"f 1", "f,1", "f;1"})
  void theNameInEachIsOneName(String name) {
    Shell shell = new Shell();
    shell.put(name, Typed.digraph("\"" + name + "\"=A b1"));
    assertThat(shell.run("each f* whatif \"add-arc {} b1\"").toString())
        .contains("gained=[[" + name);
    shell.run("each f* new digraph x{} a1={} {}=B");
    assertThat(shell.get("x" + name).vertices()).containsExactly("a1", name);
    assertThat(shell.get("x" + name).coloring().colorOf("a1")).isEqualTo(name);
  }

  @Test
  void aLogOfFormat2KeepsTheObjectsThatItsArgumentsMade() {
    Shell shell = new Shell(Path.of("src/test/resources/arguments"));
    assertThat(shell.run("replay format-2.bmg --check --trust")).containsEntry("holds", true);
    assertThat(shell.get("g").vertices()).containsExactly("a1=human b1=mouse");
  }
}
