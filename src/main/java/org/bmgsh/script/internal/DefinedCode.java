package org.bmgsh.script.internal;

import groovy.lang.Script;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.bmgsh.explain.Verification;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.io.Typed;
import org.bmgsh.match.Reason;
import org.bmgsh.recognize.Verdict;
import org.bmgsh.workspace.internal.state.Definition;
import org.codehaus.groovy.runtime.typehandling.DefaultTypeTransformation;
import org.jspecify.annotations.Nullable;

/**
 * A compiled definition, for any number of threads. Whatever goes wrong in a call becomes an error
 * that names the definition and the input.
 */
public final class DefinedCode {
  /** An error spells out an input with up to so many vertices and arcs. */
  private static final int MOST_SPELLED = 300;

  private final Definition definition;
  private final Constructor<? extends DefinitionScript> maker;

  /** A definition has failed. Those that called it pass this on as it is. */
  private static final class Failure extends BmgException {
    Failure(String message) {
      super(message);
    }
  }

  DefinedCode(Definition definition, Class<?> type) {
    this.definition = definition;
    try {
      maker = type.asSubclass(DefinitionScript.class).getConstructor();
    } catch (ClassCastException | NoSuchMethodException e) {
      throw new BmgException(where(definition) + " only declares classes, and gives nothing.", e);
    }
  }

  static String where(Definition definition) {
    return "The " + definition;
  }

  /** The answer for a network, digraph or graph, and for a matching two genes after it. */
  public boolean test(Object... inputs) {
    return call(inputs, this::asBoolean);
  }

  /** The networks that a move gives. */
  public List<Network> networks(Network network) {
    return call(new Object[] {network}, this::asNetworks);
  }

  private interface Reading<T> {
    T of(@Nullable Object value);
  }

  private <T> T call(Object[] inputs, Reading<T> reading) {
    DefinitionScript script;
    try {
      script = maker.newInstance();
    } catch (ReflectiveOperationException e) {
      Work.checkpoint();
      throw failure(where(definition) + " could not start: " + e.getCause(), inputs);
    }
    script.prepare(inputs, definition.seconds());
    try {
      return reading.of(script.run());
    } catch (Failure | CancellationException passedOn) {
      throw passedOn;
    } catch (DefinitionScript.Overtime e) {
      throw failure(
          "%s was still looping after %s s. If it does end, define it with a higher --limit."
              .formatted(where(definition), definition.seconds()),
          inputs);
    } catch (OutOfMemoryError e) {
      throw failure(where(definition) + " ran out of memory.", inputs);
    } catch (Exception | Error e) {
      throw failed(script, e, inputs);
    }
  }

  private RuntimeException failed(Script script, Throwable thrown, Object[] inputs) {
    // Only now, so that a misspelt variable is told the right one.
    List<String> names = definition.sort().variables();
    for (int i = 0; i < inputs.length; i++) {
      script.getBinding().setVariable(names.get(i), inputs[i]);
    }
    RuntimeException error = ScriptErrors.ofRunning(where(definition), script, thrown);
    return error instanceof BmgException
        ? failure(String.valueOf(error.getMessage()), inputs)
        : error;
  }

  private Failure failure(String message, Object[] inputs) {
    Structure value = (Structure) inputs[0];
    List<String> names = definition.sort().variables();
    String genes = inputs.length == 1 ? "" : "x = " + inputs[1] + ", y = " + inputs[2] + " in ";
    return new Failure(
        message
            + "\nIt failed on "
            + genes
            + (value.vertexCount() + value.edgeCount() > MOST_SPELLED
                ? "a " + value + "."
                : "this %s:\n  new %1$s %s %s"
                    .formatted(value.kind(), names.get(0), Typed.format(value))));
  }

  /** Groovy would take a list or a number for true, and so hide a mistake. */
  private boolean asBoolean(@Nullable Object value) {
    if (value instanceof Boolean answer) {
      return answer;
    } else if (value instanceof Verdict
        || value instanceof Reason
        || value instanceof Verification) {
      return DefaultTypeTransformation.castToBoolean(value);
    }
    throw new BmgException("It must give true or false, but gave " + described(value) + ".");
  }

  private List<Network> asNetworks(@Nullable Object value) {
    String must = "It must give a list of networks, but gave ";
    if (value instanceof Network one) {
      return List.of(one);
    } else if (value instanceof Iterable<?> items) {
      List<Network> networks = new ArrayList<>();
      for (Object item : items) {
        Work.checkpoint();
        if (!(item instanceof Network network)) {
          throw new BmgException(must + "one that holds " + described(item) + ".");
        }
        networks.add(network);
      }
      return networks;
    }
    throw new BmgException(must + described(value) + ".");
  }

  private static String described(@Nullable Object value) {
    if (value instanceof Collection<?> items) {
      return "the list [" + Words.some(items, 5) + "]";
    } else if (value instanceof Number) {
      return "the number " + value;
    } else if (value instanceof CharSequence text) {
      return text.length() > 60 ? "a text" : "the text '" + text + "'";
    }
    return value == null
        ? "null"
        : "a " + (value instanceof Structure ? value : value.getClass().getSimpleName());
  }
}
