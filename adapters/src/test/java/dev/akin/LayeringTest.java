package dev.akin;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayeringTest {
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.akin");

  /** The packages of akin-matchers; each may import only those before it. */
  private static final List<String> LAYERS =
      Stream.concat(
              Stream.of(
                      "text",
                      "reflect",
                      "pairing",
                      "scalar",
                      "path",
                      "renaming",
                      "guard",
                      "jdk",
                      "standin",
                      "stored",
                      "value",
                      "copy",
                      "lookup",
                      "evidence",
                      "print",
                      "dialect",
                      "result",
                      "matcher",
                      "options",
                      "index",
                      "equality",
                      "checks",
                      "checks.equality",
                      "checks.logic",
                      "checks.number",
                      "checks.text",
                      "checks.files",
                      "checks.time",
                      "checks.objects",
                      "checks.items",
                      "checks.template",
                      "checks.errors",
                      "checks.calls",
                      "checks.json",
                      "checks.narrowing",
                      "snapshottext",
                      "chain",
                      "bridge")
                  .map(name -> "dev.akin.internal." + name),
              Stream.of("dev.akin"))
          .toList();

  private static final String[] MATCHERS =
      Stream.concat(LAYERS.stream(), Stream.of("dev.akin.core")).toArray(String[]::new);

  @Test
  void packagesHaveNoCycle() {
    slices()
        .matching("dev.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            JavaClass.Predicates.resideInAPackage("dev.akin.core"),
            JavaClass.Predicates.resideInAPackage("dev.akin.internal.."))
        .check(MAIN);
  }

  @Test
  void matchersImportsOneWayAndOnlyTheJdk() {
    List<String> allowed =
        new ArrayList<>(List.of("java..", "org.w3c.dom..", "org.jspecify..", "dev.akin.core"));
    for (String layer : LAYERS) {
      allowed.add(layer);
      noClasses()
          .that()
          .resideInAPackage(layer)
          .should()
          .dependOnClassesThat()
          .resideOutsideOfPackages(allowed.toArray(String[]::new))
          .allowEmptyShould(true)
          .check(MAIN);
    }
  }

  @Test
  void adaptersUseOnlyThePackagesThatAreMeantForThem() {
    noClasses()
        .that()
        .resideOutsideOfPackages(MATCHERS)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            LAYERS.stream()
                .filter(
                    name ->
                        name.contains(".internal.")
                            && !name.matches(".*\\.(bridge|chain|snapshottext)"))
                .toArray(String[]::new))
        .check(MAIN);
  }

  @Test
  void onlySnapshotsUseTheStoredFormats() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..stored", "..snapshottext")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.akin.internal.stored")
        .check(MAIN);
  }
}
