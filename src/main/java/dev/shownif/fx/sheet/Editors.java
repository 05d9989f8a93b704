package dev.shownif.fx.sheet;

import dev.shownif.model.Option;
import dev.shownif.present.Row;
import dev.shownif.present.Templates;
import dev.shownif.present.view.Axes;
import dev.shownif.present.view.Colors;
import dev.shownif.present.view.Connections;
import dev.shownif.present.view.ControlKind;
import dev.shownif.present.view.Entries;
import dev.shownif.present.view.Flags;
import dev.shownif.present.view.Options;
import dev.shownif.present.view.SliderScale;
import dev.shownif.present.view.Summaries;
import dev.shownif.present.view.Typing;
import dev.shownif.present.view.Varying;
import dev.shownif.present.view.Wording;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.disposables.CompositeDisposable;
import io.reactivex.rxjava3.disposables.SerialDisposable;
import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.PasswordField;
import javafx.scene.control.Slider;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.stage.FileChooser;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** The sheet's own templates: the JavaFX control for each {@link ControlKind}. */
public final class Editors {
  private static final int TEXT_ROWS = 4;
  private static final int NUMBER_WIDTH = 64;

  private Editors() {}

  /** Returns the templates. */
  public static Templates<Node> standard() {
    return ControlKind.templates(
        Editors::key,
        row -> follow("title", Summaries.changes(row), () -> Summaries.title(row)),
        row -> Styles.label(Wording.label(row), "name"),
        Editors::editor);
  }

  private static Node editor(ControlKind kind, Row row) {
    return switch (kind) {
      case CONNECTED -> connection(row);
      case VARYING -> Styles.label(Varying.SUMMARY, "muted");
      case SUBTYPE, CHOICE -> choice(row);
      case SUMMARY -> follow("muted", Summaries.changes(row), () -> Summaries.describe(row));
      case REMARK -> Styles.label(row.property().help(), "muted");
      case IDENTITY, DISPLAY ->
          follow(
              "muted", row.values(), () -> Typing.shown(row.property().type(), row.get()).either());
      case CHECK_BOX -> checkBox(row);
      case FLAGS -> flags(row);
      case COLOR -> strip(swatch(row), grown(Axes.of(row).isPresent() ? vector(row) : field(row)));
      case VECTOR -> vector(row);
      case SLIDER -> slider(row);
      case FILE -> file(row);
      case PASSWORD -> verbatim(row, new PasswordField());
      case MULTILINE -> multiline(row);
      case TEXT -> field(row);
    };
  }

  private static HBox strip(Node... parts) {
    HBox strip = new HBox(parts);
    strip.getStyleClass().add("strip");
    return strip;
  }

  private static <T extends Node> T grown(T part) {
    HBox.setHgrow(part, Priority.ALWAYS);
    return part;
  }

  private static Node follow(String styleClass, Observable<?> changes, Supplier<String> text) {
    Label label = Styles.label("", styleClass);
    label.setWrapText(false);
    Styles.tooltip(label, label::getText);
    Lifetimes.bind(label, changes, change -> label.setText(Styles.brief(text.get())));
    return label;
  }

  private static Node connection(Row row) {
    Label label = Styles.label(Connections.summary(row), "connection");
    Styles.tooltip(label, () -> Connections.details(row));
    return label;
  }

  private static Node key(Row row) {
    TextField field = new TextField();
    new Entering(field, text -> Entries.rename(row, text))
        .show(new Typing.Shown(Entries.key(row), ""));
    field.setId("key");
    field.setAccessibleText("Key of " + Wording.label(row));
    return field;
  }

  private static TextField field(Row row) {
    TextField field = new TextField();
    field.setId(row.property().name());
    Entering entering = new Entering(field, text -> row.set(Typing.read(row, text)));
    Lifetimes.bind(
        field,
        row.values(),
        value -> entering.show(Typing.shown(row.property().type(), value.orElse(null))));
    return field;
  }

  private static Node verbatim(Row row, TextInputControl control) {
    Entering entering =
        new Entering(control, text -> row.set(Typing.readVerbatim(row.property(), text)));
    Lifetimes.bind(
        control, row.values(), value -> entering.show(Typing.verbatim(value.orElse(null))));
    return control;
  }

