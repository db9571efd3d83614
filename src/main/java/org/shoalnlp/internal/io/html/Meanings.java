package org.shoalnlp.internal.io.html;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Properties;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.primitive.Markup;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.Key;

/** Says in plain words what the labels of a layer mean, and how sure a model is. */
final class Meanings {
  /** An answer that its model is less sure of is marked as doubtful. */
  static final int DOUBTFUL_PERCENT = 60;

  private static final Properties LINES = read();

  private Meanings() {}

  private static Properties read() {
    Properties lines = new Properties();
    try {
      lines.load(new StringReader(Page.resource("meanings.properties")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return lines;
  }

  static String heading(Key<?> key) {
    String title = key.title();
    return LINES.getProperty("heading." + key.layer(), Forms.capitalized(title));
  }

  /**
   * A label such as {@code obl:tmod} or {@code NP-SBJ} may have that of its first part. Else empty.
   */
  static String of(Key<?> key, String label) {
    String own = LINES.getProperty(key.layer() + "." + label);
    return own != null
        ? own
        : LINES.getProperty(key.layer() + "." + label.replaceFirst("(?<=.)[-:=].*", ""), "");
  }

  /** The meaning, or else the label itself. */
  static String inWords(Key<?> key, String label) {
    String meaning = of(key, label);
    return meaning.isEmpty() ? label : meaning;
  }

  /** A line that explains each of the labels once. It can be read without a mouse. */
  static String legend(Key<?> key, Stream<String> labels) {
    String entries =
        labels
            .distinct()
            .filter(label -> !of(key, label).isEmpty())
            .map(
                label ->
                    "<span><b>"
                        + Markup.escape(label)
                        + "</b> "
                        + Markup.escape(of(key, label))
                        + "</span>")
            .collect(joining(" "));
    return entries.isEmpty() ? "" : "<p class=\"legend " + key.layer() + "\">" + entries + "</p>\n";
  }

  private static long percent(double confidence) {
    return Math.round(100 * confidence);
  }

  /** The attributes of an element of some classes that shows an answer. */
  static String answer(String classes, @Nullable Double confidence) {
    return confidence == null
        ? " class=\"" + classes + "\""
        : " class=\""
            + classes
            + (percent(confidence) < DOUBTFUL_PERCENT ? " doubtful" : "")
            + "\" title=\""
            + percent(confidence)
            + "% sure\"";
  }
}
