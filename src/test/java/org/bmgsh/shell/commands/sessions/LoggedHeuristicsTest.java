package org.bmgsh.shell.commands.sessions;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Network;
import org.bmgsh.io.Typed;
import org.bmgsh.testing.Described;
import org.bmgsh.testing.Oracle;
import org.bmgsh.testing.Run;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A log holds what heuristics found, and a replay takes and verifies that. */
class LoggedHeuristicsTest {
  private static final String START =
      "random network --leaves 12 --colors 3 --hybrids 4 --seed 3 --as n; bmg --as g; use g;"
          + " random bmg --leaves 9 --colors 3 --seed 2 --as r; use g;";

  /** No tree explains it. */
  private static final String FOUR = "new digraph g a1->b1 a2->b2 b1->a2 b2->a1;";

  @TempDir Path folder;

  private Shell saved(String commands) {
    Shell shell = new Shell(folder);
    shell.run(commands + "; save-session s.bmg --force");
    return shell;
  }

  private void edit(String regex, String replacement) throws IOException {
    String log = Files.readString(folder.resolve("s.bmg"));
    assertThat(log).containsPattern(regex);
    Files.writeString(folder.resolve("s.bmg"), log.replaceAll(regex, replacement));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "explain --method small --effort 0.02|1",
        "explain --method exact --effort 0.001|1",
        "simplify --on n --effort 0.02|1",
        "explain --within tree-child|1",
        "explain --within binary --method small --effort 0.02; simplify --within binary --effort"
            + " 0|2",
        "repair --class tree --on r; new digraph d a1->b1 b2 a2; repair --class weak|2",
        "random bmg --leaves 90 --colors 3 --seed 1; repair --class tree --effort 0.01|1",
        "copy r r2; remove-vertex a1 --on r2; each r* repair --class tree|2",
        "run steps.bmg|1",
        "check --class tree-child --on r; why --class galled-tree --on r|2",
        "new digraph t a1<->b1; check --class tree-child; info --on g; census --sizes 2,2 --class"
            + " tree-child|0",
        "groovy ws['s'] = ws['g'].check('tree-child').network|1",
        "groovy ws['s'] = Explanations.small(ws['g'], STRICT, 0.02)|1"
      })
  void aReplayTakesTheResults(String commands, int results) throws IOException {
    Files.writeString(folder.resolve("steps.bmg"), "explain --method small --effort 0.02\n");
    Shell shell = new Shell(folder);
    shell.run(START + commands);
    shell.run("save-session s.bmg");
    for (String options : List.of("", " --recompute")) {
      Shell later = new Shell(folder);
      assertThat(later.run("replay s.bmg --check --trust" + options))
          .containsEntry("taken", options.isEmpty() ? results : 0);
      assertThat(Described.workspace(later)).isEqualTo(Described.workspace(shell));
    }
  }

  /** Stands for a log of a release whose search finds another network than today's. */
  private Network aLogWithAnotherAnswer() throws IOException {
    Shell shell = saved(FOUR + "explain --method small --as found");
    shell.run("explain --method compact --as other");
    Network other = (Network) shell.get("other");
    edit("(?m)^(#[>=] |#@ order).*\n", "");
    edit("(?m)^#@ new .*", Matcher.quoteReplacement("#@ new network " + Typed.format(other)));
    assertThat(other).isNotEqualTo(shell.get("found"));
    return other;
  }

  @ParameterizedTest
  @ValueSource(strings = {"replay s.bmg", "run s.bmg", "new graph first; replay s.bmg"})
  void theLoggedResultWinsOverTheSearchAndIsPassedOn(String way) throws IOException {
    Network other = aLogWithAnotherAnswer();
    Shell shell = new Shell(folder);
    shell.run(way + "; save-session next.bmg");
    assertThat(shell.get("found")).isEqualTo(other);
    Files.delete(folder.resolve("s.bmg"));
    Shell later = new Shell(folder);
    later.run("replay next.bmg --check --trust");
    assertThat(later.get("found")).isEqualTo(other);
  }

  @Test
  void itIsPassedOnThroughAJournal() throws IOException {
    Network other = aLogWithAnotherAnswer();
    Run.of(folder, "", "-i", folder.resolve("s.bmg").toString());
    Run.of(folder, "", "--resume", "-c", "save-session " + folder.resolve("next.bmg"));
    Shell later = new Shell(folder);
    later.run("replay next.bmg --check");
    assertThat(later.get("found")).isEqualTo(other);
  }

  @Test
  void whatWasRecomputedIsLoggedInTurn() throws IOException {
    Network other = aLogWithAnotherAnswer();
    Shell shell = new Shell(folder);
    shell.run("replay s.bmg --recompute; save-session next.bmg");
    assertThat(shell.get("found")).isNotEqualTo(other);
    assertThat(new Shell(folder).run("replay next.bmg --check")).containsEntry("taken", 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '\'',
      value = {
        "explain --method small|#@ new .*|#@ new network ((a1,b1),(a2,b2))|other best matches",
        "explain --method small|#@ new .*|#@ new digraph a1->b1|it is a digraph",
        "explain --method small|#@ new .*|#@ data AAAA|damaged",
        "explain --method small|#@ new .*|#@ notes []|missing",
        "explain --method exact|#@ notes .*|#@ notes [\"99\",\"0\"]|lower bound",
        "repair --class tree|#@ new .*|#@ new digraph a1->b1 a2->b2 b1->a2 b2->a1|not in the class",
        "repair --class tree|#@ new .*|#@ new digraph a1<->b1|other genes",
        "check --class tree-child|#@ notes .*|#@ new network ((a1,b1),(a2,b2))|other matches",
        "check --class tree-child|#@ notes .*|#@ notes [\"no-tree-child\",\"x\"]|other genes"
      })
  void aWrongResultIsRefused(String command, String regex, String forged, String fault)
      throws IOException {
    saved(FOUR + command);
    edit(regex, forged);
    assertThat(new Shell(folder).error("replay s.bmg")).contains("s.bmg:", fault, "--recompute");
    assertThat(new Shell(folder).run("replay s.bmg --recompute --check"))
        .containsEntry("holds", true);
  }

  @Test
  void aLoggedNoIsRefusedWhereASearchFindsANetwork() throws IOException {
    saved(START + "groovy ws['h'] = ws['n'].bmg()\ncheck --class tree-child --on h");
    edit("#@ new .*", "#@ notes [\"no-tree-child\",\"b1\"]");
    assertThat(new Shell(folder).error("replay s.bmg --trust"))
        .contains("a search finds a network");
  }

  @Test
  void oneQuestionMayHaveSeveralResults() throws IOException {
    Files.writeString(
        folder.resolve("steps.bmg"),
        """
        define networks mine "n.vertexCount() == 3"
        explain --within mine --as star
        define networks mine "n.vertexCount() > 3"
        explain --within mine --as other
        """);
    Shell shell = saved("new digraph g a1<->b1; run steps.bmg");
    assertThat(shell.get("star")).isNotEqualTo(shell.get("other"));
    assertThat(new Shell(folder).run("replay s.bmg --check --trust")).containsEntry("taken", 2);
  }

  @Test
  void aStepWhoseQuestionWasEditedSearchesAgain() throws IOException {
    saved(FOUR + "explain --method small");
    edit("b2->a1", "b2->a1,a2");
    Shell shell = new Shell(folder);
    assertThat(shell.run("replay s.bmg")).containsEntry("taken", 0);
    assertThat(new Oracle((Network) shell.get("g.net")).arcs(false))
        .isEqualTo(Oracle.arcsOf((ColoredDigraph) shell.get("g")));
  }

  @Test
  void aSearchThatGaveUpGivesUpAgain() throws IOException {
    saved(FOUR + "new digraph h a1<->b1; each ? explain --within galled-tree");
    edit("#@ failed .*", "#@ failed \"It gave up then.\"");
    Shell shell = new Shell(folder);
    shell.run("replay s.bmg --check");
    assertThat(shell.printed()).contains("It gave up then.");
  }
}
