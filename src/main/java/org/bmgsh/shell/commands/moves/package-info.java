/** Commands that rewrite a network move by move. */
@NullMarked
package org.bmgsh.shell.commands.moves;

import org.jspecify.annotations.NullMarked;
