package dev.shownif.swing.editor;

import com.google.common.collect.Lists;
import dev.shownif.analysis.Finding;
import dev.shownif.analysis.Linter;
import dev.shownif.files.Documents;
import dev.shownif.files.NamedObject;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Schema;
import io.reactivex.rxjava3.core.BackpressureStrategy;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.schedulers.Schedulers;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks a session's conditions off the event thread, and again whenever an edit could matter. */
final class LiveFindings {
  private static final long CALM_MILLIS = 200;

  private final Documents documents;
  private @Nullable List<Schema> checked;

  private LiveFindings(Documents documents) {
    this.documents = documents;
  }

  /** Returns the findings, on a background thread. */
  static Observable<List<Finding>> of(Session session) {
    LiveFindings findings = new LiveFindings(session.documents);
    return session
        .loader()
        .revisions()
        .throttleLatest(CALM_MILLIS, TimeUnit.MILLISECONDS)
        .toFlowable(BackpressureStrategy.LATEST)
        .observeOn(Schedulers.io(), false, 1)
        .mapOptional(revision -> findings.check())
        .toObservable();
  }

  /** Findings follow from schemas alone, and most edits change none. */
  private Optional<List<Finding>> check() {
    try {
      List<NamedObject> objects = documents.objects();
      List<Schema> schemas = objects.stream().flatMap(LiveFindings::schemasIn).toList();
      if (schemas.equals(checked)) {
        return Optional.empty();
      }
      checked = schemas;
      return Optional.of(Linter.check(Lists.transform(objects, NamedObject::node)));
    } catch (IllegalArgumentException | IllegalStateException overtaken) {
      // A prim has gone or the files were closed meanwhile. The edit that did it brings a new
      // check.
      checked = null;
      return Optional.empty();
    } catch (RuntimeException | OutOfMemoryError e) {
      // The files are open, and can be edited without their findings.
      documents.workspace().report(Session.problem(e));
      return Optional.of(List.of());
    }
  }

  /** Only an asset has objects inside its object. */
  private static Stream<Schema> schemasIn(NamedObject object) {
    Stream<ContainerNode> inner =
        object.document().omitsDefaults()
            ? object.node().descendants().stream().flatMap(value -> value.target().stream())
            : Stream.empty();
    return Stream.concat(Stream.of(object.node()), inner)
        .filter(ObjectNode.class::isInstance)
        .map(each -> ((ObjectNode) each).schema());
  }
}
