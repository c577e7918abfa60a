package org.bmgsh.shell.engine;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Parses words into the fields of one {@link Action}, again and again. Parsing costs more than an
 * edit does, and a file's edits mostly differ only in their names. Those are then put straight into
 * the fields that the last line's names went to.
 */
final class CommandParser {
  private final CommandLine picocli;
  private String[] last = {};

  /** For each parameter or option with values, where they stood among the last words. */
  private final IdentityHashMap<ArgSpec, List<Integer>> places = new IdentityHashMap<>();

  private boolean reusable;

  CommandParser(CommandLine picocli) {
    this.picocli = picocli;
  }

  Action action() {
    return picocli.getCommand();
  }

  CommandSpec spec() {
    return picocli.getCommandSpec();
  }

  Map<ArgSpec, List<Integer>> places() {
    return places;
  }

  void parse(String[] words) {
    if (reusable && differInNamesOnly(words)) {
      places.forEach((arg, at) -> fill(arg, at, words));
      return;
    }
    reusable = false;
    places.clear();
    // picocli hands back the very strings that it was given, so each word gets one of its own.
    IdentityHashMap<String, Integer> indices = new IdentityHashMap<>();
    for (int i = 0; i < words.length; i++) {
      words[i] = new String(words[i]);
      indices.put(words[i], i);
    }
    picocli.parseArgs(words);
    for (ArgSpec arg : spec().args()) {
      for (String value : arg.originalStringValues()) {
        if (indices.containsKey(value)) {
          places.computeIfAbsent(arg, any -> new ArrayList<>()).add(indices.get(value));
        }
      }
    }
    last = words;
    reusable =
        action().effect() == Action.Effect.REPEATABLE
            && places.keySet().stream().allMatch(CommandParser::takesNames);
  }

  private static boolean takesNames(ArgSpec arg) {
    return arg.auxiliaryTypes()[0] == String.class
        && (arg.type() == String.class || arg.type() == List.class)
        && arg.splitRegex().isEmpty();
  }

  private boolean differInNamesOnly(String[] words) {
    if (words.length != last.length) {
      return false;
    }
    for (int i = 0; i < words.length; i++) {
      if (last[i].startsWith("-") ? !words[i].equals(last[i]) : words[i].startsWith("-")) {
        return false;
      }
    }
    return true;
  }

  private static void fill(ArgSpec arg, List<Integer> at, String[] words) {
    List<String> names = new ArrayList<>();
    at.forEach(i -> names.add(Invocation.unshield(words[i])));
    arg.setValue(arg.isMultiValue() ? names : names.get(0));
  }
}
