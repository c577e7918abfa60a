package org.bmgsh.shell.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.UnknownNameException;
import org.bmgsh.script.internal.Abbreviations;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.bmgsh.workspace.internal.state.State;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command that acts on the current object, or on the one named by {@code --on}. */
public abstract class ObjectAction extends Action {
  private static final Set<String> NO_GENES = Set.of("OBJECT", "NAME", "COLOR");

  @Option(
      names = "--on",
      paramLabel = "OBJECT",
      order = 90,
      description = "The object, if not the current one.")
  @Nullable String on;

  @Spec private @Nullable CommandSpec parsed;

  protected abstract Result run(Context context, NamedObject subject);

  @Override
  protected final Result run(Context context) {
    NamedObject subject = subject(context);
    State before = context.desk().state();
    Map<String, String> spelledOut = new LinkedHashMap<>();
    while (true) {
      try {
        Result result = run(context, subject);
        spelledOut.forEach((word, gene) -> result.line(word + " stands for " + gene + "."));
        return spelledOut.isEmpty() ? result : result.note("spelled_out", spelledOut);
      } catch (UnknownNameException e) {
        spelledOut.put(e.name(), spellOut(e, subject));
        context.desk().change(begun -> before);
      }
    }
  }

  /** Replaces an unknown name among the arguments by the one gene that it is an accession of. */
  private String spellOut(UnknownNameException unknown, NamedObject subject) {
    String word = unknown.name();
    String gene = Abbreviations.gene(subject.value(), subject.name(), word);
    if (gene.equals(word) || !respell(Objects.requireNonNull(parsed), word, gene)) {
      throw new BmgException(unknown.messageIn(subject.name()), unknown);
    }
    return gene;
  }

  /**
   * Puts a gene's whole name wherever an argument that may be a gene has this word, if one does.
   */
  private static boolean respell(CommandSpec spec, String word, String gene) {
    boolean found = false;
    for (ArgSpec arg : spec.args()) {
      Object value = NO_GENES.contains(arg.paramLabel()) ? null : arg.getValue();
      if (word.equals(value)) {
        arg.setValue(gene);
        found = true;
      } else if (value instanceof List<?> items && items.contains(word)) {
        arg.setValue(
            new ArrayList<Object>(
                items.stream().map(item -> word.equals(item) ? gene : item).toList()));
        found = true;
      } else if (value instanceof String[] items && Arrays.asList(items).contains(word)) {
        arg.setValue(
            Arrays.stream(items)
                .map(item -> word.equals(item) ? gene : item)
                .toArray(String[]::new));
        found = true;
      }
    }
    return found;
  }

  /** What {@code --on} says, if it was given. */
  protected final @Nullable String named() {
    return on;
  }

  protected NamedObject subject(Context context) {
    return on == null ? context.objects().current() : context.objects().subject(on);
  }
}
