package org.bmgsh.draw.internal.diagram;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bmgsh.draw.Direction;
import org.bmgsh.draw.View;
import org.bmgsh.graph.Structure;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Matching;
import org.bmgsh.recognize.GraphRule;
import org.bmgsh.recognize.Verdict;
import org.jspecify.annotations.Nullable;

/** What was asked of a picture. A picture changes only a fresh {@link #copy}. */
public final class PictureOptions {
  /** The commands whose answer a picture can highlight. */
  public enum Topic {
    LCA,
    WHY,
    Q,
    MATCHES
  }

  /**
   * A question about x.
   *
   * @param y a second vertex; for Q and for matches a color, which for matches may be empty
   */
  public record Question(Topic topic, String x, String y) {
    /** The vertices that it names. */
    public List<String> vertices() {
      return topic == Topic.LCA || topic == Topic.WHY ? List.of(x, y) : List.of(x);
    }
  }

  /** What the subject is compared with, and how the caption calls it; empty for no name. */
  public record Baseline(Structure value, String name) {}

  public String title = "bmgsh";
  public MatchRule matching = Matching.STRICT;
  public @Nullable Question question;
  public boolean onlyAnswer;

  /** The vertices of a network that stand out, as those that a move names. */
  public Set<String> stressed = Set.of();

  public @Nullable Neighborhood around;
  public @Nullable Boolean innerNames;

  /**
   * For some vertices of a tree the text on the arc above them, and a sentence that explains it.
   */
  public Map<String, String> branchNotes = Map.of();

  public String branchKey = "";
  public boolean shortNames;
  public Map<String, String> descriptions = Map.of();
  public Map<String, Integer> inks = Map.of();
  public @Nullable View view;
  public @Nullable Baseline baseline;
  public @Nullable GraphRule graphClass;

  /** On the class, if it is known already. */
  public @Nullable Verdict verdict;

  public double effort = 1;
  public @Nullable Direction direction;
  public boolean lengths;
  public boolean legend = true;
  public boolean caption = true;

  public PictureOptions copy() {
    PictureOptions copy = new PictureOptions();
    copy.title = title;
    copy.matching = matching;
    copy.question = question;
    copy.onlyAnswer = onlyAnswer;
    copy.stressed = stressed;
    copy.around = around;
    copy.innerNames = innerNames;
    copy.branchNotes = branchNotes;
    copy.branchKey = branchKey;
    copy.shortNames = shortNames;
    copy.descriptions = descriptions;
    copy.inks = inks;
    copy.view = view;
    copy.baseline = baseline;
    copy.graphClass = graphClass;
    copy.verdict = verdict;
    copy.effort = effort;
    copy.direction = direction;
    copy.lengths = lengths;
    copy.legend = legend;
    copy.caption = caption;
    return copy;
  }
}
