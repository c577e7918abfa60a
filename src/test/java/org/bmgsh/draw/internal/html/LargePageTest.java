package org.bmgsh.draw.internal.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.bmgsh.draw.Examples;
import org.bmgsh.draw.Picture;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.NetworkBuilder;
import org.bmgsh.match.BestMatches;
import org.bmgsh.match.MatchRule;
import org.bmgsh.testing.Oracle;
import org.bmgsh.testing.Samples;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The interactive page of a network that is too large to read whole. */
class LargePageTest extends InChromium {
  private static final Network LARGE = large();

  private static Network large() {
    Shell shell = new Shell();
    shell.run("random network --leaves 500 --colors 8 --seed 1 --as r");
    return (Network) shell.get("r");
  }

  private static void search(String box, String text) {
    find(box).sendKeys(text, Keys.ENTER);
  }

  private static void clickName(String name) {
    browser.findElement(By.xpath("//*[@id='answer']//*[@data-name][.='" + name + "']")).click();
  }

  @Test
  void theAnswerIsInViewAndItsNamesCanBeClicked() throws IOException {
    Oracle oracle = new Oracle(LARGE);
    List<String> matches = BestMatches.of(LARGE, "e16");
    open(Picture.of(LARGE));
    search("#search", " e16 ");
    assertThat(texts("#closeup .match text")).hasSize(23).hasSameElementsAs(matches);
    assertSeen("#closeup .gene .target", 14);
    find("#network [data-zoom=fit]").click();
    assertThat(texts("#network .pin.match")).hasSize(23);
    assertSeen("#network .pin .target", 12);

    clickName("h29");
    assertThat(find("#verdict").getText()).startsWith("h29 is a best match of e16");
    assertThat(texts("#closeup .tag.lca text")).hasSameElementsAs(oracle.lca("e16", "h29"));
    assertThat(texts("#closeup .tag.q text")).hasSameElementsAs(oracle.q("e16", "H"));
    assertSeen(".tag .plate, #network .pin .target", 16);

    search("#search", "h29");
    assertThat(find("#verdict").getText()).startsWith("h29 (H) has");
    search("#partner", "e16");
    assertThat(find("#verdict").getText()).contains("best match of h29");
    assertFitsAPhone();
  }

  @Test
  void itOpensOnTheAnswerAndTheKeyboardKeepsUp() throws IOException {
    open(Picture.of(LARGE).why("e16", "h29"));
    assertSeen(".tag .plate, #closeup .gene .target, #network .pin .target", 16);
    String inner = BestMatches.lca(LARGE, "e16", "h29").get(0);
    new Actions(browser).sendKeys(Keys.ESCAPE).perform();
    search("#search", inner);
    assertThat(texts("#network .tag text")).containsExactly(inner);
    new Actions(browser).sendKeys(Keys.ESCAPE).perform();
    assertThat(texts(".found, .pin")).isEmpty();
    find("#network [data-zoom=fit]").click();
    for (int i = 0; i < 3; i++) {
      new Actions(browser).sendKeys(Keys.TAB).perform();
      assertSeen(".gene:focus > .target", 14);
    }
  }

  @Test
  void aPartCountsAllMatchesAndADoubleClickSelects() throws IOException {
    open(Picture.of(LARGE).around("e16"));
    doubleClick(vertex("e16"));
    assertThat(find("#verdict").getText())
        .isEqualTo("e16 (E) has 23 best matches. This part of the network has 4 of them.");
    assertThat(texts("#closeup .match")).hasSize(23);
    open(Picture.of(BestMatches.bmg(LARGE)).around("e16", 0).bestMatches("e16"));
    assertThat(find("#verdict").getText()).contains("23 out-neighbors", "has none of them");
  }

