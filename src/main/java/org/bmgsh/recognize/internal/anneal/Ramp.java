package org.bmgsh.recognize.internal.anneal;

/** A heat or a price of simulated annealing, which changes by the same factor in equal times. */
public record Ramp(double first, double last) {
  /** Its value at a time from 0 to 1. It is strict, so that all machines agree on it. */
  public double at(double time) {
    return first * StrictMath.pow(last / first, time);
  }
}
