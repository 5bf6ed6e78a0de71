package org.mesoplex.spark;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  @Test
  void usesNeitherTheCommandNorUnsharedInternals() {
    noClasses()
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("org.mesoplex.cli..", "org.mesoplex..internal..")
                .and(resideOutsideOfPackage("..internal.shared")))
        .check(
            new ClassFileImporter()
                .withImportOption(location -> !location.contains("/test-classes/"))
                .importPackages("org.mesoplex.spark"));
  }
}
