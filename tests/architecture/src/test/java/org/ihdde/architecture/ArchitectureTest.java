package org.ihdde.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The directions of the dependencies that docs/architecture.md describes. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT = new ClassFileImporter().importPackages("org.ihdde");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          model       | org.eclipse.emf org.antlr
          solver      | org.ejml
          compiler    | org.ihdde.model org.ihdde.solver org.ihdde.io org.eclipse.emf org.objectweb.asm
          estimation  | org.ihdde.solver org.ejml org.hipparchus
          verified    | org.ihdde.model org.ihdde.solver org.ihdde.compiler org.eclipse.emf org.hipparchus
          io          | org.apache.commons.csv com.fasterxml.jackson org.dhatim.fastexcel
          fmu.runtime | org.ihdde.solver
          fmu         | org.ihdde.solver org.javafmi com.sun.jna org.objectweb.asm
          services    | org.ihdde.model org.ihdde.solver org.ihdde.compiler org.ihdde.estimation org.ihdde.verified org.ihdde.io org.ihdde.fmu org.eclipse.emf
          cli         | org.ihdde.services org.ihdde.io org.ihdde.model org.ihdde.solver org.ihdde.compiler org.ihdde.estimation org.ihdde.verified org.eclipse.emf picocli
          ui          | org.ihdde.services org.ihdde.io org.ihdde.model org.ihdde.solver org.ihdde.estimation org.ihdde.verified org.eclipse
          maven       | org.ihdde.services org.ihdde.io org.ihdde.model org.ihdde.solver org.apache.maven org.codehaus.plexus
          """)
  void aBundleUsesOnlyWhatLiesBeneathIt(String bundle, String allowed) {
    String[] packages =
        Stream.of(
                ("org.ihdde."
                        + bundle
                        + " java javax org.w3c org.xml org.osgi org.jspecify "
                        + allowed)
                    .split(" ", -1))
            .map(name -> name + "..")
            .toArray(String[]::new);

    classes()
        .that()
        .resideInAPackage("org.ihdde." + bundle + "..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(packages)
        .check(PRODUCT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "model",
        "solver",
        "compiler",
        "estimation",
        "verified",
        "io",
        "fmu",
        "services",
        "cli",
        "ui"
      })
  void internalsStayInsideTheirBundle(String bundle) {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.ihdde." + bundle + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.ihdde." + bundle + "..internal..")
        .check(PRODUCT);
  }

  /** Of the lower bundles they use the settings and the results, and leave the work to services. */
  @ParameterizedTest
  @ValueSource(strings = {"cli", "ui", "maven"})
  void aFrontEndNeverCompilesOrSolvesAModelItself(String bundle) {
    noClasses()
        .that()
        .resideInAPackage("org.ihdde." + bundle + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.ihdde.compiler.flat..", "org.ihdde.solver.spi..")
        .orShould()
        .dependOnClassesThat()
        .haveNameMatching("org\\.ihdde\\.(compiler\\.Compilation|solver\\.Simulation)")
        .check(PRODUCT);
  }

  @Test
  void theSolversPackagesFormLayers() {
    slices().matching("org.ihdde.solver.internal.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }
}
