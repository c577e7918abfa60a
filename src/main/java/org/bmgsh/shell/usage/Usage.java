package org.bmgsh.shell.usage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.text.Spelling;
import org.bmgsh.shell.syntax.Word;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** How a command is called, in words, from its annotations. */
public final class Usage {
  private static final Map<Class<?>, String> NUMBERS =
      Map.of(
          int.class, "a whole number of up to 9 digits",
          Integer.class, "a whole number of up to 9 digits",
          long.class, "a whole number of up to 18 digits",
          Long.class, "a whole number of up to 18 digits",
          double.class, "a number",
          Double.class, "a number");

  private static final List<String> GROOVY = List.of("CODE", "CONDITION");

  private Usage() {}

  /** "add-arc X Y… [--on OBJECT]". */
  public static String synopsis(CommandSpec spec) {
    StringJoiner line = new StringJoiner(" ").add(spec.name());
    arguments(spec).forEach(arg -> line.add(bracketed(arg)));
    return line.toString();
  }

  private static String bracketed(ArgSpec arg) {
    boolean optional = arg.isOption() ? !arg.required() : arg.arity().min() == 0;
    return optional ? "[" + label(arg) + "]" : label(arg);
  }

  /** The parameters, then the options that help shows. */
  public static List<ArgSpec> arguments(CommandSpec spec) {
    List<ArgSpec> arguments = new ArrayList<>(spec.positionalParameters());
    spec.options().stream()
        .filter(option -> !option.hidden())
        .sorted(Comparator.comparingInt(OptionSpec::order))
        .forEach(arguments::add);
    return arguments;
  }

  /** "Y…" or "--class bmg|rbmg". */
  public static String label(ArgSpec arg) {
    List<String> choices = choices(arg);
    String value = choices.isEmpty() ? arg.paramLabel() : String.join("|", choices);
    if (arg instanceof OptionSpec option) {
      int most = option.arity().max();
      return option.longestName()
          + (most == 0 ? "" : " " + value)
          + (most > Math.max(1, option.arity().min()) ? "…" : "");
    }
    return value + (((PositionalParamSpec) arg).isMultiValue() ? "…" : "");
  }

  /** The values of an enum argument; else none. */
  public static List<String> choices(ArgSpec arg) {
    Object[] constants = arg.auxiliaryTypes()[0].getEnumConstants();
    return constants == null
        ? List.of()
        : Stream.of(constants).map(value -> value.toString().toLowerCase(Locale.ROOT)).toList();
  }

  /** What is wrong with a call, and how the part of it that was wrong should look. */
  public static String problem(CommandLine.ParameterException e) {
    CommandSpec spec = e.getCommandLine().getCommandSpec();
    StringJoiner usage = new StringJoiner(" ").add(spec.name());
    spec.positionalParameters().forEach(parameter -> usage.add(bracketed(parameter)));
    List<OptionSpec> blamed = blamed(e, spec);
    blamed.forEach(option -> usage.add(label(option)));
    String meaning =
        blamed.size() == 1 && blamed.get(0).description().length > 0
            ? "\n  " + blamed.get(0).longestName() + ": " + blamed.get(0).description()[0]
            : blamed.isEmpty() && spec.options().stream().anyMatch(option -> !option.hidden())
                ? "\n  `help " + spec.name() + "` lists its options."
                : "";
    return cause(e, spec) + "\nUsage: " + usage + meaning;
  }

  /** The options that were given wrongly or are missing, or the one that a stray word may mean. */
  private static List<OptionSpec> blamed(CommandLine.ParameterException e, CommandSpec spec) {
    List<? extends @Nullable ArgSpec> args = Collections.singletonList(e.getArgSpec());
    if (e instanceof CommandLine.MissingParameterException missing) {
      args = missing.getMissing();
    } else if (e instanceof CommandLine.OverwrittenOptionException twice) {
      args = List.of(twice.getOverwritten());
    } else if (e instanceof CommandLine.UnmatchedArgumentException unmatched) {
      args =
          OptionHints.meant(unmatched.getUnmatched().get(0), spec).stream()
              .map(call -> spec.findOption(call.split(" ", 2)[0]))
              .distinct()
              .toList();
    }
    return args.stream().filter(OptionSpec.class::isInstance).map(OptionSpec.class::cast).toList();
  }

  private static String cause(CommandLine.ParameterException e, CommandSpec spec) {
    if (e instanceof CommandLine.UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0);
      String hint = Spelling.hint(OptionHints.meant(word, spec));
      if (word.startsWith("-")) {
        String quotes =
            word.startsWith("--") ? "" : " A name that starts with a dash needs quotes.";
        return spec.name() + " has no option " + word + "." + (hint.isEmpty() ? quotes : hint);
      } else if (hint.isEmpty() && !spec.positionalParameters().isEmpty()) {
        List<PositionalParamSpec> parameters = spec.positionalParameters();
        String last = parameters.get(parameters.size() - 1).paramLabel();
        hint = (GROOVY.contains(last) ? " Groovy" : " A name") + " with spaces needs quotes.";
      } else if (hint.isEmpty() && spec.findOption("--on") != null) {
        hint = " If that is an object, write --on " + Word.quote(word) + ".";
      }
      return spec.name() + " does not expect " + word + " here." + hint;
    } else if (e instanceof CommandLine.MissingParameterException missing) {
      List<String> labels = missing.getMissing().stream().map(Usage::label).toList();
      return spec.name() + " needs " + String.join(" and ", labels) + ".";
    } else if (e.getCause() instanceof BmgException known) {
      return String.valueOf(known.getMessage());
    }
    ArgSpec arg = e.getArgSpec();
    if (arg != null && e.getValue() != null && !choices(arg).isEmpty()) {
      return e.getValue()
          + " is not one of "
          + String.join(", ", choices(arg))
          + "."
          + Spelling.hint(Spelling.closest(e.getValue(), choices(arg)));
    }
    if (e instanceof CommandLine.OverwrittenOptionException twice
        && twice.getOverwritten() instanceof OptionSpec option) {
      return option.longestName() + " is given twice.";
    } else if (arg != null
        && e.getValue() != null
        && NUMBERS.containsKey(arg.auxiliaryTypes()[0])) {
      String name = arg instanceof OptionSpec option ? option.longestName() : arg.paramLabel();
      return "%s takes %s, not %s."
          .formatted(name, NUMBERS.get(arg.auxiliaryTypes()[0]), Word.quote(e.getValue()));
    }
    return e.getMessage() + ".";
  }
}
