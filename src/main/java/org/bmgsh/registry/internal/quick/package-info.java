/** The combinations of a class of networks and a matching that need no general search. */
@NullMarked
package org.bmgsh.registry.internal.quick;

import org.jspecify.annotations.NullMarked;
