package dev.shownif.format.dotnet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shownif.expr.Several;
import dev.shownif.files.Documents;
import dev.shownif.files.OpenOptions;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.present.Presentation;
import dev.shownif.present.Row;
import dev.shownif.present.view.MenuEntry;
import dev.shownif.present.view.Typing;
import dev.shownif.present.view.Varying;
import dev.shownif.present.view.Wording;
import dev.shownif.simulation.Simulation;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigurationsTest {
  @TempDir Path folder;

  private static Row row(ObjectNode project, String name) {
    return Presentation.standard().open(project).root().child(name);
  }

  private static List<String> offers(Row row) {
    return Varying.entries(row).stream().map(MenuEntry::label).toList();
  }

  private static List<String> labels(Row row) {
    return row.children().stream().filter(Row::isVisible).map(Wording::label).toList();
  }

  private static String source(String owner, boolean varies) {
    return "<%s.DataSource><DataSource HasConfigurationCondition='%s'/></%s.DataSource>"
        .formatted(owner, varies, owner);
  }

  @Test
  void theNearestDataSourceSaysWhetherAPropertyMayVary() {
    Rules rules = new Rules(folder);
    rules.write(
        "P.xaml",
        "Name='P'",
        source("Rule", false),
        Rules.text("OfRule"),
        "<StringProperty Name='Own'>" + source("StringProperty", true) + "</StringProperty>");
    rules.write("Q.xaml", "Name='P' OverrideMode='Extend'", Rules.text("OfBase"));
    rules.write(
        "R.xaml",
        "Name='P' OverrideMode='Extend'",
        source("Rule", true),
        Rules.text("OfExtension"));
    ObjectNode project = DotNet.open(folder).object();

    assertThat(project.children())
        .filteredOn(member -> !offers(row(project, member.name())).isEmpty())
        .extracting(MemberNode::name)
        .containsExactly("P/Own", "P/OfExtension");
  }

  @Test
  void eachNamedConfigurationHasARowAndConditionsSeeThemAll() {
    ObjectNode project =
        new Rules(folder)
            .page(
                DotNetOptions.DEFAULT.configurations(List.of("Dev", "Test", "Ship")),
                "<BoolProperty Name='Trim'/>",
                Rules.shownIf("Roots", "(has-evaluated-value \"P\" \"Trim\" true)"))
            .object();
    Row trim = row(project, "P/Trim");

    Varying.entries(trim).get(0).action().run();
    assertThat(labels(trim)).containsExactly("Dev", "Test", "Ship");
    assertThat(offers(trim)).containsExactly("Use one value for all configurations");
    trim.children().get(2).set(true);

    assertThat(project.get("P/Trim")).isEqualTo(Several.of(false, false, true));
    assertThat(project.isVisible("P/Roots")).isTrue();
    Varying.entries(trim).get(2).action().run();
    assertThat(project.get("P/Trim")).isEqualTo(true);
    assertThat(trim.children()).isEmpty();
  }

  @Test
  void aScriptMayGiveMoreOrFewerValuesThanThereAreNames() {
    ObjectNode project = new Rules(folder).page(Rules.text("Out")).object();
    Row out = row(project, "P/Out");

    project.at("P/Out").setText("[a, b, c]");
    assertThat(labels(out)).containsExactly("Debug", "Release", "Configuration 3");

    project.at("P/Out").setText("[a]");
    out.children().get(1).set("b");
    assertThat(project.get("P/Out")).isEqualTo(Several.of("a", "b"));
  }

  @Test
  void theConditionsOnDimensionsAndRowsAreHeeded() {
    ObjectNode project =
        new Rules(folder)
            .page(
                Rules.with(
                    "Fixed", "DimensionVisibilityCondition", "(ne (dimension) \"Configuration\")"),
                Rules.with(
                    "Out",
                    "ConfiguredValueVisibilityCondition",
                    "(ne (evaluated \"P\" \"Out\") \"\")"))
            .object();
    project.set("P/Out", Several.of("", "bin"));

    assertThat(offers(row(project, "P/Fixed"))).isEmpty();
    assertThat(labels(row(project, "P/Out"))).containsExactly("Release");
  }

  @Test
  void typingAListMakesNothingVary() {
    ObjectNode project =
        new Rules(folder).page(Rules.text("Out"), "<IntProperty Name='Level'/>").object();
    project.set("P/Out", "two\nlines");

    assertThat(Typing.read(row(project, "P/Out"), "[\"a\",\"b\"]")).isEqualTo("[\"a\",\"b\"]");
    assertThatThrownBy(() -> Typing.read(row(project, "P/Level"), "[1, 2]"))
        .hasMessage("expected one value, not '[1, 2]'");
  }

  @Test
  void whatTheRowsMakeSurvivesASavedScript() {
    String list = "[\"a\",\"b\"]";
    Documents documents =
        Documents.open(
            new Rules(folder)
                .write(
                    "P.xaml",
                    "Name='P'",
                    Rules.text("Text"),
                    Rules.text("Same"),
                    Rules.text("Each")));
    ObjectNode project = documents.object("project").node();
    Row text = row(project, "P/Text");
    Row each = row(project, "P/Each");
    text.set(Typing.read(text, list));
    Varying.entries(row(project, "P/Same")).get(0).action().run();
    Varying.entries(each).get(0).action().run();
    each.children().get(1).set(Typing.read(each.children().get(1), list));

    documents.list().get(0).save(folder.resolve("edits.script"));

    assertThat(
            Simulation.restore(folder.resolve("edits.script"), OpenOptions.DEFAULT, file -> {})
                .object("project")
                .node()
                .visibleValues())
        .isEqualTo(
            Map.of("P/Text", list, "P/Same", Several.of("", ""), "P/Each", Several.of("", list)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a,,b", "a;b", "a,a"})
  void namesThatCannotTellConfigurationsApartAreRefused(String names) {
    assertThatThrownBy(() -> DotNetOptions.DEFAULT.configurations(List.of(names.split(",", -1))))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
