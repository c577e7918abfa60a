package org.bmgsh.draw.internal.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bmgsh.draw.Browser.await;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The player of {@code draw --path}, in a real browser. */
class PlayerPageTest extends InChromium {
  private List<?> steps;

  @BeforeEach
  void openPath() {
    Shell shell = new Shell(folder);
    shell.run("new network a ((((a1,b1)p,((b2)h#H1,a2)s)u,(#H1,(a3,b3)w)v)r)top; simplify --as b");
    steps = List.copyOf((Collection<?>) shell.run("path a b").get("steps"));
    shell.run("draw path.html --on a --path b");
    browser.get(folder.resolve("path.html").toUri().toString());
  }

  private static List<String> genesFromTheLeft() {
    return Stream.of("a1", "a2", "a3", "b1", "b2", "b3")
        .sorted(Comparator.comparingDouble(gene -> spot(vertex(gene)).x()))
        .toList();
  }

  @Test
  void itStepsThroughTheMovesAndMarksEach() {
    assertThat(steps).hasSizeGreaterThan(1);
    assertThat(find("#previous").isEnabled()).isFalse();
    assertThat(texts(".canvas [stroke='#C55400'], .canvas [stroke='#00875F']")).isEmpty();
    List<String> order = genesFromTheLeft();
    for (int i = 0; i < steps.size(); i++) {
      find("#next").click();
      browser.executeScript("document.getAnimations().forEach(it => it.finish())");
      assertThat(find("h2").getText()).isEqualTo((i + 1) + ". " + steps.get(i));
      assertThat(texts(".canvas [data-line] [stroke='#C55400']")).as("lost arcs").isNotEmpty();
      assertThat(genesFromTheLeft()).isEqualTo(order);
    }
    assertThat(find("#next").isEnabled()).isFalse();
    find("#previous").click();
    assertThat(find("[aria-current]").getText()).startsWith(steps.size() - 1 + ". ");
    new Actions(browser).sendKeys(Keys.HOME, Keys.ARROW_RIGHT).perform();
    assertThat(find("h2").getText()).startsWith("1. ");
    assertFitsAPhone();
  }

  @Test
  void itPlaysToTheEndAndStops() throws Exception {
    // Each script runs between two ticks of the player, however busy the machine is.
    browser.executeScript("const slowly = setInterval; setInterval = tick => slowly(tick, 50)");
    assertThat(browser.executeScript("$('play').click(); return $('play').textContent"))
        .isEqualTo("Pause");
    await(() -> find("#play").getText(), "Play");
    assertThat(find("h2").getText()).startsWith(steps.size() + ". ");
    browser.executeScript("$('play').click(); $('play').click()");
    assertThat(find("h2").getText()).isEqualTo("Start");
  }
}
