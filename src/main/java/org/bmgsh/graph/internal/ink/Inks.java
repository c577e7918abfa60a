package org.bmgsh.graph.internal.ink;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.bmgsh.graph.BmgException;

/**
 * How species look, for workspaces and pictures alike. They take the hues that Okabe and Ito chose
 * for color-blind readers; past eight species the hues repeat with another shape of marker.
 *
 * <p>An ink is a number: one of these slots, or {@link #OWN} with any marker and hue in the bits
 * below. As text it is a hue and a shape, such as "orange square" or "#AA3377".
 */
public final class Inks {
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

  /** The nearest of a terminal's 256 colors to each hue; the last hue is the color of text. */
  private static final int[] TERMINAL_HUES = {32, 214, 36, 175, 74, 166, 185, 244};

  private Inks() {}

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
    List<String> shapes = Stream.of(Marker.values()).map(Inks::name).toList();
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

  /** The style of an ink in a terminal, as the parameters of an escape sequence; none for -1. */
  public static String terminalStyle(int ink) {
    if (isOwn(ink)) {
      // Colors 16 to 231 are a cube of six levels each of red, green and blue.
      int cube = 0;
      for (byte part : HexFormat.of().parseHex(hue(ink).substring(1))) {
        cube = 6 * cube + Math.max(0, (Byte.toUnsignedInt(part) - 35) / 40);
      }
      return "38;5;" + (16 + cube);
    }
    return ink < 0 ? "" : "38;5;" + TERMINAL_HUES[ink % TERMINAL_HUES.length];
  }
}
