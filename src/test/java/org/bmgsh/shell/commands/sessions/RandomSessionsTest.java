package org.bmgsh.shell.commands.sessions;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.bmgsh.graph.Annotations;
import org.bmgsh.graph.ColoredDigraph;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.shell.journal.Journal;
import org.bmgsh.shell.journal.JournalFolder;
import org.bmgsh.testing.Described;
import org.bmgsh.testing.Shell;
import org.bmgsh.workspace.internal.state.Link;
import org.bmgsh.workspace.internal.state.State;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Random commands on few names, so that they collide. The model is two stacks of described
 * workspaces and a list of names; every way of keeping the work must agree with it.
 */
class RandomSessionsTest {
  private static final List<String> NAMES = List.of("a", "b", "c", "a.net", "b.net");

  /** N is a name, V a vertex of the current object, F --force or nothing. */
  private static final List<String> COMMANDS =
      List.of(
          "new digraph N F",
          "random bmg --leaves 4 --colors 2 --as N F",
          "random network --leaves 4 --colors 2 --hybrids 1 --as N F",
          "load 1.nwk --color-regex (.) --as N F",
          "load 2.nwk --color-regex (.) --as N F",
          "export 1.nwk --force",
          "use N",
          "copy N N F",
          "rename N N F",
          "rename N N --force",
          "drop N",
          "add-vertex a9 --color a",
          "remove-vertex V",
          "add-arc V V",
          "remove-arc V V",
          "set-color V --color b",
          "explain",
          "explain --as N F",
          "explain --weak --on N",
          "explain --witness random --on N",
          "bmg --as N F",
          "rbmg --as N F",
          "each * bmg",
          "run again.bmg",
          "save-workspace w.bmgw --force",
          "open-workspace w.bmgw F",
          "save-session day.bmg --force",
          "replay day.bmg --trust F",
          "undo",
          "undo",
          "redo");

