package org.bmgsh.shell.commands.derive;

import java.util.List;
import java.util.function.Function;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Kind;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.text.Wildcards;
import org.bmgsh.shell.engine.Action;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.options.Selection;
import org.bmgsh.shell.options.StoreOptions;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.state.NamedObject;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that makes one digraph, or one graph, of several. A network stands for its BMG. */
abstract class Combination extends Action {
  private final String infix;
  private final Function<List<? extends Structure>, Structure> combine;

  @Parameters(
      paramLabel = "OBJECT",
      arity = "1..*",
      description = "The objects, or patterns of their names with * and ?.")
  List<String> patterns;

  @Mixin Selection selection = new Selection();
  @Mixin StoreOptions store = new StoreOptions();

  Combination(String infix, Function<List<? extends Structure>, Structure> combine) {
    this.infix = infix;
    this.combine = combine;
  }

  @Override
  protected final Result run(Context context) {
    if (patterns.size() == 1 && !Wildcards.occurIn(patterns.get(0))) {
      throw new BmgException(context.command() + " needs two objects or more, or a pattern.");
    }
    List<Selection.Selected> selected =
        patterns.stream().map(pattern -> selection.select(context, pattern)).toList();
    List<NamedObject> objects =
        selected.stream()
            .flatMap(some -> some.names().stream())
            .map(context.objects()::subject)
            .toList();
    boolean graphs = objects.stream().allMatch(object -> object.value().kind() == Kind.GRAPH);
    Structure made =
        combine.apply(objects.stream().map(it -> graphs ? it.value() : it.digraph()).toList());
    String suffix = infix + (objects.size() == 2 ? objects.get(1).name() : "others");
    Result result = context.result().object(store.result(context, objects.get(0), suffix, made));
    selected.forEach(some -> some.hint(result));
    return result;
  }

  @Override
  protected final Effect effect() {
    return Effect.REPEATABLE;
  }
}
