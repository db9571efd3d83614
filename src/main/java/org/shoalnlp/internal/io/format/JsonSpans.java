package org.shoalnlp.internal.io.format;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import org.shoalnlp.Span;
import org.shoalnlp.internal.text.TextLabels;

/**
 * Reads the entities of a JSON record as doccano and Prodigy export them. Members of the same names
 * that hold anything else, such as the label of a whole text, are passed over.
 */
final class JsonSpans {
  private static final List<String> MEMBERS = List.of("spans", "entities", "label", "labels");

  private JsonSpans() {}

  /** Whether a list of this name may hold spans. */
  static boolean mayHoldSpans(String member) {
    return MEMBERS.contains(member);
  }

  static TextLabels of(JsonNode record, String text) {
    List<Span> spans =
        MEMBERS.stream()
            .flatMap(member -> JsonTrees.items(record.path(member)).stream())
            .flatMap(item -> span(item, text).stream())
            .distinct()
            .toList();
    return new TextLabels(spans, record.path("answer").asText("").matches("reject|ignore"));
  }

  private static Optional<Span> span(JsonNode item, String text) {
    JsonNode start = field(item, 0, "start", "start_offset");
    JsonNode end = field(item, 1, "end", "end_offset");
    JsonNode label = field(item, 2, "label", "type");
    if (!start.isInt() || !end.isInt() || !label.isTextual() || label.asText().isBlank()) {
      return Optional.empty();
    }
    // The offsets count code points. A span outside the text stays as an empty one, to be reported.
    boolean inside =
        0 <= start.asInt()
            && start.asInt() < end.asInt()
            && end.asInt() <= text.codePointCount(0, text.length());
    return Optional.of(
        inside
            ? new Span(
                text.offsetByCodePoints(0, start.asInt()),
                text.offsetByCodePoints(0, end.asInt()),
                label.asText())
            : new Span(0, 0, label.asText()));
  }

  private static JsonNode field(JsonNode item, int place, String name, String otherName) {
    return item.isArray() ? item.path(place) : item.path(item.has(name) ? name : otherName);
  }
}
