package dev.shownif.present.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.expr.Several;
import dev.shownif.format.dotnet.DotNet;
import dev.shownif.format.dotnet.Project;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.Workspace;
import dev.shownif.present.Presentation;
import dev.shownif.present.Row;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RevealLinkTest {
  @Test
  void namesTheConfigurationsThatChange() {
    Project project = DotNet.open(Path.of("examples/project"));
    project.setCapabilities(List.of("NativeAOT"));
    ObjectNode settings = project.object();
    settings.set("Publish/Trim", Several.of(false, false));
    Row root = Presentation.standard().open(settings).root();
    Row row = root.child("Publish/CompileAhead");

    assertThat(RevealLink.text(root, row)).hasValue("Set Trim unused code to on in Debug");
    RevealLink.follow(row, control -> {});

    assertThat(settings.get("Publish/Trim")).isEqualTo(Several.of(true, false));
  }

  @Test
  void showsTheControlThatItGoesTo() {
    ObjectNode cloth =
        new Workspace()
            .create(
                Schema.of(
                    "Cloth",
                    Property.of("textured", Type.BOOL, false),
                    Property.of("map", Type.STRING, "").shownIf("textured"),
                    Property.of("blur", Type.INT, 0).shownIf("map != ''")));
    Row root = Presentation.standard().open(cloth).root();
    List<MemberNode> visited = new ArrayList<>();

    assertThat(RevealLink.text(root, root.child("blur")))
        .hasValue("Set Textured to on, then go to Map");
    RevealLink.follow(root.child("blur"), visited::add);

    assertThat(visited).containsExactly(cloth.member("map"));
    assertThat(cloth.isVisible("map")).isTrue();
  }
}
