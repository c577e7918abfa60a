package org.bmgsh.script.internal;

import groovy.lang.Binding;
import groovy.lang.GroovyClassLoader;
import groovy.lang.Script;
import groovy.transform.ThreadInterrupt;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bmgsh.draw.Direction;
import org.bmgsh.draw.Picture;
import org.bmgsh.draw.View;
import org.bmgsh.match.Matching;
import org.bmgsh.workspace.internal.state.Definition;
import org.codehaus.groovy.control.CompilationFailedException;
import org.codehaus.groovy.control.CompilerConfiguration;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.control.customizers.ASTTransformationCustomizer;
import org.codehaus.groovy.control.customizers.ImportCustomizer;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.codehaus.groovy.runtime.MethodClosure;
import org.codehaus.groovy.runtime.typehandling.DefaultTypeTransformation;
import org.jspecify.annotations.Nullable;

/**
 * Compiles and runs Groovy with the core imported. Loops and methods stop when their thread is
 * interrupted. One engine holds the variables of one session.
 */
public final class GroovyEngine {
  /** The variable that holds the last result. */
  public static final String LAST = "_";

  /** The imported names that a line is likely to start with. */
  public static final List<String> STARTING_POINTS =
      List.of(
          "BestMatches",
          "Coloring",
          "Explanations",
          "Family",
          "Formats",
          "Generators",
          "Newick",
          "Path",
          "Picture",
          "ReadOptions",
          "Recognition",
          "STRICT",
          "Search",
          "Typed",
          "WEAK",
          "println");

  private static final List<String> PACKAGES =
      Stream.of(
              "graph",
              "match",
              "recognize",
              "orthology",
              "explain",
              "generate",
              "registry",
              "io",
              "infer",
              "workspace")
          .map(name -> "org.bmgsh." + name)
          .toList();
  private static final List<Class<?>> CLASSES =
      List.of(Path.class, Picture.class, View.class, Direction.class);

  private static boolean started;

  private final GroovyClassLoader loader;
  private final ConsoleScope scope;
  private final Map<String, @Nullable Object> variables = new LinkedHashMap<>();
  private final Map<Definition, DefinedCode> defined = new HashMap<>();
  private int compiled;

  private GroovyEngine() {
    ImportCustomizer imports = imports();
    scope = new ConsoleScope(imports);
    CompilerConfiguration configuration = new CompilerConfiguration();
    configuration.addCompilationCustomizers(
        scope, imports, new ASTTransformationCustomizer(ThreadInterrupt.class), new CallRewriter());
    loader = new GroovyClassLoader(GroovyEngine.class.getClassLoader(), configuration);
  }

  private static ImportCustomizer imports() {
    ImportCustomizer imports = new ImportCustomizer();
    PACKAGES.forEach(imports::addStarImports);
    CLASSES.forEach(type -> imports.addImports(type.getName()));
    return imports.addStaticStars(Matching.class.getName());
  }

  /**
   * A new engine. It waits for a warm-up, since two threads loading Groovy at once can deadlock.
   */
  public static synchronized GroovyEngine start() {
    started = true;
    return new GroovyEngine();
  }

  /** Loads Groovy's compiler and run time, so that the first real script starts at once. */
  public static synchronized void warmUp() {
    if (started) {
      return;
    }
    new GroovyEngine().evaluate("def a = [1].collect { it + 1 }; \"$a\".size()", Map.of());
  }

  /** The class of the library or of Java that a simple name stands for. It is not initialized. */
  public static Optional<Class<?>> importedClass(String name) {
    for (String home :
        Stream.concat(PACKAGES.stream(), Stream.of("java.lang", "java.util", "java.io")).toList()) {
      try {
        return Optional.of(
            Class.forName(home + "." + name, false, GroovyEngine.class.getClassLoader()));
      } catch (ClassNotFoundException | NoClassDefFoundError elsewhere) {
        // The next package may have it.
      }
    }
    return CLASSES.stream().filter(type -> type.getSimpleName().equals(name)).findFirst();
  }

  /** The console's variables and functions as they are now. */
  public Map<String, @Nullable Object> variables() {
    return new HashMap<>(variables);
  }

  /** Whether code could be run as it is, or fails for another reason than ending too early. */
  public static synchronized boolean isComplete(String code) {
    String plain = failureOfParsing(code);
    // If an error moves when blank lines are added, it is the end of the input that is wrong.
    return plain.isEmpty() || (plain.equals(failureOfParsing(code + "\n\n")) && !opensText(code));
  }

  private static boolean opensText(String code) {
    return Stream.of("'''", "\"\"\"", "*/")
        .anyMatch(end -> !failureOfParsing(code + "\n" + end).equals(failureOfParsing(code)));
  }

