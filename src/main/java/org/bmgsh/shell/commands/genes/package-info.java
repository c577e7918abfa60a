/** The commands that infer, root, reconcile and count gene trees. */
@NullMarked
package org.bmgsh.shell.commands.genes;

import org.jspecify.annotations.NullMarked;
