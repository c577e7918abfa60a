/** Roots, collapses and reconciles gene trees. */
@NullMarked
package org.bmgsh.orthology.internal.trees;

import org.jspecify.annotations.NullMarked;
