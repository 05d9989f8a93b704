package dev.shownif.expr.wide;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import dev.shownif.expr.Expr;
import dev.shownif.text.io.Printable;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds what the names of a condition stand for: members, the way out of the object, or constants.
 */
final class Resolving {
  private static final Pattern QUALIFIED =
      Pattern.compile("(?:[^.\\[(:]++\\.)*?\\p{Lu}[^.\\[(:]*+\\.\\p{Lu}[^.\\[(:]*+");
  private static final Pattern CAPITALS = Pattern.compile("\\p{Lu}[\\p{Lu}\\d_]++");
  private static final int LONGEST_CONSTANT = 500;

  private final ValueShape object;
  private final Complaints complaints;

  Resolving(ValueShape object, Complaints complaints) {
    this.object = object;
    this.complaints = complaints;
  }

  boolean hasMethod(String name) {
    return object.member(name + "()") != null;
  }

  /**
   * Follows a name. One whose first step is unknown is left for {@link #beside} or {@link #settle}.
   */
  Term path(Expr written, String name) {
    Route route = Route.of(name);
    List<Route.Hop> hops = route.hops();
    Route.Hop first = hops.get(0);
    Expr expr = written instanceof Expr.Variable ? written : Expr.variable(name);
    ValueShape shape = object;
    int at = 0;
    if (route.endOfMember(0, each -> object.member(each) != null) == 0
        && object.member(first.key()) == null) {
      if (!Route.isOutward(first.key()) || object.title.isEmpty()) {
        return new Term(written, expr, ValueShape.UNKNOWN, name);
      }
      shape = first.text().equals("this") ? object : ValueShape.UNKNOWN;
      at = 1;
      // Only a wide name is followed out of its object.
      expr =
          hops.size() > 1 && name.charAt(first.end()) == ':'
              ? Expr.variable(first.text() + "." + name.substring(first.end() + 1))
              : expr;
    }
    while (at < hops.size()) {
      ValueShape owner = shape;
      int end = route.endOfMember(at, each -> owner.member(each) != null);
      int start = hops.get(at).start();
      shape =
          end > at
              ? requireNonNull(owner.member(route.text(at, end)))
              : inside(owner, hops.get(at), () -> name.substring(0, start));
      shape =
          owner == object
                  || (end == at && Lookups.isBuiltIn(hops.get(at).text()))
                  || hops.get(at).kind() == Route.Kind.FACET
              ? shape
              : shape.orNull();
      at = Math.max(end, at + 1);
    }
    return new Term(written, expr, shape);
  }

  /** Takes one more step into a term. */
  Term step(Expr written, Term from, Route.Hop hop) {
    ValueShape shape =
        inside(from.shape(), hop, () -> from.brief() + (hop.kind() == Route.Kind.ITEM ? "" : "."));
    boolean present = hop.kind() == Route.Kind.METHOD && Lookups.isBuiltIn(hop.text());
    return new Term(
        written, Forms.take(from.expr(), hop.kind(), hop.text()), present ? shape : shape.orNull());
  }

  private ValueShape inside(ValueShape owner, Route.Hop hop, Supplier<String> before) {
    if (hop.kind() == Route.Kind.FACET) {
      return hop.text().equals(Facet.NULL.name()) ? ValueShape.FLAG : ValueShape.UNKNOWN;
    } else if (hop.kind() == Route.Kind.ITEM) {
      return item(owner, hop, before);
    }
    Map<String, ValueShape> builtIn = builtInOf(owner);
    ValueShape own = owner.member(hop.key());
    ValueShape shape =
        own != null && owner.kind != ValueShape.Kind.TEXT
            ? own
            : builtIn.getOrDefault(hop.key(), own);
    if (shape == null && hop.key().equals("getClass()")) {
      complaints.unknown(
          before.get() + hop.key(),
          () -> " that a condition can call; ask for the class in a method of your own");
    } else if (shape == null && owner.kind != ValueShape.Kind.UNKNOWN && complaints.areWanted()) {
      String near = nearest(owner, hop.key(), builtIn.keySet());
      // A subclass may well have it, unless it looks like a slip.
      if (!owner.open || near != null) {
        complaints.unknown(
            before.get() + hop.key(),
            () ->
                (owner.type != null
                            && hop.kind() == Route.Kind.METHOD
                            && Spellings.isPlatforms(owner.type.name())
                        ? " that a condition can call"
                        : "")
                    + Complaints.didYouMean(before.get(), near));
      }
    }
    return requireNonNullElse(shape, ValueShape.UNKNOWN);
  }

  private @Nullable String nearest(ValueShape owner, String key, Set<String> builtIn) {
    Set<String> known = new LinkedHashSet<>(owner.names == null ? List.of() : owner.names.all());
    known.addAll(builtIn);
    String other = key.endsWith("()") ? key.substring(0, key.length() - 2) : key + "()";
    if (known.contains(other)) {
      return other;
    }
    known.removeIf(name -> name.endsWith("()") != key.endsWith("()"));
    String near =
        complaints.nearest(
            key.replace("()", ""), known.stream().map(name -> name.replace("()", "")).toList());
    return near == null || !key.endsWith("()") ? near : near + "()";
  }

