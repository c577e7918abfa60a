package org.bmgsh.shell.console;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.text.Visible;
import org.bmgsh.script.internal.GroovyEngine;
import org.bmgsh.script.internal.completion.GroovyCompletion;
import org.bmgsh.shell.engine.Catalog;
import org.bmgsh.shell.engine.Session;
import org.bmgsh.shell.paths.PathBase;
import org.bmgsh.shell.syntax.Statement;
import org.bmgsh.shell.syntax.Word;
import org.bmgsh.shell.usage.Usage;
import org.bmgsh.shell.words.RegistryChoices;
import org.bmgsh.workspace.internal.state.Definition;
import org.bmgsh.workspace.internal.state.Definitions;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Tab completion of commands, options, objects, vertices, colors and paths, from the annotations,
 * and of Groovy.
 */
record Completion(Session session) implements Completer {
  /** Of a network with more vertices, only the leaves are offered. */
  private static final int MOST_VERTICES = 200_000;

  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    if (line instanceof ConsoleParser.Typed typed) {
      for (String text : candidates(typed.before(), typed.last())) {
        boolean whole = typed.last().type() != Word.Type.CODE && !text.endsWith("/");
        candidates.add(new Candidate(text, text, null, null, null, null, whole));
      }
    }
  }

  /** What the last word could become, sorted. */
  List<String> candidates(List<Word> before, Word last) {
    if (last.type() == Word.Type.COMMENT) {
      return List.of();
    }
    try {
      if (last.type() == Word.Type.CODE) {
        return GroovyCompletion.candidates(before.get(0).text(), groovyVariables());
      }
      return possible(before, last).stream()
          .filter(text -> text.startsWith(last.text()) && Visible.line(text).equals(text))
          .sorted()
          .toList();
    } catch (BmgException nothingToOffer) {
      return List.of();
    }
  }

  /** What the next line of Groovy will see. A command's last result is left as a view. */
  private Map<String, @Nullable Object> groovyVariables() {
    Map<String, @Nullable Object> variables = session.groovyVariables();
    variables.put("ws", session.desk());
    variables.putIfAbsent("cmd", null);
    variables.putIfAbsent(GroovyEngine.LAST, session.last().value());
    return variables;
  }

  private Collection<String> possible(List<Word> before, Word last) {
    int start = Statement.innermostCommand(before);
    if (start == before.size()) {
      return commands();
    } else if (start > before.size()) {
      start = before.stream().map(Word::text).toList().indexOf("each");
    }
    CommandSpec spec = session.catalog().require(before.get(start).text()).spec();
    if (last.type() == Word.Type.PLAIN && last.text().startsWith("-")) {
      return spec.optionsMap().keySet();
    }
    String object = session.desk().getCurrentName();
    OptionSpec option = null;
    int values = 0;
    int position = 0;
    for (Word word : before.subList(start + 1, before.size())) {
      if (word.isOption()) {
        option = spec.optionsMap().get(word.text());
        values = 0;
      } else if (option != null && values++ < option.arity().max()) {
        object = option.longestName().equals("--on") ? word.text() : object;
      } else {
        position++;
      }
    }
    if (option != null && values < option.arity().max()) {
      return values(option, object, last.text());
    }
    for (var parameter : spec.positionalParameters()) {
      if (parameter.index().contains(position)) {
        return values(parameter, object, last.text());
      }
    }
    return List.of();
  }

  private Collection<String> values(ArgSpec arg, @Nullable String object, String typed) {
    if (arg.auxiliaryTypes()[0] == Path.class) {
      return paths(typed);
    }
    return switch (arg.paramLabel()) {
      case "CMD" -> commands();
      case "OBJECT", "A", "B", "NETWORK", "GRAPH", "GLOB" -> session.desk().names();
      case "U", "V", "W", "P", "X", "Y", "Z", "X Y" ->
          object == null ? List.of() : vertices(session.desk().getAt(object));
      case "DEFINITION" ->
          Definitions.of(session.desk().state()).all().stream().map(Definition::name).toList();
      case "COLOR" ->
          object == null ? List.of() : Raw.labels(session.desk().getAt(object)).colors();
      default ->
          Stream.of(
                  Usage.choices(arg),
                  RegistryChoices.completing(arg.paramLabel(), session.desk().registry(), typed))
              .flatMap(List::stream)
              .toList();
    };
  }

  private List<String> commands() {
    return session.catalog().items().stream().map(Catalog.Item::name).toList();
  }

  private static List<String> vertices(Structure value) {
    return value instanceof Network network && value.vertexCount() > MOST_VERTICES
        ? network.leaves()
        : value.vertices();
  }

  private static List<String> paths(String typed) {
    String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
    boolean hidden = typed.startsWith(".", folder.length());
    try (Stream<Path> files = Files.list(PathBase.path(folder))) {
      return files
          .filter(file -> hidden || !String.valueOf(file.getFileName()).startsWith("."))
          .map(file -> folder + file.getFileName() + (Files.isDirectory(file) ? "/" : ""))
          .toList();
    } catch (IOException | UncheckedIOException noSuchFolder) {
      return List.of();
    }
  }
}
