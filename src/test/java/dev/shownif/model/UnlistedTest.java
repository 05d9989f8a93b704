package dev.shownif.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class UnlistedTest {
  private final Workspace workspace = new Workspace();
  private final ObjectNode project =
      workspace.create(
          Schema.of(
              "Project",
              Property.of("web", Type.BOOL, false).unlisted(true).group("Facts"),
              Property.of("port", Type.INT, 80).shownIf("web")));

  static class Server {
    boolean web = true;
    int port;
  }

  @Test
  void anUnlistedMemberDrivesConditions() {
    var shown = project.visibility("port").test();
    project.set("web", true);
    shown.assertValues(false, true);
    assertThat(project.member("web").hasBase()).isTrue();
  }

  @Test
  void anUnlistedMemberIsInNoList() {
    project.set("web", true);
    assertThat(project.children()).extracting(MemberNode::name).containsExactly("port");
    assertThat(project.schema().groups()).isEmpty();
    assertThat(project.schema().property("web")).isPresent();
    assertThat(project.visibleValues()).containsOnlyKeys("port");
  }

  @Test
  void anUnlistedFieldIsStillRead() {
    workspace.types().hint(Server.class, "web", p -> p.unlisted(true));
    ObjectNode server = workspace.wrap(new Server());
    assertThat(server.get("web")).isEqualTo(true);
    assertThat(server.member("web").hasBase()).isFalse();
  }
}
