package org.bmgsh.shell.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.bmgsh.graph.BmgException;

/** Fills in a copy of an input where a log refers to one that it has spelled out further up. */
public final class CopiesAbove {
  /** The setting that stands for the copy, after a {@code sha256} line with the same hash. */
  public static final String SAME = "as above";

  private static final Pattern COPY = Pattern.compile("\\||base64|zlib");

  private final Map<String, List<String>> byHash = new HashMap<>();
  private List<String> latest = new ArrayList<>();
  private String hash = "";

  /** The settings that one line of a log stands for. */
  List<String> of(String setting) {
    if (setting.startsWith("sha256 ")) {
      hash = setting.split(" ", 3)[1];
      latest = new ArrayList<>();
    } else if (COPY.matcher(setting).lookingAt()) {
      latest.add(setting);
      byHash.put(hash, latest);
    } else if (setting.equals(SAME)) {
      return Optional.ofNullable(byHash.get(hash))
          .orElseThrow(
              () -> new BmgException("No line above holds the copy that this one refers to."));
    }
    return List.of(setting);
  }
}
