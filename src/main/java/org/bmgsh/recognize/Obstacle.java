package org.bmgsh.recognize;

import java.util.List;

/**
 * Why a network is not in a {@linkplain NetworkRule class}.
 *
 * @param vertices the witness: for a shortcut the longer path, for several LCAs the two leaves, for
 *     a galled tree one or two hybrids whose cycles overlap, none for a class that has only a test,
 *     and otherwise the one vertex at fault
 * @param reason the same in words
 */
public record Obstacle(List<String> vertices, String reason) {
  @Override
  public String toString() {
    return reason;
  }
}
