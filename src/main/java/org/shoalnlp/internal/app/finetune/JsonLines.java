package org.shoalnlp.internal.app.finetune;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.shoalnlp.internal.io.AtomicFile;
import org.shoalnlp.internal.primitive.Failures;

/** Writes lists, maps, arrays, strings and numbers to a file, one value a line. */
final class JsonLines {
  private static final JsonFactory FACTORY = new JsonFactory();

  private JsonLines() {}

  static void write(Path file, Stream<?> values) {
    try (AtomicFile out = new AtomicFile(file)) {
      JsonGenerator json = FACTORY.createGenerator(out.stream()).setRootValueSeparator(null);
      for (Iterator<?> each = values.iterator(); each.hasNext(); ) {
        write(json, each.next());
        json.writeRaw('\n');
      }
      json.flush();
      out.commit();
    } catch (IOException e) {
      throw Failures.of(file, e);
    }
  }

  private static void write(JsonGenerator json, Object value) throws IOException {
    if (value instanceof Map<?, ?> members) {
      json.writeStartObject();
      for (Map.Entry<?, ?> member : members.entrySet()) {
        json.writeFieldName(String.valueOf(member.getKey()));
        write(json, member.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(json, item);
      }
      json.writeEndArray();
    } else if (value instanceof int[] numbers) {
      json.writeArray(numbers, 0, numbers.length);
    } else {
      json.writeObject(value);
    }
  }
}
