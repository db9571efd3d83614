package org.shoalnlp.internal.app.spark;

import static java.util.Objects.requireNonNullElse;

import java.io.InputStream;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.io.format.DocumentReader;
import org.shoalnlp.internal.io.format.Format;
import org.shoalnlp.internal.io.format.JsonRecords;
import org.shoalnlp.internal.io.format.TableColumns;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.primitive.Markup;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.source.Source;

/**
 * The documents of one file, each with its text or with the reason why it has none. A fault ends
 * the file, except in JSON Lines, where it costs only its own line.
 */
public final class FileDocuments implements Iterator<JsonRecords.Found> {
  private final String name;
  private final TableColumns columns;
  private @Nullable Source source;
  private @Nullable DocumentReader reader;
  private JsonRecords.@Nullable Found ahead;
  private long lines;

  /** Without a format, it is detected. */
  public FileDocuments(
      String name, Callable<InputStream> opening, @Nullable Format format, TableColumns columns) {
    this.name = name;
    this.columns = columns;
    ahead =
        guarded(
            () -> {
              Source opened = new Source(name, Failures.unwrapping(opening), null);
              source = opened;
              Format chosen = format != null ? format : Format.detect(opened, columns);
              if (!Set.of(Format.TEXT, Format.HTML, Format.JSON, Format.CSV).contains(chosen)) {
                throw opened.error(
                    1,
                    "this is a "
                        + chosen.label()
                        + " corpus, and the job reads only text, html, json, csv and parquet");
              }
              // An array, or objects that span lines, can only be read as a whole.
              if (chosen != Format.JSON || opened.peek(100).matches("(?s)\\s*(\\[|\\{\\h*\\R).*")) {
                reader = chosen.reader(opened, name, null, columns);
              }
              return read();
            });
  }

  private JsonRecords.@Nullable Found guarded(Supplier<JsonRecords.@Nullable Found> step) {
    try {
      JsonRecords.Found found = step.get();
      if (found == null) {
        close();
      }
      return found;
    } catch (ShoalException e) {
      close();
      return new JsonRecords.Found(name, null, Failures.describe(e));
    }
  }

  private void close() {
    Source closing = source;
    source = null;
    if (closing != null) {
      closing.close();
    }
  }

  private JsonRecords.@Nullable Found read() {
    if (source == null) {
      return null;
    } else if (reader != null) {
      PlainDocument document = reader.next();
      return document == null ? null : new JsonRecords.Found(document.id(), document.text(), null);
    }
    for (String line = source.readLine(); line != null; line = source.readLine()) {
      if (!line.isBlank()) {
        JsonRecords.Found found =
            JsonRecords.line(line, columns, DocumentReader.recordId(name, ++lines));
        return found.fault() == null
            ? new JsonRecords.Found(found.id(), requireNonNullElse(found.text(), ""), null)
            : new JsonRecords.Found(
                found.id(),
                null,
                Failures.describe(source.error(found.fault() + ", in " + Markup.quote(line))));
      }
    }
    return null;
  }

  @Override
  public boolean hasNext() {
    return ahead != null;
  }

  @Override
  public JsonRecords.Found next() {
    JsonRecords.Found next = ahead;
    if (next == null) {
      throw new NoSuchElementException();
    }
    ahead = guarded(this::read);
    return next;
  }
}
