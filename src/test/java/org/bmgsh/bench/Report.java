package org.bmgsh.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.bmgsh.explain.Explanations;
import org.bmgsh.explain.Restriction;
import org.bmgsh.generate.Generators;
import org.bmgsh.graph.Arc;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.match.BestMatches;
import org.bmgsh.shell.syntax.Word;

/**
 * Runs the benchmarks, and prints the speed tables of docs/reference/performance.md. {@code
 * scripts/benchmark} starts it.
 */
public final class Report {
  private static final String SMALL = "random 1000 10 100";
  private static final String TREE = "random 20000 50 0";
  private static final String HYBRIDS = "random 20000 50 2000";
  private static final String GENOME = "random 100000 100 1000";

  private final Jmh jmh = new Jmh();
  private final Processes processes = new Processes();
  private final Pattern wanted;

  private Report(String rows) throws IOException {
    wanted = Pattern.compile(rows);
  }

  /** Takes a regular expression that picks rows by their first cell; with none it runs all. */
  public static void main(String[] args) throws Exception {
    Locale.setDefault(Locale.ROOT);
    if (args.length > 0 && args[0].startsWith("reach")) { // It takes as long as all the rest.
      ClassReach.print(Pattern.compile(args[0]));
      return;
    } else if (args.length > 0 && args[0].equals("live")) { // It needs Chromium.
      LiveIdle.print();
      return;
    }
    System.out.println("| Work | Time | Beside | Time | Ratio |\n| --- | --- | --- | --- | --- |");
    Report report = new Report(args.length == 0 ? "" : args[0]);
    report.algorithms();
    report.classes();
    report.toggles();
    report.moves();
    report.isomorphism();
    report.inference();
    report.growth();
    report.commands();
    report.startUp();
    System.out.println("\n| Whole process | Heap | Time |\n| --- | --- | --- |");
    report.scale();
  }

  private void algorithms() throws Exception {
    faster(
        "BMG: 1,000 leaves, 10 colors, 100 hybrids",
        bmg("bmg", SMALL),
        "the definition on JGraphT",
        bmg("byDefinition", SMALL));
    multiple(
        "BMG: a tree of 20,000 leaves, 50 colors",
        bmg("bmg", TREE),
        "building it from its arcs",
        bmg("fromKnownArcs", TREE));
    multiple(
        "BMG: the same with 2,000 hybrids",
        bmg("bmg", HYBRIDS),
        "building it from its arcs",
        bmg("fromKnownArcs", HYBRIDS));
    faster(
        "BMG on two cores, with the hybrids",
        bmg("bmg", HYBRIDS),
        "one core",
        bmg("bmgOnOneCore", HYBRIDS));
    faster(
        "BMG on two cores, of the tree", bmg("bmg", TREE), "one core", bmg("bmgOnOneCore", TREE));
    multiple(
        "`check` on 10 million arcs",
        time(DigraphBench.class, "check"),
        "adding up their ends",
        time(DigraphBench.class, "plainPass"));
    multiple(
        "`check --class tree`, 20,000 genes",
        bmg("checkTree", TREE),
        "that BMG from its tree",
        bmg("bmg", TREE));
    multiple(
        "`check --class weak`, 20,000 genes",
        bmg("checkWeak", TREE),
        "that BMG from its tree",
        bmg("bmg", TREE));
    faster(
        "`add-arc`, its verdict and `undo` on 10 million arcs",
        time(DigraphBench.class, "editAndUndo"),
        "copying them",
        time(DigraphBench.class, "copy"));
    faster(
        "`lca`: 100,000 leaves, 100 colors, 1,000 hybrids",
        bmg("lca", GENOME),
        "the whole BMG",
        bmg("bmg", GENOME));
    faster(
        "`bestmatches` on the same",
        bmg("bestMatches", GENOME),
        "the whole BMG",
        bmg("bmg", GENOME));
    faster(
        "`bestmatches`, the first time on a network",
        bmg("firstBestMatches", GENOME),
        "the whole BMG",
        bmg("bmg", GENOME));
    multiple(
        "`load` of 10 million hits",
        time(HitsBench.class, "load"),
        "reading their lines",
        time(HitsBench.class, "readLines"));
  }

