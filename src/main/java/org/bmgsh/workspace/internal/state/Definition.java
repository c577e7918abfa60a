package org.bmgsh.workspace.internal.state;

import java.util.List;
import java.util.Locale;

/**
 * A user's own matching, class or move, as text. Nothing in this package runs it.
 *
 * @param code Groovy
 * @param seconds for how long it may loop on one input
 */
public record Definition(String name, Sort sort, String code, int seconds) {
  /** What is defined. Files hold the names of these constants. */
  public enum Sort {
    MATCHING("matching", "n", "x", "y"),
    CLASS("class", "g"),
    NETWORKS("class of networks", "n"),
    MOVE("move", "n");

    private final String noun;
    private final String variables;

    Sort(String noun, String... variables) {
      this.noun = noun;
      this.variables = String.join(" ", variables);
    }

    /** The names under which the code sees its inputs. */
    public List<String> variables() {
      return List.of(variables.split(" "));
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** "matching some", for a sentence. */
  @Override
  public String toString() {
    return sort.noun + " " + name;
  }
}
