package org.shoalnlp.internal.layer.pos.chinese;

import com.ibm.icu.text.Transliterator;
import org.shoalnlp.internal.primitive.MissingLibraryException;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.Typography;

/**
 * Spells traditional characters as simplified ones, so that the scripts share their evidence. A
 * model holds its own table, and so needs ICU4J only while it is trained.
 */
public final class Scripts {
  private static final char FIRST = '\u3400';
  private static final char LAST = '\u9fff';

  private final char[] simplified;

  private Scripts(char[] simplified) {
    this.simplified = simplified;
  }

  public static Scripts fromUnicode() {
    try {
      Transliterator transliterator = Transliterator.getInstance("Traditional-Simplified");
      char[] simplified = new char[LAST - FIRST + 1];
      for (char c = FIRST; c <= LAST; c++) {
        String plain = transliterator.transliterate(String.valueOf(c));
        simplified[c - FIRST] = plain.length() == 1 ? plain.charAt(0) : c;
      }
      return new Scripts(simplified);
    } catch (NoClassDefFoundError e) {
      throw new MissingLibraryException(
          "to train the method characters, add com.ibm.icu:icu4j to your dependencies", e);
    }
  }

  /** The spelling that features see: simplified and half-width, with every digit a zero. */
  public String fold(String text) {
    char[] chars = (text.length() > 2 ? Typography.seen(text) : text).toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = Forms.halfWidth(chars[i]);
      chars[i] =
          switch (c) {
            case '「', '『' -> '“';
            case '」', '』' -> '”';
            default ->
                c >= FIRST && c <= LAST ? simplified[c - FIRST] : Character.isDigit(c) ? '0' : c;
          };
    }
    return new String(chars);
  }

  public void write(ModelOutput out) {
    for (int i = 0; i < simplified.length; i++) {
      out.signed(simplified[i] - FIRST - i);
    }
  }

  public static Scripts read(ModelInput in) {
    char[] simplified = new char[LAST - FIRST + 1];
    for (int i = 0; i < simplified.length; i++) {
      simplified[i] = (char) (FIRST + i + in.signed());
    }
    return new Scripts(simplified);
  }
}
