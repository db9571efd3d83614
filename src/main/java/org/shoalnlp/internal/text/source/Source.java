package org.shoalnlp.internal.text.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.primitive.Limits;
import org.shoalnlp.internal.primitive.Locations;
import org.shoalnlp.internal.primitive.Markup;

/** The one way into every file: it unpacks gzip, decodes, and counts lines for error messages. */
public final class Source implements Closeable {
  private static final int GZIP_MAGIC = 0x1f8b;

  /** Enough bytes to hold the names of the first few files of an archive. */
  private static final int SIGNATURE = 4096;

  private final String name;
  private final InputStream in;
  private final Decoding decoding;
  private final StringBuilder buffer = new StringBuilder();
  private int position;
  private long line;

  /** Takes over a stream. Without an encoding, it is detected. */
  public Source(String name, InputStream stream, @Nullable String encoding) {
    this.name = name;
    try {
      InputStream buffered = new BufferedInputStream(stream);
      buffered.mark(2);
      boolean packed = ((buffered.read() << 8) | buffered.read()) == GZIP_MAGIC;
      buffered.reset();
      in = packed ? unpacked(buffered) : buffered;
      in.mark(SIGNATURE);
      ForeignFiles.refuseBinary(name, new String(in.readNBytes(SIGNATURE), ISO_8859_1));
      in.reset();
      decoding = new Decoding(name, in, encoding == null ? null : Encodings.named(encoding));
    } catch (IOException e) {
      throw Failures.of(name, e);
    }
    position = has(1) && buffer.charAt(0) == 0xfeff ? 1 : 0;
  }

  private static InputStream unpacked(InputStream packed) throws IOException {
    InputStream patient =
        new FilterInputStream(packed) {
          /** Gzip files may be joined. Java reads on only if it is told that there may be more. */
          @Override
          public int available() {
            return 1;
          }
        };
    return new BufferedInputStream(new GZIPInputStream(patient, 1 << 16));
  }

  /** A file whose encoding is to be detected. */
  public static Source open(Path file) throws IOException {
    InputStream in = Locations.open(file);
    try {
      return new Source(file.toString(), in, null);
    } catch (RuntimeException e) {
      in.close();
      throw e;
    }
  }

  /** Text that is already in memory. */
  public static Source of(String name, String text) {
    return new Source(name, new ByteArrayInputStream(text.getBytes(UTF_8)), UTF_8.name());
  }

  /** Refuses an encoding that Java does not know. */
  public static void requireEncoding(String name) {
    Encodings.named(name);
  }

  public String name() {
    return name;
  }

  /** Whether that many characters are left. */
  private boolean has(int count) {
    try {
      while (buffer.length() - position < count) {
        buffer.delete(0, position);
        position = 0;
        if (!decoding.appendTo(buffer)) {
          return false;
        }
      }
      return true;
    } catch (IOException e) {
      throw Failures.of(name, e);
    }
  }

  /** The next characters, or fewer at the end, without using them up. */
  public String peek(int count) {
    int available = has(count) ? count : buffer.length() - position;
    return buffer.substring(position, position + available);
  }

  /** Uses up characters that {@link #peek} has shown. */
  public void skip(int count) {
    position += count;
  }

  /** The next line without its ending, which may be LF, CRLF or CR; null at the end. */
  public @Nullable String readLine() {
    if (!has(1)) {
      return null;
    }
    line++;
    int length = lineLength();
    // Files that were joined together have a byte-order mark at each joint.
    String text =
        buffer.substring(
            position + (length > 0 && buffer.charAt(position) == 0xfeff ? 1 : 0),
            position + length);
    position += length;
    if (has(1) && buffer.charAt(position++) == '\r' && has(1) && buffer.charAt(position) == '\n') {
      position++;
    }
    return text;
  }

  private int lineLength() {
    int length = 0;
    while (has(length + 1)) {
      int end = position + length;
      while (end < buffer.length() && buffer.charAt(end) != '\n' && buffer.charAt(end) != '\r') {
        end++;
      }
      length = end - position;
      if (length > Limits.LINE) {
        throw error("the line is longer than the limit of " + Limits.LINE + " characters");
      }
      if (end < buffer.length()) {
        break;
      }
    }
    return length;
  }

  /** The number of the line last read. */
  public long line() {
    return line;
  }

  public ShoalException error(String cause) {
    return error(line, cause);
  }

  public ShoalException error(long at, String cause) {
    return new ShoalException(name + ":" + at + ": " + cause);
  }

  /** The rest of the characters for an XML parser, with spaces for those that XML forbids. */
  public Reader xml() {
    return reader(true);
  }

  /** The rest of the characters, for a library's parser. */
  public Reader reader() {
    return reader(false);
  }

  private Reader reader(boolean forXml) {
    return new Reader() {
      @Override
      public int read(char[] target, int offset, int length) {
        String next = peek(length);
        Source.this.skip(next.length());
        for (int i = 0; i < next.length(); i++) {
          target[offset + i] = forXml && Markup.isForbidden(next.charAt(i)) ? ' ' : next.charAt(i);
        }
        return next.isEmpty() && length > 0 ? -1 : next.length();
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw Failures.of(name, e);
    }
  }
}
