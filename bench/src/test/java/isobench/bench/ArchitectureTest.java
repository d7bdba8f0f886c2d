package isobench.bench;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(
              place ->
                  !place.contains("/test-classes/")
                      && !place.contains("-tests.jar")
                      && !place.contains("/test/"))
          .importPackages("isobench");

  @Test
  void packagesHaveNoCycles() {
    slices().matching("isobench.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"plants", "maps", "bench.scenario", "bench.flight", "bench.output", "bench.study"})
  void eachFolderImportsOnlyFromThoseBeforeIt(String folder) {
    List<String> order =
        List.of(
            "plants",
            "maps",
            "bench.scenario",
            "bench.flight",
            "bench.output",
            "bench.study",
            "bench.cli");
    String[] later =
        order.stream()
            .skip(order.indexOf(folder) + 1)
            .map(it -> "isobench." + it + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage("isobench." + folder + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(later)
        .check(PRODUCT);
  }

  @Test
  void theBenchHasFiveFoldersAndNoMore() {
    assertThat(PRODUCT.getPackage("isobench.bench").getSubpackages())
        .extracting(JavaPackage::getRelativeName)
        .containsExactlyInAnyOrder("scenario", "flight", "output", "study", "cli");
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            PRODUCT.stream()
                .filter(it -> it.isTopLevelClass() && !it.getPackageName().equals("isobench.v1"))
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void aControllerCanSeeNothingButItsSamples() {
    classes()
        .that()
        .resideInAPackage("isobench.control")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("isobench.control", "java.lang..", "java.util..", "org.jspecify..")
        .check(PRODUCT);
  }

  @Test
  void physicsHasNoClockAndNoSocket() {
    noClasses()
        .that()
        .resideInAPackage("isobench.plants..")
        .should()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .orShould()
        .dependOnClassesThat()
        .resideInAnyPackage("java.net..", "io.netty..")
        .check(PRODUCT);
  }

  @Test
  void resultsGoThroughStandardOutputWhichAControllerCannotReach() {
    noClasses()
        .that()
        .haveNameNotMatching(".*(StandardOutput|SpawnedServer)")
        .should()
        .accessField(System.class, "out")
        .check(PRODUCT);
  }

  @Test
  void theLoopTouchesNoFileOrConsole() {
    noClasses()
        .that()
        .resideInAPackage("isobench.bench.flight.loop")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.io..", "java.nio.file..", "java.util.concurrent.locks..")
        .check(PRODUCT);
  }
}
