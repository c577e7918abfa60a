/** The steps that make a counterexample smaller. */
@NullMarked
package org.bmgsh.generate.internal.shrink;

import org.jspecify.annotations.NullMarked;
