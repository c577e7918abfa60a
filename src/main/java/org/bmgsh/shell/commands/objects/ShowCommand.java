package org.bmgsh.shell.commands.objects;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Event;
import org.bmgsh.graph.Isomorphism;
import org.bmgsh.graph.Isomorphism.Rename;
import org.bmgsh.graph.Kind;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.work.Views;
import org.bmgsh.io.internal.typed.TypedLine;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.ObjectAction;
import org.bmgsh.shell.output.Phrase;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.syntax.Word;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header =
        "Prints each vertex of an object, with its color and the vertices that its arcs lead to.",
    footer = {"show", "show g", "show n --line", "show --canonical --rename colors"})
public final class ShowCommand extends ObjectAction {
  private static final int MOST_SHOWN = 30;

  @Parameters(paramLabel = "OBJECT", arity = "0..1", description = "The same as --on.")
  @Nullable String name;

  @Option(names = "--line", description = "Prints the `new` line that makes this object again.")
  boolean line;

  @Option(
      names = "--canonical",
      description =
          "Prints a `new` line that is the same for two objects exactly if they are isomorphic.")
  boolean canonical;

  @Option(
      names = "--rename",
      description = "What --canonical may rename. Default: inner for a network, and else genes.")
  @Nullable Rename rename;

  @Override
  protected NamedObject subject(Context context) {
    return name == null ? super.subject(context) : context.objects().subject(name);
  }

  @Override
  protected Result run(Context context, NamedObject subject) {
    if (canonical) {
      Rename free = rename == null ? Rename.usualFor(subject.value()) : rename;
      Structure form = Isomorphism.canonical(subject.value(), free);
      return line(context.result(), new NamedObject("canonical", form));
    } else if (rename != null) {
      throw new BmgException("--rename goes with --canonical.");
    } else if (line) {
      return line(context.result(), subject);
    }
    Result result = context.result().object(subject);
    Structure value = subject.value();
    Function<String, Optional<String>> color;
    Function<String, List<String>> next;
    if (value instanceof Network network) {
      color = network::findColor;
      next = network::children;
      result.putArcs("edges", network.arcs());
    } else if (value instanceof ColoredGraph h) {
      color = v -> Optional.of(h.colorOf(v));
      next = h::neighbors;
      result.put("edges", Views.map(h.edges(), edge -> List.of(edge.source(), edge.target())));
    } else {
      ColoredDigraph g = subject.digraph();
      color = v -> Optional.of(g.colorOf(v));
      next = g::outNeighbors;
      result.putArcs("edges", g.arcs());
    }
    Map<String, Event> events = value instanceof Network network ? network.events() : Map.of();
    String arrow = value.kind() == Kind.GRAPH ? " — " : " → ";
    return result
        .put("nodes", Views.map(value.vertices(), v -> node(v, color.apply(v), events.get(v))))
        .phrases(
            "  ",
            value.vertices(),
            MOST_SHOWN,
            v -> {
              List<String> targets = next.apply(v);
              String label =
                  color
                      .apply(v)
                      .or(() -> Optional.ofNullable(events.get(v)).map(Event::toString))
                      .map(c -> " (" + c + ")")
                      .orElse(targets.isEmpty() ? " (no color)" : "");
              return Phrase.of(v + label + (targets.isEmpty() ? "" : arrow), targets);
            });
  }

  private static Result line(Result result, NamedObject subject) {
    String start = "new " + subject.value().kind() + " " + Word.quote(subject.name());
    String text = TypedLine.write(subject.value(), result::warn);
    String whole = text.isEmpty() ? start : start + " " + text;
    return result.put("line", whole).line(whole);
  }

  private static Map<String, String> node(
      String id, Optional<String> color, @Nullable Event event) {
    Map<String, String> node = new LinkedHashMap<>();
    node.put("id", id);
    color.ifPresent(name -> node.put("color", name));
    if (event != null) {
      node.put("event", event.toString());
    }
    return node;
  }
}
