package org.bmgsh.shell.commands.pictures;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.bmgsh.draw.Drawable;
import org.bmgsh.draw.Picture;
import org.bmgsh.draw.PictureSeries;
import org.bmgsh.draw.View;
import org.bmgsh.explore.MovePath;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Kind;
import org.bmgsh.graph.internal.text.Wildcards;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.recognize.GraphRule;
import org.bmgsh.shell.commands.edit.TriedEdits;
import org.bmgsh.shell.commands.genes.BranchSums;
import org.bmgsh.shell.commands.moves.PathOptions;
import org.bmgsh.shell.commands.orthologs.AnsweringNetwork;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.ObjectAction;
import org.bmgsh.shell.engine.Risk;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.output.StyledLine;
import org.bmgsh.shell.syntax.Statement;
import org.bmgsh.shell.syntax.Word;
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
        "A network is drawn in layers. A digraph is drawn with its genes grouped by color, and the"
            + " picture marks what keeps it out of the class. A .html file shows a network beside"
            + " its BMG, and gives the reason for any two genes that you click. With --lca, --why,"
            + " --view both or .html, a digraph stands for its latest explanation.",
    footer = {
      "draw",
      "draw figure.svg --on n --why x y'",
      "draw paper.tex --on n --view both --no-legend",
      "draw why-not.svg --class tree",
      "draw tree.svg --on n --direction right",
      "draw what-if.svg --diff \"remove-arc x y\"",
      "draw explore.html --on n",
      "draw all.svg --on g*",
      "explain --as big; draw moves.html --on big --path n",
      "draw --around x --radius 1"
    })
public final class DrawCommand extends ObjectAction {
  private static final int MOST_NAMED = 6;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A .svg, .png, .tex (TikZ), .dot, .html or .txt file.")
  @Nullable Path typed;

  @Option(
      names = "--diff",
      paramLabel = "OBJECT",
      description =
          "Marks what was gained and lost since OBJECT, or what edits in quotes would change.")
  @Nullable String diff;

  @Option(
      names = "--path",
      paramLabel = "B",
      description =
          "Draws the moves that `path` finds to the network B: as a player in a .html file, and"
              + " else as a strip of pictures.")
  @Nullable String destination;

  @Mixin QuestionOptions question = new QuestionOptions();

  @Mixin ClassOptions words = new ClassOptions();

  @Mixin PathOptions search = new PathOptions();

  @Mixin StyleOptions style = new StyleOptions();

  @Option(names = "--force", description = "Overwrites the file.")
  boolean force;

  @Override
  protected @Nullable Risk risk() {
    return typed == null ? null : Risk.WRITES_FILE;
  }

  @Override
  protected NamedObject subject(Context context) {
    List<String> names = severalNames(context);
    return names.isEmpty() ? super.subject(context) : context.objects().subject(names.get(0));
  }

  /** What --on matches, if it is a pattern; else nothing. */
  private List<String> severalNames(Context context) {
    String on = named();
    return on == null || context.desk().contains(on) || !Wildcards.occurIn(on)
        ? List.of()
        : context.objects().matching(on);
  }

  @Override
  protected Result run(Context context, NamedObject subject) {
    checkOptions(graphClass(context, subject));
    List<String> several = severalNames(context);
    if (destination != null && several.size() > 1) {
      throw new BmgException(
          "A path starts at one network, and "
              + named()
              + " matches "
              + several.size()
              + " objects.");
    } else if (destination != null) {
      return drawPath(context, subject, context.objects().subject(destination));
    } else if (several.size() > 1) {
      return drawSeveral(context, several);
    }
    boolean besideNetwork =
        question.inNetwork() == null
            && style.view != View.BOTH
            && isPage(typed)
            && subject.value().kind() != Kind.NETWORK
            && !asksClass();
    return besideNetwork
        ? drawPage(context, subject)
        : draw(context, subject, standIn(context, subject));
  }

  /** The object itself, or the network that answers for it. */
  private NamedObject standIn(Context context, NamedObject subject) {
    List<String> asked = question.inNetwork();
    if (asked != null) {
      return AnsweringNetwork.of(context, subject, asked);
    }
    return style.view == View.BOTH ? context.objects().explanationOf(subject) : subject;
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
    Picture picture = picture(context, subject, shown, result).title(shown.name());
    AnsweringNetwork.introduce(context, shown, subject, result);
    result.put("drawn", shown.name());
    deliver(context, shown.name(), picture, () -> picture.text(true), result);
    if (typed != null && !typed.toString().matches("(?is).*\\.(html?|txt|dot|gv)")) {
      picture.advice().ifPresent(result::warn);
    }
    return result;
  }

