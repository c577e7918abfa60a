/** What a plot shows: the means of a table's columns, and the axes that hold them. */
@NullMarked
package org.bmgsh.draw.internal.chart;

import org.jspecify.annotations.NullMarked;
