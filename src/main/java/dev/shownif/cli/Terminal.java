package dev.shownif.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import dev.shownif.text.io.Limits;
import dev.shownif.text.io.Printable;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** The three streams of one run, and the exit status that what was said adds up to. */
final class Terminal {
  /** How text may be set off. */
  enum Style {
    BOLD(1),
    DIM(2),
    RED(31),
    GREEN(32),
    YELLOW(33),
    CYAN(36);

    private final int code;

    Style(int code) {
      this.code = code;
    }
  }

  private static final int UNMET = 1;
  private static final int FAILED = 2;
  private static final long QUIET_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
  private static final String ERASE_SCREEN = "\033[H\033[2J";
  private static final String ERASE_LINE = "\r\033[K";

  private final InputStream in;
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean interactive;
  private final boolean color;
  private final Map<String, String> environment;
  private final long started = System.nanoTime();
  private boolean progressShown;
  private int status;

  Terminal(
      InputStream in,
      Writer out,
      Writer err,
      boolean interactive,
      Map<String, String> environment) {
    this.in = in;
    this.out = new PrintWriter(out);
    this.err = new PrintWriter(err);
    this.interactive = interactive;
    this.environment = environment;
    this.color =
        interactive
            && environment.getOrDefault("NO_COLOR", "").isEmpty()
            && !"dumb".equals(environment.get("TERM"));
  }

  static Terminal ofProcess() {
    return new Terminal(
        System.in,
        writer(FileDescriptor.out),
        writer(FileDescriptor.err),
        isTerminal(),
        System.getenv());
  }

  private static Writer writer(FileDescriptor descriptor) {
    return new BufferedWriter(new OutputStreamWriter(new FileOutputStream(descriptor), UTF_8));
  }

  /**
   * Some Java releases give a console to a redirected process too; those have {@code isTerminal}.
   */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    try {
      return System.console() != null
          && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(System.console());
    } catch (ReflectiveOperationException olderJava) {
      return true;
    }
  }

  InputStream in() {
    return in;
  }

  PrintWriter out() {
    endProgress();
    return out;
  }

  PrintWriter err() {
    endProgress();
    return err;
  }

  boolean isInteractive() {
    return interactive;
  }

  Map<String, String> environment() {
    return environment;
  }

  boolean hasColor() {
    return color;
  }

  /** Returns text from a file, made harmless and set off. */
  String styled(Style style, String text) {
    String safe = Printable.line(text);
    return color && !safe.isEmpty() ? "\033[" + style.code + "m" + safe + "\033[0m" : safe;
  }

  String styled(Diagnostic diagnostic) {
    return styled(
        diagnostic.severity() == Diagnostic.Severity.ERROR
            ? Style.RED
            : diagnostic.isNote() ? Style.CYAN : Style.YELLOW,
        diagnostic.toString());
  }

  /** Prints a line of results, which ends the same way on every system. */
  void print(String line) {
    out().append(line).append('\n');
  }

  /** Prints a diagnostic, after the results that came before it. */
  void tell(Diagnostic diagnostic) {
    out.flush();

    String prefix = diagnostic.position().equals(Position.NONE) ? "shownif: " : "";
    err().append(prefix + styled(diagnostic)).append('\n').flush();
  }

  /** Begins another round of results: on a terminal, on an empty screen. */
  void startOver() {
    status = 0;
    if (color) {
      out.append(ERASE_SCREEN).flush();
    }
  }

  /** Notes that an expectation or a check failed. */
  void unmet() {
    status = Math.max(status, UNMET);
  }

  void fail(String message) {
    fail(Diagnostic.error(Position.NONE, Printable.shorten(message, 1000)));
  }

  /** Tells of something that nobody expected, without a stack trace. */
  void fail(Throwable fault) {
    Throwable cause = Throwables.getRootCause(fault);
    fail(
        cause instanceof OutOfMemoryError
            ? Limits.NO_MEMORY
            : "this is a fault in shownif itself: " + cause);
  }

  void fail(Diagnostic diagnostic) {
    tell(diagnostic);
    status = FAILED;
  }

  /** Says what is being read, on a terminal and once the run has taken a while. */
  void progress(Path file) {
    if (color && System.nanoTime() - started > QUIET_NANOS) {
      err.append(ERASE_LINE)
          .append(styled(Style.DIM, "reading " + Printable.shorten(file.toString(), 70)))
          .flush();
      progressShown = true;
    }
  }

  private void endProgress() {
    if (progressShown) {
      progressShown = false;
      err.append(ERASE_LINE).flush();
    }
  }

  /** Only a file or a device has a position. */
  private static boolean isPipe() {
    try {
      return new FileOutputStream(FileDescriptor.out).getChannel().position() < 0;
    } catch (IOException cannotSeek) {
      return true;
    }
  }

  /** Flushes, and returns the exit status. */
  int finish() {
    // A reader that has seen enough, as "head" has, closes its pipe. That is no failure.
    if (out().checkError() && !isPipe()) {
      fail("the results could not all be written");
    }
    err.flush();
    return status;
  }
}
