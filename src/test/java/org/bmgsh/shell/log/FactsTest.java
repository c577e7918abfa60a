package org.bmgsh.shell.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bmgsh.io.internal.json.Json;
import org.bmgsh.testing.Shell;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A log of today against the results of a release with more keys and more classes. */
class FactsTest {
  private static Map<String, @Nullable Object> result(String command) {
    Shell shell = new Shell();
    for (int i = 0; i < 8; i++) {
      shell.run("random network --leaves 6 --colors 2 --hybrids 2 --as n" + i + " --seed " + i);
      shell.run("bmg --as g" + i + "; rbmg --as h" + i);
    }
    return shell.attempt(command).facts();
  }

  /** Adds a key to every map, and two classes, one with a network's name, to every verdict. */
  private static @Nullable Object later(@Nullable Object value) {
    if (value instanceof Iterable<?> items) {
      List<@Nullable Object> list = new ArrayList<>();
      items.forEach(item -> list.add(later(item)));
      return list;
    } else if (!(value instanceof Map<?, ?>)) {
      return value;
    }
    Map<Object, @Nullable Object> map = new LinkedHashMap<>(Map.of("added", List.of(1)));
    ((Map<?, ?>) value).forEach((key, inner) -> map.put(key, later(inner)));
    if (map.get("classes") instanceof Map<?, ?> old
        && map.get("witnesses") instanceof List<?> was) {
      Map<Object, @Nullable Object> classes = new LinkedHashMap<>(old);
      List<@Nullable Object> witnesses = new ArrayList<>(was);
      for (String name : List.of("new-class", "galled-tree")) {
        if (classes.putIfAbsent(name, false) == null) {
          witnesses.add(0, Map.of("class", name, "vertices", List.of("x")));
        }
      }
      map.putAll(Map.of("classes", classes, "witnesses", witnesses));
    }
    return map;
  }

  private static List<String> mismatches(Map<?, ?> logged, @Nullable Object now) {
    Map<String, @Nullable Object> facts = new LinkedHashMap<>();
    if (now instanceof Map<?, ?> map) {
      map.forEach((key, value) -> facts.put(String.valueOf(key), value));
    }
    List<String> found = new ArrayList<>();
    Facts.shorten(logged)
        .forEach(
            (key, value) ->
                Facts.mismatch(key + ": " + Json.write(value), facts).ifPresent(found::add));
    return found;
  }

  @Test
  void aLongListThatStartsWithAFailureSurvivesNewWordsForErrors() {
    List<Map<String, ?>> then = new ArrayList<>();
    List<Map<String, ?>> now = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      then.add(Map.of("on", "g" + i, "ok", false, "error", "No network."));
      now.add(Map.of("on", "g" + i, "ok", false, "error", "This needs a network."));
    }
    Map<String, ?> logged = Map.of("results", then);
    assertThat(mismatches(logged, Map.of("results", now))).isEmpty();
    assertThat(mismatches(logged, Map.of("results", now.subList(0, 19)))).hasSize(1);
    now.set(3, Map.of("on", "g3", "ok", true));
    assertThat(mismatches(logged, Map.of("results", now))).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "info",
        "info --on g1",
        "info --on h1",
        "census --sizes 2,1",
        "list",
        "each g* info",
        "each * info",
        "each * check --class tree"
      })
  void newKeysAndClassesPass(String command) {
    Map<String, @Nullable Object> today = result(command);
    assertThat(today).isNotEmpty();
    assertThat(mismatches(today, later(today))).isEmpty();
  }

  @Test
  void aVerdictOrWitnessThatOnlyTheHashCoversStillCounts() {
    Map<String, @Nullable Object> today = result("each * info");
    String json = Json.write(today);
    assertThat(Json.write(Facts.shorten(today))).contains("24 in all").doesNotContain("\"n7\"");
    int row = json.indexOf("\"on\":\"n7\"");
    for (String[] change :
        new String[][] {
          {"\"tree\":false", "\"tree\":true"}, {"\"class\":\"tree\"", "\"class\":\"normal\""}
        }) {
      String changed =
          json.substring(0, row) + json.substring(row).replaceFirst(change[0], change[1]);
      assertThat(mismatches(today, Json.parse(changed))).hasSize(1);
    }
  }
}
