/** What a user is told about how a command is called, and about a line that does not parse. */
@NullMarked
package org.bmgsh.shell.usage;

import org.jspecify.annotations.NullMarked;
