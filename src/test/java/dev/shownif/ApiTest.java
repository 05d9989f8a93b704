package dev.shownif;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.collect.Sets;
import com.google.common.io.MoreFiles;
import com.sun.source.util.JavacTask;
import io.reactivex.rxjava3.core.Observable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds what the module exports to its record in {@code api.txt}, and to having Javadoc. */
class ApiTest {
  private static final Path RECORD = Path.of("src/test/resources/api.txt");
  private static final Pattern OWN_TYPE =
      Pattern.compile("(dev\\.shownif[a-z.]*)\\.(?:@\\S+ )?[A-Z]");
  private static final Set<String> OF_EVERY_OBJECT = Set.of("toString", "equals", "hashCode");

  private static final Set<String> exported = new TreeSet<>();
  private static final List<Element> api = new ArrayList<>();
  private static Elements elements;

  @BeforeAll
  static void readTheSource() throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8);
    Pattern.compile("exports ([\\w.]+);")
        .matcher(Files.readString(Path.of("src/main/java/module-info.java")))
        .results()
        .forEach(found -> exported.add(found.group(1)));
    List<Path> sources = new ArrayList<>();
    for (String name : exported) {
      MoreFiles.listFiles(Path.of("src/main/java", name.replace('.', '/'))).stream()
          .filter(Files::isRegularFile)
          .forEach(sources::add);
    }
    JavacTask task =
        (JavacTask)
            compiler.getTask(
                null,
                files,
                null,
                List.of("-proc:none", "-cp", System.getProperty("java.class.path")),
                null,
                files.getJavaFileObjectsFromPaths(sources));
    elements = task.getElements();
    ElementFilter.typesIn(task.analyze()).forEach(ApiTest::collect);
  }

  private static void collect(Element element) {
    boolean open =
        element.getModifiers().contains(Modifier.PUBLIC)
            || element.getModifiers().contains(Modifier.PROTECTED);
    if (open
        && element.getKind() != ElementKind.RECORD_COMPONENT
        && !javadoc(element).contains("no part of the API")
        && !isOfEveryObject(element)) {
      api.add(element);
      element.getEnclosedElements().forEach(ApiTest::collect);
    }
  }

  private static boolean isOfEveryObject(Element element) {
    return OF_EVERY_OBJECT.contains(element.getSimpleName().toString());
  }

  private static String javadoc(Element element) {
    return requireNonNullElse(elements.getDocComment(element), "").replaceAll("\\s+", " ");
  }

  private static String signature(Element element) {
    if (element instanceof TypeElement type) {
      List<?> supers =
          Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
              .map(Object::toString)
              .filter(name -> !name.matches("none|java\\.lang\\..*"))
              .toList();
      return type.asType()
          + ": "
          + new TreeSet<>(type.getModifiers())
          + " "
          + Ascii.toLowerCase(type.getKind().name())
          + (supers.isEmpty() ? "" : " is " + supers);
    }
    Object type =
        element instanceof ExecutableElement method ? method.getReturnType() : element.asType();
    Set<Modifier> notable =
        Sets.intersection(element.getModifiers(), Set.of(Modifier.STATIC, Modifier.ABSTRACT));
    return element.getEnclosingElement()
        + "#"
        + element
        + ": "
        + (notable.isEmpty() ? "" : notable + " ")
        + type;
  }

  /** Drops packages and annotations, of which compilers differ in the spelling. */
  private static String brief(Element element) {
    String bare =
        signature(element).replaceAll("@[\\w.]+ ?", "").replaceFirst("^dev\\.shownif\\.", "");
    int owner = CharMatcher.anyOf("#:<").indexIn(bare);
    return bare.substring(0, owner)
        + bare.substring(owner).replaceAll("\\b([a-z]\\w*\\.)+(?=[A-Z])", "").replace(", ", ",");
  }

  @Test
  void theApiIsTheRecordedOne() throws IOException {
    List<String> now = api.stream().map(ApiTest::brief).sorted().toList();
    Path written = Files.write(Files.createDirectories(Path.of("target")).resolve("api.txt"), now);
    List<String> recorded = Files.readAllLines(RECORD);
    assertThat(Sets.difference(Set.copyOf(recorded), Set.copyOf(now)))
        .as("released, so it must stay")
        .isEmpty();
    assertThat(Sets.difference(Set.copyOf(now), Set.copyOf(recorded)))
        .as("new; if users need it, copy %s to %s", written, RECORD)
        .isEmpty();
  }

  @Test
  void noSignatureNamesAnUnexportedType() {
    assertThat(api)
        .map(ApiTest::signature)
        .filteredOn(
            signature ->
                OWN_TYPE
                    .matcher(signature)
                    .results()
                    .anyMatch(type -> !exported.contains(type.group(1))))
        .isEmpty();
  }

  @Test
  void everythingHasJavadocOfItsOwnOrOfWhatItOverrides() {
    assertThat(api)
        .filteredOn(
            element ->
                javadoc(element).isBlank()
                    && element.getAnnotation(Override.class) == null
                    && !isImplied(element))
        .map(ApiTest::brief)
        .isEmpty();
  }

  private static boolean isImplied(Element element) {
    Element owner = element.getEnclosingElement();
    String name = element.getSimpleName().toString();
    return switch (owner.getKind()) {
      case RECORD ->
          element.getKind() == ElementKind.CONSTRUCTOR
              || javadoc(owner).contains("@param " + name + " ");
      case ENUM -> name.equals("values") || name.equals("valueOf");
      default -> false;
    };
  }

  @Test
  void everyStreamSaysItsThreadItsErrorsAndItsEnd() {
    List<ExecutableElement> streams =
        ElementFilter.methodsIn(api).stream()
            .filter(
                method -> method.getReturnType().toString().startsWith(Observable.class.getName()))
            .toList();
    assertThat(streams)
        .isNotEmpty()
        .filteredOn(
            method ->
                !Stream.of("thread", "fails", "completes").allMatch(javadoc(method)::contains))
        .map(ApiTest::brief)
        .isEmpty();
  }
}
