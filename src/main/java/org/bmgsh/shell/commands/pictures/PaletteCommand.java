package org.bmgsh.shell.commands.pictures;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Raw;
import org.bmgsh.graph.internal.text.Spelling;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.output.StyledLine;
import org.bmgsh.shell.output.StyledLine.Span;
import org.bmgsh.workspace.internal.state.SpeciesPalette;
import org.bmgsh.workspace.internal.state.State;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Shows or chooses how each species is drawn, in all pictures of the workspace.",
    description = "A species that had been given the chosen look gets another.",
    footer = {"palette", "palette A vermillion", "palette B AA3377 square", "palette --reset"})
public final class PaletteCommand extends Action {
  @Parameters(index = "0", arity = "0..1", paramLabel = "COLOR", description = "The species.")
  @Nullable String species;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "HUE",
      description =
          "The hue as RRGGBB, without #, or one of blue, orange, green, pink, sky, vermillion,"
              + " yellow, black, red, purple, brown or gray.")
  @Nullable String hue;

  @Parameters(
      index = "2",
      arity = "0..1",
      paramLabel = "SHAPE",
      description = "circle, triangle, wedge, star, cross, bowtie or square. Default: circle.")
  @Nullable String shape;

  @Option(names = "--reset", description = "Takes back the choice for the species, or all choices.")
  boolean reset;

  @Override
  protected Result run(Context context) {
    State state = context.desk().state();
    SpeciesPalette before = SpeciesPalette.of(state);
    if (species == null && !reset) {
      SortedMap<String, String> inks = before.inks();
      SortedSet<String> present = speciesOf(state);
      inks.keySet().removeIf(one -> !present.contains(one) && !before.isChosen(one));
      return describe(context, before, inks, "No species has a look of its own yet.");
    }
    if (!context.desk().equals(context.session().desk())) {
      throw new BmgException(
          "The palette is the workspace's, so it is not chosen for each object.");
    }
    SpeciesPalette after = changed(before, state);
    context.desk().change(after::storedIn);
    SortedMap<String, String> old = before.inks();
    SortedMap<String, String> inks = after.inks();
    inks.entrySet()
        .removeIf(it -> it.getValue().equals(old.get(it.getKey())) && !it.getKey().equals(species));
    return describe(context, after, inks, "All species look as before.");
  }

  private SpeciesPalette changed(SpeciesPalette palette, State state) {
    if (species == null) {
      for (String one : palette.inks().keySet()) {
        palette = palette.resetting(one);
      }
      return palette;
    }
    SortedSet<String> known = speciesOf(state);
    if (!known.contains(species) && !palette.isChosen(species)) {
      throw new BmgException(
          "No object has the color "
              + species
              + "."
              + Spelling.hint(Spelling.closest(species, known)));
    } else if (reset == (hue != null)) {
      throw new BmgException(
          reset
              ? "Give a hue or --reset, not both."
              : "Give a hue, such as orange or AA3377. Leave out its #, which starts a comment.");
    }
    return reset
        ? palette.resetting(species)
        : palette.choosing(species, shape == null ? String.valueOf(hue) : hue + " " + shape);
  }

  private static SortedSet<String> speciesOf(State state) {
    SortedSet<String> species = new TreeSet<>();
    state.entries().values().forEach(entry -> species.addAll(Raw.colors(entry.value())));
    return species;
  }

  private static Result describe(
      Context context, SpeciesPalette palette, Map<String, String> inks, String ifNone) {
    // Logs hold only the choices, since a later release may deal other inks.
    Map<String, String> chosen = new TreeMap<>(palette.inks());
    chosen.keySet().removeIf(one -> !palette.isChosen(one));
    Result result = context.result().put("chosen", chosen).note("palette", palette.inks());
    inks.forEach(
        (one, ink) ->
            result.line(
                new StyledLine(
                    List.of(
                        new Span("● ", SpeciesPalette.terminalStyle(ink)),
                        new Span(one + ": " + ink, StyledLine.PLAIN),
                        new Span(palette.isChosen(one) ? " (chosen)" : "", StyledLine.FAINT)))));
    return inks.isEmpty() ? result.line(ifNone) : result;
  }
}
