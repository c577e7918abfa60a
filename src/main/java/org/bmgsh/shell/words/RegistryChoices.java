package org.bmgsh.shell.words;

import java.util.List;
import java.util.stream.Stream;
import org.bmgsh.registry.Registry;
import picocli.CommandLine.Model.ArgSpec;

/** The names that help and completion offer for an option, by the label of its value. */
public final class RegistryChoices {
  /** The label of --kinds. */
  public static final String KINDS = "K,K,…";

  /** The label of --within. */
  public static final String NETWORKS = "C,C,…";

  static final String MATCHING = "strict|weak|…";
  static final String CLASS = "bmg|rbmg|weak|tree|…";

  private RegistryChoices() {}

  /** The names for a label; none if it is not that of an option which takes them. */
  public static List<String> of(String label, Registry registry) {
    return switch (label) {
      case MATCHING -> registry.matchingNames();
      case NETWORKS -> registry.networkNames();
      case CLASS -> registry.classNames();
      case KINDS -> registry.moveNames();
      default -> List.of();
    };
  }

  /** What a value that is being typed could become. In a list, its last name is completed. */
  public static List<String> completing(String label, Registry registry, String typed) {
    String start = label.equals(MATCHING) ? "" : typed.substring(0, typed.lastIndexOf(',') + 1);
    return of(label, registry).stream()
        .flatMap(name -> name.equals("level-K") ? Stream.of("level-1", "level-2") : Stream.of(name))
        .map(name -> start + name)
        .toList();
  }

  /** The description of an option, followed by its names. */
  public static String described(ArgSpec arg, Registry registry) {
    List<String> names = of(arg.paramLabel(), registry);
    return String.join(" ", arg.description())
        + (names.isEmpty() ? "" : " The names are " + String.join(", ", names) + ".");
  }
}
