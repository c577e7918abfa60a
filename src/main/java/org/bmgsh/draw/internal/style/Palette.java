package org.bmgsh.draw.internal.style;

import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.bmgsh.graph.internal.ink.Inks;

/** The colors of a picture's parts, and the {@link Inks} of its species. */
public final class Palette {
  public static final String INK = "#1B1F23";
  public static final String MUTED = "#5F6670";
  public static final String PAPER = "#FFFFFF";
  public static final String ALARM = "#B3123A";
  public static final String HALO = "#FFD75E";
  public static final String SPECIATION_FILL = "#DDF1E4";
  public static final String SPECIATION_EDGE = "#1E7145";
  public static final String DUPLICATION_FILL = "#F7CDD3";
  public static final String DUPLICATION_EDGE = ALARM;
  public static final String HYBRID_FILL = "#E1EBF8";
  public static final String HYBRID_EDGE = "#3F6BA8";

  private Palette() {}

  /**
   * The inks of a picture's species. Each has the one that is given for it; the others keep their
   * usual slots, or else take free ones.
   */
  public static SortedMap<String, Integer> assign(
      SortedMap<String, Integer> usual, Map<String, Integer> given) {
    SortedMap<String, Integer> inks = new TreeMap<>(given);
    inks.keySet().retainAll(usual.keySet());
    Set<Integer> taken = new HashSet<>(inks.values());
    usual.forEach(
        (species, slot) -> {
          if (!inks.containsKey(species) && taken.add(slot)) {
            inks.put(species, slot);
          }
        });
    usual.forEach(
        (species, slot) -> {
          if (!inks.containsKey(species)) {
            int free = Inks.firstFree(taken);
            inks.put(species, free < 0 ? slot : free);
            taken.add(free);
          }
        });
    return inks;
  }

  /** A light shade of a species' hue, on which black text can be read. */
  public static String tint(int ink) {
    int rgb = Integer.parseInt(Inks.hue(ink).substring(1), 16);
    int light = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      light |= (255 - (255 - (rgb >> shift & 255)) / 4) << shift;
    }
    return "#" + Integer.toHexString(light).toUpperCase(Locale.ROOT);
  }
}
