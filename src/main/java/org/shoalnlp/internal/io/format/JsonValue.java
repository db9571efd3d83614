package org.shoalnlp.internal.io.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.text.source.Source;

/** A JSON value in memory. A member that is absent reads as null does: as empty. */
public record JsonValue(@Nullable Object value) {
  private static final JsonFactory FACTORY = new JsonFactory();

  /** Reads a file of JSON Lines whole. */
  public static List<JsonValue> lines(Path file) {
    List<JsonValue> values = new ArrayList<>();
    try (Source source = Source.open(file)) {
      for (String line = source.readLine(); line != null; line = source.readLine()) {
        try {
          values.add(parse(line));
        } catch (JsonProcessingException e) {
          throw source.error("malformed JSON: " + e.getOriginalMessage());
        }
      }
    } catch (IOException e) {
      throw Failures.of(file, e);
    }
    return values;
  }

  public static JsonValue parse(String text) throws IOException {
    try (JsonParser parser = FACTORY.createParser(text)) {
      return parser.nextToken() == null ? new JsonValue(null) : read(parser);
    }
  }

  /** Reads the value that starts at the parser's current token. Numbers are kept as written. */
  public static JsonValue read(JsonParser parser) throws IOException {
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      Map<String, JsonValue> members = new LinkedHashMap<>();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String name = parser.currentName();
        parser.nextToken();
        members.put(name, read(parser));
      }
      return new JsonValue(new Members(members));
    }
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      List<JsonValue> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(parser));
      }
      return new JsonValue(new Items(items));
    }
    return new JsonValue(parser.currentToken() == JsonToken.VALUE_NULL ? null : parser.getText());
  }

  private record Members(Map<String, JsonValue> byName) {}

  private record Items(List<JsonValue> list) {}

  public boolean isObject() {
    return value instanceof Members;
  }

  /** Whether this is a string, a number, true or false. */
  public boolean isScalar() {
    return value instanceof String;
  }

  public Map<String, JsonValue> members() {
    return value instanceof Members members ? members.byName : Map.of();
  }

  public JsonValue get(String name) {
    return members().getOrDefault(name, new JsonValue(null));
  }

  public List<JsonValue> items() {
    return value instanceof Items items ? items.list : List.of();
  }

  public String text() {
    return value instanceof String text ? text : "";
  }

  public int integer() {
    return Integer.parseInt(text());
  }
}
