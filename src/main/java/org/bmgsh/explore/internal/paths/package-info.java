/** Ways from one network to another by moves that keep the matches: constructions and a search. */
@NullMarked
package org.bmgsh.explore.internal.paths;

import org.jspecify.annotations.NullMarked;
