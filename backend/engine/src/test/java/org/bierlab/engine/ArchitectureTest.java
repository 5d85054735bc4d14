package org.bierlab.engine;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.bierlab.engine.bits.Bits;
import org.bierlab.engine.tables.Bift;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String ENGINE = "org.bierlab.engine";

  /** A package may use those before it. The facades come last. */
  private static final List<String> STEPS =
      List.of(
          "api",
          "bits",
          "formats",
          "generators",
          "lab",
          "graph",
          "planning",
          "tables",
          "dataplane",
          "tracing",
          "reports",
          "verification",
          "wire",
          "simulation",
          "hardware",
          "sweeps");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ENGINE);

  @Test
  void dataGoesOneWay() {
    List<String> packages =
        Stream.concat(STEPS.stream().map(step -> ENGINE + "." + step), Stream.of(ENGINE)).toList();
    assertThat(CLASSES.stream().map(type -> type.getPackageName()).distinct())
        .containsExactlyInAnyOrderElementsOf(packages);
    for (int i = 0; i < STEPS.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(packages.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages.subList(i + 1, packages.size()).toArray(String[]::new))
          .check(CLASSES);
    }
  }

  @Test
  void onlyTheDataplaneLooksUpABift() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ENGINE + ".dataplane")
        .should()
        .callMethod(Bift.class, "lookUp", Bits.class)
        .check(CLASSES);
  }

  @Test
  void noStaticFieldCanBeReassigned() {
    fields().that().areStatic().should().beFinal().check(CLASSES);
  }
}
