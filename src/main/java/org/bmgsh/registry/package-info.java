/** Matchings and classes by name, and the classes of graphs that they form together. */
@NullMarked
package org.bmgsh.registry;

import org.jspecify.annotations.NullMarked;
