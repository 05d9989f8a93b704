package dev.shownif.processor;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Ascii;
import dev.shownif.expr.wide.JavaType;
import dev.shownif.expr.wide.Spellings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** A type as javac sees it. */
record MirroredType(TypeMirror mirror, ProcessingEnvironment javac) implements JavaType {
  /** Returns the class that stands for this, which for a variable or a wildcard is its bound. */
  private TypeMirror bound() {
    TypeMirror type = mirror;
    while (type instanceof TypeVariable
        || type instanceof WildcardType
        || type.getKind() == TypeKind.INTERSECTION) {
      if (type.getKind() == TypeKind.INTERSECTION) {
        type = ((IntersectionType) type).getBounds().get(0);
      } else {
        type =
            type instanceof WildcardType wildcard
                ? requireNonNullElse(wildcard.getExtendsBound(), object())
                : ((TypeVariable) type).getUpperBound();
      }
    }
    // A class that is yet to be generated may have anything.
    return type.getKind() == TypeKind.ERROR ? object() : type;
  }

  private TypeMirror object() {
    return javac.getElementUtils().getTypeElement(Object.class.getName()).asType();
  }

  private static TypeElement elementOf(DeclaredType type) {
    return (TypeElement) type.asElement();
  }

  private static String nameOf(DeclaredType type) {
    return elementOf(type).getQualifiedName().toString();
  }

  /** Returns this and all that it extends: the classes, nearest first, and then the interfaces. */
  private List<DeclaredType> lineage() {
    Map<Element, DeclaredType> found = new LinkedHashMap<>();
    Deque<TypeMirror> open = new ArrayDeque<>(List.of(bound()));
    while (!open.isEmpty()) {
      if (open.remove() instanceof DeclaredType type
          && type.getKind() == TypeKind.DECLARED
          && found.putIfAbsent(type.asElement(), type) == null) {
        open.addAll(javac.getTypeUtils().directSupertypes(type));
      }
    }
    return found.values().stream()
        .sorted(Comparator.comparing(type -> type.asElement().getKind().isInterface()))
        .toList();
  }

  @Override
  public String name() {
    TypeMirror type = bound();
    return type instanceof DeclaredType declared
        ? nameOf(declared)
        : Ascii.toLowerCase(type.getKind().name());
  }

  @Override
  public boolean is(String className) {
    return lineage().stream().anyMatch(type -> nameOf(type).equals(className));
  }

  @Override
  public boolean isAbstract() {
    return mirror instanceof TypeVariable
        || (bound() instanceof DeclaredType type
            && type.asElement().getModifiers().contains(Modifier.ABSTRACT));
  }

  @Override
  public List<String> constants() {
    return bound() instanceof DeclaredType type
        ? type.asElement().getEnclosedElements().stream()
            .filter(each -> each.getKind() == ElementKind.ENUM_CONSTANT)
            .map(each -> each.getSimpleName().toString())
            .toList()
        : List.of();
  }

  @Override
  public @Nullable JavaType component() {
    return bound() instanceof ArrayType array
        ? new MirroredType(array.getComponentType(), javac)
        : null;
  }

  @Override
  public JavaType argument(String generic, int index) {
    List<? extends TypeMirror> arguments =
        lineage().stream()
            .filter(type -> nameOf(type).equals(generic))
            .findFirst()
            .orElseThrow()
            .getTypeArguments();
    return new MirroredType(arguments.isEmpty() ? object() : arguments.get(index), javac);
  }

  @Override
  public List<Part<Supplier<JavaType>>> parts() {
    List<Part<Supplier<JavaType>>> parts = new ArrayList<>();
    for (DeclaredType owner : lineage()) {
      for (Element member : owner.asElement().getEnclosedElements()) {
        boolean method =
            member.getKind() == ElementKind.METHOD
                && ((ExecutableElement) member).getParameters().isEmpty()
                && ((ExecutableElement) member).getReturnType().getKind() != TypeKind.VOID;
        boolean open =
            method
                && member.getModifiers().contains(Modifier.PUBLIC)
                && !member.getModifiers().contains(Modifier.STATIC);
        if ((method || member.getKind().isField())
            && Spellings.canRead(nameOf(owner), member.getSimpleName().toString(), open)) {
          TypeMirror seen = javac.getTypeUtils().asMemberOf(owner, member);
          JavaType type =
              new MirroredType(
                  seen instanceof ExecutableType call ? call.getReturnType() : seen, javac);
          String name = member.getSimpleName().toString();
          parts.add(new Part<>(name, method, type.is(PROPERTY), () -> type));
          if (!method && isLomboks(member)) {
            String capital = Character.toUpperCase(name.charAt(0)) + name.substring(1);
            for (String getter :
                List.of(name, (type.name().equals("boolean") ? "is" : "get") + capital)) {
              parts.add(new Part<>(getter, true, false, () -> type));
            }
          }
        }
      }
    }
    return parts;
  }

  /**
   * Whether javac shows the getters that Lombok writes depends on which of the two has run first.
   */
  private static boolean isLomboks(Element field) {
    return Stream.of(field, field.getEnclosingElement())
        .flatMap(element -> element.getAnnotationMirrors().stream())
        .anyMatch(
            annotation ->
                nameOf(annotation.getAnnotationType()).matches("lombok\\.(Getter|Data|Value)"));
  }
}
