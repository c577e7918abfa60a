package org.bmgsh.shell.syntax;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;

/** The part of a job that {@code --shard I/N} asks for, as an option type. I counts from 1. */
public record Shard(int index, int count) {
  /** The whole job. */
  public static final Shard WHOLE = new Shard(1, 1);

  public static Shard parse(String text) {
    Matcher parts = Pattern.compile("([0-9]{1,9})/([0-9]{1,9})").matcher(text);
    if (parts.matches()) {
      Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
      if (shard.index >= 1 && shard.index <= shard.count) {
        return shard;
      }
    }
    throw new CommandLine.TypeConversionException(
        "'" + text + "' is not I/N with I from 1 to N, such as 3/10");
  }

  /** Whether the item at a position, counted from 0, belongs to this part. */
  public boolean owns(long position) {
    return position % count == index - 1;
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
