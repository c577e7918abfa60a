package org.bmgsh.io.internal.newick;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bmgsh.graph.Event;
import org.bmgsh.io.internal.text.Characters;
import org.jspecify.annotations.Nullable;

/** How Newick marks speciations and duplications: by the labels S and D, or by NHX tags. */
final class EventLabels {
  private EventLabels() {}

  /** The event that a label would stand for. */
  static @Nullable Event of(String label) {
    return label.equals("S") ? Event.SPECIATION : label.equals("D") ? Event.DUPLICATION : null;
  }

  /** Takes note of one NHX tag. H=Y marks a transfer, which reconcilers also give D=N. */
  static void apply(String key, String value, NewickNode node) {
    String word = value.toUpperCase(Locale.ROOT);
    if (key.equals("H") && word.startsWith("Y")) {
      node.transfer = true;
    } else if (key.equals("evoltype")) {
      node.event = of(word);
      node.lost = word.equals("L");
    } else if (key.equals("DD")) {
      node.dubious = word.startsWith("Y") || word.startsWith("T");
    } else if (key.equals("S")) {
      node.species = value;
    } else if (key.equals("D")) {
      node.event =
          switch (word) {
            case "Y", "YES", "T", "TRUE", "1" -> Event.DUPLICATION;
            case "N", "NO", "F", "FALSE", "0" -> Event.SPECIATION;
            default -> null;
          };
    }
  }

  /**
   * Notung gives each vertex a species, and marks only the duplications. In such a tree, a vertex
   * without a mark is a speciation if none of its children stays in its species.
   */
  static void inferSpeciations(List<NewickNode> nodes, boolean reconciled) {
    if (nodes.stream().anyMatch(node -> node.event == Event.SPECIATION)
        || !(reconciled || nodes.stream().anyMatch(node -> node.event == Event.DUPLICATION))) {
      return;
    }
    for (NewickNode node : nodes) {
      if (node.event == null
          && node.children.size() > 1
          && !node.species.isEmpty()
          && node.children.stream()
              .noneMatch(
                  child ->
                      child.transfer
                          || child.species.isEmpty()
                          || child.species.equals(node.species))) {
        node.event = Event.SPECIATION;
      }
    }
  }

  /**
   * The events of the inner nodes, by name. A tag comes before a label. Bare labels count unless
   * they look like names: each stands once, beside other names, as in (((a,b)B,c)C,d)D.
   */
  static Map<String, Event> read(List<NewickNode> inner) {
    List<String> words =
        inner.stream()
            .map(node -> node.label)
            .filter(
                label ->
                    !label.isEmpty()
                        && !Characters.isNumber(label)
                        && !NewickNames.SUPPORT.matcher(label).matches())
            .toList();
    boolean labelled =
        words.stream().allMatch(label -> of(label) != null)
            || Collections.frequency(words, "S") > 1
            || Collections.frequency(words, "D") > 1;
    Map<String, Event> events = new HashMap<>();
    for (NewickNode node : inner) {
      Event event = node.event == null && labelled && !node.quoted ? of(node.label) : node.event;
      event = node.dubious ? Event.SPECIATION : event;
      if (event != null && !node.transfer) {
        events.put(node.name, event);
      }
    }
    return events;
  }
}
