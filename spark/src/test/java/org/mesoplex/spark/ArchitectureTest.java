package org.mesoplex.spark;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  @Test
  void usesNeitherTheCommandNorAnythingInternal() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.mesoplex.cli..", "org.mesoplex..internal..")
        .check(
            new ClassFileImporter()
                .withImportOption(location -> !location.contains("/test-classes/"))
                .importPackages("org.mesoplex.spark"));
  }
}
