package org.bmgsh.shell.commands.scripting;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bmgsh.shell.console.Console;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Suggestions, the last result, tables, continued lines, and the files of scripts. */
class GroovyPromptTest {
  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void figure1() {
    shell = new Shell(folder);
    shell.run(Shell.FIGURE_1);
  }

  private Object value(String commands) {
    return shell.run(commands).get("value");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "[[a: 1]].toCsv('a.csv')|This List has no method toCsv. export(file) saves a list of maps"
            + " as a table.",
        "graph.chek()|A digraph has no method chek. Did you mean check()?",
        "graph.addArc('x', 'y')|Did you mean withArc(",
        "graph.isBelow('x', 'y')|It belongs to a network; explain() gives a network.",
        "graph.explainSmall('weak')|explainSmall(Matching matching, double effort)",
        "graph.withArc(1, null)|withArc does not take (Integer, null).",
        "graph.edgeCount|Did you mean edgeCount()?",
        "graph.check().hold|This Verdict has no property hold. Did you mean holds?",
        "graph.arcs().sorce|This Arc has no property sorce. Did you mean source?",
        "graph.arcs().colect { it }|Did you mean collect()?",
        "graph.check().holds = false|holds can only be read.",
        "Generators.tre(6, 2, 1)|Generators has no method tre. Did you mean tree(leaves, colors,"
            + " seed)?",
        "[1].each { grahp }|No variable grahp. Did you mean graph?",
        "ws.g|An object is ws['g'].",
        "load('f')|as in ws.load(files…).",
        "ws['r'] = graph.repair()|A repair has its object in .result",
        "ws['n'].lca(null, null)|Something is null",
        "prinln 1|Did you mean println?",
        "def f(a) { a }; f(1, 2)|f does not take (Integer, Integer).",
        "cmd(1)|cmd does not take (Integer).",
        "[:].a.b()|Cannot invoke method b() on null object",
        "[1].export('t.csv')|Only a list of maps is a table."
      })
  void aSlipGetsASuggestion(String code, String message) {
    assertThat(shell.error("groovy graph = ws['g']; " + code))
        .contains(message)
        .doesNotContain("Exception");
  }

  @Test
  void theLastResultIsThatOfTheLastLoggedLineWithOne() {
    assertThat(new Shell().error("groovy _")).contains("there is none yet");
    shell.run("lca x y --on n; help; save-session early.bmg");
    shell.error("use nothing");
    shell.run("groovy cmd('list'); println 1");
    assertThat(value("groovy _.lca")).isEqualTo(List.of("u"));
    shell.run("groovy ws[_ == ['u'] ? 'g' : 'n'].explain()");
    assertThat(value("groovy _.leaves().size()")).isEqualTo(3);
    shell.run("save-session log.bmg");
    assertThat(new Shell(folder).run("replay log.bmg --check --trust"))
        .containsEntry("holds", true);
    assertThat(new Shell(folder).text("run log.bmg; list")).contains("g");
    shell.run("groovy _ = 7; 8");
    assertThat(value("groovy _")).isEqualTo(7);
  }

  @Test
  void aContinuedLogKeepsTheResultOfItsReplay() {
    shell.run("save-session log.bmg");
    new Shell(folder).run("replay log.bmg; groovy _.command\nsave-session log.bmg --force");
    assertThat(new Shell(folder).run("replay log.bmg --check --trust"))
        .containsEntry("holds", true);
  }

  @Test
  void aKeptFunctionTakesWhatAMethodTakes() {
    shell.run(
        "groovy def wrap(a) { \"<$a>\" }; def add(a, b = 1) { a + b }; def mul(a, b) { a * b }");
    assertThat(
            shell.text(
                "groovy [wrap(null), mul(2, 2), wrap([1] as Object[]), add(1), mul([2, 3]),"
                    + " [1].collect(wrap), [2, 4].inject(mul), mul.curry(2)(5)]"))
        .isEqualTo("[<null>, 4, <[1]>, 2, 6, [<1>], 8, 10]\n");
    assertThat(shell.error("groovy mul(1)")).endsWith("line 1: mul does not take (Integer).");
    assertThat(shell.error("groovy add(1, 2, 3)")).contains("add does not take");
  }

  @Test
  void aListOfMapsIsATable() throws IOException {
    assertThat(shell.text("groovy [[gene: 'x', n: 10], [gene: 'a,\"b', note: '=1', n: null]]"))
        .isEqualTo("gene  n   note\nx     10\na,\"b      =1\n");
    shell.run("groovy _.export('t.csv')");
    assertThat(Files.readString(folder.resolve("t.csv")))
        .isEqualTo("gene,n,note\nx,10,\n\"a,\"\"b\",,'=1\n");
    assertThat(shell.text("groovy [[a: 1], 2]")).isEqualTo("[[a:1], 2]\n");
  }

  @Test
  void unfinishedCodeGoesOnAndIsLoggedWithItsCommand() {
    var lines = List.of("each * groovy [1,", "2].sum() +", "ws.current.edgeCount()").iterator();
    Console.onLines(shell.session(), () -> lines.hasNext() ? lines.next() : null);
    assertThat(value("groovy _.results*.value")).isEqualTo(List.of(7, 6));
    shell.run("save-session log.bmg");
    assertThat(new Shell(folder).run("replay log.bmg --check --trust"))
        .containsEntry("holds", true);
  }

  @Test
  void anEmptyBlockDoesNotSwallowTheRestOfTheLog() {
    shell.run("groovy\n:end\ncopy g after; save-session log.bmg");
    Shell again = new Shell(folder);
    again.run("replay log.bmg --check --trust");
    assertThat(again.session().desk().names()).contains("after");
  }

  @Test
  void aReplayedScriptWritesWhereTheSessionDid() throws IOException {
    List<String> files = List.of("a.json", "b.svg", "c.svg", "d.json", "e.txt", "f.txt");
    Files.createDirectory(folder.resolve("logs"));
    shell.run(
        """
        groovy g = ws['g']; g.export('a.json'); g.draw('b.svg'); g.picture().save(Path.of('c.svg'))
        groovy Formats.write(g, Path.of('d.json')); g.export('e.txt', 'edges')
        groovy ws.file('f.txt').text = 'note'
        groovy assert Formats.read(Path.of('a.json')).digraph() == ws.load('d.json')
        save-session logs/log.bmg\
        """);
    for (String file : files) {
      Files.delete(folder.resolve(file));
    }
    new Shell().run("replay \"" + folder.resolve("logs/log.bmg") + "\" --check --trust");
    assertThat(files).allMatch(file -> Files.exists(folder.resolve(file)));
  }

  @Test
  void aScriptInALogOfFormat1StillStartsAtTheWorkingDirectory() throws IOException {
    Files.writeString(
        folder.resolve("old.bmg"),
        """
        # bmgsh session log, format 1
        groovy ws['t'] = Formats.read(Path.of('sessions/data/two-hybrids.nwk'), \
        ReadOptions.defaults().withColorRegex('(.)')).network()
        """);
    shell.run("replay old.bmg --trust");
    assertThat(shell.session().desk().names()).contains("t");
  }
}
