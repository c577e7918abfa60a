/** The hue and marker of a species. */
@NullMarked
package org.bmgsh.graph.internal.ink;

import org.jspecify.annotations.NullMarked;
