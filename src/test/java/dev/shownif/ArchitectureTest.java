package dev.shownif;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of(
          "text",
          "expr",
          "reactive",
          "model",
          "analysis",
          "present",
          "format",
          "files",
          "simulation",
          "swing",
          "cli");
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(place -> isSource(place.asURI().toString()))
          .importPackages("dev.shownif");

  private static boolean isSource(String classFile) {
    String name =
        classFile.substring(classFile.lastIndexOf("dev/shownif/")).replaceFirst("[$.].*", ".java");
    return Files.exists(Path.of("src/main/java", name));
  }

  private static String[] packages(List<String> layers) {
    return layers.stream().map(layer -> "dev.shownif." + layer + "..").toArray(String[]::new);
  }

  @Test
  void aLayerImportsOnlyThoseBeforeIt() {
    classes().should().resideInAnyPackage(packages(LAYERS)).check(SOURCE);
    for (int i = 1; i < LAYERS.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(LAYERS.subList(0, i)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(i, i + 1)))
          .check(SOURCE);
    }
  }

  @Test
  void theArchitecturePageListsTheLayersInOrder() throws IOException {
    Matcher rows =
        Pattern.compile("(?m)^\\| `(\\w+)[.*]*` \\|")
            .matcher(Files.readString(Path.of("docs/architecture.md")));
    assertThat(rows.results().map(row -> row.group(1))).containsExactlyElementsOf(LAYERS);
  }

  @Test
  void aFormatKnowsNoOther() {
    slices().matching("dev.shownif.format.(*)..").should().notDependOnEachOther().check(SOURCE);
  }

  @Test
  void onlyTheModelReachesIntoTheCircuit() {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages(List.of("reactive", "model")))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..reactive.circuit..")
        .check(SOURCE);
  }

  @Test
  void expressionsNeedNeitherRxNorFiles() {
    noClasses()
        .that()
        .resideInAPackage("dev.shownif.expr..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.reactivex..", "java.nio.file..")
        .check(SOURCE);
  }

  @Test
  void theLayersDownToPresentNeedOnlyRxAndGuava() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(LAYERS.subList(0, LAYERS.indexOf("format"))))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.awt..",
            "javax.swing..",
            "org.yaml..",
            "com.fasterxml..",
            "picocli..",
            "com.formdev..")
        .check(SOURCE);
  }

  @Test
  void noStaticFieldChanges() {
    fields().that().areStatic().should().beFinal().check(SOURCE);
  }

  @Test
  void noTwoTopLevelTypesShareAName() {
    assertThat(SOURCE)
        .filteredOn(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
        .map(type -> type.getSimpleName())
        .doesNotHaveDuplicates();
  }
}
