package org.bmgsh.shell.commands.experiments;

import org.bmgsh.shell.engine.Context;

/** Names for objects that come from no other object. */
final class FreeName {
  private FreeName() {}

  /** The first of stem, stem2, stem3, … that no object has. */
  static String like(String stem, Context context) {
    String name = stem;
    for (int i = 2; context.desk().contains(name); i++) {
      name = stem + i;
    }
    return name;
  }

  /** The first of stem, stem2_, stem3_, … that no object has before a number. */
  static String stemLike(String stem, Context context) {
    for (int i = 1; ; i++) {
      String free = i == 1 ? stem : stem + i + "_";
      if (context.desk().names().stream().noneMatch(name -> name.matches(free + "[0-9]+"))) {
        return free;
      }
    }
  }
}
