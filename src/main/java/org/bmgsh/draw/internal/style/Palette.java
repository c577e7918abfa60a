package org.bmgsh.draw.internal.style;

import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.bmgsh.graph.BmgException;

/**
 * The inks. Species take the hues that Okabe and Ito chose for color-blind readers; past eight
 * species the hues repeat with another shape of marker.
 *
 * <p>An ink is a number: one of these slots, or {@link #OWN} with any marker and hue in the bits
 * below. As text it is a hue and a shape, such as "orange square" or "#AA3377".
 */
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

  /** The shapes of markers. */
  public enum Marker {
    CIRCLE,
    TRIANGLE,
    WEDGE,
    STAR,
    CROSS,
    BOWTIE,
    /** No slot has it, since a square is also the mark of a duplication. */
    SQUARE
  }

  private static final List<String> HUES =
      List.of(
          "#0072B2", "#E69F00", "#009E73", "#CC79A7", "#56B4E9", "#D55E00", "#F0E442", "#333333");

  /** The slots have all markers but the last. */
  private static final int SHAPES = Marker.values().length - 1;

  /** How many species can be told apart by their markers. */
  public static final int SIZE = HUES.size() * SHAPES;

  /** The names of the slots' hues, in their order, and of a few more. */
  private static final List<String> HUE_NAMES =
      List.of(
          "blue orange green pink sky vermillion yellow black red purple brown gray".split(" "));

  private static final List<String> MORE_HUES = List.of("#D7191C", "#7B3294", "#8C510A", "#999999");

  private static final int OWN = 1 << 30;
  private static final int RGB_BITS = 24;

  private Palette() {}

  /** The ink of a hue, by name or as RRGGBB, that may be followed by a shape. */
  public static int parse(String text) {
    String plain = text.strip().toLowerCase(Locale.ROOT);
    int space = plain.indexOf(' ');
    String hue = hex(space < 0 ? plain : plain.substring(0, space));
    int marker =
        space < 0 ? 0 : List.of(Marker.values()).indexOf(shape(plain.substring(space).strip()));
    return HUES.contains(hue) && marker < SHAPES
        ? marker * HUES.size() + HUES.indexOf(hue)
        : OWN | marker << RGB_BITS | Integer.parseInt(hue.substring(1), 16);
  }

  private static String hex(String hue) {
    int named = HUE_NAMES.indexOf(hue.replace("grey", "gray"));
    String digits = hue.startsWith("#") ? hue.substring(1) : hue;
    if (named >= 0) {
      return named < HUES.size() ? HUES.get(named) : MORE_HUES.get(named - HUES.size());
    } else if (digits.length() != 6 || !digits.chars().allMatch(HexFormat::isHexDigit)) {
      throw new BmgException(
          "No hue %s. Give six hexadecimal digits, as in AA3377, or one of %s."
              .formatted(hue, String.join(", ", HUE_NAMES)));
    }
    return "#" + digits.toUpperCase(Locale.ROOT);
  }

  private static Marker shape(String name) {
    for (Marker marker : Marker.values()) {
      if (name(marker).equals(name)) {
        return marker;
      }
    }
    List<String> shapes = Stream.of(Marker.values()).map(Palette::name).toList();
    throw new BmgException("No shape " + name + ". There are " + String.join(", ", shapes) + ".");
  }

  /** The text that {@link #parse} turns into this ink. */
  public static String text(int ink) {
    return hue(ink) + " " + name(marker(ink));
  }

  private static String name(Marker marker) {
    return marker.name().toLowerCase(Locale.ROOT);
  }

  /** The first slot that is not taken, or -1. */
  public static int firstFree(Set<Integer> taken) {
    for (int slot = 0; slot < SIZE; slot++) {
      if (!taken.contains(slot)) {
        return slot;
      }
    }
    return -1;
  }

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
            int free = firstFree(taken);
            inks.put(species, free < 0 ? slot : free);
            taken.add(free);
          }
        });
    return inks;
  }

  public static String hue(int ink) {
    return isOwn(ink)
        ? String.format(Locale.ROOT, "#%06X", ink & 0xFFFFFF)
        : HUES.get(ink % HUES.size());
  }

  /** Whether an ink is none of the slots. */
  public static boolean isOwn(int ink) {
    return ink >= OWN;
  }

  /** Whether it takes more than the hue to tell this ink from another. */
  public static boolean repeatsHue(int ink) {
    return marker(ink) != Marker.CIRCLE || (!isOwn(ink) && ink >= SIZE);
  }

  public static Marker marker(int ink) {
    return Marker.values()[isOwn(ink) ? (ink - OWN) >> RGB_BITS : ink % SIZE / HUES.size()];
  }

  /** A light shade of a species' hue, on which black text can be read. */
  public static String tint(int ink) {
    int rgb = Integer.parseInt(hue(ink).substring(1), 16);
    int light = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      light |= (255 - (255 - (rgb >> shift & 255)) / 4) << shift;
    }
    return "#" + Integer.toHexString(light).toUpperCase(Locale.ROOT);
  }
}
