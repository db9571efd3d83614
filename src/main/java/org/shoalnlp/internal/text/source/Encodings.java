package org.shoalnlp.internal.text.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.primitive.SettingException;

/** Tells encodings apart by their bytes. */
public final class Encodings {
  private static final Pattern DECLARATION =
      Pattern.compile("<\\?xml[^>]*encoding=[\"']([\\w.-]+)[\"']");

  private static final Pattern META =
      Pattern.compile("(?is)\\s*<.*?<meta\\s[^>]*charset=[\"']?([\\w.-]+)");

  private Encodings() {}

  /** Files that claim these encodings mostly use the larger ones that Windows made of them. */
  static Charset asBrowsersRead(Charset charset) {
    return switch (charset.name()) {
      case "ISO-8859-1", "US-ASCII" -> Charset.forName("windows-1252");
      case "GB2312", "GBK" -> Charset.forName("GB18030");
      default -> charset;
    };
  }

  public static Charset named(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new SettingException(
          "unknown encoding '"
              + name
              + "'; some known ones are UTF-8, UTF-16, windows-1252, GB18030 and Big5");
    }
  }

  /** Bytes in the encoding that they claim to have; empty if that is unknown or does not fit. */
  public static Optional<String> decode(byte[] bytes, String claimed) {
    try {
      Charset charset = asBrowsersRead(Charset.forName(claimed));
      // Programs that know no better claim a Western encoding for UTF-8.
      boolean misnamed = charset.equals(MixedText.WINDOWS) && isUtf8(ByteBuffer.wrap(bytes), true);
      return misnamed
          ? Optional.empty()
          : Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (IllegalArgumentException | CharacterCodingException e) {
      return Optional.empty();
    }
  }

  /** What the start of a file announces by a byte-order mark, zero bytes or an XML declaration. */
  static @Nullable Charset announced(ByteBuffer bytes) {
    String start = ISO_8859_1.decode(bytes.slice(0, Math.min(bytes.remaining(), 200))).toString();
    if (start.startsWith("\377\376\0\0") || start.startsWith("\0\0\376\377")) {
      return Charset.forName("UTF-32");
    } else if (start.startsWith("\377\376") || start.startsWith("\376\377")) {
      return StandardCharsets.UTF_16;
    } else if (start.startsWith("\357\273\277")) {
      return UTF_8;
    }
    int[] zeros = new int[2];
    for (int i = 0; i < start.length(); i++) {
      zeros[i % 2] += start.charAt(i) == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > Math.max(1, start.length() / 6)) {
      return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }
    Matcher declaration = DECLARATION.matcher(start);
    if (declaration.lookingAt()) {
      return declared(declaration.group(1));
    }
    Matcher meta =
        META.matcher(ISO_8859_1.decode(bytes.slice(0, Math.min(bytes.remaining(), 2048))));
    Charset page = meta.lookingAt() ? declared(meta.group(1)) : null;
    // A page that was saved again as UTF-8 keeps its old meta element.
    return page == null || isUtf8(bytes, false) ? null : asBrowsersRead(page);
  }

  /**
   * An editor that re-encodes a file leaves "UTF-8" or "UTF-16" standing, so those prove nothing.
   */
  private static @Nullable Charset declared(String name) {
    return !name.matches("(?i)utf.*|[^a-z].*") && Charset.isSupported(name)
        ? Charset.forName(name)
        : null;
  }

  private static boolean isUtf8(ByteBuffer sample, boolean complete) {
    CharBuffer chars = CharBuffer.allocate(sample.remaining());
    UTF_8
        .newDecoder()
        .onMalformedInput(CodingErrorAction.REPLACE)
        .replaceWith("\uffff")
        .decode(sample.slice(), chars, complete);
    long broken = chars.flip().chars().filter(c -> c == 0xffff).count();
    return chars.chars().filter(c -> c >= 0x80).count() - broken >= 2 * broken;
  }

  /** The encoding of a sample that starts with a byte beyond ASCII, or null if it is unclear. */
  static @Nullable Charset guess(ByteBuffer sample, boolean complete) {
    return isUtf8(sample, complete) || MixedText.matches(sample)
        ? UTF_8
        : EncodingDetector.guess(sample).orElseGet(() -> guessFromLittle(sample));
  }

  /** For a few words, on which ICU is no better than chance, and for users who leave it out. */
  private static @Nullable Charset guessFromLittle(ByteBuffer sample) {
    Pairs pairs = new Pairs(sample.slice());
    // Korean shares the first half of the common Chinese range, and puts spaces between its words.
    if (pairs.spaced > 0
        && pairs.bothHigh == pairs.all
        && pairs.beyondKorean == 0
        && pairs.all == pairs.commonInGb) {
      return null;
    }
    if (pairs.commonInGb >= 0.8 * pairs.all) {
      return Charset.forName("GB18030");
    }
    if (pairs.bothHigh >= 0.3 * pairs.all && pairs.all > 3) {
      if (pairs.commonInBig5 >= 0.9 * pairs.all) {
        return Charset.forName("Big5");
      }
      if (pairs.commonInGb >= 0.4 * pairs.all) {
        return Charset.forName("GB18030");
      }
    }
    return pairs.longestRun <= 4 && pairs.controls == 0 ? Charset.forName("windows-1252") : null;
  }

  /** Counts of the bytes beyond ASCII, read as the two-byte characters of a Chinese encoding. */
  private static final class Pairs {
    int all;
    int bothHigh;
    int commonInGb;
    int commonInBig5;
    int longestRun;
    int controls;
    int spaced;
    int beyondKorean;

    Pairs(ByteBuffer bytes) {
      int run = 0;
      for (int i = 0; i < bytes.limit(); i++) {
        int lead = bytes.get(i) & 0xff;
        if (lead < 0x80) {
          controls += lead < 7 ? 1 : 0;
          run = 0;
          continue;
        }
        int trail = ++i < bytes.limit() ? bytes.get(i) & 0xff : 0;
        all++;
        bothHigh += trail >= 0x80 ? 1 : 0;
        commonInGb +=
            trail >= 0xa1
                    && ((lead >= 0xa1 && lead <= 0xa3)
                        || (lead >= 0xb0 && lead <= 0xd7)
                        || (lead == 0xa8 && trail <= 0xba))
                ? 1
                : 0;
        commonInBig5 +=
            lead >= 0xa1 && lead <= 0xc6 && (trail >= 0xa1 || (trail >= 0x40 && trail < 0x7f))
                ? 1
                : 0;
        beyondKorean += lead < 0xb0 || lead > 0xc8 ? 1 : 0;
        spaced += i + 2 < bytes.limit() && bytes.get(i + 1) == ' ' && bytes.get(i + 2) < 0 ? 1 : 0;
        run = trail >= 0x80 ? run + 2 : 0;
        longestRun = Math.max(longestRun, run);
      }
    }
  }
}
