package dev.shownif.format.dotnet;

import static com.google.common.base.Preconditions.checkArgument;

import dev.shownif.expr.Several;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.view.Configurations;
import io.reactivex.rxjava3.core.Observable;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The property pages of a .NET project, and the facts besides its properties that their conditions
 * read. Each setter tells just the conditions that read what it sets, and joins an open
 * transaction.
 *
 * <p>A method that takes a property's name throws {@code IllegalArgumentException} if there is
 * none. Each stream gives its value at once and then on each flip.
 */
public final class Project {
  private final ObjectNode object;
  private final List<Path> files;
  private final DotNetOptions options;

  Project(ObjectNode object, List<Path> files, DotNetOptions options) {
    this.object = object;
    this.files = files;
    this.options = options;
  }

  /**
   * Returns the object, named {@code project}. Its properties are named {@code Page/Property} and
   * hold the evaluated values: one, or {@link Several} with one a configuration.
   */
  public ObjectNode object() {
    return object;
  }

  /** Returns the rule files that were read, in load order. */
  public List<Path> files() {
    return files;
  }

  /** Replaces the project's capabilities. This is no edit, so undo leaves it alone. */
  public void setCapabilities(Collection<String> names) {
    setFact(DotNet.CAPABILITIES, new Several(List.copyOf(names)));
  }

  /** Says whether the host is a Codespaces client. This is no edit, so undo leaves it alone. */
  public void setCodespacesClient(boolean client) {
    setFact(ProjectVariables.CODESPACES_CLIENT, client);
  }

  private void setFact(String name, Object value) {
    MemberNode fact = object.member(name);
    object
        .workspace()
        .transaction(
            () -> {
              fact.setBase(value);
              fact.reset();
            });
  }

  /**
   * Sets a property's value as the project file spells it, apart from the evaluated one.
   *
   * @param written text such as {@code $(OutDir)}, a boolean, a number, or {@link Several} of them;
   *     or null, after which it follows the evaluated value again
   */
  public void setUnevaluated(String property, @Nullable Object written) {
    MemberNode own = object.member(ProjectVariables.unevaluated(object.member(property).name()));
    if (written == null) {
      own.reset();
    } else {
      own.set(written);
    }
  }

  /**
   * Returns whether the user may vary a property by a dimension, as its {@code
   * DimensionVisibilityCondition} says. It emits on the committing thread, never fails, and
   * completes when the workspace is closed.
   *
   * @throws IllegalArgumentException if the dimension is none of the options'
   */
  public Observable<Boolean> dimensionVisibility(String property, String dimension) {
    checkArgument(
        options.dimensions.contains(dimension),
        "'%s' is none of the dimensions %s",
        dimension,
        options.dimensions);
    return visibility(property, Configurations.dimension(property, dimension));
  }

  /**
   * Returns whether the one row that stands for all configurations is shown, as the property's
   * {@code ConfiguredValueVisibilityCondition} says. It emits on the committing thread, never
   * fails, and completes when the workspace is closed.
   */
  public Observable<Boolean> valueVisibility(String property) {
    return visibility(property, Configurations.row(property, OptionalInt.empty()));
  }

  /**
   * Returns whether one configuration's row is shown, as the property's {@code
   * ConfiguredValueVisibilityCondition} says. It emits on the committing thread, never fails, and
   * completes when the workspace is closed.
   *
   * @param configuration counted from 0
   * @throws IndexOutOfBoundsException if the options have fewer configurations
   */
  public Observable<Boolean> valueVisibility(String property, int configuration) {
    Objects.checkIndex(configuration, options.configurations.size());
    return visibility(property, Configurations.row(property, OptionalInt.of(configuration)));
  }

  private Observable<Boolean> visibility(String property, String conditional) {
    object.member(property);
    // Without a condition, any member that nothing hides gives the right stream.
    return object.variable(conditional).orElse(object.member(DotNet.CAPABILITIES)).visibility();
  }
}
