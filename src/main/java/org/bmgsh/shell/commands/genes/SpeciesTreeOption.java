package org.bmgsh.shell.commands.genes;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.io.Formats;
import org.bmgsh.io.Loaded;
import org.bmgsh.io.ReadOptions;
import org.bmgsh.io.internal.files.TypedPath;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.workspace.internal.families.LinkedFamilies;
import org.bmgsh.workspace.internal.state.Link;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.bmgsh.workspace.internal.state.State;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --species-tree}: a picocli {@code @Mixin}. */
public final class SpeciesTreeOption {
  @Option(
      names = "--species-tree",
      paramLabel = "T",
      order = 0,
      description = "A rooted tree whose leaves are the colors: a file, or else an object.")
  @Nullable Path typed;

  public boolean isGiven() {
    return typed != null;
  }

  /** The tree that the option names, if it was given. A file's has the file's name. */
  public Optional<NamedObject> given(Context context) {
    if (typed == null) {
      return Optional.empty();
    }
    String word = TypedPath.text(typed);
    if (context.desk().contains(word) && !Files.isRegularFile(context.place().locate(typed))) {
      return Optional.of(new NamedObject(word, context.objects().subject(word).network()));
    }
    Loaded loaded =
        Formats.read(
            context.files().input(typed), ReadOptions.defaults().withColorRegex("(?s)(.+)"));
    List<Network> trees = loaded.networks();
    if (trees.size() > 1) {
      throw new BmgException(
          word + " holds " + trees.size() + " trees, and --species-tree takes one.");
    }
    return Optional.of(new NamedObject(word, trees.get(0)));
  }

  /** The tree that the option names; else that of an inferred digraph, or of one of its trees. */
  public Optional<NamedObject> orLinked(Context context, NamedObject subject) {
    State state = context.desk().state();
    Optional<String> owner =
        subject.value() instanceof Network
            ? LinkedFamilies.ownerOf(state, subject.name(), Link.FAMILY)
            : Optional.of(subject.name());
    return given(context).or(() -> owner.flatMap(name -> LinkedFamilies.speciesTree(state, name)));
  }

  /** The same; if there is none, an error. A tree that looks unrooted gets a warning. */
  NamedObject required(Context context, NamedObject subject) {
    NamedObject found =
        orLinked(context, subject)
            .orElseThrow(
                () ->
                    new BmgException(
                        subject.name() + " has no species tree. Give one with --species-tree."));
    Network tree = found.network();
    if (tree.children(tree.root()).size() > 2) {
      context.warn(
          "The species tree has more than two children at its top, and is taken as rooted there. If"
              + " it is unrooted, `root --outgroup` roots it.");
    }
    return found;
  }
}
