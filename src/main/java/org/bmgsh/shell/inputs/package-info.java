/** The files and streams that steps read: their hashes, and the copies that a log must hold. */
@NullMarked
package org.bmgsh.shell.inputs;

import org.jspecify.annotations.NullMarked;
