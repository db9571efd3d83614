package org.shoalnlp.internal.io.html;

import java.util.Locale;
import org.shoalnlp.internal.primitive.Markup;
import org.shoalnlp.internal.text.Key;

/**
 * What the SVG drawings share. Their text is monospaced, so its width is known without a browser.
 */
final class Drawings {
  /** In pixels. */
  static final int LETTER = 8;

  private Drawings() {}

  /** Chinese characters and emoji are twice as wide as letters. */
  static int columns(String text) {
    return text.codePoints().map(c -> c >= 0x2e80 ? 2 : 1).sum();
  }

  /** Text with the middle of its base line at a point. */
  static String text(String kind, int x, int y, String text) {
    return "<text class=\""
        + kind
        + "\" x=\""
        + x
        + "\" y=\""
        + y
        + "\">"
        + Markup.escape(text)
        + "</text>";
  }

  /**
   * It shrinks to fit. A tap gives it the focus and so its full size, but it is no stop for Tab.
   */
  static String framed(Key<?> key, int width, int height, String content) {
    return String.format(
        Locale.ROOT,
        "<div class=\"drawing\" tabindex=\"-1\" role=\"img\" aria-label=\"%s\"><svg width=\"%2$d\""
            + " height=\"%3$d\" viewBox=\"0 0 %2$d %3$d\">%4$s</svg></div>\n",
        Meanings.heading(key),
        width,
        height,
        content);
  }
}
