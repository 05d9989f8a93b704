package dev.shownif.swing;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class LookAndFeelTest {
  @Test
  void onlyTheEditorsThemeNeedsFlatLaf() {
    noClasses()
        .that()
        .doNotHaveSimpleName("Theme")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.formdev..")
        .check(new ClassFileImporter().importPackages("dev.shownif.swing"));
  }
}