  private void classes() throws Exception {
    multiple(
        "`search` of the 496,710 binary tree-child networks on 5 leaves",
        time(NetworksBench.class, "search"),
        "`census --networks` of them",
        time(NetworksBench.class, "census"));
    multiple(
        "`info` on a binary explanation of 20,000 genes",
        time(ShapeBench.class, "info"),
        "making it",
        time(ShapeBench.class, "explain"));
    for (String flips : List.of("0", "5", "40")) {
      multiple(
          "`check --class unique-lca`, 500 genes, %s arcs flipped".formatted(flips),
          () -> jmh.of(ClassesBench.class, "uniqueLca", flips).seconds() / ClassesBench.DIGRAPHS,
          "`--class weak`",
          () -> jmh.of(ClassesBench.class, "weak", flips).seconds() / ClassesBench.DIGRAPHS);
    }
  }

  /** Recomputing all cases would take hours, so a random one is timed and multiplied. */
  private void toggles() throws Exception {
    for (String kind : List.of("BMG", "WEAK", "TREE", "BINARY_TREE", "QUASI", "NETWORK")) {
      for (int genes : new int[] {100, 1000}) {
        String input = kind + " " + genes;
        faster(
            "`toggles`: %s, %s genes"
                .formatted(kind.toLowerCase(Locale.ROOT).replace('_', '-'), Words.number(genes)),
            time(TogglesBench.class, "toggles", input),
            "recomputing each case",
            () ->
                jmh.of(TogglesBench.class, "recomputeOne", input).seconds()
                    * TogglesBench.cases(input));
      }
    }
  }

  private void moves() throws Exception {
    String input = "random 20 4 3";
    faster(
        "`moves`: Algorithm 1's network for 20 genes",
        time(MovesBench.class, "moves", input),
        "one BMG per move",
        () -> jmh.of(MovesBench.class, "recomputeOne", input).seconds() * MovesBench.cases(input));
  }

  private void isomorphism() throws Exception {
    multiple(
        "`isomorphic --rename colors`: the BOP network on 50 genes",
        time(IsomorphismBench.class, "between", "bop 2 25"),
        "20 genes",
        time(IsomorphismBench.class, "between", "bop 2 10"));
    multiple(
        "`isomorphic --rename colors`: a tree of 100,000 leaves",
        time(IsomorphismBench.class, "between", "random 100000 4 0"),
        "10,000 leaves",
        time(IsomorphismBench.class, "between", "random 10000 4 0"));
  }

  private void inference() throws Exception {
    String many = "families 100000";
    multiple(
        "`infer`: 10 million hits, 100,000 genes",
        infer("infer", many),
        "`load` of them",
        infer("load", many));
    multiple(
        "`infer`: the same", infer("infer", many), "a tenth", infer("infer", "families 10000"));
    multiple(
        "`infer`: one component of 20,000 genes",
        infer("infer", "family 20000"),
        "2,000 genes",
        infer("infer", "family 2000"));
    multiple(
        "`root --by duplications`: 100,000 genes",
        time(GeneTreeBench.class, "root", "100000"),
        "a tenth",
        time(GeneTreeBench.class, "root", "10000"));
  }

  private void growth() throws Exception {
    perArc(
        "Algorithm 1",
        "algorithm1",
        "random %d 10 0",
        200,
        n -> Explanations.bop(BestMatches.bmg(n)));
    perArc(
        "`compact`",
        "compact",
        "random %d 10 0",
        10_000,
        n -> Explanations.compact(BestMatches.bmg(n)));
    perArc(
        "`--within binary`",
        "binary",
        "random %d 10 10",
        2000,
        n -> Restriction.BINARY.explain(BestMatches.bmg(n)));
    String small = "random 10000 50 0";
    String large = "random 100000 50 0";
    multiple(
        "BMG of a random tree: 100,000 leaves, 50 colors",
        bmg("bmg", large),
        "10,000 leaves",
        bmg("bmg", small));
    row(
        "BMG of a random tree: its memory",
        () -> jmh.of("bmg", large).bytes(),
        "10,000 leaves",
        () -> jmh.of("bmg", small).bytes(),
        false,
        Report::bytes);
    for (String shape : List.of("caterpillar", "star")) {
      perArc("BMG of a " + shape, "bmg", shape + " %d 10", 1000, BestMatches::bmg);
    }
  }

