package org.bmgsh.draw.internal.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.bmgsh.draw.Browser;
import org.bmgsh.draw.Picture;
import org.bmgsh.draw.Programs;
import org.bmgsh.generate.Generators;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.print.PrintOptions;

/** Reports as Chromium shows and prints them. */
class ReportPageTest extends InChromium {
  private static final int COLUMNS = 24;

  private void open(ReportPage page, int width) throws IOException {
    open(Files.writeString(folder.resolve("page.html"), page.html("A test.")), width);
  }

  private static void open(Path file, int width) {
    Browser.setWidth(browser, width);
    browser.get(file.toUri().toString());
  }

  private static List<List<String>> table(int columns) {
    return IntStream.range(0, 4)
        .mapToObj(
            row ->
                IntStream.range(0, columns).mapToObj(i -> "row" + row + "cell" + i + ".").toList())
        .toList();
  }

  /** The text of each printed page. */
  private List<String> printed() throws IOException {
    assumeTrue(Programs.find("pdftotext").isPresent(), "needs pdftotext");
    byte[] pdf = Base64.getDecoder().decode(browser.print(new PrintOptions()).getContent());
    Path file = Files.write(folder.resolve("page.pdf"), pdf);
    Process text = new ProcessBuilder("pdftotext", "-layout", file.toString(), "-").start();
    return List.of(new String(text.getInputStream().readAllBytes(), UTF_8).split("\f", -1));
  }

  private static void assertNothingSticksOut() {
    assertThat(browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
        .isEqualTo(true);
  }

  @Test
  void aWideTableIsPrintedWhole() throws IOException {
    ReportPage page = new ReportPage("Wide");
    page.table(table(COLUMNS), 1);
    open(page, 1200);
    assertThat(String.join("", printed()))
        .contains(table(COLUMNS).stream().flatMap(List::stream).toList())
        .containsOnlyOnce("row3cell23.");
  }

  @Test
  void aCommandIsPrintedOnOnePageWithAShortOutput() throws IOException {
    ReportPage page = new ReportPage("Long");
    for (int i = 0; i < 120; i++) {
      page.command("> ", "ask" + i + ".");
      String answer = "answer" + i + ".";
      if (i % 4 == 0) {
        page.table(Collections.nCopies(2 + i % 7, List.of(answer)), 40);
      } else {
        page.lines(Collections.nCopies(1 + i % 7, List.of(new ReportPage.Run(answer, ""))), 40);
      }
    }
    open(page, 1200);
    List<String> pages = printed();
    assertThat(pages).hasSizeGreaterThan(8);
    for (int i = 0; i < 120; i++) {
      String command = "ask" + i + ".";
      String answer = "answer" + i + ".";
      assertThat(pages.stream().filter(text -> text.contains(command) || text.contains(answer)))
          .singleElement()
          .asString()
          .contains(command, answer);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1200, 375})
  void onlyATableThatScrollsSaysSo(int width) throws IOException {
    ReportPage page = new ReportPage("Tables");
    page.table(table(2), 9);
    page.table(table(COLUMNS), 9);
    open(page, width);
    String hints =
        "return [...document.querySelectorAll('.scroll')].map(box => getComputedStyle(box,"
            + " '::before').visibility)";
    Browser.eventually(
        () -> assertThat(browser.executeScript(hints)).isEqualTo(List.of("hidden", "visible")));
    assertNothingSticksOut();
  }

  @ParameterizedTest
  @ValueSource(ints = {1200, 375})
  void aClickEnlargesAPictureAndAnotherShrinksIt(int width) throws IOException {
    ReportPage page = new ReportPage("Picture");
    page.figures(List.of(new ReportPage.Figure(Picture.of(Generators.tree(30, 3, 1)).svg(), "t")));
    open(page, width);
    WebElement picture = browser.findElement(By.tagName("svg"));
    int small = picture.getSize().width;
    picture.click();
    assertThat(picture.getSize().width).isGreaterThan(small * 3 / 2);
    assertNothingSticksOut();
    browser.findElement(By.tagName("label")).click();
    assertThat(picture.getSize().width).isEqualTo(small);
  }

  @Test
  void namesAndCommentsStayText() throws IOException {
    String name = "<img src=x onerror=alert(1)>";
    Files.writeString(
        folder.resolve("log.bmg"),
        "# <script>alert(1)</script> and `<b>`\nnew digraph \"%1$s\"\nadd-vertex \"%1$s\" --color \"%1$s\"\nshow\n"
            .formatted(name));
    new Shell(folder).run("report log.bmg page.html");
    open(folder.resolve("page.html"), 1200);
    assertThat(browser.findElements(By.cssSelector("script, img, b"))).isEmpty();
    assertThat(browser.findElements(By.tagName("p")))
        .extracting(WebElement::getText)
        .contains("<script>alert(1)</script> and <b>");
    assertThat(browser.findElements(By.tagName("text")))
        .extracting(WebElement::getText)
        .contains(name);
  }
}
