package org.bmgsh.shell.commands.objects;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bmgsh.explore.ManyObjects;
import org.bmgsh.graph.Structure;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.output.Phrase;
import org.bmgsh.shell.output.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    header = "Tells which objects hold a gene.",
    description =
        "If no gene has the name, those that contain it count, so an accession is enough.",
    footer = {"find y'", "find y*"})
public final class FindCommand extends Action {
  private static final int MOST_ROWS = 30;

  @Parameters(
      paramLabel = "PATTERN",
      description = "The gene's name: * is any text, ? any one character.")
  String pattern;

  @Override
  protected Result run(Context context) {
    Map<String, Structure> objects = new LinkedHashMap<>();
    context
        .desk()
        .names()
        .forEach(name -> objects.put(name, context.objects().subject(name).value()));
    Result result = context.result();
    Map<String, List<String>> found = ManyObjects.find(objects, pattern);
    List<Map<String, Object>> facts = new ArrayList<>();
    List<List<Phrase>> rows =
        new ArrayList<>(List.of(List.of(Phrase.of("on"), Phrase.of("genes"))));
    found.forEach(
        (name, genes) -> {
          Map<String, Object> fact = new LinkedHashMap<>();
          fact.put("on", name);
          fact.put("vertices", genes);
          facts.add(fact);
          rows.add(List.of(Phrase.of(name), Phrase.of("", genes)));
        });
    result.put("found", facts);
    return found.isEmpty()
        ? result.line("No object holds a gene that matches " + pattern + ".")
        : result.tableOfPhrases(rows, MOST_ROWS);
  }
}
