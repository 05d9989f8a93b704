import dev.shownif.format.usd.Stage;
import dev.shownif.format.usd.Usd;
import dev.shownif.format.usd.UsdOptions;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Workspace;
import io.reactivex.rxjava3.disposables.Disposable;
import java.nio.file.Path;
import java.util.List;

/** Opens a scene whose conditions all come from a schema, and watches one of them. */
public final class SchemaConditions {
  private SchemaConditions() {}

  public static void main(String[] args) {
    UsdOptions options =
        UsdOptions.DEFAULT.schemas(List.of(Path.of("examples/schema/schema.usda")));
    Stage stage = Usd.open(Path.of("examples/schema/studio.usda"), new Workspace(), options);
    System.out.println("Key shows " + stage.object("/Key").visibleValues().keySet());

    ObjectNode candle = stage.object("/Candle");
    Disposable watching =
        candle
            .visibility("flicker:rate")
            .subscribe(shown -> System.out.println("flicker:rate shown: " + shown));
    candle.set("flicker:amount", 0.3);
    watching.dispose();
  }
}
