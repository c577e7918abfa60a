package org.bmgsh.explore.internal.toggles;

import static org.assertj.core.api.Assertions.assertThat;

import org.bmgsh.graph.Arc;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.recognize.GraphRule;
import org.bmgsh.recognize.Verdict;
import org.bmgsh.testing.Samples;
import org.junit.jupiter.api.Test;

class ClassFlipsTest {
  @Test
  void theFallbackTriesEveryCandidateAndKeepsUndecidedOnesApart() {
    ColoredDigraph g = Samples.digraph("a1 b1 b2", "a1>b1");
    Flips all = new Flips(3);
    for (int b = 1; b <= 2; b++) {
      all.add(0, b);
      all.add(b, 0);
    }
    GraphRule two = GraphRule.of("two", it -> it.edgeCount() == 2);
    ClassFlips flips =
        TestedFlips.recomputed(
            g,
            all,
            (it, arc) ->
                arc.equals(new Arc("b2", "a1")) ? Verdict.undecided(two) : two.check(it, 1));
    assertThat(flips.keeps().targets(0)).containsExactly(2);
    assertThat(flips.keeps().targets(1)).containsExactly(0);
    assertThat(flips.keeps().count()).isEqualTo(2);
    assertThat(flips.undecided().targets(2)).containsExactly(0);
    assertThat(flips.undecided().count()).isEqualTo(1);
  }
}
