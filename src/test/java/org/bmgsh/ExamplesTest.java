package org.bmgsh;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.bmgsh.shell.commands.Commands;
import org.bmgsh.shell.engine.Catalog;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.syntax.Statement;
import org.bmgsh.shell.syntax.StepReader;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The logs, the scripts, and the examples in the docs all run, and say what they claim. */
class ExamplesTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(console|groovy)\n(.*?)^```");
  private static final Pattern GROOVY_FILE =
      Pattern.compile("(\\.(draw|save|export)|Path\\.of|new File)\\(['\"](?![/~])");
  private static final Pattern PROMPT = Pattern.compile("(?m)^([^\\s#]+> )(.*(?:\n\\.+> .*)*)\n");
  private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

  @TempDir Path scratch;

  private static List<Path> files(String folder, String suffix) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(folder))) {
      return files
          .filter(file -> Files.isRegularFile(file) && file.toString().endsWith(suffix))
          .sorted()
          .toList();
    }
  }

  static List<Path> logs() throws IOException {
    return files("sessions", ".bmg");
  }

  static List<Path> scripts() throws IOException {
    return files("scripts", ".groovy");
  }

  static List<Path> pages() throws IOException {
    return Stream.concat(Stream.of(Path.of("README.md")), files("docs", ".md").stream()).toList();
  }

  @BeforeEach
  void copyTheExamples() throws IOException {
    for (String folder : List.of("sessions", "scripts")) {
      for (Path file : files(folder, "")) {
        Files.createDirectories(scratch.resolve(file).getParent());
        Files.copy(file, scratch.resolve(file));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("logs")
  void everyLogReplaysAsLogged(Path log) throws IOException {
    assertThat(Files.readString(log)).startsWith(StepReader.LOG_HEADER).contains("\n#> ");
    assertThat(new Shell(scratch).run("replay " + log + " --check --trust"))
        .containsEntry("holds", true)
        .doesNotContainKey("excused");
  }

  @ParameterizedTest
  @MethodSource("scripts")
  void everyScriptRuns(Path script) {
    assertThat(new Shell(scratch).text("run " + script)).isNotBlank();
  }

  @Test
  void everyExampleInTheHelpRuns() throws IOException {
    SoftAssertions softly = new SoftAssertions();
    for (Catalog.Item item : Commands.catalog().items()) {
      for (String example : item.spec().usageMessage().footer()) {
        Shell shell = new Shell(Files.createTempDirectory(scratch, "example"));
        shell.run(Shell.FIGURE_1 + "; copy g backup; components --as family; components");
        if (example.matches("(table|plot) .*")) {
          Files.writeString(shell.directory().resolve("last.csv"), "h,tree\n0,true\n1,false\n");
          shell.run("table last.csv");
        }
        Result result = shell.attempt(example.replaceAll("(sessions|scripts)/", "../$1/"));
        if (!result.ok()) {
          softly
              .assertThat(result.errorMessage())
              .as(example)
              .containsAnyOf(
                  "there is no such file", "No file matches", "resume works at the console");
        }
      }
    }
    softly.assertAll();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyExchangeInTheDocsIsReal(Path page) throws IOException {
    Shell shell = new Shell(scratch);
    String text = Files.readString(page);
    for (Matcher block = BLOCK.matcher(text); block.find(); ) {
      if (block.group(1).equals("groovy")) {
        shell.run("groovy\n" + anchored(block.group(2), shell) + ":end");
      } else {
        replay(block.group(2), shell);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsToAFileAndItsHeading(Path page) throws IOException {
    for (Matcher link = LINK.matcher(prose(page)); link.find(); ) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).as("a link in %s", page).exists();
      if (link.group(2) != null) {
        assertThat(anchors(target)).as("%s links to %s", page, target).contains(link.group(2));
      }
    }
  }

  /** A page without its code blocks, in which "#" starts no heading. */
  private static String prose(Path page) throws IOException {
    return Files.readString(page).replaceAll("(?ms)^```.*?^```", "");
  }

  /** The anchors that GitHub gives a page's headings. Repeated ones end in -1, -2, and so on. */
  private static Set<String> anchors(Path page) throws IOException {
    Set<String> anchors = new LinkedHashSet<>();
    for (Matcher heading = HEADING.matcher(prose(page)); heading.find(); ) {
      String words = heading.group(1).toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", "");
      String first = words.replace(' ', '-');
      String anchor = first;
      for (int repeat = 1; !anchors.add(anchor); repeat++) {
        anchor = first + "-" + repeat;
      }
    }
    return anchors;
  }

  /** Groovy's files start at the working directory, which is the project: this moves them. */
  private static String anchored(String groovy, Shell shell) {
    return GROOVY_FILE
        .matcher(groovy)
        .replaceAll("$0" + Matcher.quoteReplacement(shell.directory() + "/"));
  }

  /** Types each line after a prompt, and compares the lines up to the next. "…" is any lines. */
  private static void replay(String block, Shell shell) {
    List<MatchResult> typed = PROMPT.matcher(block).results().toList();
    assertThat(typed).as(block).isNotEmpty();
    for (int i = 0; i < typed.size(); i++) {
      String line = typed.get(i).group(2);
      String expected =
          block.substring(
              typed.get(i).end(), i + 1 < typed.size() ? typed.get(i + 1).start() : block.length());
      StringBuilder printed = new StringBuilder();
      if (typed.get(i).group(1).equals("groovy> ")) {
        shell.attempt("groovy\n" + anchored(line.replaceAll("\n\\.+> ", "\n"), shell) + "\n:end");
        printed.append(shell.printed());
      } else {
        assertThat(typed.get(i).group(1)).as(line).isEqualTo(shell.session().prompt());
        for (Statement statement : Statement.parse(line)) {
          shell.attempt(anchored(statement.toString(), shell));
          printed.append(shell.printed());
        }
      }
      String actual = printed.toString().replace(shell.directory() + "/", "");
      String pattern =
          expected
              .lines()
              .map(l -> l.strip().equals("…") ? "(?s:.*?)" : Pattern.quote(l) + "\n")
              .collect(Collectors.joining());
      if (!actual.matches(pattern)) {
        assertThat(actual).as(line).isEqualTo(expected);
      }
    }
  }
}
