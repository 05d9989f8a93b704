package dev.shownif.model;

import static com.google.common.base.Preconditions.checkArgument;

import dev.shownif.model.annotation.Inherit;
import java.beans.PropertyChangeListener;
import java.beans.PropertyChangeSupport;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** A program's object with most of what makes wrapping hard, for {@link ProgramModelTest}. */
final class Theatre {
  record Size(int width, int height) {}

  static final class Prop {
    int weight;
    private int height;

    int getHeight() {
      return height;
    }

    void setHeight(int value) {
      checkArgument(value >= 0, "no negative height");
      height = value;
    }

    @Override
    public String toString() {
      return weight + "x" + height;
    }
  }

  private final PropertyChangeSupport events = new PropertyChangeSupport(this);

  int plain;
  int fan;
  Size size = new Size(1, 2);
  Prop lead = new Prop();
  List<Integer> marks = new ArrayList<>(List.of(1, 2));
  final List<Prop> props = new ArrayList<>(List.of(new Prop()));
  final Map<String, Integer> levels = new LinkedHashMap<>(Map.of("a", 3));
  final Set<Integer> flags = new TreeSet<>(Set.of(4));
  int[] steps = {5};
  final IntegerProperty glow = new SimpleIntegerProperty(6);
  final ObservableList<Integer> queue = FXCollections.observableArrayList(7);

  @Inherit(Inheritance.WHOLE)
  final List<Integer> curve = new ArrayList<>(List.of(8));

  private final List<Integer> log = new ArrayList<>();
  private int bound;
  private int watts;
  private int selected = -1;
  private List<Integer> cues = new ArrayList<>(List.of(9));

  int getBound() {
    return bound;
  }

  void setBound(int value) {
    checkArgument(value >= 0, "no negative bound");
    int old = bound;
    bound = value;
    events.firePropertyChange("bound", old, value);
  }

  int getWatts() {
    return watts;
  }

  /** Has its side effects even when it then refuses. */
  void setWatts(int value) {
    fan = value / 2;
    log.add(-Math.abs(value));
    checkArgument(value >= 0, "no negative watts");
    watts = value;
  }

  List<Integer> getLog() {
    return log;
  }

  int getSelected() {
    return selected;
  }

  void setSelected(int index) {
    checkArgument(index < cues.size(), "no such cue");
    selected = index;
  }

  List<Integer> getCues() {
    return List.copyOf(cues);
  }

  void setCues(List<Integer> given) {
    cues = new ArrayList<>(given);
    selected = -1;
  }

  int getTotal() {
    return plain + marks.size() + lead.weight;
  }

  void addPropertyChangeListener(PropertyChangeListener listener) {
    events.addPropertyChangeListener(listener);
  }

  void removePropertyChangeListener(PropertyChangeListener listener) {
    events.removePropertyChangeListener(listener);
  }

  /** Returns all that this holds, as {@code visibleValues} would. */
  Map<String, Object> values() {
    Map<String, Object> values = new TreeMap<>();
    values.put("plain", plain);
    values.put("fan", fan);
    values.put("size", Map.of("width", size.width(), "height", size.height()));
    values.put("lead", valuesOf(lead));
    values.put("marks", List.copyOf(marks));
    values.put("props", props.stream().map(Theatre::valuesOf).toList());
    values.put("levels", new LinkedHashMap<>(levels));
    values.put("flags", new TreeSet<>(flags));
    values.put("steps", Arrays.stream(steps).boxed().toList());
    values.put("glow", glow.get());
    values.put("queue", List.copyOf(queue));
    values.put("curve", List.copyOf(curve));
    values.put("log", List.copyOf(log));
    values.put("bound", bound);
    values.put("watts", watts);
    values.put("selected", selected);
    values.put("cues", getCues());
    values.put("total", getTotal());
    return values;
  }

  private static Map<String, Object> valuesOf(Prop prop) {
    return Map.of("weight", prop.weight, "height", prop.height);
  }
}
