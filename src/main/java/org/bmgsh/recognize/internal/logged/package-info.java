/** What a log holds of the searches for a class. */
@NullMarked
package org.bmgsh.recognize.internal.logged;

import org.jspecify.annotations.NullMarked;