  private void perArc(
      String work, String method, String shape, int leaves, Function<Network, Structure> output)
      throws Exception {
    IntFunction<Callable<Double>> time =
        n ->
            () ->
                jmh.of(method, shape.formatted(n)).seconds()
                    / output.apply(Inputs.network(shape.formatted(n))).edgeCount();
    IntFunction<Callable<Double>> memory =
        n ->
            () ->
                jmh.of(method, shape.formatted(n)).bytes()
                    / output.apply(Inputs.network(shape.formatted(n))).edgeCount();
    String beside = Words.number(leaves) + " genes";
    multiple(
        work + ": time per arc at " + Words.number(10L * leaves) + " genes",
        time.apply(10 * leaves),
        beside,
        time.apply(leaves));
    if (method.equals("bmg")) {
      row(
          work + ": memory per arc",
          memory.apply(10 * leaves),
          beside,
          memory.apply(leaves),
          false,
          Report::bytes);
    }
  }

  private void commands() throws Exception {
    for (String test : DefinitionBench.NAMES) {
      multiple(
          "`census` of a defined class: " + test,
          time(DefinitionBench.class, "inGroovy", test),
          "the same test in Java",
          time(DefinitionBench.class, "inJava", test));
    }
    Network network = Generators.network(30, 3, 5, 1);
    String hybrid =
        network.vertices().stream()
            .filter(v -> network.parents(v).size() > 1)
            .findFirst()
            .orElseThrow();
    String made = "random network --leaves 30 --colors 3 --hybrids 5 --seed 1 --as n; bmg --as g; ";
    Arc match = BestMatches.bmg(network).arcs().iterator().next();
    edits("a digraph", made + "use g; ", match.source() + " " + match.target());
    edits("a network", made, network.parents(hybrid).get(0) + " " + hybrid);
  }

  private void edits(String kind, String start, String arc) throws Exception {
    multiple(
        "3,000 edits of %s of 30 genes, as a whole process".formatted(kind),
        () ->
            processes.commands(
                "", start + "remove-arc %s; add-arc %1$s; ".formatted(arc).repeat(1500)),
        "3,000 times `use`",
        () -> processes.commands("", start + "use n; use g; ".repeat(1500)));
  }

  private void startUp() throws Exception {
    if (wanted.matcher("start-up").find()) {
      Processes.StartUp times = processes.startUp();
      multiple("start-up: `-c 'new digraph g; check'`", times::command, "a bare JVM", times::bare);
      multiple("start-up: the first prompt", times::prompt, "a bare JVM", times::bare);
    }
  }

