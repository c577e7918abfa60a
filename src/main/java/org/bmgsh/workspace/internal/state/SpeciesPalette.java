package org.bmgsh.workspace.internal.state;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.ink.Inks;
import org.bmgsh.workspace.internal.binary.Attachments;
import org.bmgsh.workspace.internal.binary.BinaryReader;
import org.bmgsh.workspace.internal.binary.InMemory;

/**
 * How each species of a workspace is drawn. Immutable.
 *
 * <p>A species is dealt the first free slot of the {@link Inks} by the command that brings it in,
 * and keeps it whatever happens to the objects. Only when no slot is free do those species lose
 * theirs that no object has any more. No dealt ink is another species' too; chosen ones may be.
 *
 * <p>Both kinds are attachments of the state: a list of texts, each species followed by its ink.
 */
public final class SpeciesPalette {
  public static final String DEALT = "palette.dealt";
  private static final String CHOSEN = "palette";

  /** Among more objects, looking for species that are gone would slow every command. */
  private static final int MOST_SWEPT = 200;

  private final SortedMap<String, Integer> chosen;
  private final SortedMap<String, Integer> dealt;

  private SpeciesPalette(Map<String, Integer> chosen, Map<String, Integer> dealt) {
    this.chosen = new TreeMap<>(chosen);
    this.dealt = new TreeMap<>(dealt);
  }

  public static SpeciesPalette of(State state) {
    return new SpeciesPalette(read(state, CHOSEN), read(state, DEALT));
  }

  public static boolean isItsTag(String tag) {
    return tag.equals(CHOSEN) || tag.equals(DEALT);
  }

  /** The later state, with inks for the species that have come in since the earlier one. */
  public static State dealing(State before, State after) {
    SpeciesPalette palette = null;
    boolean swept = after.entries().size() > MOST_SWEPT;
    for (String name : after.changedSince(before)) {
      List<String> species = speciesOf(after, name);
      if (!speciesOf(before, name).containsAll(species)) {
        palette = palette == null ? of(after) : palette;
        if (!palette.deal(species) && !swept) {
          swept = true;
          palette.dealt.keySet().retainAll(inUse(after));
          palette.deal(species);
        }
      }
    }
    return palette == null ? after : palette.storedIn(after);
  }

  /** None if there is no such object, or if it has more species than markers can tell apart. */
  private static List<String> speciesOf(State state, String name) {
    Entry entry = state.entries().get(name);
    Structure value = entry == null ? null : entry.value();
    return value == null || value.colorCount() > Inks.SIZE ? List.of() : Raw.colors(value);
  }

  private static Set<String> inUse(State state) {
    Set<String> species = new HashSet<>();
    state.entries().keySet().forEach(name -> species.addAll(speciesOf(state, name)));
    return species;
  }

  /** Gives a slot to each of these that has no ink; false if the slots ran out. */
  private boolean deal(Collection<String> species) {
    for (String one : species) {
      if (!chosen.containsKey(one) && !dealt.containsKey(one)) {
        int free = freeAmong(species);
        if (free < 0) {
          return false;
        }
        dealt.put(one, free);
      }
    }
    return true;
  }

  /** A free slot, if possible in a hue that none of these has, as a shape is easily overlooked. */
  private int freeAmong(Collection<String> species) {
    Set<String> hues = new HashSet<>();
    for (String one : species) {
      Integer ink = chosen.getOrDefault(one, dealt.get(one));
      if (ink != null) {
        hues.add(Inks.hue(ink));
      }
    }
    Set<Integer> taken = taken();
    return IntStream.range(0, Inks.SIZE)
        .filter(slot -> !taken.contains(slot) && !hues.contains(Inks.hue(slot)))
        .findFirst()
        .orElse(Inks.firstFree(taken));
  }

  private Set<Integer> taken() {
    Set<Integer> taken = new HashSet<>(dealt.values());
    taken.addAll(chosen.values());
    return taken;
  }

  /** Each species with its ink, as {@code Picture.palette} takes them. */
  public SortedMap<String, String> inks() {
    SortedMap<String, String> inks = new TreeMap<>();
    dealt.forEach((species, ink) -> inks.put(species, Inks.text(ink)));
    chosen.forEach((species, ink) -> inks.put(species, Inks.text(ink)));
    return inks;
  }

  public boolean isChosen(String species) {
    return chosen.containsKey(species);
  }

  /** The parameters of the escape sequence that shows an ink in a terminal. */
  public static String terminalStyle(String ink) {
    return Inks.terminalStyle(Inks.parse(ink));
  }

  /** This palette with the user's choice. A species that was dealt that ink gets another. */
  public SpeciesPalette choosing(String species, String ink) {
    return plus(new SpeciesPalette(Map.of(species, Inks.parse(ink)), Map.of()));
  }

  /** This palette without the user's choice for a species. */
  public SpeciesPalette resetting(String species) {
    SpeciesPalette next = new SpeciesPalette(chosen, dealt);
    next.chosen.remove(species);
    next.deal(List.of(species));
    return next;
  }

  /** The species for which both have a choice, and not the same. */
  public List<String> clashes(SpeciesPalette other) {
    return chosen.entrySet().stream()
        .filter(it -> !other.chosen.getOrDefault(it.getKey(), it.getValue()).equals(it.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Whether a species that both know looks different in them. */
  public boolean differsFrom(SpeciesPalette other) {
    Map<String, String> theirs = other.inks();
    return inks().entrySet().stream()
        .anyMatch(it -> !theirs.getOrDefault(it.getKey(), it.getValue()).equals(it.getValue()));
  }

  /** Both as one. Their choices come first, then ours, then what we dealt, then what they did. */
  public SpeciesPalette plus(SpeciesPalette other) {
    SpeciesPalette both = new SpeciesPalette(chosen, Map.of());
    both.chosen.putAll(other.chosen);
    for (SpeciesPalette side : List.of(this, other)) {
      side.dealt.forEach(
          (species, ink) -> {
            if (!both.isChosen(species) && !both.taken().contains(ink)) {
              both.dealt.putIfAbsent(species, ink);
            }
          });
      both.deal(side.dealt.keySet());
    }
    return both;
  }

  /** A state with this palette; the same state if it has it already. */
  public State storedIn(State state) {
    SpeciesPalette old = of(state);
    return old.chosen.equals(chosen) && old.dealt.equals(dealt)
        ? state
        : state.withAttachments(write(write(state.attachments(), CHOSEN, chosen), DEALT, dealt));
  }

  private static Attachments write(Attachments others, String tag, Map<String, Integer> inks) {
    List<String> texts =
        inks.entrySet().stream()
            .flatMap(it -> List.of(it.getKey(), Inks.text(it.getValue())).stream())
            .toList();
    byte[] bytes = InMemory.bytes(out -> out.texts(texts));
    return inks.isEmpty() ? others.without(tag) : others.with(tag, bytes);
  }

  private static Map<String, Integer> read(State state, String tag) {
    Map<String, Integer> inks = new TreeMap<>();
    byte[] bytes = state.attachments().get(tag).orElse(new byte[] {0});
    try {
      List<String> texts = new BinaryReader(new ByteArrayInputStream(bytes)).texts();
      for (int i = 0; i + 1 < texts.size(); i += 2) {
        inks.put(texts.get(i), Inks.parse(texts.get(i + 1)));
      }
    } catch (IOException e) {
      throw new BmgException("The workspace's palette is damaged: " + e.getMessage(), e);
    }
    return inks;
  }
}
