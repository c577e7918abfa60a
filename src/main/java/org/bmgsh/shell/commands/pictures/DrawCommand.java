package org.bmgsh.shell.commands.pictures;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bmgsh.draw.Direction;
import org.bmgsh.draw.Picture;
import org.bmgsh.draw.View;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Kind;
import org.bmgsh.recognize.GraphRule;
import org.bmgsh.shell.commands.edit.TriedEdits;
import org.bmgsh.shell.commands.orthologs.AnsweringNetwork;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.ObjectAction;
import org.bmgsh.shell.engine.Risk;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.output.StyledLine;
import org.bmgsh.shell.syntax.Statement;
import org.bmgsh.shell.words.ClassOptions;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.bmgsh.workspace.internal.state.SpeciesPalette;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Draws the object in the terminal, or as a picture or an interactive page in a file.",
    description =
        "A network is drawn in layers; a digraph by color, with what `check` blames for the class."
            + " A .html file shows a network beside its BMG, and gives the reason for any two genes"
            + " that you click. With --lca, --why, --view both or .html, a digraph stands for its"
            + " latest explanation.",
    footer = {
      "draw",
      "draw figure.svg --on n --why x y'",
      "draw paper.tex --on n --view both --no-legend",
      "draw why-not.svg --class tree",
      "draw tree.svg --on n --direction right",
      "draw what-if.svg --diff \"remove-arc x y\"",
      "draw explore.html --on n",
      "draw --around x --radius 1"
    })
public final class DrawCommand extends ObjectAction {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A .svg, .png, .tex (TikZ), .dot, .html or .txt file.")
  @Nullable Path typed;

  @Option(
      names = "--lca",
      arity = "2",
      paramLabel = "X Y",
      hideParamSyntax = true,
      description = "Highlights the LCAs of X and Y, and the paths from them.")
  @Nullable List<String> lca;

  @Option(
      names = "--why",
      arity = "2",
      paramLabel = "X Y",
      hideParamSyntax = true,
      description = "Highlights why Y is or is not a best match of X.")
  @Nullable List<String> why;

  @Option(
      names = "--q",
      arity = "2",
      paramLabel = "X COLOR",
      hideParamSyntax = true,
      description = "Highlights Q(X, COLOR), and the paths from it.")
  @Nullable List<String> q;

  @Option(
      names = "--bestmatches",
      paramLabel = "X",
      description = "Highlights the best matches of X.")
  @Nullable String matchesOf;

  @Option(
      names = "--only-answer",
      description = "Leaves out all that the highlighted answer or change does not rest on.")
  boolean onlyAnswer;

  @Option(
      names = "--view",
      description =
          "The adjacency matrix, reciprocal groups together, or a network beside its BMG.")
  @Nullable View view;

  @Option(
      names = "--diff",
      paramLabel = "OBJECT",
      description =
          "Marks what was gained and lost since OBJECT, or what edits in quotes would change.")
  @Nullable String diff;

  @Mixin ClassOptions words = new ClassOptions();

  @Option(
      names = "--effort",
      paramLabel = "E",
      description = "How long --class searches, as for `check`.")
  @Nullable Double effort;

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

  @Option(names = "--inner-names", description = "Names all inner vertices, however many.")
  boolean innerNames;

  @Option(names = "--no-inner-names", description = "Draws inner vertices as dots, however few.")
  boolean noInnerNames;

  @Option(
      names = "--short-names",
      description = "Leaves out the start that the names of each color's genes share.")
  boolean shortNames;

  @Option(names = "--no-legend", description = "Leaves out the key to colors and symbols.")
  boolean noLegend;

  @Option(names = "--no-caption", description = "Leaves out the sentences under the picture.")
  boolean noCaption;

  @Option(names = "--force", description = "Overwrites the file.")
  boolean force;

  @Override
  protected @Nullable Risk risk() {
    return typed == null ? null : Risk.WRITES_FILE;
  }

  @Override
  protected Result run(Context context, NamedObject subject) {
    checkOptions(graphClass(context, subject));
    List<String> asked = lca != null ? lca : q != null ? q.subList(0, 1) : why;
    if (asked != null) {
      return draw(context, subject, AnsweringNetwork.of(context, subject, asked));
    } else if (view == View.BOTH) {
      return draw(context, subject, context.objects().explanationOf(subject));
    } else if (isPage(typed) && subject.value().kind() != Kind.NETWORK && !asksClass()) {
      return drawPage(context, subject);
    }
    return draw(context, subject, subject);
  }

  /** The page of a digraph shows its explanation too, if there is one that can be drawn. */
  private Result drawPage(Context context, NamedObject digraph) {
    if (context.objects().networkLink(digraph) == null) {
      return draw(context, digraph, digraph)
          .line(
              StyledLine.of(
                  "After `explain`, the page shows a network beside it.", StyledLine.FAINT));
    }
    NamedObject network = context.objects().explanationOf(digraph);
    try {
      return draw(context, digraph, network);
    } catch (BmgException e) {
      return draw(context, digraph, digraph)
          .warn(network.name() + " is left out. " + e.getMessage());
    }
  }

