package org.bmgsh.shell.usage;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.bmgsh.graph.internal.text.Spelling;
import org.bmgsh.registry.Registry;
import org.bmgsh.shell.words.RegistryChoices;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options that a word, which its command cannot place, may have been meant for. */
final class OptionHints {
  private OptionHints() {}

  /** "--class tree" for tree, tre or --tree; "--weak" for weak, -weak or --waek. */
  static List<String> meant(String word, CommandSpec spec) {
    String bare = word.replaceFirst("^-+", "").replaceFirst("(?s)=.*", "").toLowerCase(Locale.ROOT);
    // One hint is enough: an option of that name, or else the last that takes such a value.
    Map<String, String> calls = new LinkedHashMap<>();
    for (OptionSpec option : spec.options()) {
      values(option).forEach(value -> calls.put(value, option.longestName() + " " + value));
    }
    spec.options().forEach(it -> calls.put(it.longestName().substring(2), it.longestName()));
    // A short word is near everything, and without a dash more likely a name.
    List<String> near =
        calls.containsKey(bare)
            ? List.of(bare)
            : bare.length() < 3 ? List.of() : Spelling.closest(bare, calls.keySet());
    if (near.isEmpty() && word.startsWith("-") && !bare.isEmpty()) {
      near = roughly(bare, spec);
    }
    return near.stream().flatMap(key -> Stream.ofNullable(calls.get(key))).toList();
  }

  private static List<String> values(OptionSpec option) {
    List<String> values = new ArrayList<>(Usage.choices(option));
    values.addAll(RegistryChoices.of(option.paramLabel(), Registry.builtIn()));
    if (values.isEmpty() && option.completionCandidates() != null) {
      option.completionCandidates().forEach(values::add);
    }
    return values;
  }

  /** The options that start like the word, or the word like them, or half of whose letters fit. */
  private static List<String> roughly(String bare, CommandSpec spec) {
    return spec.options().stream()
        .map(option -> option.longestName().substring(2))
        .filter(
            name ->
                name.startsWith(bare)
                    || (name.length() > 3 && bare.startsWith(name))
                    || new LevenshteinDistance(name.length() / 2).apply(bare, name) >= 0)
        .limit(3)
        .toList();
  }
}
