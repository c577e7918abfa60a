package org.bmgsh;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.ArrayList;
import java.util.List;
import org.bmgsh.draw.RawDrawing;
import org.bmgsh.draw.internal.html.ReportPage;
import org.bmgsh.draw.internal.live.LiveView;
import org.bmgsh.graph.Raw;
import org.bmgsh.io.internal.colors.OrthoFinderFiles;
import org.bmgsh.io.internal.json.Json;
import org.bmgsh.io.internal.table.RowFilter;
import org.bmgsh.io.internal.typed.NameColors;
import org.bmgsh.io.internal.typed.TypedLine;
import org.bmgsh.recognize.internal.logged.LoggedVerdicts;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.GabowStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** Each may use only those before it. */
  private static final List<String> LAYERS =
      List.of(
          "graph",
          "match",
          "recognize",
          "explore",
          "orthology",
          "explain",
          "generate",
          "registry",
          "io",
          "infer",
          "draw",
          "workspace",
          "script",
          "shell");

  private static final String API_PACKAGE = "org\\.bmgsh\\.(?!shell)[a-z]+";

  private static final String FROZEN = "org.bmgsh.shell.frozen..";

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("test-classes"))
          .importPackages("org.bmgsh");

  private static String[] packages(List<String> layers) {
    return layers.stream().map(layer -> "org.bmgsh." + layer + "..").toArray(String[]::new);
  }

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    noClasses().should().resideOutsideOfPackages(packages(LAYERS)).check(PRODUCT);
    for (int i = 1; i < LAYERS.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(LAYERS.subList(0, i)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(i, i + 1)))
          .check(PRODUCT);
    }
  }

  /**
   * Released classes keep their packages, where values and entry points stand side by side. So each
   * of those is a unit of its own, and every other package is one unit. A cycle through a package
   * then also shows an internal class that calls back into its entry point.
   */
  @Test
  void noSubpackageIsInACycle() {
    Graph<String, DefaultEdge> uses = new DefaultDirectedGraph<>(DefaultEdge.class);
    for (JavaClass type : PRODUCT) {
      for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
        JavaClass used = dependency.getTargetClass().getBaseComponentType();
        if (used.getName().startsWith("org.bmgsh.")) {
          Graphs.addEdgeWithVertices(uses, unit(type), unit(used));
        }
      }
    }
    assertThat(new GabowStrongConnectivityInspector<>(uses).stronglyConnectedSets())
        .filteredOn(units -> units.size() > 1)
        .filteredOn(units -> units.stream().anyMatch(unit -> unit.matches("[a-z.]+")))
        .isEmpty();
  }

  private static String unit(JavaClass type) {
    return type.getPackageName().matches(API_PACKAGE)
        ? type.getName().replaceFirst("\\$.*", "")
        : type.getPackageName();
  }

  /**
   * It may use what has no entry point: text, threads, files, the parts made for it, and typed
   * lines with their warnings.
   */
  @Test
  void theShellGoesThroughEntryPoints() {
    noClasses()
        .that()
        .resideInAPackage("org.bmgsh.shell..")
        .and()
        .resideOutsideOfPackage(FROZEN)
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.bmgsh..internal..")
                .and(
                    resideOutsideOfPackages(
                        "..graph.internal.replay",
                        "..graph.internal.text",
                        "..graph.internal.work",
                        "..io.internal.files",
                        "..io.internal.text",
                        "..workspace.internal..",
                        "..script.internal.."))
                .and(
                    not(
                        belongToAnyOf(
                            Json.class,
                            LoggedVerdicts.class,
                            RowFilter.class,
                            TypedLine.class,
                            NameColors.class,
                            OrthoFinderFiles.class,
                            LiveView.class,
                            ReportPage.class))))
        .check(PRODUCT);
  }

  /** {@code StepRun} asks for it only for a step of an old format. */
  @Test
  void onlyTheStepsOfOldLogsReachFrozenCode() {
    noClasses()
        .that()
        .resideOutsideOfPackage(FROZEN)
        .and()
        .doNotHaveSimpleName("StepRun")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(FROZEN)
        .check(PRODUCT);
  }

  @Test
  void noClassNameIsUsedTwice() {
    assertThat(PRODUCT.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
        .filteredOn(name -> !name.equals("package-info"))
        .doesNotHaveDuplicates();
  }

  @Test
  void theCorePrintsNothingAndNeedsNoLibraryOfTheShell() {
    var core = noClasses().that().resideOutsideOfPackages(packages(List.of("script", "shell")));
    core.should(GeneralCodingRules.ACCESS_STANDARD_STREAMS).check(PRODUCT);
    core.should()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..", "org.jline..", "groovy..", "org.codehaus.groovy..")
        .check(PRODUCT);
  }

  @Test
  void theApiShowsNoInternalTypeAndNoLibrary() {
    List<String> leaks = new ArrayList<>();
    for (JavaClass type : PRODUCT) {
      if (isApi(type)) {
        type.getMembers().stream()
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .filter(member -> !member.getModifiers().contains(JavaModifier.SYNTHETIC))
            .filter(
                member ->
                    !member.getAllInvolvedRawTypes().stream()
                        .allMatch(
                            used ->
                                isApi(used)
                                    || used.isPrimitive()
                                    || used.getPackageName().startsWith("java.")))
            .forEach(member -> leaks.add(member.getFullName()));
      }
    }
    assertThat(leaks).isEmpty();
  }

  private static boolean isApi(JavaClass type) {
    return type.getPackageName().matches(API_PACKAGE)
        && type.getModifiers().contains(JavaModifier.PUBLIC)
        && !type.isEquivalentTo(Raw.class)
        && !type.isEquivalentTo(RawDrawing.class)
        && type.getEnclosingClass().map(ArchitectureTest::isApi).orElse(true);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(PRODUCT).allMatch(type -> type.getPackage().isAnnotatedWith(NullMarked.class));
  }
}
