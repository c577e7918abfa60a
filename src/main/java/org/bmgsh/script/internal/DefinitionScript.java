package org.bmgsh.script.internal;

import groovy.lang.Script;
import java.util.concurrent.TimeUnit;
import org.bmgsh.graph.internal.work.Work;

/**
 * The superclass of a compiled definition. An instance serves one call, so calls share nothing.
 * {@link DefinitionRewriter} puts the calls of the public methods into the code.
 */
public abstract class DefinitionScript extends Script {
  /** The clock is read at every so many steps, since that costs as much as a short step. */
  private static final int STEPS_PER_LOOK = 4;

  private Object[] inputs = {};
  private int seconds;
  private long steps;
  private long deadline;

  /** The time has run out. It is no exception, so that the code does not catch it by accident. */
  static final class Overtime extends Error {}

  final void prepare(Object[] given, int mostSeconds) {
    inputs = given;
    seconds = mostSeconds;
  }

  /** Stands for one of the variables that the code is given. */
  public final Object givenInput(int index) {
    return inputs[index];
  }

  /** Starts each round of a loop, each closure and each function. */
  public final void nextStep() {
    Work.checkpoint();
    if (++steps == 1) {
      deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
    } else if (steps % STEPS_PER_LOOK == 0 && System.nanoTime() - deadline > 0) {
      throw new Overtime();
    }
  }
}
