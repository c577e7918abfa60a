package org.bmgsh.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Map;
import org.bmgsh.graph.Structure;
import org.bmgsh.io.internal.json.Json;
import org.bmgsh.shell.commands.Commands;
import org.bmgsh.shell.engine.Session;
import org.bmgsh.shell.output.Result;
import org.bmgsh.shell.output.Screen;
import org.bmgsh.shell.paths.PathBase;
import org.bmgsh.shell.syntax.Step;
import org.bmgsh.shell.syntax.StepReader;

/**
 * A session for tests. Commands run as in the console, and their results come back as JSON or text.
 */
public final class Shell {
  /** The digraph g and the tree n of the paper's Figure 1, left; g is current. */
  public static final String FIGURE_1 =
      "new network n; add-arc r u y'; add-arc u x y; set-color x --color A; set-color y y' --color"
          + " B; new digraph g; add-vertex x --color A; add-vertex y y' --color B; add-edge x y;"
          + " add-arc y' x";

  private final StringWriter printed = new StringWriter();
  private final Session session =
      new Session(Commands.catalog(), new Screen(printed, printed, Screen.Mode.TEXT));
  private final PathBase place;

  /** A session whose relative paths start at the project. */
  public Shell() {
    place = PathBase.HERE;
  }

  /** A session whose relative paths start in a folder. */
  public Shell(Path directory) {
    place = new PathBase(directory, null);
  }

  /** Runs commands up to the first that fails, and gives the last result. */
  public Result attempt(String commands) {
    session.lineTyped();
    StepReader steps = StepReader.of(commands);
    Result result = null;
    for (Step step = steps.next("");
        step != null && (result == null || result.ok());
        step = steps.next("")) {
      printed.getBuffer().setLength(0);
      result = session.execute(step, place);
      session.screen().show(result);
    }
    return result;
  }

  /**
   * Runs commands that must succeed, and gives the last one's JSON object, written and read back.
   */
  @SuppressWarnings("unchecked")
  public Map<String, Object> run(String commands) {
    Result result = attempt(commands);
    assertThat(result.errorMessage()).as(commands).isNull();
    return (Map<String, Object>) Json.parse(Json.write(result.json()));
  }

  /** Runs commands that must succeed, and gives what the last one printed, warnings included. */
  public String text(String commands) {
    run(commands);
    return printed();
  }

  /** Runs commands of which one must fail, and gives its message. */
  public String error(String commands) {
    String message = attempt(commands).errorMessage();
    assertThat(message).as(commands).isNotNull().doesNotContain("fault in bmgsh");
    return message;
  }

  /** What the last command printed, errors included. */
  public String printed() {
    return printed.toString();
  }

  /** An object of the workspace. */
  public Structure get(String name) {
    return session.desk().getAt(name);
  }

  public void put(String name, Structure value) {
    session.desk().putAt(name, value);
  }

  public Session session() {
    return session;
  }

  public Path directory() {
    return place.directory();
  }
}
