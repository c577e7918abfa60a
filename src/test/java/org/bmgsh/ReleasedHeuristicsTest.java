package org.bmgsh;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.bmgsh.testing.Described;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each release ran all of its heuristics, at the prompt, within {@code each}, in a file and from
 * Groovy, and saved the log and the workspace. If a test here fails, a heuristic has changed for an
 * old log. Mend the product: the files must never be made again.
 */
class ReleasedHeuristicsTest {
  private static final Path STORED = Path.of("src/test/resources/compatibility").toAbsolutePath();

  @ParameterizedTest
  @ValueSource(strings = {"v1", "v2"})
  void theLogRebuildsTheVeryObjects(String version) {
    Path folder = STORED.resolve(version).resolve("heuristics");
    Shell replayed = new Shell(folder);
    assertThat(replayed.run("replay heuristics.bmg --check --trust")).containsEntry("holds", true);
    Shell opened = new Shell(folder);
    opened.run("open-workspace heuristics.bmgw");
    assertThat(Described.workspace(replayed)).isEqualTo(Described.workspace(opened));
  }
}
