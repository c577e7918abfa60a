package org.bmgsh.shell.engine;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Parses words into the fields of one {@link Action}, again and again. Parsing costs more than an
 * edit does, and the lines of a file of edits or the runs of a sweep mostly differ only in names
 * and whole numbers. Those are then put straight into the fields that they went to the last time.
 */
final class CommandParser {
  private static final Pattern DIGITS = Pattern.compile("[0-9]{1,18}");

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
    if (reusable
        && hasTheSameOptions(words)
        && places.entrySet().stream()
            .allMatch(place -> fits(place.getKey(), place.getValue(), words))) {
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
    reusable = action().effect() == Action.Effect.REPEATABLE;
  }

  private static boolean takesNames(ArgSpec arg) {
    return arg.auxiliaryTypes()[0] == String.class
        && (arg.type() == String.class || arg.type() == List.class)
        && arg.splitRegex().isEmpty();
  }

  private static boolean takesNumber(ArgSpec arg) {
    return (arg.type() == Integer.class || arg.type() == Long.class)
        && arg.converters().length == 0;
  }

  /** Whether an argument's new words can be filled in, or else are the old ones. */
  private boolean fits(ArgSpec arg, List<Integer> at, String[] words) {
    if (takesNumber(arg)) {
      String word = words[at.get(0)];
      return DIGITS.matcher(word).matches()
          && (arg.type() == Long.class || Long.parseLong(word) <= Integer.MAX_VALUE);
    }
    return takesNames(arg) || at.stream().allMatch(i -> words[i].equals(last[i]));
  }

  private boolean hasTheSameOptions(String[] words) {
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
    if (takesNames(arg)) {
      List<String> names = new ArrayList<>();
      at.forEach(i -> names.add(Invocation.unshield(words[i])));
      arg.setValue(arg.isMultiValue() ? names : names.get(0));
    } else if (takesNumber(arg) && arg.type() == Long.class) {
      arg.setValue(Long.valueOf(words[at.get(0)]));
    } else if (takesNumber(arg)) {
      arg.setValue(Integer.valueOf(words[at.get(0)]));
    }
  }
}
