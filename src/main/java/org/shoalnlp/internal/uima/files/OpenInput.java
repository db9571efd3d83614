package org.shoalnlp.internal.uima.files;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.io.format.DocumentReader;
import org.shoalnlp.internal.io.format.Format;
import org.shoalnlp.internal.io.format.TableColumns;
import org.shoalnlp.internal.primitive.Checksums;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.primitive.Locations;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.source.Source;
import org.shoalnlp.internal.uima.cas.Origin;
import org.shoalnlp.internal.uima.cas.Xmi;
import org.shoalnlp.internal.uima.layers.Layers;

/** A file that is being read, a document at a time. */
public final class OpenInput implements Closeable {
  private final Input input;
  private final MessageDigest digest = Checksums.start();
  private final Source source;
  private final Format format;
  private final TableColumns columns;
  private @Nullable DocumentReader reader;
  private @Nullable PlainDocument ahead;
  private int parts;
  private boolean finished;

  /** Without a format or an encoding, it is detected. */
  public OpenInput(
      Input input,
      InputStream standard,
      @Nullable Format format,
      @Nullable String encoding,
      TableColumns columns) {
    this.columns = columns;
    this.input = input;
    try {
      InputStream stream = input.path() == null ? standard : Locations.open(input.path());
      try {
        source = new Source(input.location(), new DigestInputStream(stream, digest), encoding);
        this.format = format != null ? format : Format.detect(source, columns);
      } catch (ShoalException e) {
        stream.close();
        throw e;
      }
    } catch (IOException e) {
      throw Failures.of(input.location(), e);
    }
  }

  public boolean isFinished() {
    return finished;
  }

  /** Fills a CAS with the next document. */
  public void readInto(JCas cas, long sequence, boolean lenient) {
    String id = input.name();
    if (format == Format.XMI && !source.peek(1).isEmpty()) {
      Xmi.read(source, cas, lenient);
    } else {
      if (reader == null) {
        reader = format.reader(source, id, input.path(), columns);
        ahead = reader.next();
      }
      PlainDocument document = requireNonNull(ahead);
      ahead = reader.next();
      id = document.id();
      Layers.write(document, cas);
    }
    finished = ahead == null;
    String uri =
        input.path() == null ? "" : input.path().toAbsolutePath().normalize().toUri().toString();
    new Origin(
            sequence,
            input.name(),
            uri,
            ++parts,
            finished,
            finished ? Checksums.finish(digest) : "")
        .writeTo(cas, id);
  }

  @Override
  public void close() {
    source.close();
  }
}
