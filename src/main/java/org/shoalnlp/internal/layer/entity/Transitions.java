package org.shoalnlp.internal.layer.entity;

import java.util.stream.IntStream;
import org.shoalnlp.internal.learn.linear.Features;
import org.shoalnlp.internal.learn.linear.Linear;

/**
 * The BIOES tags of some labels, and how well each follows another. Tag 0 is outside any entity,
 * and each label then has four in a row.
 */
final class Transitions {
  static final int OUTSIDE = 0;
  static final int BEGIN = 1;
  static final int INSIDE = 2;
  static final int END = 3;
  static final int SINGLE = 4;

  /** The group of the features that hold these weights. */
  private static final int GROUP = 1;

  final int tags;

  /** By tag, those that may follow it. */
  final int[][] successors;

  /** By tag and next tag, the exponential of the weight; 0 for an illegal pair. */
  final double[][] factors;

  Transitions(int labels, Linear weights) {
    tags = 1 + SINGLE * labels;
    successors = new int[tags][];
    factors = new double[tags][tags];
    for (int from = 0; from < tags; from++) {
      int previous = from;
      successors[from] = IntStream.range(0, tags).filter(to -> mayFollow(previous, to)).toArray();
    }
    update(weights);
  }

  static int tag(int label, int place) {
    return SINGLE * label + place;
  }

  static int label(int tag) {
    return Math.floorDiv(tag - 1, SINGLE);
  }

  private static int place(int tag) {
    return tag == OUTSIDE ? OUTSIDE : tag - SINGLE * label(tag);
  }

  /** The place of a word in a run of words. */
  static int place(int word, int begin, int end) {
    if (word == begin) {
      return word + 1 == end ? SINGLE : BEGIN;
    }
    return word + 1 == end ? END : INSIDE;
  }

  private static boolean mayFollow(int from, int to) {
    boolean open = place(from) == BEGIN || place(from) == INSIDE;
    boolean continues = place(to) == INSIDE || place(to) == END;
    return open == continues && (!open || label(from) == label(to));
  }

  /** The feature whose weights are those of the tags after this one. */
  static Features after(int tag) {
    return new Features(GROUP, 1).put(0, tag);
  }

  /** Catches up with weights that are being learned. */
  void update(Linear weights) {
    for (int from = 0; from < tags; from++) {
      double[] scores = weights.scores(after(from), tags);
      for (int to : successors[from]) {
        factors[from][to] = Math.exp(scores[to]);
      }
    }
  }
}
