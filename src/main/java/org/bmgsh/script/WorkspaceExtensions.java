package org.bmgsh.script;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.util.List;
import java.util.Map;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Structure;
import org.bmgsh.io.DataTable;
import org.bmgsh.io.internal.files.TypedPath;
import org.bmgsh.script.internal.ScriptHost;
import org.bmgsh.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * The commands that make and name objects, as methods of {@code ws}. Each does what its command
 * does, takes the command's options as named arguments, and gives the first object that it stored.
 */
public final class WorkspaceExtensions {
  private WorkspaceExtensions() {}

  /** {@code ws.create('digraph', 'g')}: the command {@code new}. */
  public static Structure create(Workspace self, String... words) {
    return create(self, Map.of(), words);
  }

  /** {@code ws.create('digraph', 'g', force: true)}. */
  public static Structure create(Workspace self, Map<String, ?> options, String... words) {
    return stored("new", List.of(words), options);
  }

  /** {@code ws.load('g.json')}. */
  public static Structure load(Workspace self, String... files) {
    return load(self, Map.of(), files);
  }

  /** {@code ws.load('t.nwk', colorRegex: '(.)', as: 't')}. */
  public static Structure load(Workspace self, Map<String, ?> options, String... files) {
    return stored("load", List.of(files), options);
  }

  /** {@code ws.infer('all.m8', colors: 'species.tsv', as: 'g')}: the digraph of best matches. */
  public static Structure infer(Workspace self, Map<String, ?> options, String... files) {
    ScriptHost.current().run(null, "infer", List.of(files), options);
    return requireNonNull(self.getCurrent());
  }

  /** {@code ws.random('tree', leaves: 6, colors: 2)}. The log records the seed. */
  public static Structure random(Workspace self, Map<String, ?> options, String kind) {
    return stored("random", List.of(kind), options);
  }

  /** {@code ws.search('digraph', '!g.check()')}: the objects found, which are one or none. */
  public static List<Structure> search(Workspace self, String kind, String condition) {
    return search(self, Map.of(), kind, condition);
  }

  /** {@code ws.search('digraph', '!g.check()', colors: 3)}. */
  public static List<Structure> search(
      Workspace self, Map<String, ?> options, String kind, String condition) {
    return ScriptHost.current().run(null, "search", List.of(kind, condition), options).objects();
  }

  /** {@code ws.census(sizes: [3, 2]).counts}: the command's JSON. */
  public static Map<String, ?> census(Workspace self, Map<String, ?> options) {
    return ScriptHost.current().run(null, "census", List.of(), options).json();
  }

  /** {@code ws.define('class', 'sparse', 'g.edgeCount() < 9')}. */
  public static void define(Workspace self, String kind, String name, String code) {
    ScriptHost.current().run(null, "define", List.of(kind, name, code), Map.of());
  }

  /** {@code ws.define(drop: 'sparse')}: with the command's options. It gives the JSON. */
  public static Map<String, ?> define(Workspace self, Map<String, ?> options, String... words) {
    return ScriptHost.current().run(null, "define", List.of(words), options).json();
  }

  /**
   * {@code ws.sweep('random tree --leaves {k} --colors 2', vary: 'k=3..9', measure:
   * 'e=n.edgeCount()').rows}: the command's JSON.
   */
  public static Map<String, ?> sweep(Workspace self, Map<String, ?> options, String command) {
    return ScriptHost.current().run(null, "sweep", List.of(command), options).json();
  }

  /** {@code ws.table()}: the last table. {@code ws.table('runs.tsv')} reads files. */
  public static DataTable table(Workspace self, String... files) {
    return table(self, Map.of(), files);
  }

  /** {@code ws.table(where: 'h>2', sort: 'seed')}. */
  public static DataTable table(Workspace self, Map<String, ?> options, String... files) {

    Map<String, @Nullable Object> json =
        ScriptHost.current().run(null, "table", List.of(files), options).json();
    return DataTable.ofMaps((List<?>) requireNonNull(json.get("rows")), String::valueOf)
        .orElseThrow();
  }

  /** {@code ws.copy('g', 'trial')}. Like {@code ws['trial'] = …} it replaces without asking. */
  public static Structure copy(Workspace self, String from, String to) {
    return stored("copy", List.of(from, to), Map.of("force", true));
  }

  /** {@code ws.rename('g', 'hits')}. It too replaces without asking. */
  public static Structure rename(Workspace self, String from, String to) {
    return stored("rename", List.of(from, to), Map.of("force", true));
  }

  /** {@code ws.file('notes.txt').text}: where a command would look for a file. */
  public static File file(Workspace self, String path) {
    return ScriptHost.resolve(TypedPath.of(path), ScriptHost.Access.UNKNOWN).toFile();
  }

  /** Refuses {@code ws['x'] = 3}, which Groovy would take for setting a property. */
  public static void putAt(Workspace self, String name, @Nullable Object value) {
    if (!(value instanceof Structure object)) {
      throw new BmgException(
          "Only a digraph, graph or network can be stored as "
              + name
              + ". A repair has its object in .result, and a minimization or simplification in"
              + " .network.");
    }
    self.putAt(name, object);
  }

  private static Structure stored(String command, List<String> words, Map<String, ?> options) {
    return ScriptHost.current().run(null, command, words, options).objects().get(0);
  }
}
