package dev.shownif;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.Node;
import dev.shownif.model.Workspace;
import dev.shownif.model.seam.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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
          "processor",
          "validation",
          "present",
          "format",
          "files",
          "simulation",
          "swing",
          "fx",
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

  private static final String MODEL = "dev.shownif.model";
  private static final String[] ROOMS = {MODEL + ".reflect", MODEL + ".wrap", MODEL + ".inherit"};

  @Test
  void onlyTheDoorsOfTheModelNameItsRooms() {
    noClasses()
        .that()
        .resideOutsideOfPackages(ROOMS)
        .and()
        .haveNameNotMatching(
            MODEL
                + "\\.(Workspace|TypeRegistry|Bases|Hierarchy|Linker|load\\.ClassConversion)(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(ROOMS)
        .check(SOURCE);
  }

  @Test
  void onlyTheRoomsForJavaObjectsUseReflectionBeansOrJavaFx() {
    noClasses()
        .that()
        .resideInAnyPackage(MODEL, MODEL + ".seam", MODEL + ".inherit")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.lang.reflect", "com.google.common.reflect", "java.beans", "javafx..")
        .check(SOURCE);
  }

  @Test
  void readingClassesKnowsNoNode() {
    noClasses()
        .that()
        .resideInAPackage(MODEL + ".reflect")
        .should()
        .dependOnClassesThat(
            assignableTo(Node.class)
                .or(assignableTo(Workspace.class))
                .or(resideInAnyPackage(MODEL + ".seam", MODEL + ".wrap", MODEL + ".inherit")))
        .check(SOURCE);
  }

  @Test
  void wrappingAndInheritanceKnowNothingOfEachOtherOrOfTheWorkspace() {
    Map<String, String[]> strangers =
        Map.of(
            MODEL + ".wrap", new String[] {MODEL + ".inherit"},
            MODEL + ".inherit", new String[] {MODEL + ".wrap", MODEL + ".reflect"});
    strangers.forEach(
        (room, others) ->
            noClasses()
                .that()
                .resideInAPackage(room)
                .should()
                .dependOnClassesThat(
                    resideInAnyPackage(others)
                        .or(resideInAnyPackage("dev.shownif.reactive.."))
                        .or(assignableTo(Workspace.class)))
                .check(SOURCE));
  }

  @Test
  void nothingOutsideAStoreAsksWhichKindItIs() {
    assertThat(SOURCE)
        .filteredOn(type -> !type.getPackageName().equals(MODEL + ".wrap"))
        .flatMap(JavaClass::getInstanceofChecks)
        .noneMatch(check -> check.getRawType().isAssignableTo(Store.class));
    noClasses()
        .that()
        .resideInAPackage(MODEL + ".inherit")
        .should()
        .callMethod(Store.class, "instance")
        .orShould()
        .callMethodWhere(
            target(name("instance")).and(target(owner(assignableTo(ContainerNode.class)))))
        .check(SOURCE);
  }

  @Test
  void expressionsNeedNeitherRxNorFiles() {
    noClasses()
        .that()
        .resideInAPackage("dev.shownif.expr..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("io\\.reactivex\\..*|java\\.nio\\.file\\.(?!Path$).*")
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