  private void scale() throws Exception {
    whole(
        "100,000 leaves, 100 colors, 1,000 hybrids: `random`, `bmg`, `check`, `explain --method"
            + " compact`",
        "4g",
        "random network --leaves 100000 --colors 100 --hybrids 1000 --seed 1; bmg --as g; use g;"
            + " check --require; explain --method compact");
    whole(
        "10,000 leaves, 10 colors, 100 hybrids: `explain --method compact`, `verify`",
        "128m",
        "random network --leaves 10000 --colors 10 --hybrids 100 --seed 1; bmg --as g; explain --on"
            + " g --method compact --as n; verify n g --require");
    whole(
        "20,000 families of 30 genes: made in Groovy, then `each * check --class tree`",
        "1g",
        "groovy 20000.times { ws['f' + it] = Generators.network(30, 5, it % 3, it) }\n"
            + "each * check --class tree");
    whole(
        "`sweep`: 10,000 networks of 20 leaves, each with `check('tree')`",
        "64m",
        "sweep \"random network --leaves 20 --colors 3 --hybrids {h}\" --vary h=0..9 --runs 1000"
            + " --seed 1 --measure \"tree=n.check('tree').holds\"");
    whole(
        "`export --format orthogroups` of a tree of 100,000 genes, which has billions of pairs",
        "256m",
        "groovy t = Generators.tree(100000, 50, 1); ws['t'] = t.withEvents(t.vertices().findAll {"
            + " !t.isLeaf(it) }.collectEntries { [it, Event.SPECIATION] }); 0\n"
            + "export groups.tsv --on t --format orthogroups");
    whole(
        "`toggles` on a tree of 100,000 leaves",
        "256m",
        "random tree --leaves 100000 --colors 10 --seed 1; toggles");
    whole(
        "`toggles` on the compact explanation of 1,000 genes, 10 colors",
        "256m",
        "random network --leaves 1000 --colors 10 --hybrids 100 --seed 1; bmg --as g; explain --on"
            + " g --method compact --as n; toggles --on n");
    whole(
        "`moves` of Algorithm 1's network for 20 genes",
        "256m",
        "random network --leaves 20 --colors 4 --hybrids 3 --seed 1; bmg --as g; explain --on g"
            + " --as n; moves --on n");
    whole(
        "`path` from Algorithm 1 to the least resolved tree, 100 genes, 10 colors",
        "512m",
        "random tree --leaves 100 --colors 10 --seed 1; bmg --as g; explain --on g --witness match"
            + " --as big; explain --on g --method tree --as least; path big least");
    String load = "`load` of 10 million hits";
    if (wanted.matcher(load).find()) {
      Path table = HitsBench.write();
      try {
        whole(load, "256m", "load " + Word.quote(table.toString()) + " --color-regex ^([a-z0-9]+)");
      } finally {
        Files.delete(table);
      }
    }
  }

  private void whole(String work, String heap, String commands) throws Exception {
    if (wanted.matcher(work).find()) {
      System.out.printf(
          "| %s | `-Xmx%s` | %s |%n",
          work, heap, duration(processes.commands("-Xmx" + heap, commands)));
    }
  }

  private Callable<Double> bmg(String method, String input) {
    return () -> jmh.of(method, input).seconds();
  }

  private Callable<Double> infer(String method, String input) {
    return time(InferBench.class, method, input);
  }

  private Callable<Double> time(Class<?> bench, String method, String input) {
    return () -> jmh.of(bench, method, input).seconds();
  }

  private Callable<Double> time(Class<?> bench, String method) {
    return () -> jmh.of(bench, method).seconds();
  }

  private void faster(String work, Callable<Double> own, String beside, Callable<Double> other)
      throws Exception {
    row(work, own, beside, other, true, Report::duration);
  }

  private void multiple(String work, Callable<Double> own, String beside, Callable<Double> other)
      throws Exception {
    row(work, own, beside, other, false, Report::duration);
  }

  private void row(
      String work,
      Callable<Double> own,
      String beside,
      Callable<Double> other,
      boolean faster,
      Function<Double, String> unit)
      throws Exception {
    if (wanted.matcher(work).find()) {
      double mine = own.call();
      double theirs = other.call();
      double ratio = faster ? theirs / mine : mine / theirs;
      System.out.printf(
          "| %s | %s | %s | %s | %s |%n",
          work,
          unit.apply(mine),
          beside,
          unit.apply(theirs),
          digits(ratio) + (faster ? "× faster" : "×"));
    }
  }

  private static String duration(double seconds) {
    return scaled(seconds * 1e9, "ns", "µs", "ms", "s");
  }

  private static String bytes(double bytes) {
    return scaled(bytes, "B", "kB", "MB", "GB");
  }

  private static String scaled(double value, String... units) {
    int unit = 0;
    for (; value >= 1000 && unit < units.length - 1; unit++) {
      value /= 1000;
    }
    return digits(value) + " " + units[unit];
  }

  private static String digits(double value) {
    return value >= 10
        ? Words.number(Math.round(value))
        : "%.2f".formatted(value).replaceAll("\\.?0+$", "");
  }
}
