/** The three words that combine: {@code --matching}, {@code --within} and {@code --class}. */
@NullMarked
package org.bmgsh.shell.words;

import org.jspecify.annotations.NullMarked;
