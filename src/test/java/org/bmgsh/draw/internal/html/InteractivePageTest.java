package org.bmgsh.draw.internal.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bmgsh.draw.Browser.eventually;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bmgsh.draw.Examples;
import org.bmgsh.draw.Picture;
import org.bmgsh.draw.internal.style.TextWidth;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.NetworkBuilder;
import org.bmgsh.testing.Oracle;
import org.bmgsh.testing.Samples;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.WheelInput;

/** The interactive page, in a real browser. */
class InteractivePageTest extends InChromium {
  /** Selects each ordered pair of genes by key, and reads the page's answer off the screen. */
  private static final String ASK_ALL =
      """
      const texts = selector => [...document.querySelectorAll(selector)].map(e => e.textContent);
      const press = (e, key) => e.dispatchEvent(new KeyboardEvent('keydown', {key, bubbles: true}));
      const nameOf = gene => gene.querySelector('text').textContent;
      const genes = [...document.querySelectorAll('#network .gene')];
      const answers = [];
      for (const x of genes) for (const y of genes) if (x !== y) {
        press(x, 'Escape');
        press(x, 'Enter');
        const listed = texts('#matches .name').includes(nameOf(y));
        press(y, 'Enter');
        const drawn = [...document.querySelectorAll('#bmg .lit')].some(e => e.checkVisibility()
            && getComputedStyle(e.closest('svg')).display !== 'none');
        answers.push({
          x: nameOf(x), y: nameOf(y), listed, drawn, holds: document.getElementById('verdict').dataset.holds === 'true',
          lca: texts('#lca .name'), q: texts('#q .name'), litLca: texts('.tag.lca text'), litQ: texts('.tag.q text'),
          defeats: [...document.querySelectorAll('.defeat')].map(p => [...p.children].map(e => e.textContent))});
      }
      return answers;
      """;

