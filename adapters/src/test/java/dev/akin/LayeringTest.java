package dev.akin;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayeringTest {
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.akin");

  /** The packages of akin-matchers; each may import only those before it. */
  private static final List<String> LAYERS =
      List.of(
          "dev.akin.internal.link",
          "dev.akin.internal.pairing",
          "dev.akin.core",
          "dev.akin.internal.value",
          "dev.akin.internal.print",
          "dev.akin.internal.verdict",
          "dev.akin.internal.equality",
          "dev.akin.internal.checks",
          "dev.akin");

  @Test
  void packagesHaveNoCycle() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(MAIN);
  }

  @Test
  void matchersImportsOneWayAndOnlyTheJdk() {
    List<String> allowed = new ArrayList<>(List.of("java..", "org.jspecify.."));
    for (String layer : LAYERS) {
      allowed.add(layer);
      noClasses()
          .that()
          .resideInAPackage(layer)
          .should()
          .dependOnClassesThat()
          .resideOutsideOfPackages(allowed.toArray(String[]::new))
          .check(MAIN);
    }
  }
}
