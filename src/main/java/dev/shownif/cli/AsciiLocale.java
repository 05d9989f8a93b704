package dev.shownif.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.shownif.text.io.Folders;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Under an ASCII locale, which containers often have, Java turns each accent in an argument or a
 * file name into U+FFFD before any program starts. Where that would matter, the command runs again
 * under a UTF-8 one.
 */
final class AsciiLocale {
  private static final String UNICODE = "C.UTF-8";
  private static final char GARBLED = '\ufffd';

  private AsciiLocale() {}

  /** Tells whether an argument, the working folder or a file in a named folder has lost letters. */
  static boolean garbles(String[] arguments) {
    String encoding = System.getProperty("sun.jnu.encoding", "");
    if (!encoding.startsWith("ANSI_X3.4") && !encoding.equals("US-ASCII")) {
      return false;
    }
    boolean garbled = System.getProperty("user.dir").indexOf(GARBLED) >= 0;
    for (String argument : arguments) {
      garbled = garbled || argument.indexOf(GARBLED) >= 0 || holdsGarbled(argument);
    }
    return garbled;
  }

  private static boolean holdsGarbled(String folder) {
    return new File(folder).isDirectory()
        && Folders.filesBelow(Path.of(folder), reportedLater -> {}).stream()
            .anyMatch(file -> file.toString().indexOf(GARBLED) >= 0);
  }

  /** Runs this process's own command line again, where Linux shows it, and returns the status. */
  static int restart(Terminal terminal) {
    try {
      if (!UNICODE.equals(System.getenv("LC_ALL"))) {
        ProcessBuilder again = new ProcessBuilder("/bin/sh", "-c", commandLine()).inheritIO();
        again.environment().put("LC_ALL", UNICODE);
        Process process = again.start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        return process.onExit().join().exitValue();
      }
    } catch (IOException otherSystem) {
      // The advice below is all that is left.
    }
    terminal.fail(
        "an argument or a file name has letters that the locale lacks; choose a UTF-8 locale, as with LC_ALL="
            + UNICODE);
    return terminal.finish();
  }

  /** Java would garble the words again on their way out, so the shell makes their bytes. */
  private static String commandLine() throws IOException {
    String words = Files.readString(Path.of("/proc/self/cmdline"), ISO_8859_1);
    StringBuilder line =
        new StringBuilder("exec /proc/" + ProcessHandle.current().pid() + "/exe '");
    for (char c : words.substring(words.indexOf(0) + 1, words.length() - 1).toCharArray()) {
      line.append(
          switch (c) {
            case 0 -> "' '";
            case '\'' -> "'\\''";
            default ->
                c < 0x80
                    ? String.valueOf(c)
                    : "'\"$(printf '\\" + Integer.toOctalString(c) + "')\"'";
          });
    }
    return line.append('\'').toString();
  }
}
