package org.bmgsh.draw.internal.style;

/** The kinds of lines, from the quietest to the loudest, which is the order of drawing. */
public enum LineStyle {
  TO_REST("#9AA0A6", 1, true),
  FADED("#A8AEB5", 1, false),
  ONE_WAY("#7D858C", 1, false),
  TO_HYBRID("#6F93C4", 1.2, false),
  OFF_BACKBONE("#2F66B3", 1.2, false),
  NO_LENGTH("#7D858C", 1.1, true),
  PLAIN("#3C4043", 1.3, false),
  RECIPROCAL("#3C4043", 1.5, false),
  TO_RIVAL(Palette.ALARM, 2.2, true),
  FROM_LCA(Palette.INK, 2.8, false),
  MISSING(Palette.ALARM, 1.8, true),
  WITHIN_COLOR(Palette.ALARM, 2.6, false),
  CONFLICT_ABSENT(Palette.ALARM, 1.5, true),
  CONFLICT(Palette.ALARM, 2, false),
  HOURGLASS(Palette.ALARM, 2, false),
  UNANCHORED(Palette.ALARM, 2, false),
  TO_MATCH("#B07A00", 2.4, false),
  LOST("#C55400", 2.2, true),
  GAINED("#00875F", 2.6, false);

  public final String color;
  public final double width;
  public final boolean dashed;

  LineStyle(String color, double width, boolean dashed) {
    this.color = color;
    this.width = width;
    this.dashed = dashed;
  }

  /** Whether two opposite arcs of this style stay two arrows, since each counts by itself. */
  public boolean countsEachArc() {
    return this == MISSING || this == WITHIN_COLOR || this == CONFLICT_ABSENT;
  }

  /** Whether it is what the picture of a digraph is about: blame, an answer, or a change. */
  public boolean standsOut() {
    return compareTo(MISSING) >= 0;
  }

  /** Whether it stands for an arc that is not there. */
  public boolean isAbsent() {
    return this == MISSING || this == CONFLICT_ABSENT || this == LOST;
  }

  public Paint paint() {
    return paint(1);
  }

  /** The paint at a share of the usual width. */
  public Paint paint(double weight) {
    return new Paint(null, color, width * weight, dashed);
  }
}
