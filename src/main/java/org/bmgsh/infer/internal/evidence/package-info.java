/** The two ways to gene trees: from the scores of a search, and from the user's own trees. */
@NullMarked
package org.bmgsh.infer.internal.evidence;

import org.jspecify.annotations.NullMarked;