  private static Node multiline(Row row) {
    TextArea area = new TextArea();
    area.setWrapText(true);
    area.setPrefRowCount(TEXT_ROWS);
    // As in every other row, Tab goes on. A text area takes that as Ctrl+Tab.
    area.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
            event.consume();
            area.fireEvent(
                new KeyEvent(
                    KeyEvent.KEY_PRESSED,
                    "",
                    "",
                    KeyCode.TAB,
                    event.isShiftDown(),
                    true,
                    false,
                    false));
          }
        });
    return verbatim(row, area);
  }

  private static Node checkBox(Row row) {
    CheckBox box = new CheckBox();
    Runnable show =
        () -> {
          Boolean tick = Options.tick(row.get());
          showTick(box, tick);
          box.setText(tick == null ? Wording.DIFFERENT : "");
        };
    box.setOnAction(
        event -> {
          RowBox.attempt(box, () -> row.set(Options.ticked(row.property(), box.isSelected())));
          show.run();
        });
    Lifetimes.bind(box, row.values(), value -> show.run());
    return box;
  }

  private static void showTick(CheckBox box, @Nullable Boolean tick) {
    box.setSelected(Boolean.TRUE.equals(tick));
    box.setIndeterminate(tick == null);
  }

  private static Node flags(Row row) {
    FlowPane pane = new FlowPane();
    pane.getStyleClass().add("flags");
    Map<Option, CheckBox> boxes = new LinkedHashMap<>();
    Runnable show = () -> boxes.forEach((flag, box) -> showTick(box, Flags.has(row, flag)));
    for (Option flag : Flags.of(row)) {
      CheckBox box = new CheckBox(flag.label());
      box.setMnemonicParsing(false);
      box.setId(row.property().name() + "." + flag.value());
      box.setAccessibleText(Wording.label(row) + " " + flag.label());
      box.setOnAction(
          event -> {
            RowBox.attempt(box, () -> Flags.set(row, flag, box.isSelected()));
            show.run();
          });
      boxes.put(flag, box);
    }
    pane.getChildren().setAll(boxes.values());
    Lifetimes.bind(pane, Flags.changesOfEach(row), any -> show.run());
    show.run();
    return pane;
  }

  private static Node choice(Row row) {
    ComboBox<Option> box = new ComboBox<>(FXCollections.observableArrayList(Options.of(row)));
    box.setMinWidth(0);
    box.setMaxWidth(Double.MAX_VALUE);
    box.setConverter(
        new StringConverter<>() {
          @Override
          public String toString(@Nullable Option option) {
            return option == null ? "" : Styles.brief(option.label());
          }

          @Override
          public Option fromString(String text) {
            throw new UnsupportedOperationException("the choice is not editable");
          }
        });
    box.valueProperty()
        .addListener(
            (source, before, chosen) -> {
              if (chosen != null && !chosen.equals(Options.chosen(row))) {
                RowBox.attempt(box, () -> Options.choose(row, chosen));
                // A choice must not be changed while it tells of a change.
                Platform.runLater(() -> box.setValue(Options.chosen(row)));
              }
            });
    Lifetimes.bind(box, row.values(), value -> box.setValue(Options.chosen(row)));
    return box;
  }

  private static Node vector(Row row) {
    Axes axes = Axes.of(row).orElseThrow();
    HBox strip = strip();
    List<Runnable> showings = new ArrayList<>();
    for (String name : axes.names()) {
      int axis = showings.size();
      TextField field = grown(new TextField());
      Entering entering = new Entering(field, text -> axes.write(row, axis, text));
      field.setId(row.property().name() + "." + name);
      field.setAccessibleText(Wording.label(row) + " " + name);
      Styles.tooltip(field, () -> name + " " + field.getText());
      strip.getChildren().add(field);
      showings.add(() -> entering.show(Typing.shown(axes.element(), axes.common(row, axis))));
    }
    Lifetimes.bind(strip, Flags.changesOfEach(row), any -> showings.forEach(Runnable::run));
    showings.forEach(Runnable::run);
    return strip;
  }

  private static Node swatch(Row row) {
    ColorPicker picker = new ColorPicker();
    picker.getStyleClass().add(ColorPicker.STYLE_CLASS_BUTTON);
    picker.setMinWidth(Region.USE_PREF_SIZE);
    picker.setId(row.property().name() + ".swatch");
    picker.setAccessibleText("Choose a colour for " + Wording.label(row));
    Runnable show =
        () -> {
          Integer packed = Colors.of(row, row.get());
          picker.setValue(
              packed == null ? Color.TRANSPARENT : (Color) Colors.unpack(Color.class, packed));
        };
    picker.setOnAction(
        event -> {
          RowBox.attempt(picker, () -> Colors.set(row, Colors.pack(picker.getValue())));
          show.run();
        });
    Lifetimes.bind(picker, row.values(), value -> show.run());
    return picker;
  }

  /**
   * A drag is one undo step, and keeps its row listed whatever the row's condition says meanwhile.
   */
  private static Node slider(Row row) {
    SliderScale scale = SliderScale.of(row.property());
    Slider slider = grown(new Slider(0, scale.last(), 0));
    slider.setMinWidth(0);
    slider.setBlockIncrement(1);
    slider.setId(row.property().name() + ".slider");
    SerialDisposable drag = new SerialDisposable();
    AtomicInteger shown = new AtomicInteger();
    Runnable show =
        () -> {
          if (drag.get() == null) {
            shown.set(Math.max(0, Math.min(scale.last(), scale.stepOf(row.get()))));
            slider.setValue(shown.get());
          }
        };
    slider
        .valueProperty()
        .addListener(
            (source, before, now) -> {
              int step = (int) Math.round(now.doubleValue());
              if (shown.getAndSet(step) != step) {
                RowBox.attempt(slider, () -> row.set(scale.valueAt(step)));
              }
            });
    slider.addEventFilter(
        MouseEvent.MOUSE_PRESSED,
        event -> drag.set(new CompositeDisposable(row.beginGesture(), RowBox.hold(slider))));
    slider.addEventFilter(
        MouseEvent.MOUSE_RELEASED,
        event -> {
          drag.set(null);
          show.run();
        });
    Lifetimes.of(slider).add(drag);
    Lifetimes.bind(slider, row.values(), value -> show.run());
    TextField field = field(row);
    field.setMinWidth(NUMBER_WIDTH);
    return strip(field, slider);
  }

  private static Node file(Row row) {
    TextField field = grown(field(row));
    Runnable browse =
        () -> {
          File chosen = new FileChooser().showOpenDialog(field.getScene().getWindow());
          if (chosen != null) {
            RowBox.attempt(field, () -> row.set(Typing.read(row, chosen.getPath())));
          }
        };
    return strip(field, Styles.button("browse", "Choose a file for " + Wording.label(row), browse));
  }
}
