package org.bmgsh.shell.commands.scripting;

import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bmgsh.graph.internal.replay.OldLog;
import org.bmgsh.graph.internal.work.Views;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.recognize.NetworkShape;
import org.bmgsh.script.internal.members.ScriptMethod;
import org.bmgsh.script.internal.members.ScriptMethods;
import org.codehaus.groovy.runtime.FormatHelper;
import org.jspecify.annotations.Nullable;

/** Values on their way between scripts and results. */
final class ScriptValues {
  /** The end of Object.toString, which differs from run to run. */
  private static final Pattern IDENTITY = Pattern.compile("(?<=\\w)@[0-9a-f]{5,8}$");

  /** Lists up to this long are copied at once, so that a fault in them is the script's own. */
  private static final int COPIED = 100_000;

  private ScriptValues() {}

  /** A script's value as JSON: records by their components, and other objects by their text. */
  static @Nullable Object toJson(@Nullable Object value) {
    if (value == null || value instanceof Boolean || value instanceof String) {
      return value;
    } else if (value instanceof Number number) {
      boolean floating = number instanceof Double || number instanceof Float;
      return floating && !Double.isFinite(number.doubleValue()) ? number.toString() : number;
    } else if (value instanceof Map<?, ?> map) {
      Map<String, @Nullable Object> json = new LinkedHashMap<>();
      map.forEach((key, inner) -> json.put(toText(key), toJson(inner)));
      return json;
    } else if (value instanceof Collection<?> items) {
      Collection<@Nullable Object> json = Views.map(items, ScriptValues::toJson);
      return items.size() <= COPIED ? new ArrayList<>(json) : json;
    } else if (value.getClass().isArray()) {
      return toJson(
          IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList());
    } else if (value instanceof Record) {
      return components(value);
    }
    return toText(value);
  }

  private static Object components(Object record) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    try {
      for (RecordComponent component : record.getClass().getRecordComponents()) {
        json.put(component.getName(), toJson(component.getAccessor().invoke(record)));
      }
      return json;
    } catch (ReflectiveOperationException hidden) {
      return toText(record);
    }
  }

  static String toText(@Nullable Object value) {
    if (value instanceof NetworkShape) {
      OldLog.corrected(2, "a network's shape is shown by its measures");
    }
    String text = FormatHelper.toString(value);
    return value instanceof CharSequence ? text : IDENTITY.matcher(text).replaceFirst("");
  }

  /** The same, but a value of ours that has no text of its own tells what it can be asked. */
  static String forScreen(Object value) {
    String text = toText(value);
    Class<?> type = value.getClass();
    if (!text.equals(type.getName()) || !text.startsWith("org.bmgsh.")) {
      return text;
    }
    return ScriptMethods.ours(type).stream()
        .map(ScriptMethod::call)
        .distinct()
        .collect(Collectors.joining(", ", type.getSimpleName() + ", which has the methods ", ""));
  }

  /** A result's JSON in plain lists and maps, which a script can index and change. */
  static @Nullable Object copyOf(@Nullable Object json) {
    if (json instanceof Map<?, ?> map) {
      Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
      map.forEach((key, value) -> copy.put(key, copyOf(value)));
      return copy;
    } else if (json instanceof Iterable<?> items) {
      List<@Nullable Object> copy = new ArrayList<>();
      for (Object item : items) {
        Work.checkpoint(copy.size());
        copy.add(copyOf(item));
      }
      return copy;
    }
    return json;
  }
}