  private Result draw(Context context, NamedObject subject, NamedObject shown) {
    Result result = context.result();
    Picture picture =
        compared(context, shown, result)
            .matching(
                words
                    .givenMatching(context.desk().registry())
                    .orElse(context.objects().matching(subject, false)))
            .palette(SpeciesPalette.of(context.desk().state()).inks());
    GraphRule graphClass = graphClass(context, shown);
    if (graphClass != null) {
      picture = picture.check(graphClass, effort == null ? 1 : effort);
    }
    result.put("drawn", shown.name()).attach(picture);
    AnsweringNetwork.introduce(context, shown, subject, result);
    if (typed == null) {
      List<StyledLine> lines = Ansi.lines(picture.text(true));
      lines.forEach(result::line);
      return result.note("lines", lines.stream().map(line -> line.render(false)).toList());
    }
    Path file = context.files().output(typed, force);
    picture.save(file);
    if (!isPage(file) && !file.toString().matches("(?is).*\\.(txt|dot|gv)")) {
      picture.advice().ifPresent(result::warn);
    }
    return result.note("file", file.toString()).line("Drew " + shown.name() + " to " + file + ".");
  }

  /** What --diff names is an object, or else edits if it has several words. */
  private Picture compared(Context context, NamedObject shown, Result result) {
    if (diff == null) {
      return picture(shown);
    } else if (context.desk().contains(diff) || !diff.strip().contains(" ")) {
      return picture(shown).diff(context.objects().subject(diff).value(), diff);
    }
    List<Statement> edits = Statement.parse(diff);
    TriedEdits tried =
        edits.isEmpty()
            ? new TriedEdits(shown.value(), shown)
            : TriedEdits.of(context, shown.name(), edits, result::warn);
    NamedObject after = tried.after();
    if (!after.name().equals(shown.name())) {
      throw new BmgException(
          "The edits change " + after.name() + ", but " + shown.name() + " is drawn.");
    }
    return picture(after).diff(tried.before(), shown.name());
  }

  static boolean isPage(@Nullable Path file) {
    return file != null && file.toString().matches("(?is).*\\.html?");
  }

  /** --matching alone says which matches are drawn, and names no class. */
  private boolean asksClass() {
    return words.hasClass() || words.hasWithin();
  }

  private @Nullable GraphRule graphClass(Context context, NamedObject subject) {
    return asksClass() ? words.graphClass(context.desk().registry(), subject.value().kind()) : null;
  }

  private void checkOptions(@Nullable GraphRule graphClass) {
    int questions =
        Stream.of(lca, why, q).mapToInt(words -> words == null ? 0 : words.size() / 2).sum()
            + (matchesOf == null ? 0 : 1);
    if (questions > 1) {
      throw new BmgException(
          "Give --lca or --why or --q or --bestmatches, and only once. --why shows the LCAs too.");
    } else if (onlyAnswer
        && (around != null || (questions == 0 && diff == null && graphClass == null))) {
      throw new BmgException(
          "--only-answer goes with --lca, --why, --q, --bestmatches, --class or --diff, and not"
              + " with --around.");
    } else if (radius != null && around == null) {
      throw new BmgException("--radius needs a center. Add --around V.");
    } else if (innerNames && noInnerNames) {
      throw new BmgException("Give --inner-names or --no-inner-names, not both.");
    } else if (effort != null && (graphClass == null || !graphClass.takesSearch())) {
      throw new BmgException(
          "--effort needs --class or --within with a class that takes a search, such as"
              + " tree-child.");
    } else if (words.isGiven()
        && graphClass == null
        && why == null
        && matchesOf == null
        && view == null
        && diff == null
        && !isPage(typed)) {
      throw new BmgException(
          "--matching or --weak goes with --why, --bestmatches, --view, --diff or a .html file."
              + " `bmg --weak` makes the weak BMG to draw.");
    }
  }

  private Picture picture(NamedObject shown) {
    Picture picture =
        Picture.of(shown.value()).title(shown.name()).legend(!noLegend).caption(!noCaption);
    if (view != null) {
      picture = picture.view(view);
    }
    if (direction != null) {
      picture = picture.direction(direction);
    }
    if (lengths) {
      picture = picture.lengths();
    }
    if (lca != null) {
      picture = picture.lca(lca.get(0), lca.get(1));
    } else if (why != null) {
      picture = picture.why(why.get(0), why.get(1));
    } else if (q != null) {
      picture = picture.q(q.get(0), q.get(1));
    } else if (matchesOf != null) {
      picture = picture.bestMatches(matchesOf);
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
