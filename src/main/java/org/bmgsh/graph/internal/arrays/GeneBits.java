package org.bmgsh.graph.internal.arrays;

import java.util.stream.IntStream;

/** Sets of genes as arrays of bits. Unlike a BitSet, they are compared without a copy. */
public final class GeneBits {
  public static final int NONE = -1;
  public static final int SEVERAL = -2;

  private GeneBits() {}

  public static long[] empty(int genes) {
    return new long[words(genes)];
  }

  public static int words(int genes) {
    return (genes + Long.SIZE - 1) / Long.SIZE;
  }

  /** Each list of genes as a set. */
  public static long[][] ofEach(int[][] lists, int genes) {
    long[][] sets = new long[lists.length][words(genes)];
    for (int i = 0; i < lists.length; i++) {
      for (int x : lists[i]) {
        add(sets[i], x);
      }
    }
    return sets;
  }

  public static boolean has(long[] set, int x) {
    return (set[x >>> 6] & 1L << x) != 0;
  }

  public static void add(long[] set, int x) {
    set[x >>> 6] |= 1L << x;
  }

  public static void remove(long[] set, int x) {
    set[x >>> 6] &= ~(1L << x);
  }

  public static void addAll(long[] set, long[] more) {
    for (int i = 0; i < set.length; i++) {
      set[i] |= more[i];
    }
  }

  public static void removeAll(long[] set, long[] fewer) {
    for (int i = 0; i < set.length; i++) {
      set[i] &= ~fewer[i];
    }
  }

  public static void retainAll(long[] set, long[] kept) {
    for (int i = 0; i < set.length; i++) {
      set[i] &= kept[i];
    }
  }

  public static boolean meet(long[] a, long[] b) {
    for (int i = 0; i < a.length; i++) {
      if ((a[i] & b[i]) != 0) {
        return true;
      }
    }
    return false;
  }

  public static boolean within(long[] part, long[] whole) {
    for (int i = 0; i < part.length; i++) {
      if ((part[i] & ~whole[i]) != 0) {
        return false;
      }
    }
    return true;
  }

  /** The one gene that two sets share; else {@link #NONE} or {@link #SEVERAL}. */
  public static int onlyShared(long[] a, long[] b) {
    int found = NONE;
    for (int i = 0; i < a.length; i++) {
      long both = a[i] & b[i];
      if (both != 0) {
        if (found != NONE || Long.bitCount(both) > 1) {
          return SEVERAL;
        }
        found = i * Long.SIZE + Long.numberOfTrailingZeros(both);
      }
    }
    return found;
  }

  /** The first gene of a set from some index on, or {@link #NONE}. */
  public static int next(long[] set, int from) {
    for (int i = from >>> 6; i < set.length; i++) {
      long rest = i == from >>> 6 ? set[i] & -1L << from : set[i];
      if (rest != 0) {
        return i * Long.SIZE + Long.numberOfTrailingZeros(rest);
      }
    }
    return NONE;
  }

  public static IntStream stream(long[] set) {
    return IntStream.iterate(next(set, 0), x -> x != NONE, x -> next(set, x + 1));
  }
}
