package org.bmgsh.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Level;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.firefox.FirefoxDriver;
import org.openqa.selenium.firefox.FirefoxOptions;
import org.openqa.selenium.firefox.GeckoDriverService;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/**
 * Headless Chromium or Firefox, with the browser and the driver that lie on the PATH. Nothing is
 * downloaded.
 */
public final class Browser {
  private Browser() {}

  /** Starts Chromium. Where there is none the test is skipped, or with CI=true fails. */
  public static ChromeDriver start() {
    Optional<Path> browser = Programs.find("chromium", "chromium-browser", "google-chrome");
    Optional<Path> driver = Programs.find("chromedriver");
    require(browser.isPresent() && driver.isPresent(), "chromium and chromedriver");
    ChromeOptions options = new ChromeOptions().setBinary(browser.orElseThrow().toFile());
    options.addArguments(
        "--headless",
        "--window-size=1400,900",
        "--disable-gpu",
        "--disable-quic",
        "--disable-dev-shm-usage",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync");
    if ("root".equals(System.getProperty("user.name"))) {
      // Chromium refuses to start as root otherwise.
      options.addArguments("--no-sandbox");
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.WARNING);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    return new ChromeDriver(
        new ChromeDriverService.Builder()
            .usingDriverExecutable(driver.orElseThrow().toFile())
            .build(),
        options);
  }

  /** Starts Firefox, in the same way. */
  public static FirefoxDriver startFirefox() {
    Optional<Path> browser = Programs.find("firefox-esr", "firefox");
    Optional<Path> driver = Programs.find("geckodriver");
    require(browser.isPresent() && driver.isPresent(), "firefox and geckodriver");
    FirefoxOptions options =
        new FirefoxOptions().setBinary(browser.orElseThrow()).addArguments("-headless");
    // The driver turns off updates and telemetry. These are the connections that it leaves.
    for (String service :
        List.of(
            "network.captive-portal-service.enabled",
            "network.connectivity-service.enabled",
            "dom.push.connection.enabled",
            "browser.region.update.enabled",
            "extensions.getAddons.cache.enabled",
            "media.gmp-manager.updateEnabled")) {
      options.addPreference(service, false);
    }
    options.addPreference("network.dns.disabled", true);
    // The driver would let files read each other, which a user's Firefox does not.
    options.addPreference("security.fileuri.strict_origin_policy", true);
    return new FirefoxDriver(
        new GeckoDriverService.Builder()
            .usingDriverExecutable(driver.orElseThrow().toFile())
            .build(),
        options);
  }

  private static void require(boolean present, String programs) {
    String missing = "The browser test needs " + programs + " on the PATH";
    assertTrue(present || !"true".equals(System.getenv("CI")), missing);
    assumeTrue(present, missing);
  }

  /** Waits for a text to turn up. */
  public static String await(Callable<String> source, String text) {
    return eventually(() -> assertThat(source.call()).contains(text)).actual();
  }

  /**
   * Repeats an assertion until it holds, since a page follows a resize or a wheel only in a later
   * frame. The limit only keeps a broken test from hanging.
   */
  public static <T> T eventually(Callable<T> assertion) {
    long end = System.nanoTime() + Duration.ofSeconds(30).toNanos();
    while (true) {
      try {
        return assertion.call();
      } catch (AssertionError notYet) {
        if (System.nanoTime() > end) {
          throw notYet;
        }
        LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
      } catch (Exception e) {
        throw new IllegalStateException(e);
      }
    }
  }

  /** Lays the page out as on a screen of this width, and waits until that has happened. */
  public static void setWidth(ChromeDriver browser, int width) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    eventually(
        () -> assertThat(browser.executeScript("return innerWidth")).isEqualTo((long) width));
  }

  /** The console's errors since the last call. Whatever the page's policy blocked is among them. */
  public static List<String> errors(ChromeDriver browser) {
    return browser.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }
}