  private static double[] view() {
    return Stream.of(find("#network .canvas svg").getDomAttribute("viewBox").split(" ", -1))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  private static List<String> names(Object list) {
    return ((List<?>) list).stream().map(String::valueOf).toList();
  }

  @Test
  void everyAnswerIsTheOracles() throws IOException {
    int weakOnly = 0;
    for (long seed = 0; seed < 12; seed++) {
      Network network = Samples.network(seed, 7, 2 + (int) seed % 2, 2 * (int) seed);
      Oracle oracle = new Oracle(network);
      weakOnly += oracle.arcs(true).size() - oracle.arcs(false).size();
      open(Picture.of(network));
      for (boolean weak : List.of(false, true)) {
        switchTo(weak ? "weak" : "strict");
        List<?> answers = (List<?>) browser.executeScript(ASK_ALL);
        assertThat(answers).hasSize(7 * 6);
        answers.forEach(answer -> check((Map<?, ?>) answer, network, oracle, weak));
      }
    }
    assertThat(weakOnly).as("pairs on which the switch matters").isGreaterThan(5);
  }

  private static void check(Map<?, ?> answer, Network network, Oracle oracle, boolean weak) {
    String x = (String) answer.get("x");
    String y = (String) answer.get("y");
    String color = network.coloring().colorOf(y);
    boolean sameColor = color.equals(network.coloring().colorOf(x));
    Set<String> q = sameColor ? Set.of() : oracle.q(x, color);
    for (String key : List.of("holds", "listed", "drawn")) {
      assertThat(answer.get(key))
          .as("%s in %s", key, answer)
          .isEqualTo(oracle.isBestMatch(x, y, weak));
    }
    assertThat(names(answer.get("lca"))).containsExactlyInAnyOrderElementsOf(oracle.lca(x, y));
    assertThat(names(answer.get("litLca"))).containsExactlyInAnyOrderElementsOf(oracle.lca(x, y));
    assertThat(names(answer.get("q"))).containsExactlyInAnyOrderElementsOf(q);
    assertThat(names(answer.get("litQ"))).containsExactlyInAnyOrderElementsOf(q);
    List<String> beaten = new ArrayList<>();
    for (Object sentence : (List<?>) answer.get("defeats")) {
      List<String> words = names(sentence);
      beaten.add(words.get(0));
      assertThat(oracle.strictlyBelow(words.get(1), words.get(0))).isTrue();
      assertThat(oracle.lca(x, words.get(2))).contains(words.get(1));
      assertThat(network.coloring().colorOf(words.get(2))).isEqualTo(color);
    }
    assertThat(beaten)
        .containsExactlyInAnyOrderElementsOf(
            oracle.lca(x, y).stream().filter(v -> !sameColor && !q.contains(v)).toList());
  }

  @Test
  void twoClicksInEitherPaneGiveTheReason() throws IOException {
    Network network = Examples.twoLcas();
    open(Picture.of(network));
    click("network", network, "x");
    assertThat(find("#verdict").getText()).isEqualTo("x (X) has no best matches.");
    click("bmg", network, "y");
    assertThat(find("#verdict").getText()).startsWith("y is not a best match of x");
    assertThat(texts(".defeat")).containsExactly("u' lies above v', an LCA of x and y'.");
    assertThat(texts("#network .gene.rival text")).containsExactly("y'");
    assertThat(texts("#network .lit")).hasSize(5);
    switchTo("weak");
    assertThat(find("#verdict").getText()).startsWith("y is a weak best match of x");
    find("#swap").click();
    assertThat(find("#verdict").getText()).startsWith("x is a weak best match of y");
    find("#clear").click();
    assertThat(texts(".tag, .lit, .chosen, #verdict")).isEmpty();
  }

  @Test
  void panZoomAndSearch() throws IOException {
    Network network = Samples.network(3, 150, 3, 5);
    open(Picture.of(network));
    double[] whole = view();
    WebElement canvas = find("#network .canvas");
    new Actions(browser)
        .scrollFromOrigin(WheelInput.ScrollOrigin.fromElement(canvas), 0, -300)
        .perform();
    eventually(() -> assertThat(view()[2]).isLessThan(whole[2] * 0.8));
    double[] zoomed = view();
    new Actions(browser, Duration.ofMillis(50)).dragAndDropBy(canvas, 80, 0).perform();
    eventually(() -> assertThat(view()[0]).isLessThan(zoomed[0]));
    assertThat(view()[2]).isEqualTo(zoomed[2]);
    find("#network [data-zoom=fit]").click();
    assertThat(view()).isEqualTo(whole);

    find("#search").sendKeys("X14");
    assertThat(texts("#network .gene.found text"))
        .hasSize(11)
        .allMatch(name -> name.startsWith("x14"));
    find("#search").sendKeys("9", Keys.ENTER);
    assertThat(texts("#network .gene.chosen text")).containsExactly("x149");
    find("#verdict .name").click();
    assertThat(view()[2]).isLessThan(whole[2] / 2);
    click("network", network, "x149");
    assertThat(texts("#drawings .chosen")).isEmpty();
    find("#search").sendKeys("nothing");
    assertThat(find("#found").getText()).isEqualTo("Nothing found");
  }

  @Test
  void namesStayText() throws IOException {
    Network network = Examples.named(Examples.AWKWARD);
    String script = Examples.AWKWARD.get(3);
    String image = Examples.AWKWARD.get(4);
    open(Picture.of(network).title(image + script).why(script, image));
    assertThat(browser.getTitle()).isEqualTo(image + script);
    assertThat(texts("#network .gene text")).containsExactlyInAnyOrderElementsOf(Examples.AWKWARD);
    assertThat(texts("#verdict .name")).containsExactly(image, script);
    find("#search").sendKeys("<");
    assertThat(find("#found").getText()).contains(script, image);
    assertThat(texts("img")).isEmpty();
    assertThat(texts("script")).hasSize(2);
  }

  @Test
  void aPartAnswersForTheWholeNetwork() throws IOException {
    Network network = Examples.caterpillar(3000);
    open(Picture.of(network).around("g1500", 3));
    click("network", network, "g1499");
    click("network", network, "g1501");
    assertThat(find("#verdict").getDomAttribute("data-holds")).isEqualTo("false");
    assertThat(texts("#lca .name, #q .name")).containsExactly("v1501", "v1499");
  }

  @Test
  void aBmgThatIsTooLargeIsLeftOut() throws IOException {
    NetworkBuilder star = Network.builder();
    IntStream.range(0, 200).forEach(i -> star.arcs("r", "g" + i).leaf("g" + i, "S" + i % 4));
    open(Picture.of(star.build()).why("g0", "g1"));
    assertThat(find(".notice").getText()).contains("too many arcs");
    assertThat(find("#verdict").getText()).startsWith("g1 is a best match of g0");
    assertFitsAPhone();
  }

  @Test
  void aDigraphAloneShowsItsArcs() throws IOException {
    ColoredDigraph g = Samples.digraph("c1 c2 a1 b1 b2", "a1>b1 b1>a1 a1>b2");
    ColoredDigraph part = g.induce(List.of("a1", "b1", "b2"));
    open(Picture.of(g).around("a1"));
    click("digraph", part, "a1");
    assertThat(texts("#matches .name")).containsExactly("b1", "b2");
    click("digraph", part, "b2");
    assertThat(find("#answer").getText())
        .contains("There is an arc from a1 to b2.", "There is no arc from b2 to a1.");
  }

  @Test
  void realLettersFitTheRoomThatTheLayoutGaveThem() throws IOException {
    List<String> names = new ArrayList<>(Examples.AWKWARD);
    names.addAll(
        List.of(
            "Mycoplasma_genitalium_uid97_L43967_gi|1045683|gb|AAC71230.1|",
            "WWWMMM",
            "OQGOQG",
            "0123456789"));
    open(Picture.of(Examples.named(names)));
    for (WebElement text : browser.findElements(By.cssSelector("#network .gene text"))) {
      Number width =
          (Number) browser.executeScript("return arguments[0].getComputedTextLength()", text);
      String name = text.getDomProperty("textContent");
      assertThat(width.doubleValue())
          .as(name)
          .isBetween(1.0, TextWidth.width(name, 12, false) * 1.05);
    }
  }
}
