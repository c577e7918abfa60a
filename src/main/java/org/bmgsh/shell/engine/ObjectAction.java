package org.bmgsh.shell.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.UnknownNameException;
import org.bmgsh.graph.internal.replay.OldLog;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.bmgsh.workspace.internal.state.State;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command that acts on the current object, or on the one named by {@code --on}. */
public abstract class ObjectAction extends Action {
  private static final int NAMES_SHOWN = 5;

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
    // Within each, a failure was part of an old log's result.
    List<String> genes =
        OldLog.upTo(2) || subject.value().contains(word)
            ? List.of()
            : Abbreviations.meanings(word, subject.value());
    if (genes.size() > 1) {
      throw new BmgException(
          "%s fits several genes of %s: %s."
              .formatted(word, subject.name(), Words.some(genes, NAMES_SHOWN)),
          unknown);
    } else if (genes.isEmpty()
        || !Abbreviations.respell(Objects.requireNonNull(parsed), word, genes.get(0))) {
      throw new BmgException(unknown.messageIn(subject.name()), unknown);
    }
    return genes.get(0);
  }

  /** What {@code --on} says, if it was given. */
  protected final @Nullable String named() {
    return on;
  }

  protected NamedObject subject(Context context) {
    return on == null ? context.objects().current() : context.objects().subject(on);
  }
}
