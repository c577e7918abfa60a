/** The gene trees behind an inferred digraph: finding them, and following their edits. */
@NullMarked
package org.bmgsh.workspace.internal.families;

import org.jspecify.annotations.NullMarked;