  private Result drawSeveral(Context context, List<String> names) {
    Result result = context.result();
    Map<String, Picture> pictures = new LinkedHashMap<>();
    for (String name : names) {
      NamedObject subject = context.objects().subject(name);
      pictures.put(name, picture(context, subject, standIn(context, subject), result));
    }
    String all = Words.some(names, MOST_NAMED);
    PictureSeries series = PictureSeries.of(pictures).title(all);
    result.put("drawn", String.join(", ", names));
    return deliver(context, all, series, () -> series.text(true), result);
  }

  private Result drawPath(Context context, NamedObject from, NamedObject to) {
    MovePath path = search.path(context.desk().registry(), words, from.network(), to.network());
    if (!path.holds().orElse(false)) {
      throw new BmgException(
          "%s. `path %s %s` tells more."
              .formatted(
                  switch (path.outcome()) {
                    case OTHER_MATCHES ->
                        "There is no path to draw, since the two networks differ in their matches";
                    case UNDECIDED -> "The search found no path to draw, but a larger --effort may";
                    default -> "There is no path of these moves to draw";
                  },
                  Word.quote(from.name()),
                  Word.quote(to.name())));
    }
    String title =
        "the path of %s from %s to %s"
            .formatted(Words.count(path.stages().size(), "move"), from.name(), to.name());
    Picture model = refined(context, from, Picture.of(from.value()));
    PictureSeries series = PictureSeries.of(path, model).title("T" + title.substring(1));
    Result result = context.result().put("drawn", from.name() + " to " + to.name());
    return deliver(context, title, series, () -> series.text(true), result);
  }

  /** Writes the file, or without one adds the text to the result. */
  private Result deliver(
      Context context, String what, Drawable drawing, Supplier<String> text, Result result) {
    result.attach(drawing);
    if (typed == null) {
      List<StyledLine> lines = Ansi.lines(text.get());
      lines.forEach(result::line);
      return result.note("lines", lines.stream().map(line -> line.render(false)).toList());
    }
    Path file = context.files().output(typed, force);
    drawing.save(file);
    return result.note("file", file.toString()).line("Drew " + what + " to " + file + ".");
  }

  private Picture picture(Context context, NamedObject subject, NamedObject shown, Result result) {
    Picture picture = refined(context, subject, compared(context, shown, result));
    picture = BranchSums.onto(picture, shown, context.desk().state(), result);
    GraphRule graphClass = graphClass(context, shown);
    return graphClass == null ? picture : picture.check(graphClass, search.effort());
  }

  private Picture refined(Context context, NamedObject subject, Picture plain) {
    return question
        .apply(style.apply(plain, context.desk().state()))
        .matching(
            context.objects().matching(subject, words.givenMatching(context.desk().registry())))
        .palette(SpeciesPalette.of(context.desk().state()).inks());
  }

  /** What --diff names is an object, or else edits if it has several words. */
  private Picture compared(Context context, NamedObject shown, Result result) {
    if (diff == null) {
      return Picture.of(shown.value());
    } else if (context.desk().contains(diff) || !diff.strip().contains(" ")) {
      return Picture.of(shown.value()).diff(context.objects().subject(diff).value(), diff);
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
    return Picture.of(after.value()).diff(tried.before(), shown.name());
  }

  static boolean isPage(@Nullable Path file) {
    return file != null && file.toString().matches("(?is).*\\.html?");
  }

  /**
   * --matching alone says which matches are drawn, and names no class. Nor does --within on a path.
   */
  private boolean asksClass() {
    return destination == null && (words.hasClass() || words.hasWithin());
  }

  private @Nullable GraphRule graphClass(Context context, NamedObject subject) {
    return asksClass() ? words.graphClass(context.desk().registry(), subject.value().kind()) : null;
  }

  private void checkOptions(@Nullable GraphRule graphClass) {
    question.check();
    boolean marks = graphClass != null || diff != null || destination != null;
    style.check(marks || question.isGiven());
    if (destination != null && diff != null) {
      throw new BmgException("--path marks its moves, so it does not go with --diff.");
    } else if (destination == null && search.choosesMoves()) {
      throw new BmgException("--kinds and --shortest choose a path. Add --path B.");
    } else if (destination == null
        && search.isGiven()
        && (graphClass == null || !graphClass.takesSearch())) {
      throw new BmgException(
          "--effort needs --class or --within with a class that takes a search, such as tree-child,"
              + " or --path.");
    } else if (words.isGiven()
        && !marks
        && !question.isAboutMatches()
        && style.view == null
        && !isPage(typed)) {
      throw new BmgException(
          "--matching or --weak goes with --why, --bestmatches, --view, --diff or a .html file."
              + " `bmg --weak` makes the weak BMG to draw.");
    }
  }
}
