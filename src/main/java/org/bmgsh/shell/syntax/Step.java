package org.bmgsh.shell.syntax;

import java.util.ArrayList;
import java.util.List;

/**
 * A statement with what a file says around it.
 *
 * @param line where it starts, counted from 1
 * @param comments the comment lines before it, with their {@code #}
 * @param settings the {@code #@} lines before it, without that mark
 */
public record Step(Statement statement, int line, List<String> comments, List<String> settings) {
  /** The start of the setting that each step of an earlier format is given, before its number. */
  public static final String FORMAT = "format ";

  /** A statement that stands alone. */
  public static Step of(Statement statement) {
    return new Step(statement, 1, List.of(), List.of());
  }

  /** The values of the settings of one kind: "7" for the line {@code #@ seed 7}. */
  public List<String> settings(String kind) {
    List<String> values = new ArrayList<>();
    for (String setting : settings) {
      if (setting.startsWith(kind + " ")) {
        values.add(setting.substring(kind.length() + 1).strip());
      }
    }
    return values;
  }

  /** The format of the log or journal that the step comes from; today's for any other step. */
  public int format() {
    for (int old = 1; old < StepReader.LOG_VERSION; old++) {
      if (!settings.isEmpty() && settings.contains(FORMAT + old)) {
        return old;
      }
    }
    return StepReader.LOG_VERSION;
  }

  /** Whether an earlier release wrote the step, so that it must do what it did then. */
  public boolean isOld() {
    return format() < StepReader.LOG_VERSION;
  }

  public boolean isOfFormat1() {
    return format() == 1;
  }

  /** "FILE:LINE", for an error; empty if the input has no name. */
  public String place(String file) {
    return file.isEmpty() ? "" : file + ":" + line;
  }
}