  private static String failureOfParsing(String code) {
    try {
      SourceUnit unit = SourceUnit.create("input", code);
      unit.parse();
      unit.completePhase();
      unit.nextPhase();
      unit.convert();
      return "";
    } catch (CompilationFailedException e) {
      return String.valueOf(ScriptErrors.ofCompiling("", e).getMessage());
    }
  }

  /**
   * Runs console input. Its variables, functions, classes and imports stay for later input; if it
   * fails, variables keep the values that they had.
   *
   * @param given the variables that the shell provides
   */
  public @Nullable Object evaluate(String code, Map<String, Object> given) {
    Class<?> type = compile(code, "Groovy", true);
    Map<String, @Nullable Object> before = new LinkedHashMap<>(variables);
    variables.putAll(given);
    boolean done = false;
    try {
      Object value = run(type, new ScriptBinding(variables), "Groovy");
      done = true;
      return value;
    } finally {
      if (!done) {
        variables.clear();
        variables.putAll(before);
      }
    }
  }

  /** Runs a script file, with variables of its own. */
  public @Nullable Object runFile(String code, String name, Map<String, Object> given) {
    return run(compile(code, name, false), new ScriptBinding(new HashMap<>(given)), name);
  }

  /**
   * Compiles a condition that is safe to test from several threads. It sees its argument as {@code
   * it} and under each of the names, and the console's and the given variables.
   */
  public Predicate<Object> condition(String code, Map<String, Object> given, String... names) {
    String where = "The condition";
    Class<?> type = compile(code, where, false);
    Map<String, @Nullable Object> shared = new HashMap<>(variables);
    shared.putAll(given);
    ThreadLocal<Script> scripts =
        ThreadLocal.withInitial(
            () -> InvokerHelper.createScript(type, new ScriptBinding(new HashMap<>(shared))));
    return candidate -> {
      Script script = scripts.get();
      script.getBinding().setVariable("it", candidate);
      for (String name : names) {
        script.getBinding().setVariable(name, candidate);
      }
      return DefaultTypeTransformation.castToBoolean(guarded(script, where));
    };
  }

  /**
   * Compiles code that several threads may run at once. Each call sees the console's variables as
   * they are now, and those that it is given.
   */
  public Function<Map<String, Object>, @Nullable Object> function(String code, String where) {
    Class<?> type = compile(code, where, false);
    Map<String, @Nullable Object> shared = variables();
    return given -> {
      Map<String, @Nullable Object> own = new HashMap<>(shared);
      own.putAll(given);
      return guarded(InvokerHelper.createScript(type, new ScriptBinding(own)), where);
    };
  }

  /**
   * Compiles a definition, which can run code in itself. It sees nothing of the console, so that it
   * means the same in any session.
   */
  public synchronized DefinedCode compile(Definition definition) {
    return defined.computeIfAbsent(definition, this::compileAlone);
  }

  private DefinedCode compileAlone(Definition definition) {
    CompilerConfiguration configuration = new CompilerConfiguration();
    configuration.setScriptBaseClass(DefinitionScript.class.getName());
    configuration.addCompilationCustomizers(
        imports(), new CallRewriter(), new DefinitionRewriter(definition.sort().variables()));
    GroovyClassLoader own =
        new GroovyClassLoader(GroovyEngine.class.getClassLoader(), configuration);
    return new DefinedCode(
        definition, parse(own, definition.code(), DefinedCode.where(definition)));
  }

  private synchronized Class<?> compile(String code, String where, boolean console) {
    scope.begin(console);
    Class<?> type = parse(loader, code, where);
    scope.keepImports();
    return type;
  }

  private Class<?> parse(GroovyClassLoader by, String code, String where) {
    try {
      return by.parseClass(code, ScriptErrors.CLASS_PREFIX + ++compiled + ".groovy");
    } catch (CompilationFailedException e) {
      throw ScriptErrors.ofCompiling(where, e);
    }
  }

  private static @Nullable Object run(Class<?> type, Binding binding, String where) {
    if (!Script.class.isAssignableFrom(type)) {
      return null; // The code only declares classes.
    }
    Script script = InvokerHelper.createScript(type, binding);
    for (Method method : type.getDeclaredMethods()) {
      String name = method.getName();
      if (Modifier.isPublic(method.getModifiers())
          && !method.isSynthetic()
          && !List.of("main", "run").contains(name)) {
        binding.setVariable(name, new MethodClosure(script, name));
      }
    }
    return guarded(script, where);
  }

  private static @Nullable Object guarded(Script script, String where) {
    try {
      return script.run();
    } catch (ScriptExit exit) {
      if (exit.status() == 0) {
        return null;
      }
      throw ScriptErrors.ofRunning(where, script, exit);
    } catch (Exception | AssertionError | StackOverflowError | LinkageError e) {
      throw ScriptErrors.ofRunning(where, script, e);
    }
  }
}
