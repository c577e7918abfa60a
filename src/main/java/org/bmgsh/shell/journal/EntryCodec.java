package org.bmgsh.shell.journal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bmgsh.io.internal.json.Json;
import org.bmgsh.shell.log.LogEntry;
import org.bmgsh.shell.paths.PathBase;
import org.bmgsh.shell.syntax.Statement;
import org.bmgsh.shell.syntax.StepReader;
import org.bmgsh.shell.syntax.Word;
import org.bmgsh.workspace.internal.binary.BinaryReader;
import org.bmgsh.workspace.internal.binary.BinaryWriter;
import org.jspecify.annotations.Nullable;

/**
 * The binary form of a log entry, of which format 2 lacks the last two fields, and format 1 four.
 */
final class EntryCodec {
  private EntryCodec() {}

  static void write(LogEntry entry, BinaryWriter out) throws IOException {
    out.texts(entry.comments());
    List<Word> words = entry.statement().words();
    out.number(words.size());
    for (int i = 0; i < words.size(); i++) {
      out.text(words.get(i).text());
      out.text(words.get(i).type().name());
      out.optionalText(entry.paths().get(i));
    }
    out.optionalText(entry.directory());
    out.optionalText(entry.seed());
    out.number(entry.hashes().size());
    for (Map.Entry<Path, String> hash : entry.hashes().entrySet()) {
      out.text(hash.getKey().toString());
      out.text(hash.getValue());
    }
    out.text(Json.write(entry.facts()));
    out.optionalText(entry.made());
    out.flag(entry.forbidsSplice());
    out.number(entry.format());
    out.texts(entry.found());
  }

  /** Reads an entry whose comments and number of words have been read. */
  static LogEntry read(List<String> comments, int count, BinaryReader in, int format)
      throws IOException {
    List<Word> words = new ArrayList<>();
    Map<Integer, Path> paths = new TreeMap<>();
    for (int i = 0; i < count; i++) {
      words.add(new Word(in.text(), in.constant(Word.Type.class), 0, 0));
      String path = in.optionalText();
      if (path != null) {
        paths.put(i, PathBase.path(path));
      }
    }
    String directory = in.optionalText();
    String seed = in.optionalText();
    Map<Path, String> hashes = new LinkedHashMap<>();
    for (int left = in.number(); left > 0; left--) {
      hashes.put(PathBase.path(in.text()), in.text());
    }
    if (words.isEmpty() || !(Json.parse(in.text()) instanceof Map<?, ?> json)) {
      throw new IOException("a record holds no command");
    }
    Map<String, @Nullable Object> facts = new LinkedHashMap<>();
    json.forEach((key, value) -> facts.put(String.valueOf(key), value));
    return new LogEntry(
        comments,
        new Statement(words),
        paths,
        directory == null ? null : PathBase.path(directory),
        seed == null ? null : Long.valueOf(seed),
        hashes,
        facts,
        format == 1 ? null : in.optionalText(),
        format == 1 || in.flag(),
        format < 3 ? format : in.below(StepReader.LOG_VERSION + 1),
        format < 3 ? List.of() : in.texts());
  }
}
