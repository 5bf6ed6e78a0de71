package org.mesoplex.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.GeneralCodingRules;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final Map<String, Set<String>> MAY_USE =
      Map.of(
          "core", Set.of(),
          "nullmodels", Set.of("core"),
          "dependencies", Set.of("core"),
          "edges", Set.of("core"),
          "formats", Set.of("core"),
          "testkit", Set.of("core"),
          "detection", Set.of("core", "formats"),
          "cli", Set.of("core", "nullmodels", "dependencies", "edges", "formats", "detection"));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-classes/"))
          .importPackages("org.mesoplex");

  private static String all(String module) {
    return "org.mesoplex." + module + "..";
  }

  @Test
  void modulesDependOnlyOnThoseBelowThem() {
    MAY_USE.forEach(
        (module, allowed) -> {
          String[] forbidden =
              Stream.concat(MAY_USE.keySet().stream(), Stream.of("spark", "benchmarks", "examples"))
                  .filter(other -> !other.equals(module) && !allowed.contains(other))
                  .map(ArchitectureTest::all)
                  .toArray(String[]::new);
          noClasses()
              .that()
              .resideInAPackage(all(module))
              .should()
              .dependOnClassesThat()
              .resideInAnyPackage(forbidden)
              .check(CLASSES);
        });
  }

  @Test
  void internalPackagesStayInTheirModuleUnlessShared() {
    MAY_USE
        .keySet()
        .forEach(
            module ->
                noClasses()
                    .that()
                    .resideOutsideOfPackage(all(module))
                    .should()
                    .dependOnClassesThat(
                        resideInAPackage(all(module) + "internal..")
                            .and(resideOutsideOfPackage("..internal.shared")))
                    .check(CLASSES));
  }

  @Test
  void onlyTheCommandPrintsAndExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage(all("cli"))
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .dependOnClassesThat()
        .resideInAnyPackage("ch.qos.logback..", "picocli..")
        .check(CLASSES);
  }

  @Test
  void packagesHaveNoCycle() {
    SlicesRuleDefinition.slices()
        .matching("org.mesoplex.(**)")
        .should()
        .beFreeOfCycles()
        .check(CLASSES);
  }
}
