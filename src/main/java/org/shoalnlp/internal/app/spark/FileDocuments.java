package org.shoalnlp.internal.app.spark;

import java.io.InputStream;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.io.format.DocumentReader;
import org.shoalnlp.internal.io.format.Format;
import org.shoalnlp.internal.io.format.ReadOptions;
import org.shoalnlp.internal.io.format.TableColumns;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.source.RecordException;
import org.shoalnlp.internal.text.source.Source;

/**
 * The documents of one file, each with its text or with the reason why it has none. A bad record
 * costs only itself.
 */
public final class FileDocuments implements Iterator<FileDocuments.Found> {
  /** A document, or else why there is none. */
  public record Found(String id, @Nullable PlainDocument document, @Nullable String fault) {}

  /** The formats that hold raw text. */
  public static final List<Format> FORMATS =
      List.of(Format.TEXT, Format.HTML, Format.EMAIL, Format.MARKDOWN, Format.JSON, Format.CSV);

  private final String name;
  private @Nullable Source source;
  private DocumentReader reader = () -> null;
  private @Nullable Found ahead;
  private boolean hasRecords;

  /** Without a format, it is detected. */
  public FileDocuments(
      String name, Callable<InputStream> opening, @Nullable Format format, TableColumns columns) {
    this.name = name;
    try {
      Source opened = new Source(name, Failures.unwrapping(opening), null);
      source = opened;
      Format chosen = format != null ? format : Format.detect(opened, columns);
      if (!FORMATS.contains(chosen)) {
        throw opened.fatal(
            1, "this is a " + chosen.label() + " corpus, and the job reads only raw text");
      }
      Consumer<RecordException> raise =
          fault -> {
            throw fault;
          };
      reader = chosen.reader(opened, name, null, new ReadOptions(columns, raise, false, List.of()));
      hasRecords = chosen == Format.JSON || chosen == Format.CSV;
      ahead = read();
    } catch (ShoalException e) {
      ahead = failed(e);
    }
  }

  private @Nullable Found read() {
    try {
      PlainDocument document = reader.next();
      if (document == null) {
        close();
        return null;
      }
      return new Found(document.id(), document, null);
    } catch (ShoalException e) {
      return hasRecords && e instanceof RecordException bad
          ? new Found(bad.id().orElse(name), null, Failures.describe(bad))
          : failed(e);
    }
  }

  private Found failed(ShoalException fault) {
    close();
    return new Found(name, null, Failures.describe(fault));
  }

  private void close() {
    Source closing = source;
    source = null;
    reader = () -> null;
    if (closing != null) {
      closing.close();
    }
  }

  @Override
  public boolean hasNext() {
    return ahead != null;
  }

  @Override
  public Found next() {
    Found next = ahead;
    if (next == null) {
      throw new NoSuchElementException();
    }
    ahead = read();
    return next;
  }
}
