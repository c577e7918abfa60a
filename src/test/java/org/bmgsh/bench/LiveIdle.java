package org.bmgsh.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.bmgsh.draw.Browser;
import org.bmgsh.testing.Shell;
import org.openqa.selenium.WebDriver;

/** The share of a core that all of a browser's processes take while the live page is idle. */
final class LiveIdle {
  private static final Duration SETTLING = Duration.ofSeconds(15);
  private static final Duration MEASURED = Duration.ofSeconds(30);

  private LiveIdle() {}

  static void print() throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("bmgsh-live");
    Shell shell = new Shell(folder);
    shell.run("random network --leaves 50 --colors 4 --seed 1; watch live.html");
    WebDriver browser = Browser.start();
    try {
      System.out.println("| Page in Chromium | Share of a core |\n| --- | --- |");
      System.out.printf("| an empty one | %.1f%% |%n", percent(browser, "about:blank"));
      System.out.printf(
          "| the live view | %.1f%% |%n",
          percent(browser, folder.resolve("live.html").toUri().toString()));
    } finally {
      browser.quit();
      shell.session().close();
      Files.delete(folder.resolve("live.html"));
      Files.delete(folder.resolve("live.html.pulse.js"));
      Files.delete(folder);
    }
  }

  private static double percent(WebDriver browser, String address) throws InterruptedException {
    browser.get(address);
    Thread.sleep(SETTLING.toMillis());
    long before = usedMillis();
    Thread.sleep(MEASURED.toMillis());
    return 100.0 * (usedMillis() - before) / MEASURED.toMillis();
  }

  private static long usedMillis() {
    return ProcessHandle.current()
        .descendants()
        .mapToLong(process -> process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis())
        .sum();
  }
}
