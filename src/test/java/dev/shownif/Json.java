package dev.shownif;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A parsed JSON value: a map, list, string, number, boolean, or null where there is none. */
public record Json(Object value) {
  public static Json parse(String text) {
    try (JsonParser parser = new JsonFactory().createParser(text)) {
      parser.nextToken();
      return new Json(read(parser));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<Json> lines(String text) {
    return text.lines().map(Json::parse).toList();
  }

  public Json get(String key) {
    return new Json(((Map<?, ?>) value).get(key));
  }

  public boolean has(String key) {
    return ((Map<?, ?>) value).containsKey(key);
  }

  public List<String> keys() {
    return ((Map<?, ?>) value).keySet().stream().map(String.class::cast).toList();
  }

  public String text() {
    return (String) value;
  }

  public List<Json> items() {
    return ((List<?>) value).stream().map(Json::new).toList();
  }

  public List<String> texts() {
    return items().stream().map(Json::text).toList();
  }

  private static Object read(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> {
        Map<String, Object> map = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
          String key = parser.currentName();
          parser.nextToken();
          map.put(key, read(parser));
        }
        yield map;
      }
      case START_ARRAY -> {
        List<Object> list = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          list.add(read(parser));
        }
        yield list;
      }
      case VALUE_STRING -> parser.getText();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getNumberValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      default -> null;
    };
  }
}