  @TempDir Path folder;
  private final Deque<List<String>> past = new ArrayDeque<>();
  private final Deque<List<String>> future = new ArrayDeque<>();

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("sessions", 8));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyWayOfKeepingTheWorkGivesItBack(int seed) throws IOException {
    Files.writeString(
        folder.resolve("1.nwk"), "((b2:1.5,(a1:2.5)#H1:0.5::0.4)0.9:2.5,(#H1:::0.6,b1)in):7;");
    Files.writeString(
        folder.resolve("2.nwk"), "((b2:3.5,(a1:2.5)#H1:0.5::0.4)0.9:2.5,(#H1:::0.6,b1)in):7;");
    Files.writeString(folder.resolve("again.bmg"), "copy a tmp\ndrop a\nrename tmp a\n");
    Random random = new Random(seed);
    Shell shell = new Shell(folder);
    Journal journal = new Journal(new JournalFolder(folder));
    assertThat(journal.open(List.of())).isEmpty();
    shell.session().setRecorder(journal);
    step(shell, "random bmg --leaves 4 --colors 2 --as a --seed " + seed);
    for (int i = 0; i < 60; i++) {
      step(shell, command(random, shell));
    }
    journal.close(true);
    List<String> expected = Described.workspace(shell);

    Shell resumed = new Shell(folder);
    Journal again = new Journal(new JournalFolder(folder));
    again.resume(again.folder().past().get(0).file(), resumed.session());
    again.close(false);
    assertThat(Described.workspace(resumed)).as("resumed").isEqualTo(expected);
    shell.run("save-session live.bmg");
    resumed.run("save-session resumed.bmg; save-workspace end.bmgw");
    assertThat(folder.resolve("resumed.bmg")).hasSameTextualContentAs(folder.resolve("live.bmg"));
    for (String way :
        List.of("open-workspace end.bmgw", "replay live.bmg --check --trust", "run live.bmg")) {
      Shell fresh = new Shell(folder);
      fresh.run(way);
      assertThat(Described.workspace(fresh)).as(way).isEqualTo(expected);
    }
    for (String name : shell.session().desk().names()) {
      assertExportsLoadBack(shell, name);
    }
    while (!past.isEmpty()) {
      step(resumed, "undo");
    }
    assertThat(resumed.session().desk().names()).isEmpty();
  }

  private static String command(Random random, Shell shell) {
    Structure current = shell.session().desk().getCurrent();
    List<String> vertices =
        current == null || current.vertexCount() == 0 ? List.of("x") : current.vertices();
    List<String> words = new ArrayList<>();
    for (String word : pick(random, COMMANDS).split(" ", -1)) {
      words.add(
          switch (word) {
            case "N" -> pick(random, NAMES);
            case "V" -> '"' + pick(random, vertices) + '"';
            case "F" -> random.nextBoolean() ? "--force" : "";
            default -> word;
          });
    }
    boolean seeded = words.contains("random");
    return String.join(" ", words) + (seeded ? " --seed " + random.nextInt(100) : "");
  }

  private static String pick(Random random, List<String> items) {
    return items.get(random.nextInt(items.size()));
  }

  /** Runs a command, and compares the workspace with the model's. */
  private void step(Shell shell, String command) {
    List<String> before = Described.workspace(shell);
    List<String> names = new ArrayList<>(shell.session().desk().names());
    int depth = shell.session().desk().commit("").depth();
    boolean ok = shell.attempt(command).ok();
    assertThat(shell.printed()).as(command).doesNotContain("fault in bmgsh", "differs");
    List<String> after = Described.workspace(shell);
    if (command.equals("undo") || command.equals("redo")) {
      Deque<List<String>> from = command.equals("undo") ? past : future;
      assertThat(ok).as(command).isEqualTo(!from.isEmpty());
      if (ok) {
        assertThat(after).as(command).isEqualTo(from.pop());
        (command.equals("undo") ? future : past).push(before);
      }
    } else if (!ok || shell.session().desk().commit("").depth() == depth) {
      assertThat(after).as(command).isEqualTo(before);
    } else {
      past.push(before);
      future.clear();
      List<String> now = shell.session().desk().names();
      if (command.startsWith("run")) {
        names.remove("a");
      }
      names.retainAll(now);
      assertThat(now.subList(0, names.size())).as("order after " + command).isEqualTo(names);
    }
    State state = shell.session().desk().state();
    for (String name : state.entries().keySet()) {
      Link link = state.link(name);
      if (link != null && shell.get(name) instanceof ColoredDigraph) {
        Shell judge = new Shell();
        judge.put("g", shell.get(name));
        judge.put("n", shell.get(link.other()));
        assertThat(judge.run("verify n g" + (link.detail().equals("weak") ? " --weak" : "")))
            .as("the explanation of %s after %s", name, command)
            .containsEntry("holds", true);
      }
    }
  }

  private void assertExportsLoadBack(Shell shell, String name) {
    Structure value = shell.get(name);
    if (value instanceof Network network
        && network.leaves().stream().anyMatch(leaf -> network.findColor(leaf).isEmpty())) {
      return; // Loading gives such a leaf its own color, with a warning.
    }
    List<String> endings = new ArrayList<>(List.of("json", "graphml", "gml", "dot", "csv", "tsv"));
    if (value instanceof Network network && network.isFinished()) {
      endings.addAll(List.of("nwk", "nex"));
    }
    for (String ending : value.vertexCount() == 0 ? List.of("json") : endings) {
      String said = shell.text("export out.%s --on %s --force".formatted(ending, name));
      Shell fresh = new Shell(folder);
      boolean table = ending.endsWith("sv");
      fresh.run("load out." + ending + (table ? " --kind " + value.kind() : ""));
      Structure back = requireNonNull(fresh.session().desk().getCurrent());
      String what = Described.value(value) + " as " + ending;
      assertThat(back).as(what).isEqualTo(value);
      if (value instanceof Network network) {
        Annotations written = network.annotations();
        Annotations read = ((Network) back).annotations();
        boolean sameArcs = read.branches().equals(written.branches());
        boolean whole = sameArcs && read.rootBranch().equals(written.rootBranch());
        assertThat(table || (ending.startsWith("n") ? whole : sameArcs)).as(what).isTrue();
        assertThat(whole || said.contains("leaves out")).as("a silent loss in " + what).isTrue();
      }
      if (!table && !ending.startsWith("n")) { // The others have no list of vertices.
        assertThat(back.vertices()).as(what).isEqualTo(value.vertices());
      }
    }
  }
}
