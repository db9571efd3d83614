package org.shoalnlp.internal.learn.encoder;

import java.util.ArrayList;
import java.util.List;
import org.shoalnlp.Span;

/** Picks the spans that do not cross and have the highest total gain, by the CKY algorithm. */
public final class Bracketing {
  private Bracketing() {}

  /** The number of spans in a sentence. */
  public static int count(int words) {
    return words * (words + 1) / 2;
  }

  /** A span's place when all are listed by end, and then by begin. */
  public static int place(int begin, int end) {
    return count(end - 1) + begin;
  }

  /** The chosen spans without labels, each before those it contains. All have a positive gain. */
  public static List<Span> best(int words, float[] gains) {
    float[] totals = new float[count(words)];
    int[] splits = new int[totals.length];
    for (int end = 1; end <= words; end++) {
      for (int begin = end - 1; begin >= 0; begin--) {
        int place = place(begin, end);
        float inside = 0;
        splits[place] = begin + 1;
        for (int split = begin + 1; split < end; split++) {
          float total = totals[place(begin, split)] + totals[place(split, end)];
          if (total > inside) {
            inside = total;
            splits[place] = split;
          }
        }
        totals[place] = inside + Math.max(0, gains[place]);
      }
    }
    List<Span> chosen = new ArrayList<>();
    collect(0, words, gains, splits, chosen);
    return chosen;
  }

  private static void collect(int begin, int end, float[] gains, int[] splits, List<Span> chosen) {
    if (gains[place(begin, end)] > 0) {
      chosen.add(new Span(begin, end, ""));
    }
    if (end - begin > 1) {
      collect(begin, splits[place(begin, end)], gains, splits, chosen);
      collect(splits[place(begin, end)], end, gains, splits, chosen);
    }
  }
}
