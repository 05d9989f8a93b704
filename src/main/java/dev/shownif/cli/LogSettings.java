package dev.shownif.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.logging.LogManager;

/**
 * The command tells of diagnostics itself, so the library's log keeps only its errors. The JDK
 * makes an instance when something is first logged, which spares all other runs the start of
 * logging.
 */
public final class LogSettings {
  private static final String SETTINGS =
      "handlers=java.util.logging.ConsoleHandler\ndev.shownif.level=SEVERE";

  /** Configures the JDK's logging. */
  public LogSettings() throws IOException {
    LogManager.getLogManager()
        .readConfiguration(new ByteArrayInputStream(SETTINGS.getBytes(StandardCharsets.UTF_8)));
  }
}
