package org.bmgsh.shell.output;

import org.bmgsh.draw.Picture;

/**
 * The picture of an answer, which a question attaches to its result. It is laid out only if the
 * live view or a report shows it.
 *
 * @param name that of the object in the picture
 */
public record Illustration(String name, Picture picture) {}
