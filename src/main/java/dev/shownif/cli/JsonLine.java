package dev.shownif.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import dev.shownif.expr.Several;
import dev.shownif.format.usd.TimeCode;
import dev.shownif.text.io.Limits;
import dev.shownif.text.io.Numbers;
import dev.shownif.text.io.Printable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One JSON object, whose keys keep their order. A key without a value is left out. */
final class JsonLine {
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
          .streamWriteConstraints(
              StreamWriteConstraints.builder().maxNestingDepth(2 * Limits.DEPTH).build())
          .characterEscapes(new TerminalSafe())
          .build();

  private final Map<String, Object> entries = new LinkedHashMap<>();

  JsonLine put(String key, @Nullable Object value) {
    if (value != null) {
      entries.put(key, value);
    }
    return this;
  }

  /** Puts a list, a map or a string unless it is empty. */
  JsonLine putAny(String key, Object value) {
    boolean empty = value.equals("") || value.equals(List.of()) || value.equals(Map.of());
    return put(key, empty ? null : value);
  }

  void print(Terminal terminal) {
    try (JsonGenerator json = FACTORY.createGenerator(terminal.out())) {
      write(json, entries);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    terminal.print("");
  }

  private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value instanceof JsonLine line) {
      write(json, line.entries);
    } else if (value instanceof Several several) {
      write(json, several.values());
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(String.valueOf(entry.getKey()));
        write(json, entry.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        write(json, item);
      }
      json.writeEndArray();
    } else if (value instanceof TimeCode time) {
      writeNumber(json, time.value());
    } else if (value instanceof Number number) {
      writeNumber(json, number);
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else {
      json.writeString(value == null ? null : value.toString());
    }
  }

  /** A float is widened, so that the number is exactly the one that conditions compare. */
  private static void writeNumber(JsonGenerator json, Number number) throws IOException {
    if (!Double.isFinite(number.doubleValue())) {
      json.writeString(Numbers.format(number));
    } else {
      json.writeNumber(
          (number instanceof Float ? (Number) number.doubleValue() : number).toString());
    }
  }

  /** Escapes what JSON allows raw but a terminal would obey. */
  private static final class TerminalSafe extends CharacterEscapes {
    private static final int DELETE = 0x7f;

    @Override
    public int[] getEscapeCodesForAscii() {
      int[] codes = standardAsciiEscapesForJSON();
      codes[DELETE] = ESCAPE_STANDARD;
      return codes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int c) {
      return Printable.isControl(c) ? new SerializedString("\\u%04x".formatted(c)) : null;
    }
  }
}
