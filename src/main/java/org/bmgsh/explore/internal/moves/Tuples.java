package org.bmgsh.explore.internal.moves;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Lists of vertices that are made one by one. Nested streams would not do: they fill a buffer with
 * all of an inner level, and a root with 10,000 children has 100 million pulls.
 */
@FunctionalInterface
interface Tuples {
  Tuples NONE = visitor -> true;

  /** Shows each to a visitor until that says no, and tells whether it never did. */
  boolean all(Predicate<int[]> visitor);

  static Tuples of(int... only) {
    return visitor -> visitor.test(only);
  }

  default Tuples where(Predicate<int[]> test) {
    return visitor -> all(at -> !test.test(at) || visitor.test(at));
  }

  /** Each of these, followed by each of some vertices in turn. */
  default Tuples then(int... vertices) {
    return then(start -> vertices);
  }

  /** The same with vertices that depend on the start. */
  default Tuples then(Function<int[], int[]> vertices) {
    return visitor ->
        all(
            start -> {
              for (int v : vertices.apply(start)) {
                int[] at = Arrays.copyOf(start, start.length + 1);
                at[start.length] = v;
                if (!visitor.test(at)) {
                  return false;
                }
              }
              return true;
            });
  }
}
