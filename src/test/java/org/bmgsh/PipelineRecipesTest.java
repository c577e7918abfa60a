package org.bmgsh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bmgsh.io.Formats;
import org.bmgsh.io.ReadOptions;
import org.bmgsh.io.Typed;
import org.bmgsh.orthology.Orthology;
import org.bmgsh.testing.Jvm;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the recipes for other programs as docs/recipes.md has them, with a real bmgsh on the path.
 */
class PipelineRecipesTest {
  private static final String PYTHON = "/usr/bin/python3";

  private static final Path TOY = Path.of("sessions/data/toy-proteomes");

  @TempDir Path folder;

  @BeforeEach
  void putBmgshOnThePath() throws IOException {
    String java =
        Jvm.command(List.of()).stream()
            .map(word -> "'" + word + "'")
            .collect(Collectors.joining(" "));
    Path launcher =
        Files.writeString(folder.resolve("bmgsh"), "#!/bin/sh\nexec " + java + " \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
  }

  /** Saves the block whose first line is a comment with a file's name. */
  private void save(String file) throws IOException {
    Matcher block =
        Pattern.compile("(?ms)^```\\w*\n(# " + Pattern.quote(file) + "\n.*?)^```")
            .matcher(
                Files.readString(Path.of("docs/recipes.md"))
                    + Files.readString(Path.of("docs/reference/experiments.md")));
    assertThat(block.find()).as(file).isTrue();
    Files.writeString(folder.resolve(file), block.group(1));
  }

  private int run(String command) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder("sh", "-c", command).directory(folder.toFile());
    builder
        .environment()
        .merge("PATH", folder.toString(), (old, own) -> own + File.pathSeparator + old);
    Process process =
        builder
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("printed").toFile())
            .start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as(command).isTrue();
      return process.exitValue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  private String printed() throws IOException {
    return Files.readString(folder.resolve("printed"));
  }

  @Test
  void pythonTalksToOneProcess() throws IOException, InterruptedException {
    assumeTrue(run(PYTHON + " -c 'import networkx'") == 0, "networkx is not installed");
    save("client.py");
    Files.writeString(
        folder.resolve("more.py"),
        """
        from client import *
        odd = nx.relabel_nodes(g, {"x": 'a->b; "c" #\\\\n', "y": "two\\nlines \\u00e9"})
        put("odd", odd)
        assert nx.utils.graphs_equal(get("odd"), odd)
        try:
            ask("check --on nothing")
        except RuntimeError as error:
            print(error)
        print(ask("check --on odd")["holds"])
        """);
    int status = run(PYTHON + " more.py");
    assertThat(printed())
        .startsWith("False\n10 True\n")
        .contains("No object nothing")
        .endsWith("True\n");
    assertThat(status).isZero();
  }

  @Test
  void diamondAndInferFindTheOrthologsOfFastaFiles() throws IOException, InterruptedException {
    assumeRuns("diamond version");
    copy(TOY, "proteomes", ".faa");
    save("orthologs.sh");
    assertThat(run("sh orthologs.sh")).as("%s", printed()).isZero();
    assertFindsTheToyOrthologs();
    assertThat(Files.readAllLines(folder.resolve("Orthogroups.tsv")))
        .contains("OG0000001_g.t2\tfish3, fish4\tfrog3\thuman3\tmouse4");
    assertThat(Files.readAllLines(folder.resolve("branches.tsv")))
        .contains("root\t1\t0\tfish,frog,human,mouse", "mouse\t1\t1\tmouse", "fish\t1\t0\tfish");
    assertThat(Files.readString(folder.resolve("species.svg"))).contains(">+1 −1<");
    assertThat(Files.readAllLines(folder.resolve("single-copy.tsv"))).hasSize(1);

    // Without the mouse, the third family has one gene in every species.
    assertThat(run("rm proteomes/mouse.faa *.tsv *.svg *.pairs; sh orthologs.sh"))
        .as("%s", printed())
        .isZero();
    assertThat(Files.readAllLines(folder.resolve("single-copy.tsv")))
        .hasSize(2)
        .last()
        .asString()
        .endsWith("fish5 frog4 human4");
  }

