package org.bmgsh.shell.commands.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.infer.GeneFamilies;
import org.bmgsh.infer.Inference;
import org.bmgsh.io.Formats;
import org.bmgsh.io.HitTable;
import org.bmgsh.io.Newick;
import org.bmgsh.io.ReadOptions;
import org.bmgsh.io.internal.text.TextInput;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.Shard;
import org.bmgsh.shell.engine.StoreOptions;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.codec.ScoreCodec;
import org.bmgsh.workspace.internal.state.Entry;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Infers gene families, their trees and their orthologs from hit tables.",
    description =
        "It needs the bit scores of all proteins against all. It makes the gene trees NAME.t1,"
            + " NAME.t2, …, the largest first; the digraph NAME of their best matches, which"
            + " becomes current; and the graph NAME.orthologs.",
    footer = {
      "infer all.m8 --color-fasta proteomes/*.faa",
      "infer all.m8 --colors species.tsv --species-tree species.nwk --shard 3/10 --as part3"
    })
public final class InferCommand extends Action {
  private static final int TREES_SHOWN = 3;
  private static final int MOST_SPECIES_SHOWN = 30;

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "The tables; * and ? match names.")
  List<Path> files;

  @Option(
      names = "--species-tree",
      paramLabel = "FILE",
      order = 0,
      description = "A rooted tree whose leaves are the colors. Default: an estimate.")
  @Nullable Path speciesTree;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      order = 0,
      description = "Takes only every Nth family, starting with the Ith.")
  Shard shard = Shard.WHOLE;

  @Mixin LoadOptions options = new LoadOptions();

  @Mixin StoreOptions store = new StoreOptions();

  @Override
  protected Result run(Context context) {
    List<Path> inputs = context.files().inputs(files);
    String name = store.nameOr(TextInput.stem(String.valueOf(inputs.get(0).getFileName())));
    List<String> old = partsOf(name, context);
    context.objects().refuseToReplace(name, store.force());
    old.forEach(part -> context.objects().refuseToReplace(part, store.force()));
    Network species =
        speciesTree == null ? null : readSpeciesTree(context.files().input(speciesTree));
    HitTable hits = Formats.readHits(inputs, options.resolve(context, inputs));
    Inference inference = Inference.of(hits).withShard(shard.index(), shard.count());
    GeneFamilies found = (species == null ? inference : inference.withSpeciesTree(species)).run();

    // A tree of an earlier run that stayed would pass for a family of this one.
    old.forEach(part -> context.desk().change(state -> state.without(part)));
    Entry matches =
        ScoreCodec.with(Entry.own(found.bestMatches()), hits.among(found.bestMatches().coloring()));
    Entry orthologs = ScoreCodec.with(Entry.own(found.orthologs()), hits.along(found.orthologs()));
    NamedObject digraph = context.objects().create(name, matches, store.force());
    Entry.Origin origin = context.desk().state().origin(context.command(), name);
    List<NamedObject> made = new ArrayList<>(List.of(digraph));
    made.add(context.objects().create(name + ".orthologs", orthologs.withOrigin(origin), true));
    for (Map.Entry<Integer, Network> tree : found.trees().entrySet()) {
      Entry entry = Entry.own(tree.getValue()).withOrigin(origin);
      made.add(context.objects().create(name + ".t" + tree.getKey(), entry, true));
    }
    context.desk().use(name);
    return describe(found, made, context.result());
  }

  /** The objects that have the name of one of this command's results. */
  private static List<String> partsOf(String name, Context context) {
    Pattern part = Pattern.compile(Pattern.quote(name) + "\\.(orthologs|t[1-9][0-9]*)");
    return context.desk().names().stream().filter(part.asMatchPredicate()).toList();
  }

  private static Network readSpeciesTree(Path file) {
    List<Network> trees =
        Formats.read(file, ReadOptions.defaults().withColorRegex("(?s)(.+)")).networks();
    if (trees.size() > 1) {
      throw new BmgException(
          file + " holds " + trees.size() + " trees, and --species-tree takes one.");
    }
    return trees.get(0);
  }

  private Result describe(GeneFamilies found, List<NamedObject> made, Result result) {
    int placed = found.trees().values().stream().mapToInt(tree -> tree.leaves().size()).sum();
    int alone = found.bestMatches().vertexCount() - placed;
    String newick = Newick.formatWithoutColors(found.speciesTree());
    result
        .put("objects", made.stream().map(NamedObject::facts).toList())
        .put("families", found.trees().size())
        .put("single_genes", alone)
        .put("species_tree", newick)
        .line(
            "%s with %s%s, and %s."
                .formatted(
                    Words.count(found.trees().size(), "family", "families"),
                    Words.count(placed, "gene"),
                    alone == 0 ? "" : ", " + Words.count(alone, "gene") + " in none",
                    Words.count(found.orthologs().edgeCount(), "pair") + " of orthologs"));
    if (speciesTree == null) {
      boolean small = found.speciesTree().leaves().size() <= MOST_SPECIES_SHOWN;
      result.line("Estimated species tree: " + (small ? newick : "--json shows it."));
    }
    result.list("", made, 2 + TREES_SHOWN, NamedObject::toString);
    found.warnings().forEach(result::warn);
    if (options.tolerance > 0) {
      result.warn("--tolerance changes nothing here, since all hits count.");
    }
    return result;
  }
}
