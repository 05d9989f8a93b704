package dev.shownif.present;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import dev.shownif.Recorder;
import dev.shownif.fx.FxBinder;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Workspace;
import dev.shownif.model.annotation.ShownIf;
import dev.shownif.present.view.Form;
import dev.shownif.present.view.FormText;
import dev.shownif.present.view.TextBox;
import dev.shownif.present.view.ViewThread;
import dev.shownif.reactive.Conditions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import javafx.beans.property.SimpleStringProperty;
import org.junit.jupiter.api.Test;

/** What the binders of both toolkits rest on, with a queue in place of a toolkit's thread. */
class FormTest {
  private final Queue<Runnable> events = new ArrayDeque<>();
  private final Workspace workspace = new Workspace();

  static class Proxy {
    String host = "a";
  }

  static class Network {
    boolean direct = true;

    @ShownIf("direct")
    int timeout;

    @ShownIf("!direct")
    Proxy proxy = new Proxy();
  }

  private final ObjectNode network = workspace.wrap(new Network());
  private final Form form = new Form(network, new ViewThread(() -> false, events::add));
  private final Map<String, Form.State> shown = new HashMap<>();

  private void tie(String path) {
    form.tie(path, field -> state -> shown.put(path, state));
  }

  @Test
  void theFirstStateIsThereAtOnceAndATransactionIsOneEvent() {
    tie("timeout");
    tie("proxy.host");
    assertThat(shown.get("proxy.host").shown()).isFalse();

    workspace.transaction(
        () -> {
          network.set("direct", false);
          network.set("proxy", new Proxy());
          network.set("proxy.host", "b");
        });
    Iterables.getOnlyElement(events).run();

    assertThat(shown)
        .containsEntry("timeout", new Form.State(false, false, 0))
        .containsEntry("proxy.host", new Form.State(true, false, "b"));
  }

  @Test
  void aFormOffTheScreenIsLetGoOfAndCatchesUpWhenItIsBack() {
    tie("timeout");
    form.setOnScreen(true);
    form.setOnScreen(false);
    network.set("timeout", 5);
    assertThat(events).isEmpty();

    form.setOnScreen(true);

    assertThat(shown.get("timeout").value()).isEqualTo(5);
  }

  @Test
  void refusedTextHoldsBackTheFormAndLeavesTheValueFromBeforeTheTyping() {
    class Box implements TextBox {
      String text = "";

      @Override
      public String text() {
        return text;
      }

      @Override
      public void replace(String other) {
        text = other;
      }

      @Override
      public void mark(String reason) {}

      @Override
      public boolean isFocused() {
        return true;
      }
    }
    Box box = new Box();
    List<FormText> tied = new ArrayList<>();
    form.tie(
        "timeout",
        field -> {
          tied.add(new FormText(field, box, false));
          return state -> tied.get(0).show(state.value());
        });
    Recorder<Boolean> accepted = Recorder.of(form.allAccepted());
    List<Object> values = new ArrayList<>();

    for (String typed : List.of("1", "1,", "12")) {
      box.text = typed;
      tied.get(0).edited();
      Iterables.consumingIterable(events).forEach(Runnable::run);
      values.add(network.get("timeout"));
    }

    assertThat(values).containsExactly(1, 0, 12);
    assertThat(accepted.items()).containsExactly(true, false, true);
  }

  @Test
  void aJavaFxPropertyFeedsACondition() {
    SimpleStringProperty name = new SimpleStringProperty();
    Recorder<Boolean> named =
        Recorder.of(Conditions.observe("!name.isBlank()", Map.of("name", FxBinder.toStream(name))));

    name.set("a");
    name.set(null);

    assertThat(named.items()).containsExactly(false, true, false);
  }
}