  @Test
  void theRecipeStopsWhenDiamondFails() throws IOException, InterruptedException {
    copy(TOY, "proteomes", ".faa");
    Files.copy(TOY.resolve("hits.m8"), folder.resolve("all.m8"));
    Path failing = Files.writeString(folder.resolve("diamond"), "#!/bin/sh\nexit 7\n");
    assertThat(failing.toFile().setExecutable(true)).isTrue();
    save("orthologs.sh");
    assertThat(run("sh orthologs.sh")).isEqualTo(7);
    assertThat(folder.resolve("orthologs.pairs")).doesNotExist();
  }

  @Test
  void inferFindsTheOrthologsOfIqTreesTrees() throws IOException, InterruptedException {
    copy(TOY, "proteomes", ".faa");
    copy(Path.of("sessions/data/toy-trees"), "trees", ".treefile");
    save("trees.sh");
    assertThat(run("sh trees.sh")).as("%s", printed()).isZero();
    assertFindsTheToyOrthologs();
    assertThat(Files.readString(folder.resolve("family.svg"))).contains(">95</text>");
  }

  /** Skips the test if a program is not installed. In CI the test goes on, and fails. */
  private void assumeRuns(String probe) throws IOException, InterruptedException {
    assumeTrue(run(probe) == 0 || "true".equals(System.getenv("CI")), probe + " does not run");
  }

  private void copy(Path from, String to, String extension) throws IOException {
    Path target = Files.createDirectory(folder.resolve(to));
    try (DirectoryStream<Path> files = Files.newDirectoryStream(from, "*" + extension)) {
      for (Path file : files) {
        Files.copy(file, target.resolve(file.getFileName()));
      }
    }
  }

  private void assertFindsTheToyOrthologs() throws IOException {
    assertThat(printed()).doesNotContain("Warning");
    assertThat(Files.readAllLines(folder.resolve("counts.tsv")))
        .hasSize(4)
        .anyMatch(row -> row.startsWith("1\tg.t1\t9\t2\t2\t2\t3\tfalse\t2\t0\t0\t"));

    ReadOptions colored = ReadOptions.defaults().withColorTable(TOY.resolve("species.tsv"));
    List<String> truth =
        Formats.read(TOY.resolve("trees.nwk"), colored).networks().stream()
            .flatMap(tree -> Orthology.ofEvents(tree.coloring(), List.of(tree)).edges().stream())
            .map(pair -> pair.source() + "\t" + pair.target())
            .toList();
    assertThat(Files.readAllLines(folder.resolve("orthologs.pairs")))
        .hasSize(27)
        .containsExactlyInAnyOrderElementsOf(truth);
    assertThat(Files.readString(folder.resolve("family.svg")))
        .contains(">mouse3<", ">duplication<", ">speciation<");
  }

  @Test
  void gnuParallelSharesASweep() throws IOException, InterruptedException {
    assumeRuns("parallel --version");
    save("shard.bmg");
    save("shards.sh");
    int status = run("sh shards.sh");
    assertThat(status).as("%s", printed()).isZero();
    Files.delete(folder.resolve("part1.tsv"));
    new Shell(folder).run("run shard.bmg 1 1");
    assertThat(Files.readAllLines(folder.resolve("all.tsv")))
        .hasSize(901)
        .isEqualTo(Files.readAllLines(folder.resolve("part1.tsv")));
    assertThat(folder.resolve("tree.svg")).isNotEmptyFile();
  }

  @Test
  void makeRunsTheRuleAndStopsAtABrokenTree() throws IOException, InterruptedException {
    assumeTrue(run("make --version") == 0, "make is not installed");
    save("Makefile");
    save("matches.bmg");
    Files.writeString(folder.resolve("species.tsv"), "a1\ta\nb1\tb\nb2\tb\n");
    Files.writeString(folder.resolve("good.nwk"), "((a1,b1),b2);\n");
    Files.writeString(folder.resolve("broken.nwk"), "((a1,b1),b2;\n");
    assertThat(run("make good.json")).as("%s", printed()).isZero();
    assertThat(Formats.read(folder.resolve("good.json")).digraph())
        .isEqualTo(Typed.digraph("a1<->b1 b2->a1"));
    assertThat(run("make broken.json")).isNotZero();
    assertThat(printed()).contains("matches.bmg:2: broken.nwk, line 1");
    assertThat(folder.resolve("broken.json")).doesNotExist();
  }
}
