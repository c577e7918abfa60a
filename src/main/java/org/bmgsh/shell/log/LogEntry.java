package org.bmgsh.shell.log;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.bmgsh.shell.syntax.Statement;
import org.jspecify.annotations.Nullable;

/**
 * A command that succeeded, with all that a replay needs. Paths are absolute here, and become
 * relative to the log when it is saved.
 *
 * @param paths for each word of the statement that names a file, by its index, that file
 * @param directory where commands within this one looked for files, if any did
 * @param seed the seed for commands within this one, if any was drawn
 * @param hashes the SHA-256 of each file that was read
 * @param facts the result, shortened by {@link Facts#shorten}
 * @param made the checksum of the objects that it made, if {@link ObjectChecks#ofStep} took one
 * @param forbidsSplice whether it would do something else after a {@link Splice}
 * @param format that of the release whose behavior it had, which is today's unless it comes from an
 *     old log or journal
 * @param found what its heuristics found, as {@link FoundLines}
 */
public record LogEntry(
    List<String> comments,
    Statement statement,
    Map<Integer, Path> paths,
    @Nullable Path directory,
    @Nullable Long seed,
    Map<Path, String> hashes,
    Map<String, @Nullable Object> facts,
    @Nullable String made,
    boolean forbidsSplice,
    int format,
    List<String> found) {}
