package org.bmgsh.shell.commands.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.bmgsh.graph.Annotations;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Branch;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Kind;
import org.bmgsh.graph.Network;
import org.bmgsh.io.Format;
import org.bmgsh.io.Formats;
import org.bmgsh.io.HitScores;
import org.bmgsh.io.Newick;
import org.bmgsh.io.Portable;
import org.bmgsh.io.internal.files.AtomicFile;
import org.bmgsh.shell.commands.genes.SpeciesTreeOption;
import org.bmgsh.shell.commands.orthologs.OrthologExport;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.ObjectAction;
import org.bmgsh.shell.engine.Risk;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.paths.PathBase;
import org.bmgsh.workspace.internal.codec.ScoreCodec;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Writes an object to a file, in the format of its extension.",
    description =
        "The extensions are .json, .graphml, .gml, .dot, .csv and .tsv, and for a network also .nwk"
            + " and .nex. With .gz after them, the file is compressed. --format pairs writes each"
            + " edge or reciprocal pair once, and nothing else. The formats orthogroups and"
            + " orthoxml hold orthologs. For a tree or for what `infer` made, these follow from the"
            + " events. Otherwise they are those that `orthologs` finds.",
    footer = {"export g.json", "export n.nwk --on n --force", "export n.nex --on n --portable"})
public final class ExportCommand extends ObjectAction {
  @Parameters(
      paramLabel = "FILE",
      description = "The file to write; - is standard output, and needs --format.")
  Path typed;

  @Option(names = "--format", paramLabel = "F", description = "The format, whatever the extension.")
  @Nullable Format format;

  @Option(names = "--no-colors", description = "Leaves the species and event tags out of Newick.")
  boolean noColors;

  @Option(
      names = "--portable",
      description =
          "Writes Newick or NEXUS that other programs accept. The network in the file has the same"
              + " best matches, but binary hybrids and no inner names.")
  boolean portable;

  @Option(
      names = "--scores",
      description = "Adds the score of each arc or pair, if `load` or `infer` made it from hits.")
  boolean scores;

  @Option(
      names = "--unassigned",
      paramLabel = "FILE",
      description = "With orthogroups, also writes the genes that are in no group, to this file.")
  @Nullable Path unassigned;

  @Mixin SpeciesTreeOption speciesTree = new SpeciesTreeOption();

  @Option(names = "--force", description = "Overwrites the file.")
  boolean force;

  @Override
  protected Risk risk() {
    return typed.equals(PathBase.STREAM) ? Risk.WRITES_OUTPUT : Risk.WRITES_FILE;
  }

  @Override
  protected Result run(Context context, NamedObject subject) {
    if (!context.files().isStream(typed)) {
      return write(context, subject, context.files().output(typed, force));
    } else if (format == null) {
      throw new BmgException(
          "Standard output has no extension. Add --format, as in --format json.");
    }
    return PipedExport.of(context, file -> write(context, subject, file));
  }

  private Result write(Context context, NamedObject subject, Path file) {
    Format chosen = format != null ? format : Format.of(file);
    Result result =
        context
            .result()
            .put("format", chosen.toString())
            .note("file", file.toString())
            .line("Wrote " + subject.name() + " to " + typed + ".");
    if (unassigned != null && (chosen != Format.ORTHOGROUPS || unassigned.equals(typed))) {
      throw new BmgException(
          "--unassigned goes with --format orthogroups, and needs a file of its own.");
    } else if (speciesTree.isGiven() && chosen != Format.ORTHOXML) {
      throw new BmgException("--species-tree is for orthoxml, not for " + chosen + ".");
    }
    OrthologExport orthologs = new OrthologExport(subject, context.desk().state());
    if (scores) {
      Formats.write(subject.value(), scoresOf(subject, context), file, chosen);
    } else if (portable) {
      Portable.write(subject.network(), file, chosen, !noColors).forEach(result::warn);
    } else if (!noColors && chosen == Format.ORTHOGROUPS) {
      return orthologs.writeGroups(
          file, unassigned == null ? null : context.files().output(unassigned, force), result);
    } else if (!noColors && chosen == Format.ORTHOXML) {
      return orthologs.writeXml(file, speciesTree.orLinked(context, subject).orElse(null), result);
    } else if (!noColors) {
      Formats.write(subject.value(), file, chosen);
    } else if (chosen == Format.NEWICK) {
      String text = Newick.formatWithoutColors(subject.network());
      AtomicFile.writeText(file, out -> out.append(text).append('\n'));
    } else {
      throw new BmgException("--no-colors is for newick, not for " + chosen + ".");
    }
    if (subject.value() instanceof Network network && !portable) {
      if (!network.events().isEmpty() && (noColors || chosen == Format.EDGES)) {
        result.warn("This file has no tags for the events. Newick without --no-colors keeps them.");
      }
      lostBranchData(network, chosen)
          .ifPresent(
              lost ->
                  result.warn(
                      "This format leaves out " + lost + ". Newick keeps all branch data."));
    }
    if (!portable && (chosen == Format.NEWICK || chosen == Format.NEXUS)) {
      List<String> obstacles = Portable.obstacles(subject.network(), chosen);
      if (!obstacles.isEmpty()) {
        result.warn(
            "Other programs may not read this file, as it has "
                + String.join(", ", obstacles)
                + ". `export --portable` writes an equivalent network for them.");
      }
    }
    if (chosen == Format.PAIRS && subject.value() instanceof ColoredDigraph) {
      result.line("It has the reciprocal pairs. --format edges writes every arc.");
      orthologs.pairsAreNoOrthologs().ifPresent(result::warn);
    }
    return chosen == Format.EDGES && subject.value().kind() == Kind.GRAPH
        ? result.warn(
            "An edge list does not say that it is undirected. Load it with --kind graph."
                + " --format pairs writes the pairs alone.")
        : result;
  }

  private HitScores scoresOf(NamedObject subject, Context context) {
    if (portable || noColors) {
      throw new BmgException("--scores is for arcs, and --portable and --no-colors for networks.");
    }
    return ScoreCodec.of(context.desk().state().require(subject.name()))
        .orElseThrow(
            () ->
                new BmgException(
                    subject.name()
                        + " has no scores. What `load` or `infer` made from hit tables has them,"
                        + " and so have its components, until an edit."));
  }

  /** Whether a vertex has a label that says more than its event. */
  private static boolean hasOwnLabel(Network network, String vertex) {
    String label = network.annotations().labels().getOrDefault(vertex, "");
    return !label.isEmpty() && !(label.matches("[SD]") && network.events().containsKey(vertex));
  }

  private static Optional<String> lostBranchData(Network network, Format format) {
    Annotations data = network.annotations();
    if (format == Format.NEWICK || format == Format.NEXUS) {
      return Optional.empty();
    } else if (format == Format.EDGES && !data.branches().isEmpty()) {
      return Optional.of("branch lengths, supports and probabilities");
    } else if (data.labels().keySet().stream().anyMatch(v -> hasOwnLabel(network, v))) {
      return Optional.of("inner labels that are not names, such as supports");
    }
    return data.rootBranch().equals(Branch.NONE)
        ? Optional.empty()
        : Optional.of("the branch above the root");
  }
}
