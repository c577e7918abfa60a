package org.bmgsh.shell.output;

import org.bmgsh.draw.Drawable;

/**
 * The picture of an answer, which a question attaches to its result. It is laid out only if the
 * live view or a report shows it.
 *
 * @param name that of the object or the table in it
 */
public record Illustration(String name, Drawable drawing) {}
