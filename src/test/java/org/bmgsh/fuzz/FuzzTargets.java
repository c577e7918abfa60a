package org.bmgsh.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.io.Format;
import org.bmgsh.io.Inputs;
import org.bmgsh.io.ReadOptions;
import org.bmgsh.io.internal.colors.Proteomes;
import org.bmgsh.io.internal.table.DataReader;
import org.bmgsh.io.internal.text.TextInput;
import org.bmgsh.shell.log.FoundLines;

/**
 * The parsers that are fuzzed. Each has its seeds in {@code src/test/resources/fuzz/NAME}. Jazzer
 * enters at {@link #fuzzerTestOneInput}; {@link MutationTest} is the quick, seeded version.
 */
public final class FuzzTargets {
  /** Each target returns normally if the parser accepted the bytes or refused them properly. */
  static final Map<String, Consumer<byte[]>> BY_NAME = new TreeMap<>();

  /** The errors about a file as a whole. Every other one must give a line and a column. */
  private static final Pattern LOCATED =
      Pattern.compile(
          "(?s)input, line [1-9]\\d*, column [1-9]\\d*: .+|input is .+|Cannot read input: .+|The"
              + " options give no color.+");

  static {
    for (Format format : Format.values()) {
      BY_NAME.put(format.toString(), data -> load(data, ReadOptions.defaults().withFormat(format)));
    }
    for (Format onlyWritten : List.of(Format.PAIRS, Format.ORTHOGROUPS, Format.ORTHOXML)) {
      BY_NAME.remove(onlyWritten.toString());
    }
    BY_NAME.put("commands", ShellTargets::commands);
    BY_NAME.put("completion", CompletionTarget::run);
    BY_NAME.put("arguments", ShellTargets::arguments);
    BY_NAME.put("log", ShellTargets::log);
    BY_NAME.put("found", FuzzTargets::found);
    BY_NAME.put("typed", TypedTarget::run);
    BY_NAME.put("workspace", ShellTargets::workspace);
    BY_NAME.put("detection", data -> load(data, ReadOptions.defaults()));
    BY_NAME.put("orthofinder", data -> mustBeLocated(() -> Inputs.readOrthoFinderIds(data)));
    BY_NAME.put(
        "fasta",
        data -> mustBeLocated(() -> Proteomes.read(TextInput.decode("input", data), "ant")));
    BY_NAME.put(
        "table",
        data ->
            mustBeLocated(
                () -> {
                  DataReader reader = new DataReader(warning -> {});
                  reader.read(TextInput.decode("input", data));
                  reader.rows();
                }));
    BY_NAME.put("colors", data -> mustBeLocated(() -> Inputs.colorIn(data, "a1")));
  }

  private FuzzTargets() {}

  /** The lines in which a log holds the result of a heuristic. */
  private static void found(byte[] data) {
    List<String> lines = new String(data, UTF_8).lines().map(String::strip).toList();
    try {
      FoundLines.failure(lines);
      FoundLines.read(lines);
    } catch (BmgException refusal) {
      assertThat(refusal).message().isNotBlank();
    }
  }

  /** Runs the target that the system property {@code fuzz} names. */
  public static void fuzzerTestOneInput(byte[] data) {
    requireNonNull(
            BY_NAME.get(System.getProperty("fuzz")), () -> "-Dfuzz is one of " + BY_NAME.keySet())
        .accept(data);
  }

  /** The length of the input picks the options. What is accepted must survive being written. */
  private static void load(byte[] data, ReadOptions given) {
    ReadOptions colored = data.length % 3 == 0 ? given : given.withColorRegex("(?s).");
    ReadOptions options = data.length % 2 == 0 ? colored : colored.withSkipBad().withNumberCopies();
    List<Structure> objects = new ArrayList<>();
    mustBeLocated(() -> objects.addAll(Inputs.read("input", data, options).objects()));
    for (Structure object : objects) {
      boolean rooted = object instanceof Network network && network.isFinished();
      Inputs.assertSurvives(
          object,
          rooted && object.vertices().stream().noneMatch(FuzzTargets::needsJson) ? "nwk" : "json");
    }
  }

  private static boolean needsJson(String name) {
    return name.chars().anyMatch(c -> c < ' ');
  }

  private static void mustBeLocated(Runnable parse) {
    try {
      parse.run();
    } catch (BmgException e) {
      if (!LOCATED.matcher(e.getMessage()).matches()) {
        throw new AssertionError("An error without a place", e);
      }
    }
  }
}
