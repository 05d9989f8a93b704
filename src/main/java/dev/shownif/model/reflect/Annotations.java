package dev.shownif.model.reflect;

import static java.util.Objects.requireNonNull;

import dev.shownif.model.DisplayGroup;
import dev.shownif.model.Property;
import dev.shownif.model.Type;
import dev.shownif.model.annotation.Group;
import dev.shownif.model.annotation.Ignore;
import dev.shownif.model.annotation.Inherit;
import dev.shownif.model.annotation.Label;
import dev.shownif.model.annotation.Order;
import dev.shownif.model.annotation.Range;
import dev.shownif.model.annotation.ReadOnlyIf;
import dev.shownif.model.annotation.Reference;
import dev.shownif.model.annotation.ShownIf;
import dev.shownif.model.annotation.Widget;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Turns the annotations of one class into hints, and warns of each one that has no effect. */
final class Annotations {
  private final Class<?> type;
  private final List<Class<?>> lineage;
  private final Map<String, DisplayGroup> groups = new LinkedHashMap<>();
  private final Map<String, Member> groupGivers = new HashMap<>();
  private final List<Diagnostic> warnings = new ArrayList<>();

  /** Reads a class, and warns of the annotations that stand on no part of a member. */
  Annotations(Class<?> type, Collection<MemberParts> members) {
    this.type = type;
    this.lineage = Reflection.lineage(type);
    Set<Member> used = new HashSet<>();
    members.forEach(member -> used.addAll(member.declarations));
    lineage.stream()
        .filter(Reflection::isScanned)
        .flatMap(
            each ->
                Stream.<Member>concat(
                    Arrays.stream(each.getDeclaredFields()),
                    Arrays.stream(each.getDeclaredMethods())))
        .filter(place -> !used.contains(place) && !place.isSynthetic())
        .sorted(Comparator.comparing(Member::getName))
        .forEach(this::warnOfStray);
  }

  static boolean isHinted(Member place) {
    return !on(place).isEmpty();
  }

  private static List<Annotation> on(Member place) {
    return Arrays.stream(((AnnotatedElement) place).getAnnotations())
        .filter(each -> each.annotationType().getPackage() == ShownIf.class.getPackage())
        .toList();
  }

  static boolean has(MemberParts member, Class<? extends Annotation> kind) {
    return member.declarations.stream()
        .anyMatch(place -> ((AnnotatedElement) place).isAnnotationPresent(kind));
  }

  List<DisplayGroup> groups() {
    return List.copyOf(groups.values());
  }

  List<Diagnostic> warnings() {
    return warnings;
  }

  private void warnOfStray(Member place) {
    if (((AnnotatedElement) place).isAnnotationPresent(Ignore.class)) {
      return;
    }
    int modifiers = place.getModifiers();
    String why;
    if (Modifier.isStatic(modifiers)) {
      why = "it is static";
    } else if (place instanceof Field) {
      why = Modifier.isTransient(modifiers) ? "it is transient" : "it is no member";
    } else if (type.isRecord()) {
      why = "only a record's components are members";
    } else {
      why =
          Modifier.isPrivate(modifiers) ? "it is private" : "it is no getter or setter of a member";
    }
    on(place).forEach(annotation -> warn(annotation, place, why));
  }

  /** Returns a property with a member's hints. What a subclass says replaces what it inherits. */
  Property hint(Property plain, MemberParts member) {
    List<Member> places = new ArrayList<>(member.declarations);
    places.sort(
        Comparator.<Member>comparingInt(place -> lineage.indexOf(place.getDeclaringClass()))
            .thenComparing(place -> place instanceof Method));
    Map<Class<?>, Member> winners = new LinkedHashMap<>();
    Property property = plain;
    for (Member place : places) {
      for (Annotation annotation : on(place)) {
        Member rival = winners.put(annotation.annotationType(), place);
        if (rival != null
            && rival.getDeclaringClass() == place.getDeclaringClass()
            && !on(rival).contains(annotation)) {
          warn(annotation, rival, "the one on " + describe(place) + " replaces it");
        }
        property = hint(property, annotation, place);
      }
    }
    return property;
  }

  private Property hint(Property property, Annotation annotation, Member place) {
    Type.Kind kind = property.type().kind();
    if (annotation instanceof ShownIf shownIf) {
      return property.shownIf(shownIf.value());
    } else if (annotation instanceof ReadOnlyIf readOnlyIf) {
      return property.readOnlyIf(readOnlyIf.value());
    } else if (annotation instanceof Label label) {
      return property.label(label.value()).help(label.help());
    } else if (annotation instanceof Inherit inherit) {
      return property.inheritance(inherit.value());
    } else if (annotation instanceof Widget widget) {
      return property.widget(widget.value());
    } else if (annotation instanceof Order order) {
      return property.order(order.value());
    } else if (annotation instanceof Range range) {
      if (kind == Type.Kind.TEXT || kind == Type.Kind.BOOLEAN || kind == Type.Kind.ENUM) {
        warn(range, place, "a " + property.type() + " is no number");
      }
      return property.limits(range.min(), range.max());
    } else if (annotation instanceof Group group) {
      define(group, place);
      return property.group(group.value());
    } else if (annotation instanceof Reference && kind != Type.Kind.OTHER) {
      warn(annotation, place, "a " + property.type() + " is a single value");
    }
    return property;
  }

  private void define(Group group, Member place) {
    if (group.shownIf().isEmpty()) {
      return;
    }
    DisplayGroup defined = DisplayGroup.of(group.value()).shownIf(group.shownIf());
    DisplayGroup old = groups.put(defined.path(), defined);
    Member rival = groupGivers.put(defined.path(), place);
    if (old != null
        && requireNonNull(rival).getDeclaringClass() == place.getDeclaringClass()
        && !old.shownIf().expr().equals(defined.shownIf().expr())) {
      warnings.add(
          warning(
              "the condition of @Group", rival, "the one on " + describe(place) + " replaces it"));
    }
  }

  private void warn(Annotation annotation, Member place, String why) {
    warnings.add(warning("@" + annotation.annotationType().getSimpleName(), place, why));
  }

  private static Diagnostic warning(String what, Member place, String why) {
    return Diagnostic.warning(
        Position.NONE, what + " on " + describe(place) + " has no effect: " + why);
  }

  private static String describe(Member place) {
    return place.getDeclaringClass().getSimpleName()
        + "."
        + place.getName()
        + (place instanceof Method ? "()" : "");
  }
}
