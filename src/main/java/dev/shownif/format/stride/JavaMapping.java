package dev.shownif.format.stride;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.shownif.model.ContainerNode;
import dev.shownif.model.MemberNode;
import dev.shownif.model.Node;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Type;
import dev.shownif.model.ValueNode;
import dev.shownif.model.Workspace;
import dev.shownif.model.load.ClassMapping;
import dev.shownif.model.load.Loader;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import dev.shownif.text.io.Printable;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads one file into a program's own classes. A tag chooses a class; it never names one to load.
 */
final class JavaMapping implements ClassMapping {
  private final Workspace workspace;
  private final List<Class<?>> subtypes;
  private final Entry root;
  private final Map<Object, Entry> entries;

  /** The file as it was read, without types. */
  final ObjectNode source;

  JavaMapping(Workspace workspace, ValueTypes types, Entry root, List<Class<?>> subtypes) {
    GraphBuilder builder = new GraphBuilder(workspace, types, false);
    this.workspace = workspace;
    this.subtypes = subtypes;
    this.root = root;
    this.source = builder.asset(root, "");
    this.entries = builder.entries;
  }

  ObjectNode convert(Class<?> type, String name) {
    Loader loader = workspace.loader();
    return loader.name(loader.convert(source, type, this), name);
  }

  @Override
  public Class<?> classOf(ObjectNode object, Class<?> declared) {
    String tag =
        Written.simpleName(URLDecoder.decode(object.schema().name().replace("+", "."), UTF_8));
    List<Class<?>> known = new ArrayList<>(List.of(declared));
    subtypes.stream().filter(declared::isAssignableFrom).forEach(known::add);
    for (int i = 0; i < known.size(); i++) {
      known.addAll(
          known.get(i).isSealed() ? List.of(known.get(i).getPermittedSubclasses()) : List.of());
    }
    List<Class<?>> named =
        known.stream().distinct().filter(type -> type.getSimpleName().equals(tag)).toList();
    checkArgument(named.size() < 2, "the tag %s fits %s alike", Printable.quote("!" + tag), named);
    // The caller has said what the root is, whatever the file calls it.
    checkArgument(
        !named.isEmpty() || tag.isEmpty() || object == source,
        "the tag %s names no known subclass of %s; pass its class when loading",
        Printable.quote("!" + tag),
        declared.getSimpleName());
    return named.isEmpty() ? declared : named.get(0);
  }

  @Override
  public @Nullable Object valueOf(ValueNode value, Type type) {
    return JavaValues.read(value, type);
  }

  @Override
  public Object keyOf(String key, Type type) {
    return requireNonNull(JavaValues.parse(key, type), "a key cannot be null");
  }

  @Override
  public void skipped(MemberNode member, String reason) {
    if (member.parent() != source || !member.name().equals(GraphBuilder.ARCHETYPE)) {
      workspace.report(
          Diagnostic.warning(
              positionOf(member), Printable.quote(member.path()) + " is left out: " + reason));
    }
  }

  @Override
  public Position positionOf(Node node) {
    return entries
        .getOrDefault(node instanceof ContainerNode held ? held.holder().orElse(null) : node, root)
        .position();
  }
}
