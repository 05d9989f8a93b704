package dev.shownif.reactive.circuit;

/** Follows a rule for a stream that gathers many, and says when its value may have changed. */
public final class Tap {
  private final Signal source;
  private final Signal sink;

  /** Wires a rule. {@code onFlip} runs during commits, so it must only take note. */
  public Tap(Engine engine, Rule rule, Runnable onFlip) {
    source = rule.wire(engine);
    sink =
        new Signal(engine) {
          @Override
          void add(int weight) {
            onFlip.run();
          }

          @Override
          void preset(int weight) {}
        };
    source.feed(sink, 1);
  }

  /** Tells whether the rule holds. */
  public boolean value() {
    return source.value;
  }

  /** Lets go of the rule. */
  public void close() {
    sink.release();
  }
}
