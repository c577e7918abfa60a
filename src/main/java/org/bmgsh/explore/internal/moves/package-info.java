/** The moves of a network: what each kind needs and does, and whether one keeps the matches. */
@NullMarked
package org.bmgsh.explore.internal.moves;

import org.jspecify.annotations.NullMarked;
