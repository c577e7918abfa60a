package org.bmgsh.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.bmgsh.io.internal.json.Json;
import org.bmgsh.shell.Program;

/** What one run of the whole program gave, within this JVM. */
public record Run(int status, String out, String err) {
  /** Runs with a state folder, piped input, and arguments. */
  public static Run of(Path state, String input, String... args) {
    return of(state, input.getBytes(UTF_8), args);
  }

  public static Run of(Path state, byte[] input, String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        new Program(
                new ByteArrayInputStream(input),
                out,
                err,
                false,
                false,
                Map.of("XDG_STATE_HOME", state.toString()))
            .run(args);
    return new Run(status, out.toString(), err.toString());
  }

  /** Copies a stored journal to where {@code --resume} finds it in a state folder. */
  public static Path leaveJournal(Path state, Path stored) throws IOException {
    Path journals = Files.createDirectories(state.resolve("bmgsh/journals"));
    return Files.copy(stored, journals.resolve("1.journal"));
  }

  /** The output's lines, each read as a JSON object. */
  @SuppressWarnings("unchecked")
  public List<Map<String, Object>> json() {
    return out.lines().map(line -> (Map<String, Object>) Json.parse(line)).toList();
  }
}
