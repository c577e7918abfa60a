/** What running code knows of session logs: the release that it repeats, and logged results. */
@NullMarked
package org.bmgsh.graph.internal.replay;

import org.jspecify.annotations.NullMarked;
