package influence.core;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import influence.core.diffusion.DiffusionSettings;
import influence.core.diffusion.arcs.Probability;
import influence.core.diffusion.arcs.Weighting;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The layers, as each package's comment states them. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("influence.core");

  /** A package, and those that it may touch beside all that they may. A star is any model. */
  private static final Map<String, List<String>> MAY_TOUCH =
      Map.ofEntries(
          Map.entry("runtime", List.of()),
          Map.entry("statistics", List.of()),
          Map.entry("graph", List.of("runtime")),
          Map.entry("instances", List.of("graph")),
          Map.entry("diffusion.search", List.of("graph")),
          Map.entry("diffusion.arcs", List.of("diffusion.search")),
          Map.entry("diffusion", List.of("instances", "diffusion.arcs")),
          Map.entry("diffusion.*", List.of("diffusion")),
          Map.entry("sampling", List.of("diffusion")),
          Map.entry("objective", List.of("sampling", "statistics")),
          Map.entry("selection", List.of("objective")),
          Map.entry("selection.greedy", List.of("selection")),
          Map.entry("selection.ris", List.of("selection.greedy")),
          Map.entry("selection.pmc", List.of("selection.greedy")),
          Map.entry("selection.skim", List.of("selection.pmc", "diffusion.traces")),
          Map.entry("learning", List.of("diffusion.cascade")),
          Map.entry("selection.routes", List.of("evaluation", "selection.ris")),
          Map.entry("oracle", List.of("selection.greedy")),
          Map.entry("remote", List.of("selection.skim", "selection.ris")),
          Map.entry("outcomes", List.of("diffusion")),
          Map.entry("blocking", List.of("evaluation")),
          Map.entry("evaluation", List.of("selection.skim", "outcomes")));

  static Stream<String> packages() {
    return CLASSES.stream()
        .map(JavaClass::getPackageName)
        .filter(name -> name.startsWith("influence.core."))
        .distinct();
  }

  private static Stream<String> withAllBelow(String layer) {
    List<String> below =
        MAY_TOUCH.getOrDefault(
            layer, layer.startsWith("diffusion.") ? MAY_TOUCH.get("diffusion.*") : null);
    assertThat(below).as("the layer of %s", layer).isNotNull();
    return Stream.concat(
        Stream.of("influence.core." + layer),
        below.stream().flatMap(ArchitectureTest::withAllBelow));
  }

  @ParameterizedTest
  @MethodSource("packages")
  void touchesOnlyWhatLiesBelowIt(String name) {
    Stream<String> allowed =
        Stream.concat(
            withAllBelow(name.substring("influence.core.".length())),
            Stream.of("java..", "org.jspecify.."));
    classes()
        .that()
        .resideInAPackage(name)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed.toArray(String[]::new))
        .check(CLASSES);
  }

  @Test
  void onlyModelsAndTheLibraryKnowHowAModelIsMade() {
    noClasses()
        .that()
        .resideOutsideOfPackages("influence.core", "..diffusion..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(DiffusionSettings.class, Weighting.class, Probability.class)
        .check(CLASSES);
  }

  @Test
  void theModuleExportsOnlyTheLibrary() throws IOException {
    try (InputStream in = Files.newInputStream(Path.of("target/classes/module-info.class"))) {
      assertThat(ModuleDescriptor.read(in).exports())
          .extracting(ModuleDescriptor.Exports::source)
          .containsExactly("influence.core");
    }
  }
}