  /** Each line of a close-up must stand for a path, and each path of the evidence must be there. */
  @Test
  void aCloseUpJoinsOnlyWhatTheNetworkJoins() throws IOException {
    Network network = Samples.network(5, 9, 3, 12);
    Oracle oracle = new Oracle(network);
    open(Picture.of(network).around(network.coloring().vertices().get(0), 0));
    List<?> answers =
        (List<?>)
            browser.executeScript(
                """
                const genes = everything.filter(isGene);
                return genes.flatMap(x => genes.filter(y => y !== x).map(y => {
                  choose([x, y]);
                  const at = new Map(all('#closeup [data-pin]').map(g =>
                      [g.getAttribute('transform').slice(10, -1).replace(' ', ','), g.firstChild.textContent]));
                  const ends = all('#closeup .line path').map(path => path.getAttribute('d').slice(1).split('L'));
                  return { x: data.names[x], y: data.names[y], apart: at.size === all('#closeup [data-pin]').length,
                      lines: ends.map(points => [at.get(points[0]), at.get(points.at(-1))]) };
                }));
                """);
    assertThat(answers).hasSize(9 * 8);
    for (Object item : answers) {
      Map<?, ?> answer = (Map<?, ?>) item;
      assertThat(answer.get("apart")).isEqualTo(true);
      List<List<String>> lines =
          ((List<?>) answer.get("lines"))
              .stream().map(it -> ((List<?>) it).stream().map(String::valueOf).toList()).toList();
      assertThat(lines).allMatch(line -> oracle.strictlyBelow(line.get(1), line.get(0)));
      String x = (String) answer.get("x");
      String y = (String) answer.get("y");
      for (String lca : oracle.lca(x, y)) {
        assertThat(reached(lca, lines)).contains(x, y);
      }
    }
  }

  private static List<String> reached(String top, List<List<String>> lines) {
    List<String> found = new ArrayList<>(List.of(top));
    for (int i = 0; i < found.size(); i++) {
      String from = found.get(i);
      lines.stream()
          .filter(line -> line.get(0).equals(from))
          .forEach(line -> found.add(line.get(1)));
    }
    return found;
  }

  @Test
  void theMarkOfAMatchIsWiderThanItsGene() throws IOException {
    Network network =
        Network.builder()
            .arcs("r", "u", "v")
            .arcs("u", "a1", "b1")
            .arcs("v", "b1", "a2")
            .leaf("a1", "a")
            .leaf("a2", "a")
            .leaf("b1", "b")
            .build();
    for (Picture picture : List.of(Picture.of(network), Picture.of(network).around("u", 1))) {
      open(picture.bestMatches("a1"));
      double mark = spot(find("#network .gene.match > .target")).width();
      assertThat(
              browser.findElements(
                  By.cssSelector("#network .gene.match > :not(.target, text, title)")))
          .hasSizeGreaterThan(1)
          .allMatch(shape -> spot(shape).width() <= mark - 5);
    }
  }

  /** All pairs are weak matches, through r. But r is beaten, so strict ones are few. */
  @Test
  void theStrictBmgStaysWhereOnlyTheWeakOneIsTooLarge() throws IOException {
    NetworkBuilder builder = Network.builder().arcs("top", "r", "s");
    for (int i = 0; i < 80; i++) {
      builder.arcs("r", "a" + i, "b" + i).arcs("s", "p" + i).arcs("p" + i, "a" + i, "b" + i);
      builder.leaf("a" + i, "a").leaf("b" + i, "b");
    }
    open(Picture.of(builder.build()));
    assertThat(find("#bmg [data-matching=strict] svg").isDisplayed()).isTrue();
    assertThat(texts("#bmg [data-line]")).hasSize(80);
    switchTo("weak");
    assertThat(find("#bmg .notice").getText()).contains("weak best match graph has too many arcs");
    assertFitsAPhone();
  }

  @Test
  void aDefinedMatchingGivesItsOwnAnswers() throws IOException {
    Network network = Examples.twoLcas();
    MatchRule others = MatchRule.of("other", (n, x, y) -> !BestMatches.why(n, x, y).holds());
    open(Picture.of(network).matching(others).why("x", "y"));
    assertThat(find("#verdict").getText())
        .isEqualTo("y is an other best match of x, by its definition.");
    assertThat(texts(".defeat, .rival")).isEmpty();
    assertThat(texts("#lca .name")).hasSameElementsAs(new Oracle(network).lca("x", "y"));
    clickName("x");
    assertThat(texts("#matches .name"))
        .isNotEmpty()
        .hasSameElementsAs(others.matchesOf(network, "x"));
    switchTo("strict");
    assertThat(find("#verdict").getText()).isEqualTo("x (X) has no best matches.");
  }
}
