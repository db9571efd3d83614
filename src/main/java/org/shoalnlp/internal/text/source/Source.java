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

  /** Enough bytes for all that is decoded while a format is told. */
  private static final int REWIND = 1 << 19;

  private static final int PIECE = 1024;

  private final String name;
  private final InputStream in;
  private final Decoding decoding;
  private final StringBuilder buffer = new StringBuilder();
  private int position;
  private long line;

  /** The characters that have left the buffer. */
  private long dropped;

  private boolean inOverlongLine;
  private boolean afterBlankLine;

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
      in.mark(REWIND);
      decoding = new Decoding(in, encoding == null ? null : Encodings.named(encoding));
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
        dropped += position;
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

  /**
   * The next characters, or fewer at the end, without using them up. Bytes that cannot be decoded
   * show as U+FFFD, and are refused only when they are used up.
   */
  public String peek(int count) {
    return peek(0, count);
  }

  /** The same from so many characters ahead. */
  public String peek(int ahead, int count) {
    int end = has(ahead + count) ? position + ahead + count : buffer.length();
    return buffer.substring(Math.min(end, position + ahead), end);
  }

  /** Uses up characters that {@link #peek} has shown, and counts the lines that end among them. */
  public void skip(int count) {
    has(count + 1);
    for (int end = position + count; position < end; position++) {
      char c = buffer.charAt(position);
      if (c == '\n'
          || (c == '\r'
              && (position + 1 == buffer.length() || buffer.charAt(position + 1) != '\n'))) {
        line++;
      }
    }
    afterBlankLine = false;
    requireDecoded();
  }

  /** Uses up the next characters, or fewer at the end. */
  public String take(int count) {
    String text = peek(count);
    skip(text.length());
    return text;
  }

  private void requireDecoded() {
    Decoding.Fault fault = decoding.passFaults(dropped + position);
    if (fault != null) {
      throw error(fault.line(), fault.cause());
    }
  }

  /** Passes over the rest of a line, however long or damaged. Returns whether it was blank. */
  public boolean dropLine() {
    boolean blank = true;
    for (;
        has(1) && buffer.charAt(position) != '\n' && buffer.charAt(position) != '\r';
        position++) {
      blank &= Character.isWhitespace(buffer.charAt(position));
      decoding.passFaults(dropped + position + 1);
    }
    line += inOverlongLine ? 0 : 1;
    blank &= !inOverlongLine;
    inOverlongLine = false;
    passLineEnd();
    return blank;
  }

  /** Passes over the rest of a block of lines, unless the line last read has ended it. */
  public void dropBlock() {
    while (!afterBlankLine) {
      afterBlankLine = dropLine();
    }
  }

  private void passLineEnd() {
    if (has(1) && buffer.charAt(position++) == '\r' && has(1) && buffer.charAt(position) == '\n') {
      position++;
    }
  }

  /** All the bytes, unpacked, for a format that names its own encodings. Nothing may be used up. */
  public byte[] bytes(int most) {
    try {
      in.reset();
      return in.readNBytes(most);
    } catch (IOException e) {
      throw Failures.of(name, e);
    }
  }

  /** The next line without its ending, which may be LF, CRLF or CR; null at the end. */
  public @Nullable String readLine() {
    if (inOverlongLine) {
      dropLine();
    }
    afterBlankLine = !has(1);
    if (afterBlankLine) {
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
    passLineEnd();
    afterBlankLine = text.isBlank();
    requireDecoded();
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
        inOverlongLine = true;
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

  public RecordException error(String cause) {
    return error(line, cause);
  }

  /** A fault that need not harm the records after it. */
  public RecordException error(long at, String cause) {
    return new RecordException(name + ":" + at + ": " + cause, null);
  }

  /** A fault after which no reader can find its place again. */
  public ShoalException fatal(long at, String cause) {
    return new ShoalException(name + ":" + at + ": " + cause);
  }

  /** The rest of the characters for an XML parser, with spaces for those that XML forbids. */
  public Reader xml() {
    return new Reader() {
      @Override
      public int read(char[] target, int offset, int length) {
        String next;
        try {
          next = take(length);
        } catch (RecordException e) {
          throw new ShoalException(Failures.describe(e), e);
        }
        for (int i = 0; i < next.length(); i++) {
          target[offset + i] = Markup.isForbidden(next.charAt(i)) ? ' ' : next.charAt(i);
        }
        return next.isEmpty() && length > 0 ? -1 : next.length();
      }

      @Override
      public void close() {}
    };
  }

  /**
   * Shows a library's parser up to so many of the next characters, and uses none up. So a record
   * that proves bad can be read again in another way, or cost only its first line.
   */
  public Reader preview(int most) {
    return new Reader() {
      private int shown;

      @Override
      public int read(char[] target, int offset, int length) {
        String next = peek(shown, Math.min(Math.min(length, PIECE), most - shown));
        next.getChars(0, next.length(), target, offset);
        shown += next.length();
        return next.isEmpty() && length > 0 ? -1 : next.length();
      }

      @Override
      public void close() {}
    };
  }

  /** The line that starts so many characters ahead, with its ending, or its first characters. */
  public String peekLine(int ahead, int most) {
    int length = 0;
    while (length < most && has(ahead + length + 1)) {
      char c = buffer.charAt(position + ahead + length++);
      if (c == '\n' || (c == '\r' && !peek(ahead + length, 1).equals("\n"))) {
        break;
      }
    }
    return peek(ahead, length);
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
