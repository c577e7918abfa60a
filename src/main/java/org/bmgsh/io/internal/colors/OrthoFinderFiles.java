package org.bmgsh.io.internal.colors;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.bmgsh.graph.BmgException;
import org.jspecify.annotations.Nullable;

/** Finds the two files that say what the numbers in OrthoFinder's tables stand for. */
public final class OrthoFinderFiles {
  private static final List<String> NAMES = List.of("SequenceIDs.txt", "SpeciesIDs.txt");

  private OrthoFinderFiles() {}

  /** Whether this is one of the two. */
  public static boolean isIdFile(Path file) {
    return NAMES.contains(String.valueOf(file.getFileName()));
  }

  /** Whether this is the name of a table of hits between two numbered species. */
  public static boolean isTable(String fileName) {
    return fileName.matches("Blast\\d+_\\d+\\.txt(\\.gz)?");
  }

  /** SequenceIDs.txt and SpeciesIDs.txt in the folder of a file. */
  public static List<Path> beside(Path file) {
    return NAMES.stream().map(file::resolveSibling).toList();
  }

  /**
   * One of the two, if a request uses them: they are named as the color table or among the files,
   * or no option gives colors and they lie beside a table such as Blast0_1.txt.
   *
   * @param colored whether an option other than the table gives colors
   */
  public static @Nullable Path find(List<Path> files, @Nullable Path colorTable, boolean colored) {
    return find(files, colorTable, colored, Files::exists);
  }

  /** The same with a test for whether a file is there. */
  public static @Nullable Path find(
      List<Path> files, @Nullable Path colorTable, boolean colored, Predicate<Path> exists) {
    Path named =
        colorTable != null && isIdFile(colorTable)
            ? colorTable
            : files.stream().filter(OrthoFinderFiles::isIdFile).findFirst().orElse(null);
    boolean otherColors = colored || (colorTable != null && !isIdFile(colorTable));
    if (named != null && otherColors) {
      throw new BmgException(
          named.getFileName()
              + " gives every gene its species. Leave out the other color options.");
    } else if (named != null || otherColors) {
      return named;
    }
    return files.stream()
        .filter(file -> isTable(String.valueOf(file.getFileName())))
        .map(file -> beside(file).get(0))
        .filter(exists)
        .findFirst()
        .orElse(null);
  }
}
