package org.shoalnlp.internal.text.source;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.stream.IntStream;

/** ICU's guess at an encoding, where ICU4J is on the classpath and has enough bytes to be sure. */
final class EncodingDetector {
  private static final int LEAST_BYTES_BEYOND_ASCII = 40;

  /**
   * ICU's confidence in a single-byte encoding is the share of common trigrams, and seldom higher.
   */
  private static final int LEAST_CONFIDENCE = 30;

  private EncodingDetector() {}

  static Optional<Charset> guess(ByteBuffer sample) {
    byte[] bytes = new byte[sample.remaining()];
    sample.slice().get(bytes);
    if (IntStream.range(0, bytes.length).filter(i -> bytes[i] < 0).count()
        < LEAST_BYTES_BEYOND_ASCII) {
      return Optional.empty();
    }
    try {
      CharsetMatch match = new CharsetDetector().setText(bytes).detect();
      if (match == null
          || match.getConfidence() < LEAST_CONFIDENCE
          || match.getName().matches("UTF.*|IBM.*")
          || !Charset.isSupported(match.getName())) {
        return Optional.empty();
      }
      return Optional.of(Encodings.asBrowsersRead(Charset.forName(match.getName())));
    } catch (NoClassDefFoundError e) {
      return Optional.empty();
    }
  }
}
