package org.shoalnlp.internal.io.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.primitive.Limits;
import org.shoalnlp.internal.text.source.Source;

/** Reads JSON into Jackson's trees. A mapper is slow to build, so plain runs never come here. */
public final class JsonTrees {
  private static final ObjectMapper MAPPER =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxStringLength(Limits.PAGE).build())
                  .build())
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();

  private JsonTrees() {}

  public static JsonNode parse(String text) throws JsonProcessingException {
    return MAPPER.readTree(text);
  }

  /** Reads a file of JSON Lines whole. */
  public static List<JsonNode> lines(Path file) {
    List<JsonNode> values = new ArrayList<>();
    try (Source source = Source.open(file)) {
      for (String line = source.readLine(); line != null; line = source.readLine()) {
        try {
          values.add(parse(line));
        } catch (JsonProcessingException e) {
          throw source.error(JsonErrors.describe(e));
        }
      }
    } catch (IOException e) {
      throw Failures.of(file, e);
    }
    return values;
  }

  /** The items of an array. Any other value has none. */
  public static List<JsonNode> items(JsonNode array) {
    List<JsonNode> items = new ArrayList<>();
    if (array.isArray()) {
      array.forEach(items::add);
    }
    return items;
  }
}
