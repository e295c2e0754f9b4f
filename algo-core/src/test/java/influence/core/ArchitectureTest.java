package influence.core;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import influence.core.diffusion.ModelSettings;
import influence.core.diffusion.Probability;
import influence.core.diffusion.Timing;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("influence.core");

  @Test
  void packagesHaveNoCycles() {
    slices().matching("influence.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void onlyModelsKnowTheirKindAndKeys() {
    noClasses()
        .that()
        .resideOutsideOfPackages("influence.core", "..diffusion..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(ModelSettings.class, Probability.class, Timing.class)
        .check(CLASSES);
  }
}
