package org.bmgsh.match;

/** Something that commands look up by name: a matching, a class, or a kind of move. */
public interface Notion {
  /** The name as commands spell it, such as {@code tree-child}. */
  String id();

  /**
   * Whether it may run when nobody has named it, as in {@code info} or the report of an edit. That
   * is so only for code that is known to end soon and to change nothing, and never for a user's.
   */
  default boolean runsUnasked() {
    return false;
  }
}
