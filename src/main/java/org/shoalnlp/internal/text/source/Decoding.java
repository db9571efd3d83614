package org.shoalnlp.internal.text.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.ShoalException;

/**
 * Turns bytes into characters, and refuses bytes that the encoding does not allow. The choice of
 * encoding waits for the first byte beyond ASCII, however late in the file that comes.
 */
final class Decoding {
  private static final int BUFFER = 1 << 16;

  private final String name;
  private final InputStream in;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER);
  private @Nullable CharsetDecoder decoder;
  private boolean ended;
  private long line = 1;
  private char previous;

  Decoding(String name, InputStream in, @Nullable Charset given) throws IOException {
    this.name = name;
    this.in = in;
    fill();
    Charset charset = given != null ? given : Encodings.announced(bytes);
    decoder = charset == null ? null : charset.newDecoder();
  }

  private void fill() throws IOException {
    bytes.compact();
    if (!ended) {
      bytes.position(
          bytes.position() + in.readNBytes(bytes.array(), bytes.position(), bytes.remaining()));
      ended = bytes.hasRemaining();
    }
    bytes.flip();
  }

  /** Appends the next characters, and returns false at the end. */
  boolean appendTo(StringBuilder text) throws IOException {
    fill();
    String next = decoder == null ? leadingAscii() : "";
    if (next.isEmpty() && bytes.hasRemaining()) {
      chars.clear();
      decode();
      next = chars.flip().toString();
    }
    countLines(next);
    text.append(next);
    return !next.isEmpty() || bytes.hasRemaining();
  }

  private String leadingAscii() {
    byte[] array = bytes.array();
    int begin = bytes.position();
    int end = begin;
    while (end < bytes.limit() && array[end] >= 0) {
      end++;
    }
    bytes.position(end);
    return new String(array, begin, end - begin, ISO_8859_1);
  }

  private void countLines(String text) {
    for (int at = text.indexOf('\r'); at >= 0; at = text.indexOf('\r', at + 1)) {
      line++;
    }
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      line += (at == 0 ? previous : text.charAt(at - 1)) == '\r' ? 0 : 1;
    }
    previous = text.isEmpty() ? previous : text.charAt(text.length() - 1);
  }

  private void decode() {
    if (decoder == null) {
      Charset guess = Encodings.guess(bytes, ended);
      if (guess == null) {
        throw refused("not text, or in an encoding that cannot be told from its bytes");
      }
      decoder = guess.newDecoder();
    }
    // What precedes a bad byte is handed out first, so that the error has the right line.
    if (decoder.decode(bytes, chars, ended).isError() && chars.position() == 0) {
      throw refused("bytes that are not valid " + decoder.charset().name());
    }
  }

  private ShoalException refused(String cause) {
    return new ShoalException(
        name
            + ":"
            + line
            + ": "
            + cause
            + "; name the encoding with --encoding (in UIMA: sourceEncoding)");
  }
}
