package org.shoalnlp.internal.io.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.source.RecordException;
import org.shoalnlp.internal.text.source.Source;
import org.shoalnlp.internal.uima.layers.Layers;

/** Reads bytes as the readers do, and shows the result as text. */
final class Reading {
  private Reading() {}

  static List<PlainDocument> documents(byte[] bytes, Format given) {
    return documents(bytes, given, RecordException::refuse);
  }

  static List<PlainDocument> documents(byte[] bytes, Format given, Consumer<RecordException> bad) {
    try (Source source = new Source("in", new ByteArrayInputStream(bytes), null)) {
      Format format = given != null ? given : Format.detect(source, TableColumns.USUAL);
      return Stream.generate(
              (format == Format.XMI ? Format.TEXT : format)
                      .reader(
                          source,
                          "in",
                          null,
                          new ReadOptions(TableColumns.USUAL, bad, false, Layers.KEYS))
                  ::next)
          .takeWhile(Objects::nonNull)
          .toList();
    }
  }

  static String as(Format output, byte[] bytes, Format given) {
    StringBuilder out = new StringBuilder();
    documents(bytes, given).forEach(document -> LineWriters.of(output).write(document, out));
    return out.toString();
  }

  static String as(Format output, String text, Format given) {
    return as(output, text.getBytes(UTF_8), given);
  }
}
