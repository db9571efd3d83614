package org.shoalnlp.internal.io.format;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.primitive.Limits;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.source.Source;

/** Reads JSON Lines or a JSON array, of objects or of strings. Each is a document. */
final class JsonReader implements DocumentReader {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Limits.RECORD).build())
          .build();

  private final Source source;
  private final String file;
  private final TableColumns columns;
  private final JsonParser parser;
  private int documents;

  JsonReader(Source source, String file, TableColumns columns) {
    this.source = source;
    this.file = file;
    this.columns = columns;
    try {
      parser = FACTORY.createParser(source.reader());
    } catch (IOException e) {
      throw Failures.of(source.name(), e);
    }
  }

  @Override
  public @Nullable PlainDocument next() {
    try {
      JsonToken token = parser.nextToken();
      while (token == JsonToken.END_ARRAY
          || (token == JsonToken.START_ARRAY && parser.getParsingContext().getParent().inRoot())) {
        token = parser.nextToken();
      }
      if (token == null) {
        return documents++ == 0 ? new PlainDocument(file, "", List.of()) : null;
      }
      long line = parser.currentTokenLocation().getLineNr();
      JsonRecords.Found found =
          JsonRecords.read(parser, columns, DocumentReader.recordId(file, ++documents));
      if (found.fault() != null) {
        throw source.error(line, found.fault());
      }
      return new PlainDocument(found.id(), requireNonNullElse(found.text(), ""), List.of());
    } catch (JsonProcessingException e) {
      JsonLocation place = requireNonNullElse(e.getLocation(), parser.currentLocation());
      throw source.error(Math.max(1, place.getLineNr()), JsonRecords.malformed(e));
    } catch (IOException e) {
      throw Failures.of(source.name(), e);
    }
  }
}
