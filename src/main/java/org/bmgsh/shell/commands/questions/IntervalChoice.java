package org.bmgsh.shell.commands.questions;

import org.bmgsh.recognize.GraphRule;
import org.bmgsh.recognize.Interval;
import org.bmgsh.registry.Registry;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.words.ClassOptions;
import org.bmgsh.workspace.internal.state.NamedObject;
import picocli.CommandLine.Mixin;

/** The options that pick the BMGs or the RBMGs on an object's coloring: a picocli mixin. */
public final class IntervalChoice {
  @Mixin ClassOptions classes = new ClassOptions();

  /** The class that was named. Even beside a graph, {@code --class bmg} means the digraphs. */
  GraphRule rule(Context context, NamedObject subject) {
    Registry registry = context.desk().registry();
    return classes.hasClass()
        ? classes.graphClass(registry)
        : classes.graphClass(registry, subject.value().kind());
  }

  public Interval<?> of(Context context, NamedObject subject) {
    return rule(context, subject).interval(subject.value().coloring());
  }
}
