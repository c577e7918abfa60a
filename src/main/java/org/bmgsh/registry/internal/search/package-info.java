/** The general search: a network of any class that has given matches by any matching. */
@NullMarked
package org.bmgsh.registry.internal.search;

import org.jspecify.annotations.NullMarked;
