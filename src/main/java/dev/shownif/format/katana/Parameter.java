package dev.shownif.format.katana;

import dev.shownif.model.Type;
import dev.shownif.text.Position;
import org.jspecify.annotations.Nullable;

/**
 * An input of a shader, as a reader found it.
 *
 * @param name its own name, without any group's
 * @param type what it holds
 * @param defaultValue a value of that type, or null if the file does not tell
 * @param hints its hints
 * @param position where it is declared
 */
record Parameter(
    String name, Type type, @Nullable Object defaultValue, Hints hints, Position position) {}
