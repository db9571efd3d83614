package org.shoalnlp.internal.io.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Block;
import org.commonmark.node.Code;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.shoalnlp.Span;
import org.shoalnlp.internal.text.Gaps;
import org.shoalnlp.internal.text.PlainDocument;

/**
 * Finds what a reader sees of a Markdown file. All else becomes gaps, so that the text stays the
 * file's. This is the only class that knows commonmark-java.
 */
final class MarkdownText {
  private static final Parser PARSER =
      Parser.builder()
          .extensions(List.of(TablesExtension.create()))
          .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
          .build();

  private static final Pattern FRONT_MATTER =
      Pattern.compile(
          "(?s)(---|\\+\\+\\+)\\h*\\R(?=[\\w\"-]+\\h*[:=]).{0,20000}?\\R(\\1|\\.\\.\\.)\\h*(?=\\R|\\z)");

  /**
   * The backslash of an escape, and common extensions: struck text, tasks, footnotes, alerts and
   * anchors.
   */
  private static final Pattern MARK =
      Pattern.compile(
          "\\\\(\\p{Punct})|~~|^\\[["
              + " xX]\\]\\s|\\[\\^[^\\]\\s]{1,40}\\]:?|^\\[![A-Za-z]{1,20}\\]|\\{#[\\w-]{1,80}\\}");

  private static final Pattern TAG =
      Pattern.compile(
          "<!--|<(script|style|pre)\\b|<[/!?]?[A-Za-z][^<>]*>", Pattern.CASE_INSENSITIVE);
  private static final Pattern INLINE_TAG =
      Pattern.compile("(?i)</?(a|b|i|u|s|em|strong|span|code|kbd|su[bp]|img)\\b");

  /** A line of this length may have been wrapped. */
  private static final int LONG_LINE = 60;

  private final String text;
  private final BitSet seen = new BitSet();

  /** The places before which a block starts or ends. */
  private final BitSet edges = new BitSet();

  private MarkdownText(String text) {
    this.text = text;
  }

  static PlainDocument of(String id, String text) {
    Matcher front = FRONT_MATTER.matcher(text);
    int start = front.lookingAt() ? front.end() : 0;
    MarkdownText found = new MarkdownText(text);
    // Nesting has no limit, so the walk keeps its own stack.
    Deque<Node> waiting =
        new ArrayDeque<>(List.of(PARSER.parse("\n".repeat(start) + text.substring(start))));
    while (!waiting.isEmpty()) {
      Node node = waiting.pop();
      found.visit(node);
      for (Node child = node.getFirstChild();
          child != null && !(node instanceof Image);
          child = child.getNext()) {
        waiting.push(child);
      }
    }
    return new PlainDocument(id, text, List.of(), found.gaps());
  }

  private void visit(Node node) {
    List<SourceSpan> spans = node.getSourceSpans();
    if (spans.isEmpty()) {
      return;
    }
    int begin = spans.get(0).getInputIndex();
    int end = end(spans.get(spans.size() - 1));
    if (node instanceof Block || node instanceof TableCell) {
      edges.set(begin);
      edges.set(end);
    }
    if (node instanceof Text || node instanceof Code || node instanceof HtmlBlock) {
      spans.forEach(span -> seen.set(span.getInputIndex(), end(span)));
    }
    if (node instanceof Text) {
      Matcher mark = MARK.matcher(text).region(begin, end);
      while (mark.find()) {
        seen.clear(mark.start(), mark.group(1) == null ? mark.end() : mark.start(1));
      }
    } else if (node instanceof Code) {
      for (int i = 0; text.charAt(begin + i) == '`'; i++) {
        seen.clear(begin + i);
        seen.clear(end - 1 - i);
      }
    } else if (node instanceof HtmlBlock || node instanceof HtmlInline) {
      hideTags(begin, end);
    }
  }

  private static int end(SourceSpan span) {
    return span.getInputIndex() + span.getLength();
  }

  private void hideTags(int begin, int end) {
    Matcher tag = TAG.matcher(text);
    for (int at = begin; tag.region(at, end).find(); ) {
      at = tag.end();
      if (tag.group(1) != null || tag.group().equals("<!--")) {
        Matcher close =
            Pattern.compile(tag.group(1) == null ? "-->" : "(?i)</" + tag.group(1) + ">")
                .matcher(text)
                .region(at, end);
        at = close.find() ? close.end() : end;
      } else if (!INLINE_TAG.matcher(tag.group()).lookingAt()) {
        edges.set(tag.start());
      }
      seen.clear(tag.start(), at);
    }
  }

  private List<Span> gaps() {
    List<Span> gaps = new ArrayList<>();
    for (int begin = seen.nextClearBit(0); begin < text.length(); ) {
      int end = seen.nextSetBit(begin) < 0 ? text.length() : seen.nextSetBit(begin);
      int edge = edges.nextSetBit(begin);
      if (begin == 0 || end == text.length() || (edge >= 0 && edge <= end)) {
        gaps.add(new Span(begin, end, Gaps.SENTENCES));
      } else {
        addInline(begin, end, gaps);
      }
      begin = seen.nextClearBit(end);
    }
    return gaps;
  }

  /**
   * The segmenter judges a line break as in any text, unless a link has made a wrapped line look as
   * short as a heading.
   */
  private void addInline(int begin, int end, List<Span> gaps) {
    int lineEnd = begin;
    while (lineEnd < end && !isLineEnd(lineEnd)) {
      lineEnd++;
    }
    if (lineEnd == end) {
      gaps.add(
          new Span(begin, end, text.substring(begin, end).isBlank() ? Gaps.WORDS : Gaps.NOTHING));
      return;
    }
    int lineStart = lineEnd;
    while (lineStart > 0 && !isLineEnd(lineStart - 1)) {
      lineStart--;
    }
    int length = lineEnd - lineStart;
    if (length >= LONG_LINE && seen.get(lineStart, lineEnd).cardinality() * 5 < length * 4) {
      gaps.add(new Span(begin, end, Gaps.WORDS));
      return;
    }
    int next = lineEnd + (text.startsWith("\r\n", lineEnd) ? 2 : 1);
    Stream.of(new Span(begin, lineEnd, Gaps.NOTHING), new Span(next, end, Gaps.NOTHING))
        .filter(gap -> gap.begin() < gap.end())
        .forEach(gaps::add);
  }

  private boolean isLineEnd(int at) {
    return text.charAt(at) == '\n' || text.charAt(at) == '\r';
  }
}
