package org.shoalnlp.internal.io.format;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.primitive.Markup;

/** Takes the id and the text from a JSON value, and skips all else in it. */
public final class JsonRecords {
  private static final JsonFactory FACTORY = new JsonFactory();

  /**
   * What one value holds.
   *
   * @param text null if it has none, or has JSON's null
   * @param fault why it is no document, or null
   */
  public record Found(String id, @Nullable String text, @Nullable String fault) {}

  private JsonRecords() {}

  /** Reads one line of JSON Lines on its own, so that a fault in it harms no other. */
  public static Found line(String line, TableColumns columns, String fallbackId) {
    try (JsonParser parser = FACTORY.createParser(line)) {
      parser.nextToken();
      Found found = read(parser, columns, fallbackId);
      return parser.nextToken() == null
          ? found
          : new Found(found.id, null, "malformed JSON: the line goes on after its value");
    } catch (JsonProcessingException e) {
      return new Found(fallbackId, null, malformed(e));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String malformed(JsonProcessingException cause) {
    return "malformed JSON: "
        + cause
            .getOriginalMessage()
            .replaceFirst(
                "(?s)\\s*(\\(for |\\(start marker|, from `|: was expecting|: expected).*", "");
  }

  /** Reads the value that starts at the parser's current token. */
  static Found read(JsonParser parser, TableColumns columns, String fallbackId) throws IOException {
    if (parser.currentToken() == JsonToken.VALUE_STRING) {
      return new Found(fallbackId, parser.getText(), null);
    } else if (parser.currentToken() != JsonToken.START_OBJECT) {
      parser.skipChildren();
      return new Found(
          fallbackId,
          null,
          "this JSON value is neither an object nor a string, so it holds no document");
    }
    List<String> names = new ArrayList<>();
    List<@Nullable String> values = new ArrayList<>();
    BitSet nested = new BitSet();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      names.add(parser.currentName());
      JsonToken token = parser.nextToken();
      nested.set(values.size(), token.isStructStart());
      // A number is kept as it is written, so that an id of 20 digits or 1.10 stays what it is.
      values.add(token.isStructStart() || token == JsonToken.VALUE_NULL ? null : parser.getText());
      parser.skipChildren();
    }
    int idPlace = columns.findId(names);
    String id = idPlace < 0 ? fallbackId : requireNonNullElse(values.get(idPlace), fallbackId);
    Optional<String> fault = columns.fault(names, "member");
    if (fault.isPresent()) {
      return new Found(id, null, "in this JSON object " + fault.get());
    }
    int text = columns.findText(names);
    return new Found(
        id,
        values.get(text),
        nested.get(text)
            ? "the JSON member " + Markup.quote(names.get(text)) + " is not a string"
            : null);
  }
}
