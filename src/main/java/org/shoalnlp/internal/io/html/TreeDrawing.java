package org.shoalnlp.internal.io.html;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.tree.Tree;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.SpanKey;
import org.shoalnlp.internal.text.Spans;

/** Draws a sentence's tree as SVG, with the words on one line at the bottom. */
final class TreeDrawing {
  // In pixels.
  private static final int GAP = 14;
  private static final int LEVEL = 34;
  private static final int LINE = 16;

  /** Where a label stands: the middle of its base line. */
  private record Point(int x, int y) {}

  private final StringBuilder lines = new StringBuilder();
  private final StringBuilder labels = new StringBuilder();

  private TreeDrawing() {}

  static String of(PlainSentence sentence, SpanKey key) {
    List<Span> phrases = Tree.withoutRoot(sentence.get(key));
    return phrases.isEmpty() ? "" : new TreeDrawing().draw(sentence, phrases, key);
  }

  private String draw(PlainSentence sentence, List<Span> phrases, SpanKey key) {
    int[] depths = Spans.depths(phrases);
    int bottom = LINE + LEVEL * (Arrays.stream(depths).max().orElse(0) + 1);
    // By first word, the largest node drawn so far, and where it ends.
    Point[] tops = new Point[sentence.size()];
    int[] ends = IntStream.rangeClosed(1, tops.length).toArray();
    int width = GAP / 2;
    for (int word = 0; word < tops.length; word++) {
      int own =
          GAP
              + Drawings.LETTER
                  * Math.max(
                      Drawings.columns(sentence.words()[word]),
                      Math.max(4, sentence.anyTag(word).length()));
      tops[word] = new Point(width + own / 2, bottom);
      label(tops[word], "leaf", sentence.anyTag(word));
      label(new Point(tops[word].x, bottom + LINE), "form", sentence.words()[word]);
      width += own;
    }
    for (int i = phrases.size() - 1; i >= 0; i--) {
      Span phrase = phrases.get(i);
      List<Point> children =
          IntStream.iterate(phrase.begin(), word -> word < phrase.end(), word -> ends[word])
              .mapToObj(word -> tops[word])
              .toList();
      Point node =
          new Point(
              (children.get(0).x + children.get(children.size() - 1).x) / 2,
              LINE + LEVEL * depths[i]);
      // A branch slants down to the next level and then drops, so that it crosses nothing.
      children.forEach(
          child ->
              lines.append(
                  "M"
                      + node.x
                      + " "
                      + (node.y + 4)
                      + "L"
                      + child.x
                      + " "
                      + (node.y + LEVEL - 13)
                      + "V"
                      + (child.y - 13)));
      label(node, "phrase", phrase.label());
      tops[phrase.begin()] = node;
      ends[phrase.begin()] = phrase.end();
    }
    return Drawings.framed(
        key, width + GAP / 2, bottom + LINE + 6, "<path d=\"" + lines + "\"/>" + labels);
  }

  private void label(Point at, String kind, String text) {
    labels.append(Drawings.text(kind, at.x, at.y, text));
  }
}
