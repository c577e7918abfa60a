/** The user's own matchings, classes and moves. */
@NullMarked
package org.bmgsh.shell.commands.definitions;

import org.jspecify.annotations.NullMarked;
