/** The options that many commands share, for storing a result, choosing objects and tables. */
@NullMarked
package org.bmgsh.shell.options;

import org.jspecify.annotations.NullMarked;
