package org.bmgsh.shell.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Network;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.paths.PathBase;
import org.bmgsh.shell.syntax.Step;
import org.bmgsh.shell.syntax.StepReader;
import org.bmgsh.testing.Oracle;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BestSoFarTest {
  private static final String START =
      "random network --leaves 12 --colors 3 --hybrids 8 --seed 2 --as n; bmg --as g; use g;"
          + " explain --method compact";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "explain --method small --effort 1000000 --as best",
        "time explain --rounds 9999 --method small --effort 1000000 --as best",
        "explain --rounds=9999 --method exact --effort 1000000 --as best",
        "explain --within binary --method small --effort 1000 --as best",
        "simplify --effort 1000000 --as best"
      })
  void theOfferedCommandGivesItWithoutASearchAndReplays(String search) throws InterruptedException {
    Shell shell = new Shell(folder);
    shell.run(START);
    Result stopped = interruptAfterARound(shell, search);
    BestSoFar found = shell.session().bestSoFar();
    assertThat(stopped.errorMessage())
        .contains("as it was", found.round().arcs() + " arcs: `" + found.statement() + "`");
    assertThat(shell.session().desk().names()).doesNotContain("best");

    Attempt again = shell.session().begin(Step.of(found.statement()), PathBase.HERE);
    again.run();
    assertThat(again.finish().ok()).isTrue();
    assertThat(again.searches().lastRound()).isEmpty();
    assertThat(shell.session().bestSoFar()).isNull();
    Network best = (Network) shell.get("best");
    assertThat(best.edgeCount()).isEqualTo(found.round().arcs());
    assertThat(new Oracle(best).arcs(false))
        .isEqualTo(Oracle.arcsOf((ColoredDigraph) shell.get("g")));

    shell.run("save-session s.bmg");
    Shell later = new Shell(folder);
    later.run("replay s.bmg --check");
    assertThat(later.get("best")).isEqualTo(best);
  }

  @Test
  void afterAnotherCommandTheSearchRunsAgain() throws InterruptedException {
    Shell shell = new Shell(folder);
    shell.run(START);
    interruptAfterARound(shell, "explain --method small --effort 1000000");
    String offered = shell.session().bestSoFar().statement().toString();
    shell.run("random bmg --leaves 5 --colors 2 --seed 1 --as h; use h; " + offered);
    assertThat(new Oracle((Network) shell.get("h.net")).arcs(false))
        .isEqualTo(Oracle.arcsOf((ColoredDigraph) shell.get("h")));
  }

  @Test
  void roundsNeedASearch() {
    Shell shell = new Shell(folder);
    assertThat(shell.error(START + " --rounds 2")).contains("--rounds needs --method small");
    assertThat(shell.error("explain --method small --rounds 0")).contains("1 or more, not 0");
  }

  private static Result interruptAfterARound(Shell shell, String command)
      throws InterruptedException {
    Attempt attempt = shell.session().begin(StepReader.of(command).next(""), PathBase.HERE);
    Thread thread = new Thread(attempt);
    thread.setDaemon(true);
    thread.start();
    while (thread.isAlive() && attempt.searches().lastRound().isEmpty()) {
      thread.join(2);
    }
    thread.interrupt();
    thread.join();
    return attempt.finish();
  }
}
