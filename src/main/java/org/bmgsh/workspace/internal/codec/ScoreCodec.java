package org.bmgsh.workspace.internal.codec;

import java.util.Arrays;
import java.util.Optional;
import org.bmgsh.io.HitScores;
import org.bmgsh.workspace.internal.state.Entry;

/** The scores behind an object that was made from hits, as its attachment {@code scores}. */
public final class ScoreCodec {
  private static final String TAG = "scores";

  private ScoreCodec() {}

  /** The entry with these scores, whose genes must be its own, in its order. */
  public static Entry with(Entry entry, HitScores scores) {
    return entry.withAttachments(entry.attachments().with(TAG, scores.toBytes()));
  }

  /** An entry that has gained genes after its first so many, with no hits for those. */
  public static Entry extended(Entry entry, int genes) {
    byte[] bytes = entry.attachments().get(TAG).orElse(null);
    int more = entry.value().vertexCount() - genes;
    // A gene without hits is one byte of 0.
    return bytes == null || more == 0
        ? entry
        : entry.withAttachments(
            entry.attachments().with(TAG, Arrays.copyOf(bytes, bytes.length + more)));
  }

  public static Optional<HitScores> of(Entry entry) {
    return entry
        .attachments()
        .get(TAG)
        .map(bytes -> HitScores.fromBytes(entry.value().coloring(), bytes));
  }
}
