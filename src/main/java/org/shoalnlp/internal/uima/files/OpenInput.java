package org.shoalnlp.internal.uima.files;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.io.format.DocumentReader;
import org.shoalnlp.internal.io.format.Format;
import org.shoalnlp.internal.io.format.ReadOptions;
import org.shoalnlp.internal.io.format.TableColumns;
import org.shoalnlp.internal.primitive.Checksums;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.source.RecordException;
import org.shoalnlp.internal.text.source.SkippedInput;
import org.shoalnlp.internal.text.source.Source;
import org.shoalnlp.internal.uima.cas.InputColumns;
import org.shoalnlp.internal.uima.cas.Origin;
import org.shoalnlp.internal.uima.cas.Provenance;
import org.shoalnlp.internal.uima.cas.Xmi;
import org.shoalnlp.internal.uima.layers.Layers;

/** A file that is being read, a document at a time. */
public final class OpenInput implements Closeable {
  private final Input input;
  private final MessageDigest digest = Checksums.start();
  private final Source source;

  private final @Nullable SkippedInput skipped;

  /** Null for XMI, which is read straight into a CAS. */
  private final @Nullable DocumentReader reader;

  private @Nullable PlainDocument ahead;
  private int parts;
  private boolean finished;
  private boolean hasText;

  /**
   * Opens a file and reads ahead to its first document. Without a format or an encoding, it is
   * detected.
   *
   * @param skipped null to stop at the first bad record
   */
  public OpenInput(
      Input input,
      InputStream standard,
      @Nullable Format format,
      @Nullable String encoding,
      TableColumns columns,
      boolean joinTexts,
      @Nullable SkippedInput skipped) {
    this.input = input;
    this.skipped = skipped;
    try {
      InputStream stream = input.open(standard);
      try {
        source = new Source(input.location(), new DigestInputStream(stream, digest), encoding);
        Format chosen = format != null ? format : Format.detect(source, columns);
        Consumer<RecordException> bad = skipped == null ? RecordException::refuse : skipped::record;
        reader =
            chosen == Format.XMI && !source.peek(1).isEmpty()
                ? null
                : (chosen == Format.XMI ? Format.TEXT : chosen)
                    .reader(
                        source,
                        input.name(),
                        input.path(),
                        new ReadOptions(columns, bad, joinTexts, Layers.KEYS));
        ahead = reader == null ? null : reader.next();
      } catch (ShoalException e) {
        stream.close();
        throw e;
      }
    } catch (IOException e) {
      throw Failures.of(input.location(), e);
    }
  }

  /** Finds a fault in XMI before a CAS has been promised the document. */
  public void tryXmi(Supplier<JCas> scratch, boolean lenient) {
    if (reader == null) {
      Xmi.read(
          Source.of(source.name(), source.peek(Integer.MAX_VALUE - 1)), scratch.get(), lenient);
    }
  }

  /** The file and the line that reading has reached. */
  public String place() {
    return source.name() + ":" + (source.line() + 1);
  }

  private @Nullable PlainDocument readAhead(DocumentReader from) {
    try {
      return from.next();
    } catch (ShoalException e) {
      if (skipped == null) {
        throw e;
      }
      skipped.file(e, false);
      return null;
    }
  }

  public boolean isFinished() {
    return finished;
  }

  /** Whether several documents were read and all were empty, as from a table's wrong column. */
  public boolean hasOnlyEmptyRecords() {
    return parts > 1 && !hasText;
  }

  public String name() {
    return source.name();
  }

  /** Fills a CAS with the next document. */
  public void readInto(JCas cas, long sequence, boolean lenient) {
    String id = input.name();
    if (reader == null) {
      Xmi.read(source, cas, lenient);
      Provenance.start(cas, List.of()).setRecord(source.name(), 0);
    } else {
      long line = reader.line();
      PlainDocument document = requireNonNull(ahead);
      Map<String, String> cells = reader.kept();
      ahead = readAhead(reader);
      id = document.id();
      hasText = hasText || !document.text().isBlank();
      Layers.write(document, cas);
      Provenance.of(cas).setRecord(source.name(), line);
      InputColumns.add(cas, cells);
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
