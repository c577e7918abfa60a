/** The searches of the release that wrote logs of format 1. Never improve them. */
@NullMarked
package org.bmgsh.shell.frozen.format1;

import org.jspecify.annotations.NullMarked;
