package org.bmgsh.shell.commands.pictures;

import java.util.HashMap;
import java.util.Map;
import org.bmgsh.draw.Direction;
import org.bmgsh.draw.Picture;
import org.bmgsh.draw.View;
import org.bmgsh.graph.BmgException;
import org.bmgsh.shell.engine.Invocation;
import org.bmgsh.shell.output.GeneLegend;
import org.bmgsh.workspace.internal.state.State;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code draw} that say what part is drawn, and how: a picocli {@code @Mixin}. */
final class StyleOptions {
  @Option(
      names = "--view",
      description =
          "matrix draws the adjacency matrix, families puts the genes of each reciprocal group"
              + " together, and both draws a network beside its BMG.")
  @Nullable View view;

  @Option(
      names = "--direction",
      description = "right draws a backbone tree with right angles, and arrows into hybrids.")
  @Nullable Direction direction;

  @Option(
      names = "--lengths",
      description = "Draws to the right, with branch lengths and a scale bar.")
  boolean lengths;

  @Option(names = "--around", paramLabel = "V", description = "Draws only the vertices near V.")
  @Nullable String around;

  @Option(
      names = "--radius",
      paramLabel = "N",
      description = "How many steps --around goes. By default it shows up to 40 near vertices.")
  @Nullable Integer radius;

  @Option(
      names = "--only-answer",
      description = "Leaves out all that the highlighted answer or change does not rest on.")
  boolean onlyAnswer;

  @Option(names = "--inner-names", description = "Names all inner vertices, however many.")
  boolean innerNames;

  @Option(names = "--no-inner-names", description = "Draws inner vertices as dots, however few.")
  boolean noInnerNames;

  @Option(
      names = "--short-names",
      description =
          "Shows accessions only, or leaves out the start that the names of a color share.")
  boolean shortNames;

  @Option(
      names = Invocation.DESCRIPTIONS,
      description = "Prints the FASTA description after each gene's name.")
  boolean descriptions;

  @Option(names = "--no-legend", description = "Leaves out the key to colors and symbols.")
  boolean noLegend;

  @Option(names = "--no-caption", description = "Leaves out the sentences under the picture.")
  boolean noCaption;

  /** Refuses what does not go together. The picture may or may not highlight something. */
  void check(boolean highlights) {
    if (onlyAnswer && (around != null || !highlights)) {
      throw new BmgException(
          "--only-answer goes with --lca, --why, --q, --bestmatches, --class, --diff or --path, and"
              + " not with --around.");
    } else if (radius != null && around == null) {
      throw new BmgException("--radius needs a center. Add --around V.");
    } else if (innerNames && noInnerNames) {
      throw new BmgException("Give --inner-names or --no-inner-names, not both.");
    }
  }

  Picture apply(Picture plain, State state) {
    Picture picture = plain.legend(!noLegend).caption(!noCaption);
    if (descriptions) {
      Map<String, String> texts = new HashMap<>();
      GeneLegend.known(state).forEach((gene, protein) -> texts.put(gene, protein.description()));
      picture = picture.descriptions(texts);
    }
    if (view != null) {
      picture = picture.view(view);
    }
    if (direction != null) {
      picture = picture.direction(direction);
    }
    if (lengths) {
      picture = picture.lengths();
    }
    if (onlyAnswer) {
      picture = picture.onlyAnswer();
    }
    if (around != null) {
      picture = radius == null ? picture.around(around) : picture.around(around, radius);
    }
    if (innerNames || noInnerNames) {
      picture = picture.innerNames(innerNames);
    }
    return shortNames ? picture.shortNames() : picture;
  }
}
