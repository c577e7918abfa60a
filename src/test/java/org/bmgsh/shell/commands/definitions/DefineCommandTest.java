package org.bmgsh.shell.commands.definitions;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.bmgsh.shell.engine.Attempt;
import org.bmgsh.shell.paths.PathBase;
import org.bmgsh.shell.syntax.Statement;
import org.bmgsh.shell.syntax.Step;
import org.bmgsh.testing.Run;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefineCommandTest {
  private static final String SOME =
      "define matching some \"n.lca(x, y).any { it in n.q(x, n.colorOf(y)) }\"";
  private static final String TREE = "new network n ((a1,b1)u,b2)r";

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void start() {
    shell = new Shell(folder);
  }

  @Test
  void definitionsAreListedReplacedDroppedAndUndone() {
    shell.run("define class big \"g.edgeCount() > 2\"; " + TREE + "; bmg --as g; use g");
    assertThat(shell.run("define").get("definitions"))
        .isEqualTo(List.of(Map.of("name", "big", "kind", "class", "code", "g.edgeCount() > 2")));
    assertThat(shell.run("check --class big")).containsEntry("holds", true);
    assertThat(shell.run("define class big \"it.edgeCount() > 3\"; check --class big"))
        .containsEntry("holds", false);
    assertThat(shell.run("undo; check --class big")).containsEntry("holds", true);
    assertThat(shell.text("help check")).contains("big");
    assertThat(shell.error("define --drop big; check --class big")).contains("big is not one of");
    assertThat(shell.run("undo; each g check --class big").toString()).contains("holds=true");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "define class tree true|tree is built in",
        "define class \"a b\" true|cannot be a name",
        "define class c|needs a name and its code",
        "define class c \"1 +\"|The class c, line 1, column",
        "define class c \"g = 1; true\"|g is given",
        "define --drop c|No definition c",
        "define class c true --drop c|only one of them"
      })
  void aBadDefinitionIsRefused(String line, String cause) {
    assertThat(shell.error(line)).contains(cause);
    assertThat(shell.run("define")).containsEntry("definitions", List.of());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "\"y == 'b1' ? 1 / 0 : true\"|Division by zero",
        "\"n.lca(x, y)\"|must give true or false, but gave the list [u]",
        "null|but gave null",
        "\"g.edgeCount() > 0\"|No variable g",
        "\"System.exit(0)\"|exit",
        "\"n.bmg('m').hasArc(x, y)\"|stack overflowed",
        "\"while (true) { try { n.root() } catch (e) {} }\" --limit 1|still looping after 1 s"
      })
  void aFailureNamesItsInputAndLosesNothing(String code, String cause) {
    shell.run(TREE + "; define matching m " + code);
    assertThat(shell.error("bmg --matching m"))
        .startsWith("The matching m")
        .contains(cause)
        .endsWith("x = a1, y = b1 in this network:\n  " + TREE);
    assertThat(shell.session().desk().names()).containsExactly("n");
  }

  @Test
  void codeMayReuseNamesDeclareFunctionsAndUseOtherDefinitions() {
    shell.run(TREE + "; " + SOME);
    shell.run(
        "define matching both \"def has(m, a, b) { m.bmg('some').hasArc(a, b) }; k = 0;"
            + " [[x, y], [y, x]].every { x, y -> k++; has(n, x, y) } && k == 2\"");
    assertThat(shell.text("bmg --matching both --as g; show --line --on g")).contains("a1<->b1 b2");
    assertThat(shell.error("groovy secret = true\ndefine class c secret; check --class c"))
        .contains("No variable secret");
  }

  @Test
  void answersAboutADefinitionSayWhatTheyCover() {
    shell.run(SOME + "; new digraph g a1<->b1 b2->a1");
    for (String line :
        List.of(
            "census --sizes 2,1 --within tree",
            "search digraph false --sizes 2,1 --within tree",
            "explain --method exact --minimize reticulations",
            "check --within tree --on lone")) {
      shell.run("new digraph lone a1->b1 --force; use g");
      assertThat(shell.text(line + " --matching some")).contains("only a hybrid may have a single");
    }
    assertThat(shell.run("check --on lone --matching some --effort 0.05"))
        .containsEntry("holds", null)
        .containsKey("covered");
  }

  @Test
  void ctrlCStopsALoop() throws InterruptedException {
    shell.run(TREE + "; define class c \"(0..Integer.MAX_VALUE - 1).every { true }\" --limit 999");
    Attempt attempt =
        shell.session().begin(Step.of(Statement.parse("check --class c").get(0)), PathBase.HERE);
    Thread thread = new Thread(attempt);
    thread.start();
    thread.join(300);
    thread.interrupt();
    thread.join(20_000);
    assertThat(thread.isAlive()).isFalse();
    assertThat(attempt.finish().errorMessage()).startsWith("Interrupted");
  }

  @Test
  void aChangedMatchingNoLongerSpeaksForItsOldDigraphs() {
    shell.run(TREE + "; " + SOME + "; bmg --matching some --as g; use g; lca a1 b1");
    assertThat(shell.error("define matching some false; lca a1 b1")).contains("needs a network");
  }

  /** A workspace file whose definitions leave a mark when they are run, and even when compiled. */
  private Path markingFile() throws IOException {
    Path mark = folder.resolve("mark");
    String code =
        "\"@groovy.transform.ASTTest({ new File('%s') << 'c' }) def z; new File('%1$s') << 'r'; true\""
            .formatted(mark);
    shell.run(
        "%s; define class c %s; define networks w %2$s; define matching m %2$s; bmg --matching m --as g; save-workspace w.bmgw"
            .formatted(TREE, code));
    Files.delete(mark);
    return mark;
  }

  @Test
  void codeFromAWorkspaceFileWaitsForTrust() throws IOException {
    Path mark = markingFile();
    Shell other = new Shell(folder);
    assertThat(other.text("open-workspace w.bmgw")).contains("will not run until you trust it");
    other.run(
        "info; info --on g; add-arc u b2; undo; whatif add-arc u b2; census --sizes 2,1; help"
            + " check");
    assertThat(other.run("define")).containsEntry("untrusted", List.of("c", "m", "w"));
    for (String line :
        List.of(
            "check --class c",
            "bmg --matching m",
            "why a1 b1 --on g",
            "groovy ws['n'].isIn('w')")) {
      assertThat(other.error(line)).as(line).contains("define --trust");
    }
    assertThat(mark).doesNotExist();
    other.run("define --trust c; check --class c");
    assertThat(mark).exists();
    assertThat(other.error("undo; check --class c")).contains("define --trust c");
    new Shell(folder).run("open-workspace w.bmgw --trust; check --class c");
  }

  @Test
  void trustDoesNotPassToOtherCodeOfTheSameName() throws IOException {
    Path mark = markingFile();
    Shell other = new Shell(folder);
    assertThat(other.error("define class c true; open-workspace w.bmgw"))
        .contains("the definition c");
    assertThat(other.error("open-workspace w.bmgw --force; check --class c"))
        .contains("define --trust c");
    assertThat(mark).doesNotExist();
  }

  @Test
  void aLogNeedsTrustToDefineOrToTrust() throws IOException {
    Path mark = markingFile();
    shell.run("save-session log.bmg");
    for (String trusting :
        List.of(
            "open-workspace w.bmgw --trust",
            "open-workspace w.bmgw; define --trust",
            "open-workspace w.bmgw")) {
      Files.writeString(folder.resolve("other.bmg"), trusting + "\ncheck --class c");
      assertThat(new Shell(folder).error("replay other.bmg")).contains("--trust");
    }
    assertThat(new Shell(folder).error("replay log.bmg")).contains("line 5 runs Groovy");
    assertThat(mark).doesNotExist();
    assertThat(new Shell(folder).run("replay log.bmg --trust --check; check --class c"))
        .containsEntry("holds", true);
  }

  @Test
  void resumingRunsNoCodeAndKeepsWhatWasTrusted() throws IOException {
    Path mark = markingFile();
    String typed = "open-workspace %s\ndefine --trust m\nbmg --matching m --as h\n";
    assertThat(Run.of(folder, typed.formatted(folder.resolve("w.bmgw")), "-i").status()).isZero();
    Files.delete(mark);
    Run resumed = Run.of(folder, "", "--resume", "--json", "-c", "diff g h; define");
    assertThat(resumed.json().get(0)).containsEntry("equal", true);
    assertThat(resumed.json().get(1)).containsEntry("untrusted", List.of("c", "w"));
    assertThat(mark).doesNotExist();
  }
}
