package org.bmgsh.explore.internal.moves;

import java.util.Arrays;

/**
 * A counter for each bit of some words. Plane i holds the binary digit i of all counters, so that
 * 64 of them are raised or lowered at once, and small counts take little room.
 */
final class BitCounters {
  private final int width;
  private long[] planes;
  private int used;

  BitCounters(int width) {
    this.width = width;
    planes = new long[width];
    used = width;
  }

  /** Raises the counters at the set bits by one. */
  void raise(long[] bits) {
    for (int i = 0; i < width; i++) {
      long carry = bits[i];
      for (int at = i; carry != 0; at += width) {
        if (at >= used) {
          reserve(used + width);
          Arrays.fill(planes, used, used + width, 0);
          used += width;
        }
        planes[at] ^= carry;
        carry &= ~planes[at];
      }
    }
  }

  /** Lowers the counters at the set bits by one. None of them may be 0. */
  void lower(long[] bits) {
    for (int i = 0; i < width; i++) {
      long borrow = bits[i];
      for (int at = i; borrow != 0; at += width) {
        planes[at] ^= borrow;
        borrow &= planes[at];
      }
    }
  }

  void copy(BitCounters other) {
    reserve(other.used);
    used = other.used;
    System.arraycopy(other.planes, 0, planes, 0, used);
  }

  /** Writes down which counters are not 0. */
  void positive(long[] into) {
    System.arraycopy(planes, 0, into, 0, width);
    for (int plane = width; plane < used; plane += width) {
      for (int i = 0; i < width; i++) {
        into[i] |= planes[plane + i];
      }
    }
  }

  private void reserve(int length) {
    if (planes.length < length) {
      planes = Arrays.copyOf(planes, length);
    }
  }
}
