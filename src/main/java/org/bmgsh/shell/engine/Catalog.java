package org.bmgsh.shell.engine;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.text.Spelling;
import org.bmgsh.workspace.internal.state.Interpreter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The commands by name. A command's annotations are read only when it is first used. */
public final class Catalog {
  /** A command, and the group under which help lists it. */
  public static final class Item {
    private final String group;
    private final String name;
    private final Class<? extends Action> type;
    private final Queue<CommandParser> idle = new ConcurrentLinkedQueue<>();

    private Item(String group, String name, Class<? extends Action> type) {
      this.group = group;
      this.name = name;
      this.type = type;
    }

    public String name() {
      return name;
    }

    /** The command's description, to read only. */
    public CommandLine.Model.CommandSpec spec() {
      CommandParser parser = borrow();
      giveBack(parser);
      return parser.spec();
    }

    /** A parser that nobody else is using. Building one costs far more than parsing a line. */
    CommandParser borrow() {
      CommandParser parser = idle.poll();
      return parser != null ? parser : new CommandParser(Invocation.newParser(name, type));
    }

    void giveBack(CommandParser parser) {
      idle.add(parser);
    }
  }

  private final Map<String, Item> items = new LinkedHashMap<>();
  private final Function<Context, Interpreter> interpreters;
  private String group = "";

  /** A catalog without commands, and who runs the user's definitions for a top-level command. */
  public Catalog(Function<Context, Interpreter> interpreters) {
    this.interpreters = interpreters;
  }

  Interpreter interpreterFor(Context command) {
    return interpreters.apply(command);
  }

  /** Starts a group; the commands added from now on belong to it. */
  public Catalog group(String title) {
    group = title;
    return this;
  }

  public Catalog add(String name, Class<? extends Action> type) {
    items.put(name, new Item(group, name, type));
    return this;
  }

  public Collection<Item> items() {
    return items.values();
  }

  public @Nullable Item find(String name) {
    return items.get(name.equals("exit") ? "quit" : name);
  }

  /** The command of a name; for an unknown one an error with suggestions. */
  public Item require(String name) {
    Item item = find(name);
    if (item == null) {
      String hint = Spelling.hint(Spelling.closest(name, items.keySet()));
      throw new BmgException(
          "No command " + name + "." + (hint.isEmpty() ? " `help` lists them." : hint));
    }
    return item;
  }

  /** The commands by group. */
  public Map<String, List<Item>> groups() {
    return items().stream()
        .collect(
            Collectors.groupingBy(item -> item.group, LinkedHashMap::new, Collectors.toList()));
  }
}
