package dev.shownif.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Conditions and a cycle of writes, which every engine is given in its own form. */
final class Workload {
  /** A condition as the peers get it: compiled, over up to three doubles. */
  interface Test {
    boolean holds(double a, double b, double c);
  }

  /** One attribute: its condition as text and as code, and the variables that it names. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Attribute(String text, Test test, int... variables) {}

  final List<Attribute> attributes = new ArrayList<>();
  final int variableCount;
  final String[] variableNames;
  private String[] attributeNames = {};

  /** Write i sets {@code targets[i]} to {@code values[i]}. The cycle can be repeated for ever. */
  final int[] targets;

  final double[] values;

  private Workload(int variableCount, int writes) {
    this.variableCount = variableCount;
    this.variableNames =
        IntStream.range(0, variableCount).mapToObj(Workload::variable).toArray(String[]::new);
    this.targets = new int[writes];
    this.values = new double[writes];
  }

  static Workload named(String name, int attributes) {
    return switch (name) {
      case "toggle" -> toggle(attributes, 100);
      case "panel" -> toggle(attributes, 10);
      case "mode" -> mode(attributes, "v0 == %s");
      case "wide" -> mode(attributes, "v0 != null && v0 in [%s, -1]");
      case "slider" -> slider(attributes);
      case "mixed" -> mixed(attributes);
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** Returns these conditions under the writes of a smaller workload of the same name. */
  Workload writtenAs(Workload smaller) {
    Workload both = new Workload(variableCount, smaller.targets.length);
    both.attributes.addAll(attributes);
    Arrays.setAll(both.targets, i -> smaller.targets[i]);
    Arrays.setAll(both.values, i -> smaller.values[i]);
    return both;
  }

  /** Returns the attributes' names, which a program would have as constants. */
  String[] attributeNames() {
    if (attributeNames.length == 0) {
      attributeNames =
          IntStream.range(0, attributes.size())
              .mapToObj(Workload::attribute)
              .toArray(String[]::new);
    }
    return attributeNames;
  }

  static String attribute(int index) {
    return "p" + index;
  }

  static String variable(int index) {
    return "v" + index;
  }

  /** Switches with some attributes each, flipped in turn. */
  private static Workload toggle(int attributes, int each) {
    int switches = attributes / each;
    Workload workload = new Workload(switches, 2 * switches);
    for (int i = 0; i < attributes; i++) {
      workload.attributes.add(
          new Attribute(variable(i / each) + " == 1", (s, b, c) -> s == 1, i / each));
    }
    Arrays.setAll(workload.targets, i -> i % switches);
    Arrays.setAll(workload.values, i -> i < switches ? 1 : 0);
    return workload;
  }

  /** One variable with 10 attributes a value, stepped through its values. */
  private static Workload mode(int attributes, String condition) {
    int modes = attributes / 10;
    Workload workload = new Workload(1, modes);
    for (int i = 0; i < attributes; i++) {
      int k = i / 10;
      double constant = k;
      workload.attributes.add(new Attribute(condition.formatted(k), (m, b, c) -> m == constant, 0));
    }
    Arrays.setAll(workload.values, i -> (i + 1) % modes);
    return workload;
  }

  /** One variable with a bound for each attribute, swept up and down by 1. */
  private static Workload slider(int attributes) {
    Workload workload = new Workload(1, 2 * attributes);
    for (int i = 0; i < attributes; i++) {
      double bound = i + 0.5;
      workload.attributes.add(new Attribute("v0 > " + i + ".5", (x, b, c) -> x > bound, 0));
    }
    Arrays.setAll(workload.values, i -> i < attributes ? i + 1 : 2 * attributes - i - 1);
    return workload;
  }

  /** 100 variables in each of three roles; a random one is set to a random value. */
  private static Workload mixed(int attributes) {
    Random random = new Random(1);
    Workload workload = new Workload(300, 1 << 14);
    for (int i = 0; i < attributes; i++) {
      int[] roles = {random.nextInt(100), 100 + random.nextInt(100), 200 + random.nextInt(100)};
      double k = random.nextInt(4);
      double a = random.nextInt(100);
      double b = random.nextInt(100);
      String text =
          "v%s != %s && (v%s > %s || v%s > %s)".formatted(roles[0], k, roles[1], a, roles[2], b);
      workload.attributes.add(new Attribute(text, (m, w, h) -> m != k && (w > a || h > b), roles));
    }
    for (int i = 0; i < workload.targets.length; i++) {
      workload.targets[i] = random.nextInt(300);
      workload.values[i] = random.nextInt(workload.targets[i] < 100 ? 4 : 100);
    }
    return workload;
  }

  /**
   * Returns the values that a whole cycle leaves. Engines start there, so every cycle is the same.
   */
  double[] start() {
    double[] state = new double[variableCount];
    for (int i = 0; i < targets.length; i++) {
      state[targets[i]] = values[i];
    }
    return state;
  }
}
