package org.bmgsh.shell.commands.objects;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Kind;
import org.bmgsh.io.internal.typed.NameColors;
import org.bmgsh.io.internal.typed.TypedLine;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.syntax.Word;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Makes a network, digraph or graph from what you type, and makes it current.",
    description =
        "A term gives arcs, as in `a->b,c` or `a<->b`, an edge, as in `a--b`, or a lone gene. In a"
            + " network, `a->b` makes a the parent of b. A gene's color is its name without the"
            + " digits, primes and underscores at its end, unless `a=COLOR` gives one. With no text"
            + " the object is empty.",
    footer = {
      "new network t ((x,y)u,y')root",
      "new network m ((a1,(b1)#H1),(#H1,a2))",
      "new digraph h a1<->b1 b2->a1,a2 c1",
      "new graph r HsA--MmA,MmB --color-regex ^.."
    })
public final class NewCommand extends Action {
  @Parameters(index = "0", paramLabel = "KIND", description = "What to make.")
  Kind kind;

  @Parameters(index = "1", paramLabel = "NAME", description = "Its name.")
  String name;

  @Parameters(
      index = "2..*",
      arity = "0..*",
      paramLabel = "TEXT",
      description = "Extended Newick, or terms.")
  List<String> text = List.of();

  @Option(
      names = "--color-regex",
      paramLabel = "RE",
      description =
          "A regular expression to look for in each gene's name. Its first group gives the color.")
  @Nullable String colorRegex;

  @Option(names = "--force", description = "Replaces an object of that name.")
  boolean force;

  @Override
  protected Result run(Context context) {
    Result result = context.result();
    // The quotes are part of the text, so it is taken as it was typed.
    String typed = context.forwardedWords().stream().map(Word::typed).collect(joining(" "));
    NameColors colors = colorRegex == null ? NameColors.STEMS : NameColors.byRegex(colorRegex);
    String order = "The name comes first, as in: new " + kind + " NAME ";
    if (name.startsWith("(") && name.endsWith(",") && !text.isEmpty()) {
      throw new BmgException(order + name + " " + typed);
    } else if (name.matches("\\(.*,.*\\).*|.+(->|--|[→⇄]).+")) {
      result.warn(name + " is read as the object's name. " + order + name);
    }
    NamedObject made =
        context.objects().create(name, TypedLine.parse(kind, typed, colors, result::warn), force);
    context.desk().use(name);
    return result.object(made);
  }
}
