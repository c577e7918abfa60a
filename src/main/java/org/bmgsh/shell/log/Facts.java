package org.bmgsh.shell.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.bmgsh.graph.BmgException;
import org.bmgsh.io.internal.json.Json;
import org.bmgsh.workspace.internal.binary.Sha256;
import org.jspecify.annotations.Nullable;

/**
 * The results that a log records, and their comparison. They are JSON keys and not text, because
 * the keys stay from release to release while the wording may change. Keys that a later release
 * adds are ignored, at any depth, and so are the classes that it adds.
 */
public final class Facts {
  private static final int MOST_ITEMS = 12;
  private static final int MOST_CHARACTERS = 2000;

  /** A list can be longer than anyone could read through; past this only its length counts. */
  private static final int MOST_HASHED = 100_000;

  private static final String MORE = "… ";

  private Facts() {}

  /** A copy in which long lists and texts end in their length and a hash. */
  public static Map<String, @Nullable Object> shorten(Map<?, ?> facts) {
    Map<String, @Nullable Object> copy = new LinkedHashMap<>();
    FirstClasses.inLists(facts)
        .forEach((key, value) -> copy.put(String.valueOf(key), shorten(value)));
    return copy;
  }

  private static @Nullable Object shorten(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      return shorten(map);
    } else if (value instanceof Iterable<?> items) {
      List<@Nullable Object> kept = new ArrayList<>();
      for (Object item : items) {
        if (kept.size() == MOST_ITEMS) {
          kept.add(summary(items, kept.get(0)));
          break;
        }
        kept.add(shorten(item));
      }
      return kept;
    } else if (value instanceof String text && text.length() > MOST_CHARACTERS) {
      String start = text.substring(0, text.offsetByCodePoints(0, MOST_CHARACTERS / 4));
      return start + MORE + text.length() + " in all, hash " + hash(Stream.of(text));
    }
    return value;
  }

  /** The length and hash of a list, by the keys that its first recorded item has. */
  private static String summary(Iterable<?> items, @Nullable Object model) {
    Stream<?> all = StreamSupport.stream(items.spliterator(), false);
    return length(items)
        + hash(all.limit(MOST_HASHED).map(item -> Json.write(project(item, model))));
  }

  /** The start of a summary. */
  private static String length(Iterable<?> items) {
    long size =
        items instanceof Collection<?> known
            ? known.size()
            : StreamSupport.stream(items.spliterator(), false).count();
    return MORE + size + " in all, hash ";
  }

  /** Whether {@link #project} keeps the message of a failed command, by this model. */
  private static boolean hasError(@Nullable Object model) {
    if (model instanceof Map<?, ?> map) {
      return Boolean.FALSE.equals(map.get("ok")) || map.values().stream().anyMatch(Facts::hasError);
    }
    return model instanceof List<?> list && !list.isEmpty() && hasError(list.get(0));
  }

  private static @Nullable Object project(@Nullable Object value, @Nullable Object model) {
    if (value instanceof Map<?, ?> map && model instanceof Map<?, ?> keys) {
      Map<String, @Nullable Object> kept = new TreeMap<>();
      Map<?, ?> view = FirstClasses.inHashes(map);
      keys.forEach((key, inner) -> kept.put(String.valueOf(key), project(view.get(key), inner)));
      return kept;
    } else if (value instanceof Iterable<?> items) {
      Object first = model instanceof List<?> list && !list.isEmpty() ? list.get(0) : null;
      List<@Nullable Object> kept = new ArrayList<>();
      for (Iterator<?> next = items.iterator(); next.hasNext() && kept.size() < MOST_HASHED; ) {
        kept.add(project(next.next(), first));
      }
      return kept;
    }
    return value instanceof Map<?, ?> map ? map.size() > 0 : value;
  }

  private static String hash(Stream<String> parts) {
    MessageDigest digest = Sha256.digest();
    parts.forEach(part -> digest.update(part.getBytes(UTF_8)));
    return HexFormat.of().formatHex(digest.digest(), 0, 8);
  }

  /**
   * Compares a line such as {@code holds: true} with a result.
   *
   * @return what the result has in its place, if the two differ
   */
  public static Optional<String> mismatch(String recorded, Map<String, ?> result) {
    Map<?, ?> facts = FirstClasses.inLists(result);
    int colon = recorded.indexOf(':');
    String key = colon < 0 ? recorded : recorded.substring(0, colon);
    if (colon < 0 || !facts.containsKey(key)) {
      return Optional.of(Json.write(shorten(facts)));
    }
    boolean same;
    try {
      same = matches(Json.parse(recorded.substring(colon + 1)), facts.get(key));
    } catch (BmgException notJson) {
      same = false;
    }
    return same ? Optional.empty() : Optional.of(key + ": " + Json.write(shorten(facts.get(key))));
  }

  /** A sentence, and under it what the log has and what there is now. */
  public static String contrast(String sentence, String logged, String now) {
    return sentence + "\n  logged  " + logged + "\n  now     " + now;
  }

  private static boolean matches(@Nullable Object recorded, @Nullable Object actual) {
    if (recorded instanceof Map<?, ?> wanted && actual instanceof Map<?, ?> whole) {
      Map<?, ?> map = FirstClasses.inLists(whole);
      boolean failed = Boolean.FALSE.equals(wanted.get("ok")); // Its error may be reworded.
      return wanted.keySet().stream()
          .filter(key -> !failed || !"error".equals(key))
          .allMatch(key -> map.containsKey(key) && matches(wanted.get(key), map.get(key)));
    } else if (recorded instanceof List<?> wanted && actual instanceof Iterable<?> items) {
      Iterator<?> next = items.iterator();
      for (int i = 0; i < wanted.size(); i++) {
        if (i == MOST_ITEMS && wanted.get(i) instanceof String last && last.startsWith(MORE)) {
          // If the hash covers the words of errors, which may change, only the length counts.
          return hasError(wanted.get(0))
              ? last.startsWith(length(items))
              : last.equals(summary(items, wanted.get(0)));
        } else if (!next.hasNext() || !matches(wanted.get(i), next.next())) {
          return false;
        }
      }
      return !next.hasNext();
    } else if (recorded == null && actual instanceof Boolean) {
      return true; // What one release left undecided, a later one may decide.
    }
    return Objects.equals(recorded, Json.parse(Json.write(shorten(actual))));
  }
}
