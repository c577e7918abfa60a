package org.bmgsh.shell.commands.objects;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.output.GeneLegend;
import org.bmgsh.shell.output.Phrase;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.codec.ProteinCodec;
import org.bmgsh.workspace.internal.compare.GeneSearch;
import org.bmgsh.workspace.internal.state.State;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    header = "Tells which objects hold a gene.",
    description =
        "If no gene has exactly this name, it finds the names that contain it, so an accession is"
            + " enough. If that finds none, it searches the FASTA descriptions, and ignores"
            + " capitals there.",
    footer = {"find y'", "find y*", "find \"elongation factor G\""})
public final class FindCommand extends Action {
  private static final int MOST_ROWS = 30;

  @Parameters(
      paramLabel = "PATTERN",
      description =
          "The gene's name, or words of its description: * is any text, ? any one character.")
  String pattern;

  @Override
  protected Result run(Context context) {
    State state = context.desk().state();
    state
        .entries()
        .keySet()
        .forEach(context.objects()::subject); // Short names tell all genes apart.
    Result result = context.result();
    Map<String, List<String>> found = GeneSearch.find(state, pattern);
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
    if (found.isEmpty()) {
      return result.line("No object holds a gene that matches " + pattern + ".");
    }
    result.tableOfPhrases(rows, MOST_ROWS);
    GeneLegend.describe(
        found.values().stream().flatMap(List::stream).toList(), ProteinCodec.of(state), result);
    return result;
  }
}
