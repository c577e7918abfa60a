package org.bmgsh.shell.commands.files;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.bmgsh.graph.internal.replay.OldLog;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.infer.Inference;
import org.bmgsh.infer.Inferred;
import org.bmgsh.io.Formats;
import org.bmgsh.io.HitTable;
import org.bmgsh.io.HitsOrTrees;
import org.bmgsh.io.Protein;
import org.bmgsh.io.ReadOptions;
import org.bmgsh.io.internal.text.TextInput;
import org.bmgsh.shell.commands.genes.InferText;
import org.bmgsh.shell.commands.genes.InferredObjects;
import org.bmgsh.shell.commands.genes.SpeciesTreeOption;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.options.StoreOptions;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.syntax.Shard;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    header = "Infers gene families and their orthologs from hit tables, or from your gene trees.",
    description =
        "Hit tables need the bit scores of all proteins against all. If you give gene trees, each"
            + " is one family, and those without a root get one. It makes the trees NAME.t1,"
            + " NAME.t2, …, the largest first; the digraph NAME of their best matches, which"
            + " becomes current; the graph NAME.orthologs; and the species tree NAME.species, which"
            + " is estimated unless you give one. An edit of a gene tree updates the digraph and"
            + " the orthologs.",
    footer = {
      "infer all.m8 --color-fasta proteomes/*.faa",
      "infer trees --colors species.tsv --as genes",
      "infer all.m8 --colors species.tsv --species-tree species.nwk --shard 3/10 --as part3"
    })
public final class InferCommand extends Action {
  /** In a folder, the first of these that matches: tree programs write much beside their trees. */
  private static final List<List<String>> IN_A_FOLDER =
      List.of(
          List.of("*.treefile"),
          List.of("*.raxml.support"),
          List.of("*.raxml.bestTree"),
          List.of("*.nw*", "*.newick*", "*.nhx*", "*.nex*", "*.tre*", "*tree*.txt"),
          List.of("*"));

  private static final List<String> IDLE =
      List.of("--tolerance", "--matrix", "--kind", "--link-positions");
  private static final List<String> IDLE_FOR_HITS =
      List.of("--index", "--skip-bad", "--number-copies");
  private static final List<String> IDLE_FOR_TREES = List.of("--max-evalue", "--columns");

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "The tables, or the files or a folder of trees; * and ? match names.")
  List<Path> files;

  @Mixin SpeciesTreeOption speciesTree = new SpeciesTreeOption();

  @Option(
      names = "--max-evalue",
      paramLabel = "E",
      order = 0,
      description =
          "Leaves out weaker hits. Without e-values, their bit scores decide. Default: 1e-3.")
  double maxEValue = 1e-3;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      order = 0,
      description = "Takes only every Nth family, starting with the Ith.")
  Shard shard = Shard.WHOLE;

  @Mixin LoadOptions options = new LoadOptions();

  @Mixin StoreOptions store = new StoreOptions();

  @Spec @Nullable CommandSpec spec;

  @Override
  protected Result run(Context context) {
    List<Path> inputs = context.files().inputsOrFolders(files, IN_A_FOLDER);
    InferredObjects objects =
        new InferredObjects(context, store.nameOr(stem(inputs.get(0), context)), store.force());
    Optional<NamedObject> species = speciesTree.given(context);
    Map<String, Protein> proteins = new HashMap<>();
    ReadOptions read =
        options.resolve(context, inputs).withTolerance(0).withProteins(proteins::put);
    // The release of format 2 kept every hit, and read no trees.
    HitsOrTrees input =
        OldLog.upTo(2)
            ? Formats.readHits(inputs, read)
            : Formats.readHitsOrTrees(inputs, read.withMaxEValue(maxEValue));
    Result result = context.result();
    List<String> titles =
        input instanceof HitsOrTrees.Trees trees ? titles(trees.loaded().sources()) : List.of();
    HitTable hits = input instanceof HitTable table ? table : null;
    Inference inference =
        (hits != null ? ofHits(hits, result) : ofTrees((HitsOrTrees.Trees) input, titles, result))
            .withShard(shard.index(), shard.count());
    Inferred found =
        species
            .map(tree -> inference.withSpeciesTree(tree.network()))
            .orElse(inference)
            .runInDetail();
    List<NamedObject> made =
        objects.store(
            found.families(),
            hits,
            proteins,
            family ->
                titles.isEmpty() ? "" : titles.get(found.positions().getOrDefault(family, 0)));
    return InferText.describe(found, species.isEmpty(), made, result);
  }

  /** The name of the first file, or of its folder if that is what was typed. */
  private String stem(Path first, Context context) {
    Path typed = context.place().locate(files.get(0)).toAbsolutePath().normalize();
    boolean folder =
        typed.equals(context.files().meant(first).toAbsolutePath().normalize().getParent());
    return TextInput.stem(String.valueOf((folder ? typed : first).getFileName()));
  }

  private Inference ofHits(HitTable hits, Result result) {
    warnOfIdle(IDLE_FOR_HITS, "hit tables", result);
    result.put("left_out", hits.leftOut());
    return Inference.of(hits);
  }

  private Inference ofTrees(HitsOrTrees.Trees trees, List<String> titles, Result result) {
    warnOfIdle(IDLE_FOR_TREES, "gene trees", result);
    trees.loaded().warnings().forEach(result::warn);
    int unrooted = trees.unrooted().size();
    result.put("rooted", unrooted);
    List<String> sources = trees.loaded().sources();

    result.line(
        "Read %s from %s%s."
            .formatted(
                Words.count(sources.size(), "tree"),
                Words.some(new LinkedHashSet<>(sources), 2),
                unrooted == 0
                    ? ""
                    : ", and rooted " + Words.number(unrooted) + " by the fewest duplications"));
    return Inference.ofTrees(trees.loaded().networks(), trees.unrooted(), titles::get);
  }

  /** For each tree its file, and its place there if the file has several. */
  private static List<String> titles(List<String> sources) {
    List<String> titles = new ArrayList<>();
    for (int i = 0, first = 0; i < sources.size(); i++) {
      String file = sources.get(i);
      first = file.equals(sources.get(first)) ? first : i;
      boolean several = i > first || (i + 1 < sources.size() && file.equals(sources.get(i + 1)));
      titles.add(several ? file + "#" + (i - first + 1) : file);
    }
    return titles;
  }

  private void warnOfIdle(List<String> more, String input, Result result) {
    CommandSpec command = requireNonNull(spec);
    Stream.concat(IDLE.stream(), more.stream())
        .filter(option -> !command.findOption(option).originalStringValues().isEmpty())
        .forEach(option -> result.warn("`infer` ignores " + option + " on " + input + "."));
  }
}
