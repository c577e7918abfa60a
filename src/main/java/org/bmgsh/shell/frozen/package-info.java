/**
 * Code of earlier releases, which only the replay of their logs reaches. Those logs hold commands
 * and no results, so nothing here may ever give another result. A subpackage per log format.
 */
@NullMarked
package org.bmgsh.shell.frozen;

import org.jspecify.annotations.NullMarked;
