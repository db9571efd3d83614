package org.shoalnlp.internal.io.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.shoalnlp.Span;
import org.shoalnlp.internal.primitive.Markup;

/** What all HTML pages share. A page holds its own style and needs no script and no network. */
public final class Page {
  public static final String TAIL = "</main>\n</body>\n</html>\n";

  private static final Map<String, Integer> HUES =
      Map.of(
          "NP", 212, "VP", 140, "PP", 38, "ADJP", 285, "ADVP", 330, "SBAR", 180, "ARG0", 212,
          "ARG1", 28, "ARG2", 285, "V", 140);

  private Page() {}

  public static String head(String title, String header) {
    return "<!DOCTYPE html>\n"
        + "<html lang=\"en\">\n"
        + "<head>\n"
        + "<meta charset=\"utf-8\">\n"
        + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none';"
        + " style-src 'unsafe-inline'\">\n"
        + "<title>"
        + Markup.escape(title)
        + "</title>\n<style>\n"
        + style()
        + "</style>\n</head>\n<body>\n<header><h1>"
        + Markup.escape(title)
        + "</h1>"
        + header
        + "</header>\n<main>\n";
  }

  public static String style() {
    try (InputStream in = Page.class.getResourceAsStream("page.css")) {
      return new String(requireNonNull(in).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Opens a coloured span. The same label always has the same colour. */
  public static String open(String kind, String label) {
    int hue =
        HUES.getOrDefault(
            label.replaceFirst("^B(?=.P$)|^[RC]-", ""), Math.floorMod(label.hashCode() * 47, 360));
    return "<span class=\"" + kind + "\" style=\"--hue:" + hue + "\">";
  }

  public static String close(String label) {
    return "<small>" + Markup.escape(label) + "</small></span>";
  }

  /** Text with spans of characters marked; they are in order and do not overlap. */
  public static String marked(String text, List<Span> spans) {
    StringBuilder out = new StringBuilder();
    int at = 0;
    for (Span span : spans) {
      out.append(Markup.escape(text.substring(at, span.begin())))
          .append(open("mark", span.label()));
      out.append(Markup.escape(text.substring(span.begin(), span.end())))
          .append(close(span.label()));
      at = span.end();
    }
    return out.append(Markup.escape(text.substring(at))).toString();
  }
}
