import dev.shownif.model.ChangeSet;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.Workspace;
import io.reactivex.rxjava3.disposables.CompositeDisposable;
import io.reactivex.rxjava3.subjects.PublishSubject;

/** An editor driven by events: input comes in as one stream, and each change set is one layout. */
public final class EditorLoop {
  /** What a user types into one field. */
  private record Input(String property, String text) {}

  private EditorLoop() {}

  public static void main(String[] arguments) {
    Schema camera =
        Schema.of(
            "Camera",
            Property.of("projection", Type.STRING, "perspective").oneOf("perspective", "flat"),
            Property.of("fieldOfView", Type.DOUBLE, 50).shownIf("projection == 'perspective'"),
            Property.of("size", Type.DOUBLE, 10).shownIf("projection == 'flat'"),
            Property.of("blur", Type.BOOL, false).readOnlyIf("projection == 'flat'"),
            Property.of("focus", Type.DOUBLE, 3).shownIf("blur && projection == 'perspective'"));

    try (Workspace workspace = new Workspace()) {
      ObjectNode object = workspace.create(camera);
      PublishSubject<Input> inputs = PublishSubject.create();
      CompositeDisposable editor =
          new CompositeDisposable(
              object.changeSets().subscribe(changes -> layOut(object, changes)),
              workspace.diagnosticStream().subscribe(System.out::println),
              workspace.feed(
                  "the keyboard",
                  inputs,
                  input -> object.at(input.property()).setText(input.text())));

      inputs.onNext(new Input("blur", "true"));
      inputs.onNext(new Input("focus", "4.5")); // Nothing flips, so nothing is laid out.
      inputs.onNext(new Input("focus", "near"));
      inputs.onNext(new Input("projection", "flat"));
      editor.dispose();
    }
  }

  private static void layOut(ObjectNode object, ChangeSet changes) {
    System.out.printf(
        "+%s -%s locked %s: %s%n",
        changes.shown(), changes.hidden(), changes.locked(), object.visibleValues());
  }
}