  private static Map<String, ValueShape> builtInOf(ValueShape owner) {
    Map<String, ValueShape> methods = new HashMap<>();
    boolean anything = owner.isAnything();
    if (anything || owner.wrapped) {
      methods.put("isPresent()", ValueShape.FLAG);
      Lookups.UNWRAPPING.forEach(name -> methods.put(name + "()", owner));
    }
    if (anything
        || owner.wrapped
        || (!owner.kind.isNumeric() && owner.kind != ValueShape.Kind.OBJECT)) {
      methods.put("isEmpty()", ValueShape.FLAG);
    }
    if (anything || owner.kind.isTextual()) {
      methods.putAll(Map.of("isBlank()", ValueShape.FLAG, "length()", ValueShape.SIZE));
    }
    if (anything || owner.kind == ValueShape.Kind.ITEMS || owner.kind == ValueShape.Kind.MAP) {
      methods.put("size()", ValueShape.SIZE);
    }
    if (owner.kind == ValueShape.Kind.ITEMS) {
      methods.put("length", ValueShape.SIZE);
    }
    // What an unknown value's own method of such a name returns is unknown too.
    return anything ? Maps.transformValues(methods, shape -> ValueShape.UNKNOWN) : methods;
  }

  private ValueShape item(ValueShape owner, Route.Hop hop, Supplier<String> before) {
    boolean items = owner.kind == ValueShape.Kind.ITEMS;
    if (!items && owner.kind != ValueShape.Kind.MAP && !owner.isAnything()) {
      complaints.add(
          Mistake.Kind.MISMATCH,
          hop.text(),
          () ->
              "takes an item of the "
                  + owner.title
                  + " "
                  + Printable.quote(before.get())
                  + ", which has none");
    } else if (items && !hop.text().isEmpty() && Ints.tryParse(hop.text()) == null) {
      complaints.add(
          Mistake.Kind.MISMATCH,
          hop.text(),
          () ->
              "takes the item "
                  + Printable.quote(hop.text())
                  + " of "
                  + Printable.quote(before.get())
                  + ", which has only indexes");
    } else if (!hop.text().isEmpty() && complaints.areWanted()) {
      checkConstant(hop.text(), owner.key.get(), "");
    }
    return owner.item.get();
  }

  /** Returns a term as it is read beside a shape, where an unknown name may be a constant. */
  Term beside(Term term, ValueShape other) {
    String name = term.unknown();
    if (name == null || term.isNull() || name.length() > LONGEST_CONSTANT) {
      String text = term.text();
      if (text != null) {
        checkConstant(text, other, "");
      }
      return term;
    }
    int dot = name.lastIndexOf('.');
    String constant = name.substring(dot + 1);
    boolean qualified = QUALIFIED.matcher(name).matches();
    boolean looksSo = qualified || CAPITALS.matcher(name).matches();
    boolean listed = other.constants.contains(constant);
    boolean is =
        switch (other.kind) {
          case ENUM -> looksSo || listed;
          case TEXT -> qualified && (listed || other.plain);
          default -> looksSo && other.isAnything();
        };
    if (!is) {
      return term;
    }
    JavaType type = other.kind == ValueShape.Kind.ENUM ? other.type : null;
    if (type != null && dot > 0 && !("." + type.name()).endsWith("." + name.substring(0, dot))) {
      complaints.add(
          Mistake.Kind.UNKNOWN_CONSTANT,
          name,
          () ->
              "names "
                  + Printable.quote(name)
                  + ", which is no constant of "
                  + other.title
                  + Complaints.didYouMean(
                      other.title + ".", complaints.nearest(constant, other.constants)));
    } else {
      checkConstant(constant, other, name.substring(0, dot + 1));
    }
    return new Term(term.written(), Expr.constant(constant), ValueShape.TEXT);
  }

  /** Returns a function's argument, where a constant has nothing to stand beside. */
  Term asArgument(Term term) {
    String name = term.unknown();
    return name != null && name.indexOf('.') > 0 ? beside(term, ValueShape.UNKNOWN) : term;
  }

  /**
   * Options only guide editors, so text that is none of them is a mistake only if it is near one.
   */
  private void checkConstant(String text, ValueShape shape, String qualifier) {
    if (!complaints.areWanted() || shape.constants.isEmpty() || shape.constants.contains(text)) {
      return;
    }
    String near = complaints.nearest(text, shape.constants);
    boolean ofEnum = shape.kind == ValueShape.Kind.ENUM;
    if (ofEnum || (near != null && !text.isEmpty())) {
      String advice =
          near != null
              ? Complaints.didYouMean(qualifier, near)
              : "; it has " + Printable.shorten(String.join(", ", shape.constants), 200);
      complaints.add(
          Mistake.Kind.UNKNOWN_CONSTANT,
          text,
          () ->
              "names "
                  + Printable.quote(qualifier + text)
                  + ", which is "
                  + (ofEnum ? "no constant of " + shape.title : "none of the options")
                  + advice);
    }
  }

  /** Complains of a term that is still an unknown name. It stays a variable, which is missing. */
  Term settle(Term term) {
    return settle(term, List.of());
  }

  Term settle(Term term, List<String> constants) {
    String name = term.unknown();
    if (name != null && !term.isNull() && complaints.areWanted()) {
      Route.Hop first = Route.of(name).hops().get(0);
      String whole = nearest(object, name, ImmutableSet.copyOf(constants));
      String near =
          whole != null || first.end() == name.length()
              ? whole
              : nearest(object, first.key(), Set.of("parent", "root"));
      String rest = whole != null ? "" : name.substring(first.end());
      if (!object.open || near != null) {
        complaints.unknown(
            name,
            () ->
                near != null
                    ? Complaints.didYouMean("", near + rest)
                    : name.length() <= LONGEST_CONSTANT && QUALIFIED.matcher(name).matches()
                        ? "; a condition reads only enums' constants and its own class's, by their bare names"
                        : "");
      }
    }
    return term;
  }
}
