package org.bmgsh.registry;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bmgsh.explore.MoveKind;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.Kind;
import org.bmgsh.graph.internal.text.Spelling;
import org.bmgsh.graph.internal.text.Visible;
import org.bmgsh.match.MatchRule;
import org.bmgsh.match.Matching;
import org.bmgsh.match.Notion;
import org.bmgsh.recognize.GraphClass;
import org.bmgsh.recognize.GraphRule;
import org.bmgsh.recognize.NetworkClass;
import org.bmgsh.recognize.NetworkRule;
import org.bmgsh.registry.internal.search.Goal;

/**
 * The matchings, classes of networks and classes of digraphs, by name. Immutable: a session extends
 * the built-in registry {@link #with} its user's definitions.
 *
 * <pre>{@code
 * Registry.builtIn().graphClass("binary,weak").check(g, 1)
 * }</pre>
 *
 * <p>Names combine with commas. Any other kind of {@link Notion} can be kept here too.
 */
public final class Registry {
  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{N}_-]{0,63}");
  private static final Pattern LEVEL = Pattern.compile("(?i)level[-_]([0-9]{1,9})");

  /** How lists of names show the classes of all levels. */
  private static final String LEVELS = "level-K";

  /** Combinations that are remembered, each with what its search has learnt. */
  private static final int MOST_REMEMBERED = 256;

  /** A new built-in entry is listed here, or is a new constant of one of these enums. */
  private static final Registry BUILT_IN =
      new Registry(
          Stream.<Notion[]>of(
                  Matching.values(),
                  NetworkClass.values(),
                  GraphClass.values(),
                  MoveKind.builtIn().toArray(Notion[]::new))
              .flatMap(Stream::of)
              .toList());

  private final List<Notion> entries;
  private final Map<String, GraphRule> combined = new ConcurrentHashMap<>();

  private Registry(List<Notion> entries) {
    this.entries = entries;
  }

  /** The entries that come with bmgsh. */
  public static Registry builtIn() {
    return BUILT_IN;
  }

  /**
   * This registry with one more entry, in place of any other that was added under its name.
   *
   * @throws BmgException if the name is that of a built-in entry, or is no plain word
   */
  public Registry with(Notion entry) {
    String name = entry.id();
    if (!NAME.matcher(name).matches()) {
      throw new BmgException(
          Visible.name(name)
              + " cannot be a name. Start with a letter, and use up to 64 letters, digits, - and"
              + " _.");
    } else if (BUILT_IN.find(Notion.class, name).isPresent() || name.equalsIgnoreCase(LEVELS)) {
      throw new BmgException(name + " is built in. Choose another name.");
    }
    return new Registry(Stream.concat(without(name).entries.stream(), Stream.of(entry)).toList());
  }

  /** This registry without the entry that was added under a name, if there is one. */
  public Registry without(String name) {
    return new Registry(
        entries.stream()
            .filter(entry -> !entry.id().equals(name) || BUILT_IN.entries.contains(entry))
            .toList());
  }

  /** The entries of one kind, the built-in ones first. The levels are not among them. */
  public <T extends Notion> List<T> all(Class<T> kind) {
    return entries.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** The entry of one kind with a name. That of a built-in one may be in capitals, and have _. */
  public <T extends Notion> Optional<T> find(Class<T> kind, String name) {
    Matcher level = LEVEL.matcher(name);
    String plain = name.toLowerCase(Locale.ROOT).replace('_', '-');
    Stream<Notion> named =
        level.matches()
            ? Stream.of(NetworkRule.level(Integer.parseInt(level.group(1))))
            : Stream.concat(
                entries.stream().filter(entry -> entry.id().equals(name)),
                BUILT_IN.entries.stream().filter(entry -> entry.id().equals(plain)));
    return named.filter(kind::isInstance).map(kind::cast).findFirst();
  }

  /** The matching of a name, such as {@code weak}. */
  public MatchRule matching(String name) {
    return find(MatchRule.class, name).orElseThrow(() -> unknown(name, matchingNames()));
  }

  /** The networks that are in all of some classes, such as {@code binary,level-2}. */
  public NetworkRule networks(String names) {
    return NetworkRule.allOf(words(names).map(this::oneClassOfNetworks).toList());
  }

  private NetworkRule oneClassOfNetworks(String name) {
    return find(NetworkRule.class, name)
        .or(
            () ->
                find(GraphRule.class, name)
                    .filter(Registry::namesNetworks)
                    .flatMap(GraphRule::networks))
        .orElseThrow(() -> unknown(name, networkNames()));
  }

  /** Whether a class of digraphs lends its name to its networks, as {@code binary-tree} does. */
  private static boolean namesNetworks(GraphRule rule) {
    return rule.networks().filter(within -> !within.parts().isEmpty()).isPresent();
  }

  /**
   * The class of digraphs or graphs that some names mean together, such as {@code tree} or {@code
   * binary,weak}. Classes of networks and a matching mean what such networks explain by such
   * matches, and {@code rbmg} turns that into the graphs of the reciprocal pairs. A member must
   * also be in each further class that is named.
   */
  public GraphRule graphClass(String names) {
    if (combined.size() > MOST_REMEMBERED) {
      combined.clear();
    }
    return combined.computeIfAbsent(names, this::combine);
  }

  /**
   * The class that these names mean for an object of some kind. Of a graph they ask about the
   * reciprocal pairs of a network, without a need to say {@code rbmg}.
   */
  public GraphRule graphClass(String names, Kind kind) {
    boolean explained =
        kind == Kind.GRAPH
            && words(names).anyMatch(name -> graphClass(name).networks().isPresent());
    return graphClass(explained ? names + "," + GraphClass.RBMG.id() : names);
  }

  /** The class of the digraphs that some networks explain by a matching. */
  public static GraphRule explainedBy(NetworkRule within, MatchRule matching) {
    return Explainable.of(new Goal(within, matching, false));
  }

  private GraphRule combine(String names) {
    List<NetworkRule> within = new ArrayList<>();
    Set<MatchRule> matchings = new LinkedHashSet<>();
    Set<GraphRule> parts = new LinkedHashSet<>();
    boolean graphs = false;
    for (String name : words(names).toList()) {
      Notion entry = find(Notion.class, name).orElseThrow(() -> unknown(name, classNames()));
      if (entry instanceof MatchRule matching) {
        matchings.add(matching);
      } else if (entry instanceof NetworkRule networks) {
        within.add(networks);
      } else if (entry instanceof GraphClass known && known.networks().isPresent()) {
        within.add(known.networks().get());
        graphs |= known.isOfGraphs();
      } else if (entry instanceof GraphRule rule) {
        parts.add(rule);
      } else {
        throw unknown(name, classNames());
      }
    }
    if (matchings.isEmpty() && !within.isEmpty()) {
      matchings.add(Matching.STRICT);
    }
    for (MatchRule matching : matchings) {
      parts.add(Explainable.of(new Goal(NetworkRule.allOf(within), matching, graphs)));
    }
    return parts.size() == 1 ? parts.iterator().next() : new AllGraphRules(List.copyOf(parts));
  }

  /** The kinds of move with some names, such as {@code pull-up,merge}. */
  public List<MoveKind> moveKinds(String names) {
    return words(names)
        .map(name -> find(MoveKind.class, name).orElseThrow(() -> unknown(name, moveNames())))
        .toList();
  }

  /** The names that {@link #moveKinds} takes. */
  public List<String> moveNames() {
    return ids(all(MoveKind.class)).toList();
  }

  /** The names that {@link #matching} takes. */
  public List<String> matchingNames() {
    return ids(all(MatchRule.class)).toList();
  }

  /** The names that {@link #networks} takes. */
  public List<String> networkNames() {
    Stream<String> lent =
        ids(all(GraphRule.class).stream().filter(Registry::namesNetworks).toList());
    return Stream.of(ids(all(NetworkRule.class)), lent, Stream.of(LEVELS))
        .flatMap(names -> names)
        .distinct()
        .toList();
  }

  /** The names that {@link #graphClass} takes. */
  public List<String> classNames() {
    return Stream.of(ids(all(GraphRule.class)).toList(), networkNames(), matchingNames())
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  private static Stream<String> ids(List<? extends Notion> entries) {
    return entries.stream().map(Notion::id);
  }

  private static Stream<String> words(String names) {
    return Stream.of(names.split(",", -1)).map(String::strip);
  }

  private static BmgException unknown(String name, List<String> known) {
    String hint =
        name.toLowerCase(Locale.ROOT).startsWith("level") && known.contains(LEVELS)
            ? " A level is a number from 0, as in level-2."
            : Spelling.hint(Spelling.closest(name, known));
    return new BmgException(
        "%s is not one of %s.%s"
            .formatted(
                name.isEmpty() ? "An empty name" : Visible.name(name),
                String.join(", ", known),
                hint));
  }

  @Override
  public String toString() {
    return "registry of " + String.join(", ", ids(entries).distinct().toList());
  }
}
