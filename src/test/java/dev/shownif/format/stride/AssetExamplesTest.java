package dev.shownif.format.stride;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.Examples;
import org.junit.jupiter.api.Test;

class AssetExamplesTest {
  @Test
  void theAnnotatedLampFollowsItsBase() throws Exception {
    assertThat(Examples.run("AnnotatedLamp"))
        .containsExactly(
            "level shown: false",
            "level shown: true",
            "{offset={x=0.0, y=0.5}, watts=75, dimmable=true, level=1.0, filters=[frost, amber]}",
            "level shown: false",
            "{offset={x=0.0, y=0.5}, watts=40, dimmable=false, filters=[frost]}");
  }

  @Test
  void theStreetsLanternsFollowTheirPrefab() throws Exception {
    assertThat(Examples.run("StreetLamps"))
        .containsExactly(
            "as opened: 1.0 5.0*", "prefab edited: 2.0 5.0*", "override applied: 5.0 5.0");
  }
}
