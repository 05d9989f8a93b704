package dev.shownif.cli;

import static com.google.common.base.Preconditions.checkArgument;

import dev.shownif.text.io.Printable;

/**
 * The argument of {@code --set}.
 *
 * @param name what stands before the first equals sign
 * @param value what stands after it
 */
record Assignment(String name, String value) {
  static Assignment parse(String text) {
    int equals = text.indexOf('=');
    checkArgument(equals > 0, "--set takes NAME=VALUE, not %s", Printable.quote(text));
    return new Assignment(text.substring(0, equals).strip(), text.substring(equals + 1));
  }
}
