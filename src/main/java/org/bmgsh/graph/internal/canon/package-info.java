/** Canonical orders of vertices, by individualization and refinement. */
@NullMarked
package org.bmgsh.graph.internal.canon;

import org.jspecify.annotations.NullMarked;
