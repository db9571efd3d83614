package org.shoalnlp.internal.text.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Turns bytes into characters, and notes the places of bytes that the encoding does not allow. The
 * choice of encoding waits for the first byte beyond ASCII, however late in the file that comes.
 */
final class Decoding {
  static final char UNREADABLE = 0xfffd;

  private static final int BUFFER = 1 << 16;

  /** Bytes that gave no character, at a place that counts from the start of the text. */
  record Fault(long place, long line, String cause) {}

  private final Queue<Fault> faults = new ArrayDeque<>();
  private final boolean detected;
  private final InputStream in;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER);
  private @Nullable CharsetDecoder decoder;
  private boolean ended;
  private boolean unclear;
  private int strays;
  private long length;
  private long line = 1;
  private char previous;

  Decoding(InputStream in, @Nullable Charset given) throws IOException {
    detected = given == null;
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
    long before = length;
    if (next.isEmpty() && bytes.hasRemaining()) {
      decode(text);
    } else {
      append(next, text);
    }
    return length > before || bytes.hasRemaining();
  }

  private void append(String next, StringBuilder text) {
    countLines(next);
    length += next.length();
    text.append(next);
  }

  /** Forgets the faults before a place, and returns the first of them. */
  @Nullable Fault passFaults(long place) {
    Fault first = null;
    while (!faults.isEmpty() && faults.element().place < place) {
      Fault fault = faults.remove();
      first = first == null ? fault : first;
    }
    return first;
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

  private CharsetDecoder decoder() {
    if (decoder == null) {
      Charset guess = Encodings.guess(bytes, ended);
      unclear = guess == null;
      decoder = requireNonNullElse(guess, US_ASCII).newDecoder();
    } else if (detected
        && decoder.charset().equals(MixedText.WINDOWS)
        && MixedText.matches(bytes)) {
      decoder = UTF_8.newDecoder();
    }
    return decoder;
  }

  private void decode(StringBuilder text) {
    CharsetDecoder chosen = decoder();
    while (true) {
      CoderResult result = chosen.decode(bytes, chars.clear(), ended);
      strays = chars.position() > 0 ? 0 : strays;
      append(chars.flip().toString(), text);
      if (!result.isError()) {
        return;
      }
      char stray =
          detected && chosen.charset().equals(UTF_8)
              ? MixedText.stray(bytes, result.length(), previous, strays++)
              : 0;
      if (stray == 0) {
        noteFault(chosen.charset());
      }
      bytes.position(bytes.position() + (stray == 0 ? result.length() : 1));
      append(String.valueOf(stray == 0 ? UNREADABLE : stray), text);
    }
  }

  private void noteFault(Charset charset) {
    if (previous != UNREADABLE) {
      faults.add(
          new Fault(
              length,
              line,
              (unclear
                      ? "not text, or in an encoding that cannot be told from its bytes"
                      : "bytes that are not valid " + charset.name())
                  + "; name the encoding with --encoding (in UIMA: sourceEncoding)"));
    }
  }
}
