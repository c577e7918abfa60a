package org.bmgsh.shell.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.text.Visible;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.io.internal.text.InputLimits;
import org.bmgsh.shell.paths.PathBase;
import org.bmgsh.shell.paths.RealPath;
import org.bmgsh.shell.syntax.CopiesAbove;
import org.bmgsh.shell.syntax.Step;
import org.bmgsh.shell.syntax.StepReader;
import org.jspecify.annotations.Nullable;

/**
 * The copies that a log holds of its inputs. Each follows the input's {@code #@ sha256} line: plain
 * text as lines {@code #@ | …}, anything else in Base64, compressed where that helps. A long one is
 * spelled out only once.
 */
public final class InputCopies {
  private static final String HASH = "sha256 ";
  private static final String TEXT = "|";
  private static final String BINARY = "base64";
  private static final String COMPRESSED = "zlib";

  /** A longer text is compressed, unless it is a log. */
  private static final int MOST_READABLE = 100_000;

  /** A shorter copy is repeated, which keeps a step whole when those before it are deleted. */
  private static final int MOST_REPEATED = 2_000;

  private static final int DEEPEST = 10;

  private final Map<String, byte[]> byHash;
  private final Set<String> written = new HashSet<>();
  private long characters;

  /** The copies for one log, by their hashes. */
  InputCopies(Map<String, byte[]> byHash) {
    this.byHash = byHash;
  }

  byte @Nullable [] get(String hash) {
    return byHash.get(hash);
  }

  /** Writes the copy for a hash, if there is one. */
  void write(String hash, Writer out) throws IOException {
    byte[] content = byHash.get(hash);
    if (content == null) {
      return;
    }
    boolean again = content.length > MOST_REPEATED && !written.add(hash);
    for (String line : again ? List.of(CopiesAbove.SAME) : lines(content)) {
      out.write("#@ " + line + "\n");
      characters += line.length() + "#@ \n".length();
    }
    if (characters > InputLimits.WHOLE_FILE * 0.9) {
      throw new BmgException(
          "With its inputs the log would be longer than the %s characters that a replay reads."
                  .formatted(Words.number(InputLimits.WHOLE_FILE))
              + " Send the files along with the log, or use `save-workspace`.");
    }
  }

  private static List<String> lines(byte[] content) {
    String start = new String(content, 0, Math.min(content.length, Base64Lines.WIDTH), UTF_8);
    if (content.length <= MOST_READABLE || start.startsWith(StepReader.LOG_HEADER)) {
      List<String> lines = new String(content, UTF_8).lines().toList();
      if (Arrays.equals(content, (String.join("\n", lines) + "\n").getBytes(UTF_8))
          && !lines.isEmpty()
          && lines.stream().allMatch(InputCopies::survives)) {
        return lines.stream().map(line -> (TEXT + " " + line).stripTrailing()).toList();
      }
    }
    byte[] packed = Base64Lines.deflated(content);
    return packed.length < 0.9 * content.length
        ? Base64Lines.of(COMPRESSED + " ", packed)
        : Base64Lines.of(BINARY + " ", content);
  }

  private static boolean survives(String line) {
    return line.length() < MOST_READABLE && line.equals(Visible.line(line).stripTrailing());
  }

  /** Whether a copy has copies within copies to a depth that a replay would refuse. */
  static boolean isTooDeep(byte[] content) {
    return content.length > 0
        && content[0] == '#'
        && new String(content, UTF_8).contains("\n" + ("#@ " + TEXT + " ").repeat(DEEPEST));
  }

  /** The hash in a line of a log that names an input, unless the next line starts its copy. */
  static Optional<String> lacking(String line, String next) {
    return line.startsWith("#@ " + HASH)
            && Stream.of(TEXT, BINARY, COMPRESSED, CopiesAbove.SAME)
                .noneMatch(start -> next.startsWith("#@ " + start))
        ? Optional.of(line.split(" ", 4)[2])
        : Optional.empty();
  }

  /** The inputs that are named above a step whose paths start in a directory, by real paths. */
  public static Set<Path> named(Step step, Path directory) {
    return step.settings().stream()
        .filter(setting -> setting.startsWith(HASH))
        .map(setting -> input(setting, directory))
        .collect(Collectors.toSet());
  }

  private static Path input(String setting, Path directory) {
    String name = setting.substring(setting.indexOf(' ', HASH.length()) + 1);
    return name.equals(PathBase.STREAM.toString()) ? PathBase.STREAM : RealPath.of(directory, name);
  }

  /** The copies among them. */
  public static Map<Path, byte[]> of(Step step, Path directory) {
    Map<String, List<String>> found = new HashMap<>();
    String heading = HASH;
    for (String setting : step.settings()) {
      if (setting.startsWith(HASH)) {
        heading = setting;
      } else if (Stream.of(TEXT, BINARY, COMPRESSED).anyMatch(setting::startsWith)) {
        found.computeIfAbsent(heading, any -> new ArrayList<>()).add(setting);
      }
    }
    Map<Path, byte[]> copies = new HashMap<>();
    found.forEach((named, lines) -> copies.put(input(named, directory), bytes(lines)));
    return copies;
  }

  private static byte[] bytes(List<String> lines) {
    String kind =
        Stream.of(TEXT, BINARY).filter(lines.get(0)::startsWith).findFirst().orElse(COMPRESSED);
    List<String> rests =
        lines.stream()
            .map(line -> line.substring(Math.min(kind.length() + 1, line.length())))
            .toList();
    if (kind.equals(TEXT)) {
      return (String.join("\n", rests) + "\n").getBytes(UTF_8);
    }
    try {
      byte[] bytes = Base64Lines.bytes(rests);
      if (kind.equals(BINARY)) {
        return bytes;
      }
      try (InputStream in = Base64Lines.inflating(bytes)) {
        return in.readAllBytes();
      }
    } catch (IOException e) {
      throw new BmgException(
          "The copy of a file above this command is damaged: " + e.getMessage() + ".", e);
    }
  }
}
