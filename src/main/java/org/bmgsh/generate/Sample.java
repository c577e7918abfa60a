package org.bmgsh.generate;

import org.bmgsh.graph.Network;

/**
 * A random network of a class.
 *
 * @param uniform whether all binary members with its leaves and as many hybrids were equally likely
 */
public record Sample(Network network, boolean uniform) {}
