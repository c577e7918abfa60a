package org.bmgsh.shell.commands.experiments;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.bmgsh.generate.Family;
import org.bmgsh.generate.RandomSearch;
import org.bmgsh.generate.Search;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.replay.OldLog;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.recognize.GraphRule;
import org.bmgsh.recognize.Verdict;
import org.bmgsh.registry.Registry;
import org.bmgsh.shell.commands.questions.ClassEffort;
import org.bmgsh.shell.syntax.Shard;
import org.bmgsh.shell.words.ClassOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say which candidates {@code search} tries: a picocli {@code @Mixin}. */
final class Candidates {
  /** Up to here, the networks of no class are listed as sets of arcs, in the released order. */
  private static final int MOST_VERTICES_BY_ARCS = 8;

  enum Sought {
    DIGRAPH,
    NETWORK
  }

  @Parameters(index = "0", paramLabel = "KIND", description = "What to look for.")
  Sought sought;

  @Mixin ClassOptions classes = new ClassOptions();
  @Mixin ClassEffort effort = new ClassEffort();

  @Option(names = "--colors", paramLabel = "K", description = "Tries only those with K colors.")
  @Nullable Integer colors;

  @Option(
      names = "--sizes",
      paramLabel = "N,N,…",
      split = ",",
      description = "Tries only those with so many genes of each color.")
  int @Nullable [] sizes;

  @Option(
      names = "--max-vertices",
      paramLabel = "N",
      description =
          "Gives up after N vertices, inner ones included. By default it stops at a size that takes"
              + " some seconds.")
  @Nullable Integer maxVertices;

  @Option(
      names = "--max-reticulations",
      paramLabel = "R",
      description = "Tries only the networks with at most R reticulations.")
  @Nullable Integer maxReticulations;

  @Option(names = "--shard", paramLabel = "I/N", description = "Tries only part I of N.")
  Shard shard = Shard.WHOLE;

  void refuseMisfits(Registry registry) {
    if (isNetwork() && (classes.hasClass() || classes.givenMatching(registry).isPresent())) {
      throw new BmgException(
          "--class is for digraphs, and so is --matching. Networks take --within, and the condition"
              + " can ask n.bmg('weak').check('tree').");
    } else if (isNetwork() && effort.isGiven()) {
      throw new BmgException("--effort is for a class of digraphs that takes a search.");
    } else if (!isNetwork() && maxReticulations != null) {
      throw new BmgException("--max-reticulations is for `search network`.");
    } else if (sizes != null && colors != null && colors != sizes.length) {
      throw new BmgException(
          "--sizes gives %s, but --colors asks for %d."
              .formatted(Words.count(sizes.length, "color"), colors));
    }
  }

  /**
   * Whether the last {@link #listed} search has left out a digraph on a {@linkplain
   * Verdict#isQualified qualified} no.
   */
  volatile boolean qualified;

  /**
   * The search through all candidates.
   *
   * @param undecided hears of those that are left out, as it stays open whether they are in the
   *     class
   */
  Search<? extends Structure> listed(Registry registry, Consumer<Structure> undecided) {
    qualified = false;
    Search<? extends Structure> search;
    if (!isNetwork()) {
      GraphRule among = classes.graphClass(registry);
      GraphRule rule = among.forCensus();
      double work = effort.of(among);
      Predicate<Structure> isMember =
          candidate -> {
            Verdict verdict = rule.check(candidate, work);
            if (!verdict.decided() && !OldLog.upTo(2)) {
              undecided.accept(candidate);
              return false;
            } else if (verdict.isQualified()) {
              qualified = true;
            }
            return verdict.holds();
          };
      search =
          Search.<Structure>among(
              genes ->
                  classes.isGiven()
                      ? Family.candidates(genes, among).filter(isMember)
                      : Family.digraphs(genes));
    } else if (classes.hasWithin() || sizes != null || maxReticulations != null || isBeyondArcs()) {
      search = Search.networks(classes.within(registry), mostReticulations());
    } else {
      search = Search.networks();
    }
    search = colors == null ? search : search.withColors(colors);
    search = sizes == null ? search : search.withSizes(sizes);
    search = maxVertices == null ? search : search.withMaxVertices(maxVertices);
    return search.shard(shard.index(), shard.count());
  }

  private boolean isBeyondArcs() {
    return maxVertices != null
        && maxVertices > MOST_VERTICES_BY_ARCS
        && shard.equals(Shard.WHOLE)
        && !OldLog.upTo(2);
  }

  RandomSearch<? extends Structure> drawn(Registry registry) {
    if (!shard.equals(Shard.WHOLE)) {
      throw new BmgException("--random takes no --shard. Give each run a --seed of its own.");
    } else if (effort.isGiven()) {
      throw new BmgException("--random takes no --effort. Try more candidates instead.");
    }
    RandomSearch<? extends Structure> search;
    if (isNetwork()) {
      search = RandomSearch.networks(classes.within(registry), mostReticulations());
    } else {
      search =
          classes.isGiven()
              ? RandomSearch.among(classes.graphClass(registry))
              : RandomSearch.digraphs();
    }
    search = colors == null ? search : search.withColors(colors);
    search = sizes == null ? search : search.withSizes(sizes);
    return maxVertices == null ? search : search.withMaxVertices(maxVertices);
  }

  private int mostReticulations() {
    return maxReticulations == null ? Integer.MAX_VALUE : maxReticulations;
  }

  boolean isNetwork() {
    return sought == Sought.NETWORK;
  }

  /** The name of the class; empty for all networks or digraphs. */
  String className(Registry registry) {
    return isNetwork()
        ? classes.within(registry).id()
        : classes.isGiven() ? classes.graphClass(registry).id() : "";
  }

  /** Whether a digraph, graph or network is of the kind and class that is searched. */
  boolean admits(Structure value, Registry registry) {
    if (value instanceof Network network) {
      return isNetwork() && classes.within(registry).contains(network);
    }
    return !isNetwork()
        && (!classes.isGiven()
            || classes.graphClass(registry).check(value, 1).answer().orElse(true));
  }

  /** "12 digraphs of the class weak, with 3 colors". */
  String counted(long count, Registry registry) {
    String name = className(registry);
    String noun =
        isNetwork() ? "network" : classes.graphClass(registry).isOfGraphs() ? "graph" : "digraph";
    String genes =
        sizes != null
            ? "the color sizes "
                + Arrays.stream(sizes).mapToObj(Integer::toString).collect(Collectors.joining(","))
            : colors != null ? colors + " colors" : "2 or more colors";
    return Words.count(count, isNetwork() || !name.isEmpty() ? noun : "properly colored " + noun)
        + (name.isEmpty() ? "" : " of the class " + name)
        + " with "
        + genes
        + (maxReticulations == null
            ? ""
            : " and at most " + Words.count(maxReticulations, "reticulation"));
  }

  /** The keys of {@code covered} that the options fix. */
  Map<String, @Nullable Object> facts(long tried, Registry registry) {
    Map<String, @Nullable Object> facts = new LinkedHashMap<>();
    facts.put("candidates", tried);
    facts.put("class", className(registry).isEmpty() ? null : className(registry));
    facts.put("sizes", sizes == null ? null : Arrays.stream(sizes).boxed().toList());
    facts.put("colors", colors);
    facts.put("max_reticulations", maxReticulations);
    facts.put("shard", shard.toString());
    return facts;
  }
}
