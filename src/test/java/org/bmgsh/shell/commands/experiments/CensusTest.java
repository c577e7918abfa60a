package org.bmgsh.shell.commands.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.bmgsh.generate.Family;
import org.bmgsh.graph.Coloring;
import org.bmgsh.recognize.GraphClass;
import org.bmgsh.shell.syntax.Shard;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CensusTest {
  @ParameterizedTest
  @CsvSource({
    "11,1,1,4",
    "21,3,3,16",
    "31,7,7,64",
    "22,15,19,146",
    "211,9,9,1024",
    "32,69,105,1162",
    "221,71,87,28928"
  })
  void theTreeClassesHaveTheKnownCounts(String sizes, long binary, long tree, long quasi) {
    Coloring coloring = Coloring.ofSizes(sizes.chars().map(digit -> digit - '0').toArray());
    Census census = new Census(coloring, false, Shard.WHOLE, 1);
    assertThat(census.ofAll())
        .containsAllEntriesOf(
            Map.of(
                GraphClass.BINARY_TREE,
                new Census.Count(binary, 0, false),
                GraphClass.TREE,
                new Census.Count(tree, 0, false),
                GraphClass.QUASI,
                new Census.Count(quasi, 0, false)));
    assertThat(census.of(GraphClass.BINARY_TREE).members()).isEqualTo(binary);
    assertThat(census.of(GraphClass.QUASI).members()).isEqualTo(quasi);
    assertThat(Family.quasiBmgs(coloring).count()).isEqualTo(quasi);
  }

  @Test
  void oneCountAtATimeAgreesUpToIsomorphism() {
    Census census = new Census(Coloring.ofSizes(2, 1, 1), true, Shard.WHOLE, 1);
    for (GraphClass counted :
        new GraphClass[] {GraphClass.TREE, GraphClass.QUASI, GraphClass.BINARY_TREE}) {
      assertThat(census.ofAll()).containsEntry(counted, census.of(counted));
    }
  }

  @Test
  void manySicorsDoNotMakeItSlow() {
    assertThat(new Shell().text("census --sizes 1,1,1,1,1,1,1")).contains("4,398,046,511,104");
    assertThat(new Shell().text("census --sizes 1,1,1,1,1,1,1 --iso"))
        .contains("Left out", "--class quasi");
  }
}
