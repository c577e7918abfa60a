package org.bmgsh.generate;

import java.util.List;
import java.util.function.Predicate;
import org.bmgsh.generate.internal.shrink.Reductions;
import org.bmgsh.generate.internal.shrink.Reductions.Step;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.work.Work;

/**
 * Makes an object with some property smaller, until no single step keeps the property. Other steps
 * might have led to a smaller one still.
 *
 * <pre>{@code
 * Shrinking.of(g, it -> !Recognition.tree(it).holds()).result()
 * }</pre>
 *
 * <p>A step drops a gene, or an arc or edge. In a network it may also drop an inner vertex, hand
 * its children to its parents, or contract an arc. Half of the genes or arcs are tried at once,
 * then a quarter, and so on, so that a large object shrinks in few steps.
 */
public final class Shrinking<T extends Structure> {
  private final Predicate<? super T> property;
  private T result;
  private long tried;
  private long errors;
  private String firstError = "";

  private Shrinking(T start, Predicate<? super T> property) {
    result = start;
    this.property = property;
  }

  /**
   * Shrinks an object. A step after which the property throws a {@link BmgException} is not taken.
   *
   * @throws BmgException if the object lacks the property, or is an unfinished network
   */
  public static <T extends Structure> Shrinking<T> of(T start, Predicate<? super T> property) {
    if (start instanceof Network network) {
      Raw.finishedDag(network);
    }
    if (!property.test(start)) {
      throw new BmgException(
          "The condition does not hold of this "
              + start.kind()
              + ", so there is nothing to shrink.");
    }
    Shrinking<T> shrinking = new Shrinking<>(start, property);
    boolean gained = true;
    while (gained) {
      gained = false;
      for (Step<?> step : Reductions.of(start.kind())) {
        gained |= shrinking.take(step);
      }
    }
    return shrinking;
  }

  /** The smallest object reached. It has the property. */
  public T result() {
    return result;
  }

  /** How many smaller objects were tried. */
  public long tried() {
    return tried;
  }

  /** On how many of those the property threw. */
  public long errors() {
    return errors;
  }

  /** What it said the first time; empty if it never threw. */
  public String firstError() {
    return firstError;
  }

  /** Tries a step at runs of places of halving length, and tells whether it was taken. */
  private <P> boolean take(Step<P> step) {
    boolean taken = false;
    List<P> places = step.places().apply(result);
    for (int run = step.several() ? Math.max(1, places.size() / 2) : 1; run > 0; run /= 2) {
      for (int from = 0; from < places.size(); ) {
        Work.progress("shrinking " + result, from, places.size());
        List<P> at = places.subList(from, Math.min(from + run, places.size()));
        if (step.apply().apply(result, at).toList().stream().anyMatch(this::keep)) {
          taken = true;
          places = step.places().apply(result);
        } else {
          from += run;
        }
      }
    }
    return taken;
  }

  @SuppressWarnings("unchecked") // A step keeps the kind.
  private boolean keep(Structure smaller) {
    tried++;
    try {
      boolean holds = property.test((T) smaller);
      result = holds ? (T) smaller : result;
      return holds;
    } catch (BmgException e) {
      Work.checkpoint();
      firstError = errors++ == 0 ? String.valueOf(e.getMessage()) : firstError;
      return false;
    }
  }
}
