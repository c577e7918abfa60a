package org.bmgsh.shell.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.bmgsh.testing.Tmux;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real console, in a real terminal. */
class TerminalTest {
  @TempDir Path folder;

  @Test
  void aWholeSession() throws Exception {
    try (Tmux console = new Tmux(folder, Map.of())) {
      console.awaitEnd("bmgsh>").type("new dig").press("Tab").awaitEnd("new digraph");
      console.enter("g", "0 colors", "g>");
      console.enterAndFind(
          "add-vertex xenopus --color A; add-vertex y \"y two\" --color B",
          "No longer a BMG.",
          "g>");
      console.type("add-e").press("Tab").type("x").press("Tab").awaitEnd("add-edge xenopus");
      console.type("\"y t").press("Tab").awaitEnd("add-edge xenopus \"y two\"");
      assertThat(console.colored()).containsPattern("\033\\[32m\"y two\"");
      console.enterAndFind("y", "g: 3 vertices, 4 arcs. Now a BMG.", "g>");
      console.enter("lca xenopus y", "Run `explain`.", "g>");
      console.type("half a line").awaitEnd("half a line").press("C-c").awaitEnd("\ng>");
      console.enterAndFind("remove-arc y xenopus", "No longer a BMG.", "g>");
      console.enterAndFind("undo", "g: 3 vertices, 4 arcs. Now a BMG.", "g>");
      console.enter("groovy ws['h'] = ws['g'].explain(); ws['h'].edgeCount()", "\n12", "g>");
      console.enter("groovy", "returns to the commands.", "groovy>");
      console.enter("def twice(n) {", "{", "......>").enter("2 * n }", "}", "groovy>");
      console.enter("def k = twice(21)", "\n42", "groovy>").press("C-d").awaitEnd("\ng>");
      console.enter("groovy k + 1", "\n43", "g>");
      completesGroovy(console);
      console.enter("save-session day.bmg", "to day.bmg.", "g>");
      console.enter("drop g h", "Dropped g, h.", "bmgsh>");
      console.type("replay da").press("Tab").awaitEnd("replay day.bmg");
      console.enter("", "Add --trust if you trust these lines.", "bmgsh>");
      console.type("replay day.bmg --check --trust --step").press("Enter").awaitEnd("q stops]");
      console.press("Enter").awaitEnd("--color A\n[Enter runs it, c runs all, q stops]");
      console.enter("c", "every result is as logged.", "g>");
      console.enter("verify h g", "h explains g.", "g>");
      ProcessHandle process = console.process();
      console.press("C-d");
      process.onExit().get();
    }
    try (Tmux again = new Tmux(folder, Map.of("NO_COLOR", "1"))) {
      again.awaitEnd("`resume` restores your last session.\nbmgsh>");
      again
          .press("C-r")
          .type("remove-a")
          .awaitText("remove-arc y xenopus")
          .press("Enter")
          .awaitEnd("makes one.\nbmgsh>");
      assertThat(again.colored()).doesNotContainPattern("\033\\[[0-9;]*3[0-8]m");
    }
  }

  private static void completesGroovy(Tmux console) throws Exception {
    console.type("groovy ws['h").press("Tab").awaitEnd("ws['h']");
    console.type(".bm").press("Tab").awaitEnd(".bmg(").type(").ar").press("Tab");
    console.awaitEnd(".bmg().arcs()").enter(".collect {", "{", ".>");
    console.type("[from: it.sou").press("Tab").awaitEnd("it.source");
    console.enter(", n: _] }.take(1)", "from     n\nxenopus  43", "g>");
    console.enter("groovy", "returns to the commands.", "groovy>");
    console.type("twi").press("Tab").awaitEnd("twice").enter("(_.size())", "\n2", "groovy>");
    console.type("ws.current.explainW").press("Tab").awaitText("explainWithUniqueLcas(");
    console.type("e").press("Tab").awaitText("current.explainWeak()");
    console.enter(".leaves().size()", "\n3", "groovy>").press("C-d").awaitEnd("\ng>");
  }

  @Test
  void ctrlCDoesNotEndADumbTerminal() throws Exception {
    try (Tmux console = new Tmux(folder, Map.of("TERM", "dumb"))) {
      console.awaitEnd("bmgsh>").enter("new digraph g", "0 colors", "g>");
      console.type("half a line").awaitEnd("half a line").press("C-c").awaitEnd("\ng>");
      console.type("groovy println 6 * 7; while (true) {}").press("Enter").awaitText("\n42");
      console.press("C-c").awaitEnd("The workspace is as it was.\ng>");
      console.enter("add-vertex x --color A", "g: 1 vertex, 0 arcs.", "g>");
    }
  }

  /** The digraph r must be too hard for the exact search, or that may end before it is seen. */
  private static void stopsSearches(Tmux console) throws Exception {
    console.type("explain --on r --method exact --effort 10").press("Enter");
    // These labels come only after a first round, which is what Ctrl-C offers.
    console.awaitText("% exact search").press("C-c").awaitEnd("Run that now? [Y/n]");
    console.enter("n", "[Y/n] n", "g>");
    console.type("explain --on r --method small --effort 1000").press("Enter");
    console.awaitText("% searching").press("C-c").awaitEnd("Run that now? [Y/n]");
    console.enterAndFind("", "r.net: network with", "g>");
    console.enter("verify r.net r", "r.net explains r.", "g>");
  }

  @Test
  void ctrlCStopsAnythingAndAClosedTerminalLosesNothing() throws Exception {
    ProcessHandle process;
    try (Tmux console = new Tmux(folder, Map.of())) {
      console
          .awaitEnd("bmgsh>")
          .enter("random bmg --leaves 12 --colors 3 --seed 1 --as r; use r", "3 colors", "r>");
      console.enter("new digraph g; add-vertex x --color A", "0 arcs.", "g>");
      stopsSearches(console);
      for (String endless :
          List.of(
              "groovy ws.drop('g'); while (true) {}",
              "groovy ws.drop('g'); while (true) { try { Thread.sleep(9999) }" + " catch (e) {} }",
              // This never looks at its interrupt flag, so it is left behind.
              "groovy ws.drop('g'); new"
                  + " java.util.concurrent.Semaphore(0).acquireUninterruptibly()")) {
        console
            .type(endless)
            .press("Enter")
            .awaitEnd("Ctrl-C stops")
            .press("C-c")
            .awaitEnd("The workspace is as it was.\ng>");
      }
      console.enter("add-vertex y --color A", "g: 2 vertices, 0 arcs.", "g>");
      process = console.process();
    }
    process.onExit().get();
    try (Tmux again = new Tmux(folder, Map.of())) {
      again.awaitText("`resume` restores").awaitEnd("bmgsh>");
      again.enterAndFind(
          "resume", "g: digraph with 2 vertices, 0 arcs, 1 color\nr.net: network", "g>");
    }
  }
}
