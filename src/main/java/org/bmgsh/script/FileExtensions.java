package org.bmgsh.script;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.io.DataTable;
import org.bmgsh.io.Formats;
import org.bmgsh.io.Newick;
import org.bmgsh.io.Typed;
import org.bmgsh.io.internal.files.TypedPath;
import org.bmgsh.script.internal.ScriptFiles;
import org.bmgsh.script.internal.ScriptHost;
import org.codehaus.groovy.runtime.FormatHelper;

/** Groovy methods for writing objects. {@link Formats} and {@link Newick} read them. */
public final class FileExtensions {
  private FileExtensions() {}

  /** {@code g.export('g.json')}: writes the format of the extension, replacing any old file. */
  public static void export(Structure self, String file) {
    export(self, TypedPath.of(file));
  }

  /** The same for a path. */
  public static void export(Structure self, Path file) {
    Formats.write(self, ScriptFiles.output(file));
  }

  /** {@code g.export('g.txt', 'edges')}. */
  public static void export(Structure self, String file, String format) {
    export(self, Map.of("format", format), file);
  }

  /** {@code n.export('n.nwk', noColors: true)}: with the command's options. */
  public static void export(Structure self, Map<String, ?> options, String file) {
    Map<String, Object> forced = new LinkedHashMap<>(options);
    forced.putIfAbsent("force", true);
    ScriptHost.current().run(self, "export", List.of(file), forced);
  }

  /** {@code rows.export('rows.csv')}: a list of maps as CSV, or under another extension as TSV. */
  public static void export(Collection<?> self, String file) {
    asTable(self).write(ScriptFiles.output(file));
  }

  static DataTable asTable(Collection<?> rows) {
    return DataTable.ofMaps(rows, FormatHelper::toString)
        .orElseThrow(
            () ->
                new BmgException(
                    "Only a list of maps is a table. Make one as in list.collect { [name: it]"
                        + " }."));
  }

  /** {@code g.toLine()}: the text of {@code show --line}, which {@link Typed} reads. */
  public static String toLine(Structure self) {
    return Typed.format(self);
  }

  /** {@code n.toNewick()}: the network in extended Newick, with species tags. */
  public static String toNewick(Network self) {
    return Newick.format(self);
  }

  /** {@code n.toNhx()}: the same with its events. */
  public static String toNhx(Network self) {
    return Newick.formatWithEvents(self);
  }
}
