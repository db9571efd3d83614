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
      Map.ofEntries(
          Map.entry("NP", 212),
          Map.entry("VP", 140),
          Map.entry("PP", 38),
          Map.entry("ADJP", 285),
          Map.entry("ADVP", 330),
          Map.entry("SBAR", 180),
          Map.entry("ARG0", 212),
          Map.entry("ARG1", 28),
          Map.entry("ARG2", 285),
          Map.entry("V", 140),
          Map.entry("PER", 265),
          Map.entry("ORG", 190),
          Map.entry("LOC", 28),
          Map.entry("MISC", 330),
          Map.entry("DATE", 140),
          Map.entry("TIME", 140),
          Map.entry("MONEY", 55),
          Map.entry("PERCENT", 55));

  private Page() {}

  public static String head(String title, String header) {
    return head(title, "", header);
  }

  static String head(String title, String moreStyle, String header) {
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
        + moreStyle
        + "</style>\n</head>\n<body>\n<header><h1>"
        + Markup.escape(title)
        + "</h1>"
        + header
        + "</header>\n<main>\n";
  }

  public static String style() {
    return resource("page.css");
  }

  static String resource(String name) {
    try (InputStream in = Page.class.getResourceAsStream(name)) {
      return new String(requireNonNull(in).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Opens a coloured span. */
  public static String open(String kind, String label) {
    return "<span class=\"" + kind + "\"" + hue(label) + ">";
  }

  /** The attribute that gives an element a label's colour, which is always the same. */
  static String hue(String label) {
    int hue =
        HUES.getOrDefault(
            label.replaceFirst("^B(?=.P$)|^[RC]-", ""), Math.floorMod(label.hashCode() * 47, 360));
    return " style=\"--hue:" + hue + "\"";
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
