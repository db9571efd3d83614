package org.shoalnlp.internal.io.html;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.shoalnlp.internal.text.ArcKey;
import org.shoalnlp.internal.text.Arcs;
import org.shoalnlp.internal.text.PlainSentence;

/** Draws arcs as SVG: the words on one line, and above them an arrow from each head. */
final class ArcDrawing {
  // In pixels.
  private static final int GAP = 18;
  private static final int LABEL_LETTER = 7;
  private static final int LEVEL = 24;
  private static final int LINE = 16;

  /** How far from the middle of its word an arc leaves, so that it misses the one that arrives. */
  private static final int ASIDE = 7;

  private final Arcs arcs;
  private final int[] middles;
  private final int[] levels;
  private final int bottom;
  private final StringBuilder lines = new StringBuilder();
  private final StringBuilder tips = new StringBuilder();
  private final StringBuilder labels = new StringBuilder();

  private ArcDrawing(PlainSentence sentence, Arcs arcs) {
    this.arcs = arcs;
    middles = middles(sentence, arcs);
    levels = levels(arcs);
    bottom = LINE + LEVEL * Arrays.stream(levels).max().orElse(0) + LEVEL / 2;
  }

  static String of(PlainSentence sentence, ArcKey key) {
    return new ArcDrawing(sentence, sentence.get(key)).draw(sentence, key);
  }

  private static int width(PlainSentence sentence, int word) {
    return GAP
        + Drawings.LETTER
            * Math.max(Drawings.columns(sentence.words()[word]), sentence.anyTag(word).length());
  }

  /** Each word goes far enough to the right for the labels of the arcs that end there to fit. */
  private static int[] middles(PlainSentence sentence, Arcs arcs) {
    int[] middles = new int[arcs.size()];
    for (int word = 0; word < middles.length; word++) {
      int edge = word == 0 ? GAP / 2 : middles[word - 1] + width(sentence, word - 1) / 2;
      middles[word] = Math.max(middles[word], edge + width(sentence, word) / 2);
      int head = arcs.heads()[word];
      int room = ASIDE + GAP + LABEL_LETTER * arcs.relations()[word].length();
      if (head >= 0) {
        int right = Math.max(word, head);
        middles[right] = Math.max(middles[right], middles[Math.min(word, head)] + room);
      }
    }
    return middles;
  }

  /** By dependent. An arc is one level above the shorter ones that it passes over. */
  private static int[] levels(Arcs arcs) {
    int[] levels = new int[arcs.size()];
    int[] overGap = new int[arcs.size()];
    IntStream.range(0, arcs.size())
        .filter(word -> arcs.heads()[word] >= 0)
        .boxed()
        .sorted(Comparator.comparingInt(word -> Math.abs(word - arcs.heads()[word])))
        .forEachOrdered(
            word -> {
              int left = Math.min(word, arcs.heads()[word]);
              int right = Math.max(word, arcs.heads()[word]);
              levels[word] = 1 + Arrays.stream(overGap, left, right).max().orElse(0);
              Arrays.fill(overGap, left, right, levels[word]);
            });
    return levels;
  }

  private String draw(PlainSentence sentence, ArcKey key) {
    for (int word = 0; word < arcs.size(); word++) {
      if (arcs.has(word)) {
        arrow(word);
      }
      labels.append(Drawings.text("form", middles[word], bottom + LINE, sentence.words()[word]));
      labels.append(Drawings.text("leaf", middles[word], bottom + 2 * LINE, sentence.anyTag(word)));
    }
    int last = arcs.size() - 1;
    return Drawings.framed(
        key,
        middles[last] + width(sentence, last) / 2 + GAP / 2,
        bottom + 2 * LINE + 6,
        "<path d=\"" + lines + "\"/><path class=\"tips\" d=\"" + tips + "\"/>" + labels);
  }

  private void arrow(int word) {
    int to = middles[word];
    int head = arcs.heads()[word];
    tips.append("M" + to + " " + bottom + "l-4-7h8z");
    if (head == Arcs.ROOT) {
      lines.append("M" + to + " " + LINE + "V" + bottom);
      labels.append(Drawings.text("relation", to, LINE - 4, arcs.relations()[word]));
      return;
    }
    int side = Integer.signum(word - head);
    int from = middles[head] + side * ASIDE;
    int top = bottom - LEVEL * levels[word];
    int bend = LEVEL / 2;
    lines.append(
        "M"
            + from
            + " "
            + bottom
            + "V"
            + (top + bend)
            + "Q"
            + from
            + " "
            + top
            + " "
            + (from + side * bend)
            + " "
            + top);
    lines.append(
        "H"
            + (to - side * bend)
            + "Q"
            + to
            + " "
            + top
            + " "
            + to
            + " "
            + (top + bend)
            + "V"
            + bottom);
    labels.append(Drawings.text("relation", (from + to) / 2, top - 4, arcs.relations()[word]));
  }
}
