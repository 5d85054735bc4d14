package org.bierlab.server;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  @Test
  void theServerUsesOnlyWhatTheEngineExports() {
    noClasses()
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.bierlab.engine..")
                .and(resideOutsideOfPackages("org.bierlab.engine", "org.bierlab.engine.api")))
        .check(new ClassFileImporter().importPackages("org.bierlab.server"));
  }
}
