package org.bmgsh.draw.internal.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bmgsh.draw.Browser.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.bmgsh.draw.Browser;
import org.bmgsh.graph.Network;
import org.bmgsh.testing.Jvm;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.remote.RemoteWebDriver;

/** The page of the live view, in real browsers. */
class LivePageTest extends InChromium {
  private Shell shell;

  @BeforeEach
  void openShell() {
    shell = new Shell(folder);
  }

  @AfterEach
  void closeShell() {
    shell.session().close();
  }

  private static String awaitIn(RemoteWebDriver in, String selector, String text) throws Exception {
    return await(
        () ->
            (String)
                in.executeScript(
                    "return document.querySelector(arguments[0]).textContent", selector),
        text);
  }

  private void run(String command) throws Exception {
    shell.run(command);
    awaitIn(browser, "kbd", command);
  }

  private void watch(RemoteWebDriver in) {
    shell.run("watch live.html");
    in.get(folder.resolve("live.html").toUri().toString());
  }

  private void updatesItselfWithoutLoadingAgain(RemoteWebDriver in) throws Exception {
    shell.run(Shell.FIGURE_1);
    watch(in);
    Object steps = in.executeScript("window.kept = true; return history.length");
    String name = "<img src=x onerror=alert(1)>";
    shell.run("add-vertex \"" + name + "\" --color C");
    assertThat(awaitIn(in, "main", "1 vertex added")).contains(name);
    awaitIn(in, ".state", "live");
    shell.run("why x y' --on n");
    assertThat(awaitIn(in, "main", "best match of x")).contains("LCA(x, y')").doesNotContain(name);
    shell.run("watch --stop");
    awaitIn(in, ".state", "stopped");
    shell.run("watch live.html");
    awaitIn(in, "main", name);
    awaitIn(in, ".state", "live");
    assertThat(in.executeScript("return window.kept && !document.images.length && history.length"))
        .isEqualTo(steps);
  }

  @Test
  void itUpdatesItselfInChromium() throws Exception {
    updatesItselfWithoutLoadingAgain(browser);
    assertFitsAPhone();
  }

  @Test
  void itUpdatesItselfInFirefox() throws Exception {
    RemoteWebDriver firefox = Browser.startFirefox();
    try {
      updatesItselfWithoutLoadingAgain(firefox);
    } finally {
      firefox.quit();
    }
  }

  @Test
  void enlargedItKeepsItsPlace() throws Exception {
    shell.run("random tree --leaves 40 --colors 3 --seed 1 --as n; bmg --on n --as g; use n");
    watch(browser);
    Network tree = (Network) shell.get("n");
    double whole = spot(vertex("b3")).width();
    new Actions(browser, Duration.ZERO).click(vertex("b3")).perform();
    Spot enlarged = spot(vertex("b3"));
    assertThat(enlarged.width()).isGreaterThan(1.9 * whole);
    for (String command :
        List.of(
            "use g",
            "use n",
            "add-arc " + tree.root() + " a_very_long_name_that_needs_room",
            "lca a1 b1",
            "undo")) {
      run(command);
      if (!command.equals("use g") && !command.startsWith("lca")) {
        Spot now = spot(vertex("b3"));
        assertThat(now.width()).as(command).isCloseTo(enlarged.width(), within(0.1));
        assertThat(Math.hypot(now.x() - enlarged.x(), now.y() - enlarged.y()))
            .as(command)
            .isLessThan(2);
      }
    }
    assertThat(find("kbd").getSize().height).as("room for an underscore").isGreaterThan(17);
  }

  /** While nothing changes, the page must load pulse after pulse, with no frame between them. */
  @Test
  void itIdlesCheaplyNoticesAKilledConsoleAndComesBack() throws Exception {
    Path page = folder.resolve("live.html");
    Process console = start("new network t (a1,b1)\nwatch live.html\n", "-i");
    try {
      await(() -> String.valueOf(Files.exists(folder.resolve("live.html.pulse.js"))), "true");
      await(() -> String.join(" ", folder.resolve("bmgsh/journals").toFile().list()), ".watch");
      browser.get(page.toUri().toString());
      browser.executeScript(
          """
          window.loads = [];
          new MutationObserver(changes => changes.forEach(it => it.addedNodes.forEach(e => loads.push(e.nodeName))))
              .observe(document, { childList: true, subtree: true });
          """);
      await(() -> (String) browser.executeScript("return loads.join(' ')"), "SCRIPT SCRIPT SCRIPT");
      console.destroyForcibly().waitFor();
      awaitIn(browser, ".state", "stopped");
      console = start("lca a1 b1\n", "--resume", "-i");
      awaitIn(browser, "main", "LCA(a1, b1)");
      awaitIn(browser, ".state", "live");
    } finally {
      console.destroyForcibly().waitFor();
    }
  }

  private Process start(String input, String... args) throws IOException {
    Process console = Jvm.in(folder, List.of(), args).redirectErrorStream(true).start();
    console.getOutputStream().write(input.getBytes(UTF_8));
    console.getOutputStream().flush();
    return console;
  }
}
