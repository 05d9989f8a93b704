package dev.shownif.bench;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.shownif.model.annotation.ShownIf;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import javax.tools.ToolProvider;

/** Writes and compiles a class with a getter and a setter for each name of a workload. */
final class BeanSource {
  private static final String PLAIN =
      """
    private double NAME = START;
    HINT public double getTITLE() { return NAME; }
    public void setTITLE(double value) { NAME = value; }
    """;
  private static final String JAVAFX =
      """
    private final DoubleProperty NAME = new SimpleDoubleProperty(START);
    HINT public double getTITLE() { return NAME.get(); }
    public void setTITLE(double value) { NAME.set(value); }
    public DoubleProperty NAMEProperty() { return NAME; }
    """;

  private BeanSource() {}

  /** Returns an object that announces nothing. */
  static Object plain(Workload workload) {
    return compile("public class Bean {" + members(workload, PLAIN) + "}");
  }

  /** Returns an object of JavaFX properties. */
  static Object ofJavaFx(Workload workload) {
    return compile(
        "import javafx.beans.property.*; public class Bean {" + members(workload, JAVAFX) + "}");
  }

  private static String members(Workload workload, String template) {
    StringBuilder source = new StringBuilder();
    double[] start = workload.start();
    for (int i = 0; i < start.length; i++) {
      source.append(member(template, Workload.variable(i), start[i], ""));
    }
    for (int i = 0; i < workload.attributes.size(); i++) {
      String hint =
          "@%s(\"%s\")".formatted(ShownIf.class.getName(), workload.attributes.get(i).text());
      source.append(member(template, Workload.attribute(i), 0, hint));
    }
    return source.toString();
  }

  private static String member(String template, String name, double start, String hint) {
    return template
        .replace("NAME", name)
        .replace("TITLE", name.toUpperCase(Locale.ROOT))
        .replace("START", Double.toString(start))
        .replace("HINT", hint);
  }

  private static Object compile(String source) {
    try {
      Path folder = Files.createTempDirectory("bean");
      Path file = Files.writeString(folder.resolve("Bean.java"), source);
      checkState(
          ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", file.toString())
              == 0);
      try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
        return loader.loadClass("Bean").getConstructor().newInstance();
      } finally {
        MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
      }
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
