package org.bmgsh.io.internal.hits;

import org.bmgsh.io.internal.scores.Measure;

/** Takes every row of the hit tables that are read, self hits and repeated pairs included. */
public interface HitSink {
  /** Adds the next gene. Genes are numbered from 0, and come before their hits. */
  void addGene(String color);

  /** Adds a hit. Higher is better: see {@link Measure#merit}. */
  void add(int query, int subject, double merit);

  /** The same for a hit without an e-value, of which only its score can show that it is chance. */
  default void addUnjudged(int query, int subject, double merit) {
    add(query, subject, merit);
  }

  /** Whether it needs scores that grow with an alignment's length, and not just an order. */
  default boolean needsScores() {
    return false;
  }

  /** The number of hits that it holds room for, so that the reader can stop in time. */
  long capacity();
}
