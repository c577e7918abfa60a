package org.bmgsh.generate;

import java.util.List;
import org.bmgsh.graph.Structure;

/**
 * What a search found, and how far it went.
 *
 * @param found by their vertices, then their arcs or edges
 * @param tried the candidates that the property was asked of, if it found none or was to find all
 * @param vertices it went through all candidates with up to so many vertices
 * @param exhaustive whether no candidate with more vertices exists
 */
public record Hits<T extends Structure>(
    List<T> found, long tried, int vertices, boolean exhaustive) {}
