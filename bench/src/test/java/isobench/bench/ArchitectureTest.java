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
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ArchitectureTest {
  private static final Pattern TESTS_AND_GENERATED =
      Pattern.compile(".*(/test-classes/|-tests\\.jar|/test/|/isobench/v1/).*");

  private final JavaClasses product =
      new ClassFileImporter()
          .withImportOption(place -> !place.matches(TESTS_AND_GENERATED))
          .importPackages("isobench");

  @Test
  void packagesHaveNoCycles() {
    slices().matching("isobench.(**)").should().beFreeOfCycles().check(product);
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
        .check(product);
  }

  @Test
  void theBenchHasFiveFoldersAndNoMore() {
    assertThat(product.getPackage("isobench.bench").getSubpackages())
        .extracting(JavaPackage::getRelativeName)
        .containsExactlyInAnyOrder("scenario", "flight", "output", "study", "cli");
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            product.stream()
                .filter(JavaClass::isTopLevelClass)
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
        .check(product);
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
        .check(product);
  }

  @Test
  void resultsGoThroughStandardOutputWhichAControllerCannotReach() {
    noClasses()
        .that()
        .haveNameNotMatching(".*(StandardOutput|SpawnedServer)")
        .should()
        .accessField(System.class, "out")
        .check(product);
  }

  @Test
  void theLoopTouchesNoFileOrConsole() {
    noClasses()
        .that()
        .resideInAPackage("isobench.bench.flight.loop")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.io..", "java.nio.file..", "java.util.concurrent.locks..")
        .check(product);
  }
}
