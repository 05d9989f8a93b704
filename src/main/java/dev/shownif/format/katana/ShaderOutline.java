package dev.shownif.format.katana;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.Limits;
import dev.shownif.text.io.Printable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The pages and parameters of one shader, and where the paths between them lead. */
final class ShaderOutline {
  /** A parameter on its page. */
  record Placed(Parameter parameter, Page page) {
    String fullName() {
      return page.namespace + parameter.name();
    }
  }

  final Page root = new Page(null, "", "", "", Position.NONE);

  /** The struct parameters of OSL source, whose fields are no parameters. */
  final Set<String> structsWithoutFields = new HashSet<>();

  private final Consumer<Diagnostic> warnings;
  private final List<Page> pages = new ArrayList<>();
  private final Map<String, Integer> usesOfPath = new HashMap<>();
  private final Map<String, Placed> byFullName = new LinkedHashMap<>();
  private final Map<String, Placed> firstByName = new HashMap<>();
  private final Map<String, Page> firstPageByName = new HashMap<>();

  ShaderOutline(Consumer<Diagnostic> warnings) {
    this.warnings = warnings;
  }

  void warn(Position position, String message) {
    report(Diagnostic.warning(position, message));
  }

  void report(Diagnostic warning) {
    warnings.accept(warning);
  }

  List<Page> pages() {
    return pages;
  }

  Collection<Placed> parameters() {
    return byFullName.values();
  }

  /** Declares a page. A second one of a name is another page, with conditions of its own. */
  Page page(Page parent, String name, Position position) {
    Page named = parent.pages.get(name);
    Page page =
        named != null && !named.declared
            ? named
            : newPage(parent, name, parent.namespace, position);
    page.declared = true;
    page.position = position;
    return page;
  }

  /** Declares a group: a page whose name is part of its parameters' names. */
  Page group(Page parent, String name, Position position) {
    Page group = newPage(parent, name, parent.namespace + name + ".", position);
    group.declared = true;
    return group;
  }

  private Page newPage(Page parent, String name, String namespace, Position position) {
    if (parent.depth == Limits.DEPTH) {
      throw new InputException(position, "pages are " + Limits.TOO_DEEP);
    }
    // A colon would start another level.
    String level = name.isEmpty() ? "_" : name.replace(':', '_');
    String wanted = parent == root ? level : parent.path + ":" + level;
    String path = wanted;
    while (usesOfPath.putIfAbsent(path, 1) != null) {
      path = wanted + " (" + usesOfPath.merge(wanted, 1, Integer::sum) + ")";
    }
    Page page = new Page(parent, name, path, namespace, position);
    parent.pages.putIfAbsent(name, page);
    parent.children++;
    pages.add(page);
    firstPageByName.putIfAbsent(name, page);
    return page;
  }

  /** Adds a parameter to a page, or to the one below it that its {@code page} hint names. */
  void add(Page parent, Parameter parameter) {
    Placed earlier = byFullName.get(parent.namespace + parameter.name());
    if (earlier != null) {
      warn(
          parameter.position(),
          "the parameter %s is already declared on line %s; this one is ignored"
              .formatted(Printable.quote(parameter.name()), earlier.parameter.position().line()));
      return;
    }
    Page page = parent;
    String dotted = parameter.hints().text("page").orElse("");
    for (String name : Splitter.on('.').omitEmptyStrings().split(dotted)) {
      Page known = page.pages.get(name);
      boolean fits = known != null && known.namespace.equals(parent.namespace);
      page =
          fits
              ? requireNonNull(known)
              : newPage(page, name, parent.namespace, parameter.position());
    }
    Placed placed = new Placed(parameter, page);
    page.parameters.put(parameter.name(), parameter);
    page.children++;
    byFullName.put(placed.fullName(), placed);
    firstByName.putIfAbsent(parameter.name(), placed);
  }

  /**
   * Finds the parameter at a path or, if none is there, the first that has the path's last name.
   *
   * @param around the page that holds the item where the path starts
   * @param self that item, if it is a page
   */
  Optional<Placed> findParameter(Page around, @Nullable Page self, String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    return walk(around, self, path.substring(0, path.length() - name.length()))
        .flatMap(p -> Optional.ofNullable(p.parameters.get(name)).map(at -> new Placed(at, p)))
        .or(() -> Optional.ofNullable(firstByName.get(name)))
        .or(() -> Optional.ofNullable(byFullName.get(name)));
  }

  /** Finds the page at a path, as {@link #findParameter} would a parameter. */
  Optional<Page> findPage(Page around, @Nullable Page self, String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    return walk(around, self, path)
        .or(
            () ->
                findParameter(around, self, path).isPresent()
                    ? Optional.empty()
                    : Optional.ofNullable(firstPageByName.get(name)));
  }

  private Optional<Page> walk(Page around, @Nullable Page self, String path) {
    Page at = path.startsWith("/") ? root : self;
    for (String step : Splitter.on('/').omitEmptyStrings().split(path)) {
      if (step.equals(".")) {
        continue;
      }
      // While at is null, the path still stands on the parameter where it started.
      at = step.equals("..") ? (at == null ? around : at.parent) : below(at, step);
      if (at == null) {
        break;
      }
    }
    return Optional.ofNullable(at);
  }

  private static @Nullable Page below(@Nullable Page page, String name) {
    return page == null ? null : page.pages.get(name);
  }
}
