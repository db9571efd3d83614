package org.shoalnlp.internal.io.format;

import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.Tag;
import org.jsoup.parser.TagSet;
import org.jsoup.select.NodeFilter;
import org.shoalnlp.internal.primitive.Markup;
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

  private static final Pattern END_OF_PAGE = Pattern.compile("(?i)</body>\\s*</html>\\s*\\z");

  private static final String CDATA = "<![CDATA[";

  private final StringBuilder text = new StringBuilder();

  /** The white space that is owed before the next character: none, a space or line breaks. */
  private String gap = "";

  private int preformatted;

  private HtmlText() {}

  static String of(Source page) {
    return of(page, TextReader.whole(page));
  }

  /** The text of a page that is in memory, and that came from a source. */
  static String of(Source source, String html) {
    // XHTML may close any element in its start tag, where a browser would read on inside it.
    Parser parser =
        Parser.htmlParser().tagSet(TagSet.Html().onNewTag(tag -> tag.set(Tag.SelfClose)));
    Document page =
        Jsoup.parse(
            html.contains("http://www.w3.org/1999/xhtml") || html.startsWith("<?xml")
                ? withoutCdata(html)
                : html,
            parser);
    for (Element element : page.select("script, style, title, textarea, iframe")) {
      String inside = element.data() + element.wholeText();
      if (END_OF_PAGE.matcher(inside).find()
          && html.stripTrailing().endsWith(inside.stripTrailing())
          && page.body().text().isBlank()) {
        throw source.fatal(
            1, "a <" + element.normalName() + "> is never closed, and hides the rest of the page");
      }
    }
    HtmlText visitor = new HtmlText();
    page.filter(visitor);
    return visitor.text + "\n";
  }

  /** In XHTML such a section is text, and in HTML a comment. */
  private static String withoutCdata(String html) {
    StringBuilder plain = new StringBuilder();
    int at = 0;
    for (int open = html.indexOf(CDATA); open >= 0; open = html.indexOf(CDATA, at)) {
      int close = html.indexOf("]]>", open);
      if (close < 0) {
        break;
      }
      plain
          .append(html, at, open)
          .append(Markup.escape(html.substring(open + CDATA.length(), close)));
      at = close + "]]>".length();
    }
    return plain.append(html, at, html.length()).toString();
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
