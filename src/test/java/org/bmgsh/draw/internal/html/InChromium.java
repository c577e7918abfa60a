package org.bmgsh.draw.internal.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bmgsh.draw.Browser.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.bmgsh.draw.Browser;
import org.bmgsh.draw.Drawable;
import org.bmgsh.graph.Structure;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

/** What the tests of pages share: a browser for each class, and ways to use it. */
abstract class InChromium {
  static ChromeDriver browser;

  @TempDir Path folder;

  /** Not before all, so that each test is reported as skipped where there is no browser. */
  @BeforeEach
  void start() {
    if (browser == null) {
      browser = Browser.start();
    }
    Browser.setWidth(browser, 1400);
  }

  @AfterEach
  void nothingFailedOrWasFetched() {
    if (browser != null) {
      assertThat(Browser.errors(browser)).isEmpty();
      assertThat(
              browser.executeScript(
                  "return performance.getEntriesByType('resource').map(r => r.name).filter(name =>"
                      + " !name.includes('/live.html'))"))
          .isEqualTo(List.of());
      browser.get("about:blank");
    }
  }

  @AfterAll
  static void quit() {
    if (browser != null) {
      browser.quit();
      browser = null;
    }
  }

  void open(Drawable picture) throws IOException {
    Path file = Files.createTempFile(folder, "page", ".html");
    picture.save(file);
    browser.get(file.toUri().toString());
  }

  static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  static List<String> texts(String selector) {
    return browser.findElements(By.cssSelector(selector)).stream()
        .map(e -> e.getDomProperty("textContent"))
        .toList();
  }

  static void click(String pane, Structure subject, String gene) {
    String marker =
        "#%s [data-vertex='%d'] .target".formatted(pane, subject.vertices().indexOf(gene));
    WebElement shown =
        browser.findElements(By.cssSelector(marker)).stream()
            .filter(WebElement::isDisplayed)
            .findFirst()
            .orElseThrow();
    new Actions(browser, Duration.ZERO).click(shown).perform();
  }

  /** The events state their times, so a busy machine cannot make two single clicks of them. */
  static void doubleClick(WebElement element) {
    Spot at = spot(element);
    double seconds = System.currentTimeMillis() / 1000.0;
    for (int i = 0; i < 4; i++) {
      browser.executeCdpCommand(
          "Input.dispatchMouseEvent",
          Map.of(
              "type",
              i % 2 == 0 ? "mousePressed" : "mouseReleased",
              "x",
              at.x(),
              "y",
              at.y(),
              "button",
              "left",
              "clickCount",
              1 + i / 2,
              "timestamp",
              seconds + 0.05 * i));
    }
  }

  static void switchTo(String matching) {
    find("label:has([value=" + matching + "])").click();
  }

  /** The middle of an element on the screen, and its width. */
  record Spot(double x, double y, double width) {}

  static Spot spot(WebElement element) {
    List<?> box =
        (List<?>)
            browser.executeScript(
                "const b = arguments[0].getBoundingClientRect(); return [b.x + b.width / 2, b.y +"
                    + " b.height / 2, b.width]",
                element);
    double[] numbers = box.stream().mapToDouble(it -> ((Number) it).doubleValue()).toArray();
    return new Spot(numbers[0], numbers[1], numbers[2]);
  }

  /** The marker of the first vertex of this name. */
  static WebElement vertex(String name) {
    return browser.findElement(
        By.xpath(
            "//*[@data-vertex][*[1][starts-with(., '"
                + name
                + " (')]]/*[local-name() != 'title' and local-name() != 'text']"));
  }

  /** All of these elements lie within their canvas, and are at least so many pixels wide. */
  static void assertSeen(String selector, int pixels) {
    eventually(() -> assertThat(unseen(selector, pixels)).as(selector).isZero());
  }

  private static long unseen(String selector, int pixels) {
    assertThat(texts(selector)).as(selector).isNotEmpty();
    return (Long)
        browser.executeScript(
            """
            return [...document.querySelectorAll(arguments[0])].filter(e => {
              const [own, room] = [e, e.closest('.canvas')].map(it => it.getBoundingClientRect());
              return own.width < arguments[1] || own.left < room.left || own.right > room.right
                  || own.top < room.top || own.bottom > room.bottom;
            }).length;
            """,
            selector,
            pixels);
  }

  /** On a phone the page must not scroll sideways, and nothing may cover a control. */
  static void assertFitsAPhone() {
    Browser.setWidth(browser, 360);
    eventually(
        () ->
            assertThat(browser.executeScript("return document.documentElement.scrollWidth"))
                .isEqualTo(360L));
    eventually(
        () ->
            assertThat(
                    browser.executeScript(
                        """
                        return [...document.querySelectorAll('header input[type=search], nav *, .bar button, .actions button')].filter(e => {
                          const b = e.getBoundingClientRect();
                          return b.width && document.elementFromPoint(b.x + b.width / 2, b.y + b.height / 2) !== e;
                        }).map(e => e.outerHTML);
                        """))
                .isEqualTo(List.of()));
  }
}
