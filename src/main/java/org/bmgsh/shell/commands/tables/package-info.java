/** The commands that make and read tables of experiments. */
@NullMarked
package org.bmgsh.shell.commands.tables;

import org.jspecify.annotations.NullMarked;
