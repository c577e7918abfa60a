/** What is left of a network when leaves or arcs go. */
@NullMarked
package org.bmgsh.explore.internal.pruning;

import org.jspecify.annotations.NullMarked;
