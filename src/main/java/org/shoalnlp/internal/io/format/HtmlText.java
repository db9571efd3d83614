package org.shoalnlp.internal.io.format;

import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;
import org.shoalnlp.internal.primitive.Limits;
import org.shoalnlp.internal.text.source.Source;

/** The text that a browser would show of a page, with a blank line between its blocks. */
final class HtmlText implements NodeFilter {
  private static final Set<String> UNSEEN =
      Set.of(
          "head",
          "script",
          "style",
          "template",
          "noscript",
          "svg",
          "iframe",
          "object",
          "select",
          "rt",
          "rp");

  private static final Set<String> BLOCKS =
      Set.of(
          ("address article aside blockquote body button caption center dd details dialog div dl dt"
                  + " fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hr legend li"
                  + " main menu nav ol p pre section summary table td th tr ul")
              .split(" ", -1));

  private final StringBuilder text = new StringBuilder();

  /** The white space that is owed before the next character: none, a space or line breaks. */
  private String gap = "";

  private int preformatted;

  private HtmlText() {}

  static Source of(Source page) {
    String html = page.peek(Limits.PAGE + 1);
    if (html.length() > Limits.PAGE) {
      throw page.error(1, "the page is longer than the limit of " + Limits.PAGE + " characters");
    }
    HtmlText visitor = new HtmlText();
    Jsoup.parse(html).filter(visitor);
    return Source.of(page.name(), visitor.text + "\n");
  }

  @Override
  public FilterResult head(Node node, int depth) {
    if (node instanceof TextNode words) {
      words.getWholeText().chars().forEach(c -> append((char) c));
    } else if (node instanceof Element element) {
      if (UNSEEN.contains(element.normalName())
          || element.hasAttr("hidden")
          || element.attr("style").matches("(?is).*display\\s*:\\s*none.*")) {
        return FilterResult.SKIP_ENTIRELY;
      }
      preformatted += element.nameIs("pre") ? 1 : 0;
      if (element.nameIs("br")) {
        breakLine();
      }
      endBlock(element);
    }
    return FilterResult.CONTINUE;
  }

  @Override
  public FilterResult tail(Node node, int depth) {
    if (node instanceof Element element) {
      preformatted -= element.nameIs("pre") ? 1 : 0;
      endBlock(element);
    }
    return FilterResult.CONTINUE;
  }

  private void endBlock(Element element) {
    gap = BLOCKS.contains(element.normalName()) ? "\n\n" : gap;
  }

  private void breakLine() {
    gap = gap.startsWith("\n") ? "\n\n" : "\n";
  }

  private void append(char c) {
    if (c == '\n' && preformatted > 0) {
      breakLine();
    } else if (c <= ' ') {
      gap = gap.isEmpty() ? " " : gap;
    } else {
      text.append(text.isEmpty() ? "" : gap).append(c);
      gap = "";
    }
  }
}
