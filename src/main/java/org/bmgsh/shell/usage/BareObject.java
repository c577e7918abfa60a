package org.bmgsh.shell.usage;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.bmgsh.graph.BmgException;
import org.bmgsh.shell.syntax.Statement;

/** Answers a Newick string or terms that stand where a command should with the line for them. */
public final class BareObject {
  private static final Pattern DIRECTED = Pattern.compile("->|<-|[→←⇄⇆↔]");

  private BareObject() {}

  /** Fails if a statement, which starts with no command, looks like an object. */
  public static void refuse(Statement statement, Predicate<String> taken) {
    String first = statement.command();
    String text = statement.toString();
    List<String> kindAndName;
    if (first.startsWith("(") || first.startsWith("[&")) {
      kindAndName = List.of("network", "n");
    } else if (DIRECTED.matcher(text).find()) {
      kindAndName = List.of("digraph", "g");
    } else if (first.indexOf("--") > 0) {
      kindAndName = List.of("graph", "h");
    } else {
      return;
    }
    String name = kindAndName.get(1);
    for (int i = 2; taken.test(name); i++) {
      name = kindAndName.get(1) + i;
    }
    throw new BmgException(
        "This looks like a %s, not a command. To make it:\n  new %1$s %s %s"
            .formatted(kindAndName.get(0), name, text));
  }
}
