/** What a log holds of the results of searches, and how a replay reads that back. */
@NullMarked
package org.bmgsh.explain.internal.logged;

import org.jspecify.annotations.NullMarked;
