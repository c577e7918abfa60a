package org.bmgsh.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Difference;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.match.BestMatches;
import org.bmgsh.shell.commands.Commands;
import org.bmgsh.shell.commands.definitions.DefinitionRunner;
import org.bmgsh.shell.commands.edit.AddArcCommand;
import org.bmgsh.shell.commands.edit.AddEdgeCommand;
import org.bmgsh.shell.commands.edit.AddVertexCommand;
import org.bmgsh.shell.commands.edit.RedoCommand;
import org.bmgsh.shell.commands.edit.RemoveVertexCommand;
import org.bmgsh.shell.commands.edit.SetColorCommand;
import org.bmgsh.shell.commands.edit.UndoCommand;
import org.bmgsh.shell.commands.explain.BopCommand;
import org.bmgsh.shell.commands.explain.ExtendCommand;
import org.bmgsh.shell.commands.objects.CopyCommand;
import org.bmgsh.shell.commands.objects.DropCommand;
import org.bmgsh.shell.commands.objects.NewCommand;
import org.bmgsh.shell.commands.objects.RenameCommand;
import org.bmgsh.shell.commands.objects.ShowCommand;
import org.bmgsh.shell.commands.questions.CheckCommand;
import org.bmgsh.shell.commands.questions.WhyCommand;
import org.bmgsh.shell.commands.scripting.EachCommand;
import org.bmgsh.shell.commands.scripting.TimeCommand;
import org.bmgsh.shell.commands.sessions.ReplayCommand;
import org.bmgsh.shell.engine.Catalog;
import org.bmgsh.shell.engine.Invocation;
import org.bmgsh.shell.engine.Session;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.output.Screen;
import org.bmgsh.shell.paths.PathBase;
import org.bmgsh.shell.syntax.FileArguments;
import org.bmgsh.shell.syntax.Statement;
import org.bmgsh.shell.syntax.Step;
import org.bmgsh.shell.syntax.StepReader;
import org.bmgsh.shell.syntax.Word;
import org.bmgsh.testing.Oracle;
import org.bmgsh.workspace.internal.binary.Sha256;
import org.bmgsh.workspace.internal.codec.WorkspaceFile;

/** The fuzz targets of the shell: command lines, session logs and workspace files. */
final class ShellTargets {
  private static final Catalog ALL = Commands.catalog();

  /** The commands that are also run: they touch no file, and their cost follows their input. */
  private static final Catalog HARMLESS =
      new Catalog(DefinitionRunner::new)
          .add("new", NewCommand.class)
          .add("copy", CopyCommand.class)
          .add("rename", RenameCommand.class)
          .add("drop", DropCommand.class)
          .add("show", ShowCommand.class)
          .add("add-vertex", AddVertexCommand.class)
          .add("remove-vertex", RemoveVertexCommand.class)
          .add("set-color", SetColorCommand.class)
          .add("add-arc", AddArcCommand.class)
          .add("add-edge", AddEdgeCommand.class)
          .add("undo", UndoCommand.class)
          .add("redo", RedoCommand.class)
          .add("check", CheckCommand.class)
          .add("why", WhyCommand.class)
          .add("bop", BopCommand.class)
          .add("extend", ExtendCommand.class)
          .add("each", EachCommand.class)
          .add("time", TimeCommand.class)
          .add("replay", ReplayCommand.class);

  private static final Path FILE = scratchFile();

  private ShellTargets() {}

  private static Path scratchFile() {
    try {
      Path file = Files.createTempFile("bmgsh-fuzz", "");
      file.toFile().deleteOnExit();
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Every statement is parsed for its command, and reads the same after it is written to a log. */
  static void commands(byte[] data) {
    StepReader steps = StepReader.of(new String(data, UTF_8));
    try {
      for (Step step = steps.next("input"); step != null; step = steps.next("input")) {
        Statement again = StepReader.of(step.statement().toString()).next("").statement();
        assertThat(again.words())
            .map(word -> word.text().strip())
            .isEqualTo(step.statement().words().stream().map(word -> word.text().strip()).toList());
        parse(step.statement());
      }
    } catch (BmgException e) {
      assertThat(e).hasMessageMatching("(?s)input:[1-9]\\d*: .+");
    }
  }

  /** The first line is an argument for the second, and never adds a command or an option to it. */
  static void arguments(byte[] data) {
    List<String> lines = new String(data, UTF_8).lines().toList();
    if (lines.size() < 2) {
      return;
    }
    try {
      Step bare = StepReader.of(lines.get(1)).next("");
      Step filled =
          StepReader.of(lines.get(1)).with(new FileArguments(lines.subList(0, 1))).next("");
      if (bare != null && bare.statement().code().isEmpty()) {
        List<Statement> logged = Statement.parse(filled.statement().toString());
        assertThat(logged).hasSize(1);
        assertThat(logged.get(0).words().stream().filter(Word::isOption).count())
            .isLessThanOrEqualTo(bare.statement().words().stream().filter(Word::isOption).count());
      }
    } catch (BmgException e) {
      assertThat(e).message().isNotBlank();
    }
  }

  private static void parse(Statement statement) {
    try {
      Invocation.risk(ALL, statement);
    } catch (BmgException e) {
      assertThat(e).hasMessageMatching("(?s)No command .+|.+\nUsage: .+");
    }
  }

  static void log(byte[] data) {
    if (new String(data, UTF_8).contains("replay")) {
      return; // It would read whatever file the fuzzer names.
    }
    write(data);
    Statement replay =
        new Statement(List.of(Word.of("replay"), Word.of(FILE.toString()), Word.of("--check")));
    Result result = new Session(HARMLESS, Screen.silent()).execute(Step.of(replay), PathBase.HERE);
    if (!result.ok()) {
      assertThat(result.errorMessage())
          .contains(FILE.getFileName().toString())
          .doesNotContain("fault in bmgsh", "overflowed", "Out of memory");
    }
  }

  /** The bytes as a file, and as the content of a file whose checksum is right. */
  static void workspace(byte[] data) {
    workspace(data, 1);
    workspace(data, 2);
  }

  private static void workspace(byte[] data, int format) {
    ByteArrayOutputStream sealed = new ByteArrayOutputStream();
    sealed.writeBytes(("bmgsh workspace " + format + "\n").getBytes(UTF_8));
    try (OutputStream packed = new DeflaterOutputStream(sealed)) {
      packed.write(data);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    sealed.writeBytes(Sha256.digest().digest(sealed.toByteArray()));
    for (byte[] content : List.of(data, sealed.toByteArray())) {
      write(content);
      try {
        WorkspaceFile.read(FILE).entries().values().forEach(entry -> use(entry.value()));
      } catch (BmgException e) {
        assertThat(e).hasMessageStartingWith(FILE + " ");
      }
    }
  }

  /** What was accepted must be a sound value. */
  private static void use(Structure value) {
    assertThat(Difference.between(value, value).isEmpty()).isTrue();
    if (value instanceof Network network && network.isFinished()) {
      assertThat(Oracle.arcsOf(BestMatches.bmg(network))).isEqualTo(Oracle.bmgOf(network));
    }
  }

  private static void write(byte[] content) {
    try {
      Files.write(FILE, content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
