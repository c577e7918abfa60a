package org.bmgsh.shell.commands.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.io.Formats;
import org.bmgsh.io.HitScores;
import org.bmgsh.io.Loaded;
import org.bmgsh.io.Protein;
import org.bmgsh.io.internal.text.TextInput;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.options.StoreOptions;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.codec.ProteinCodec;
import org.bmgsh.workspace.internal.codec.ScoreCodec;
import org.bmgsh.workspace.internal.state.Entry;
import org.bmgsh.workspace.internal.state.NamedObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    header = "Reads trees, networks, graphs, hit tables or matrices, and makes the first current.",
    description =
        "The format follows from the content and the extension, and any file may be gzipped. An"
            + " object is named after its file; several become NAME1, NAME2, …. Hit tables"
            + " together make one digraph. After an error nothing is loaded.",
    footer = {
      "load all.m8 --colors species.tsv --as g",
      "load trees.nwk --color-regex '^([A-Za-z]+)_' --as t",
      "load blast/*.m8 --color-fasta proteomes/*.faa --tolerance 0.05"
    })
public final class LoadCommand extends Action {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "The files; * and ? match names, and - is standard input.")
  List<Path> files;

  @Mixin LoadOptions options = new LoadOptions();

  @Mixin StoreOptions store = new StoreOptions();

  @Override
  protected Result run(Context context) {
    List<Path> inputs = context.files().inputs(files);
    Map<String, Protein> proteins = new HashMap<>();
    Loaded loaded =
        Formats.read(inputs, options.resolve(context, inputs).withProteins(proteins::put));
    List<String> names = names(loaded.sources());
    HitScores scores = loaded.scores();
    List<NamedObject> made = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      Work.checkpoint();
      Entry entry = ProteinCodec.with(Entry.own(loaded.objects().get(i)), proteins);
      if (scores != null && i == names.size() - 1) {
        entry = ScoreCodec.with(entry, scores);
      }
      made.add(context.objects().create(names.get(i), entry, store.force()));
    }
    context.desk().use(names.get(0));
    Result result = context.result().objects(made);
    loaded.warnings().forEach(result::warn);
    LookAlikes.warnings(loaded.objects()).forEach(result::warn);
    return result;
  }

  /** Each object's stem, with a number if the stem has several objects. */
  private List<String> names(List<String> sources) {
    List<String> stems = sources.stream().map(file -> store.nameOr(TextInput.stem(file))).toList();
    Map<String, Integer> totals = new HashMap<>();
    stems.forEach(stem -> totals.merge(stem, 1, Integer::sum));
    Map<String, Integer> counts = new HashMap<>();
    Set<String> names = new LinkedHashSet<>();
    for (String stem : stems) {
      String name =
          totals.getOrDefault(stem, 1) == 1 ? stem : stem + counts.merge(stem, 1, Integer::sum);
      if (!names.add(name)) {
        throw new BmgException("Two of the objects would be called " + name + ". Give --as NAME.");
      }
    }
    return List.copyOf(names);
  }
}
