package org.bmgsh.shell.commands.questions;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.ColoredGraph;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.internal.replay.OldLog;
import org.bmgsh.graph.internal.text.Words;
import org.bmgsh.recognize.GraphClass;
import org.bmgsh.recognize.NetworkClass;
import org.bmgsh.recognize.NetworkShape;
import org.bmgsh.recognize.Obstacle;
import org.bmgsh.recognize.Recognition;
import org.bmgsh.recognize.Verdict;
import org.bmgsh.recognize.Violation;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.ObjectAction;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.state.NamedObject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    header =
        "Gives the size of an object, the classes that it is in, and a reason for each that it is"
            + " not in.",
    description =
        "For a network, it gives the reticulations and the level, and tests classes such as binary"
            + " and tree-child. For a digraph, it tells which kinds of network explain it, from"
            + " binary trees to all networks. It also tells whether the digraph is a quasi-BMG, and"
            + " whether its reciprocal pairs form an RBMG. It searches only briefly, and `check`"
            + " searches longer.",
    footer = "info")
public final class InfoCommand extends ObjectAction {
  /**
   * The classes of a digraph as they are printed: the BMGs from narrow to wide, then the others.
   */
  private static final List<GraphClass> LADDER =
      Stream.of(GraphClass.values())
          .sorted(
              Comparator.<GraphClass, Boolean>comparing(it -> !it.liesIn(GraphClass.BMG))
                  .thenComparingLong(GraphClass::breadth))
          .toList();

  @Option(
      names = "--effort",
      paramLabel = "E",
      description =
          "How long to look at a large network before a class is left undecided. Default: 1.")
  @Nullable Double effort;

  /**
   * The answer for one class.
   *
   * @param breadth of the classes that share a reason, the one with the greatest gives it
   * @param holds null if it is undecided
   */
  private record Answer(
      String name,
      long breadth,
      @Nullable Boolean holds,
      Optional<Obstacle> obstacle,
      String wayOut) {
    static Answer of(NetworkClass asked, boolean decided, Optional<Obstacle> obstacle) {
      long breadth = Stream.of(NetworkClass.values()).filter(it -> it.liesIn(asked)).count();
      return new Answer(
          asked.id(),
          breadth,
          decided ? obstacle.isEmpty() : null,
          obstacle,
          "a larger --effort looks longer");
    }

    static Answer of(Verdict verdict) {
      GraphClass asked = verdict.graphClass();
      return new Answer(
          asked.id(),
          asked.liesIn(GraphClass.BMG) ? asked.breadth() : 0,
          verdict.answer().orElse(null),
          verdict.decided() ? firstViolation(verdict) : Optional.empty(),
          "`check --class " + asked.id() + "` searches longer");
    }

    /** The answer in words. A reason that it shares with a wider class is given there alone. */
    String text(Function<String, String> holder) {
      if (holds == null) {
        return "undecided: " + wayOut;
      }
      return obstacle
          .map(Obstacle::reason)
          .map(
              reason ->
                  holder.apply(reason).equals(name)
                      ? "no: " + reason
                      : "no, as for " + holder.apply(reason))
          .orElse("yes");
    }
  }

  @Override
  protected Result run(Context context, NamedObject subject) {
    Result result = context.result().object(subject);
    if (subject.value() instanceof Network network) {
      NetworkShape shape = NetworkShape.of(network);
      addMeasures(result, network, shape);
      List<Answer> answers =
          Stream.of(NetworkClass.values()).map(asked -> answer(shape, asked)).toList();
      return withFacts(withLines(result, answers), answers);
    } else if (effort != null) {
      throw new BmgException(
          "--effort is for a network. `check --effort` searches longer for a class of digraphs.");
    } else if (subject.value() instanceof ColoredGraph h) {
      List<Answer> answers = List.of(Answer.of(Recognition.rbmg(h)));
      return withFacts(withLines(result, answers), answers);
    }
    Map<GraphClass, Answer> answers = new EnumMap<>(GraphClass.class);
    for (Verdict verdict : Recognition.checkAll(subject.digraph())) {
      Verdict best =
          verdict.decided()
              ? verdict
              : KnownVerdicts.of(context, subject, verdict.graphClass()).orElse(verdict);
      answers.put(verdict.graphClass(), Answer.of(best));
    }
    return withFacts(
        withLines(result, LADDER.stream().map(answers::get).toList()), answers.values());
  }

  private Answer answer(NetworkShape shape, NetworkClass asked) {
    boolean decided = OldLog.upTo(2) || shape.settles(asked, effort == null ? 1 : effort);
    return Answer.of(asked, decided, decided ? shape.obstacle(asked) : Optional.empty());
  }

  private static void addMeasures(Result result, Network network, NetworkShape shape) {
    int leaves = network.leaves().size();
    int hybrids = shape.hybrids();
    int level = shape.level();
    result
        .put("leaves", leaves)
        .put("hybrids", hybrids)
        .put("reticulations", shape.reticulations())
        .put("level", level)
        .line(
            String.join(
                ", ",
                Words.count(leaves, "leaf", "leaves"),
                Words.count(hybrids, "hybrid"),
                Words.count(shape.reticulations(), "reticulation"),
                "level " + Words.number(level)));
  }

  private static Optional<Obstacle> firstViolation(Verdict verdict) {
    if (verdict.holds()) {
      return Optional.empty();
    }
    Violation first = verdict.violations().iterator().next();
    long others = verdict.violationCount() - 1;
    String more = others == 0 ? "" : " (and " + Words.number(others) + " more)";
    return Optional.of(new Obstacle(first.vertices(), first + more));
  }

  private static Result withLines(Result result, List<Answer> answers) {
    int width = answers.stream().mapToInt(answer -> answer.name.length()).max().orElse(0) + 2;
    Function<String, String> widestWith =
        reason ->
            answers.stream()
                .filter(
                    answer -> answer.obstacle.filter(it -> it.reason().equals(reason)).isPresent())
                .max(Comparator.comparingLong(answer -> answer.breadth))
                .orElseThrow()
                .name;
    for (Answer answer : answers) {
      result.line(
          "  " + answer.name + " ".repeat(width - answer.name.length()) + answer.text(widestWith));
    }
    return result;
  }

  private static Result withFacts(Result result, Collection<Answer> answers) {
    Map<String, @Nullable Boolean> holds = new LinkedHashMap<>();
    List<Map<String, Object>> witnesses = new ArrayList<>();
    for (Answer answer : answers) {
      holds.put(answer.name, answer.holds);
      answer.obstacle.ifPresent(
          found ->
              witnesses.add(
                  new TreeMap<>(Map.of("class", answer.name, "vertices", found.vertices()))));
    }
    return result.put("classes", holds).put("witnesses", witnesses);
  }
}
