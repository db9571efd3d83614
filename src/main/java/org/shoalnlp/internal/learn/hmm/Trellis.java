package org.shoalnlp.internal.learn.hmm;

import java.util.Arrays;

/**
 * Viterbi's search over pairs of tags, with a beam. A state is a tag and the state before it. The
 * states of a position are stored in the order of their tags, so those that share a tag are
 * adjacent.
 */
final class Trellis {
  private final Trigrams trigrams;
  private final float beam;
  private int[] tags;
  private int[] previous;
  private float[] scores;
  private int first;
  private int size;

  Trellis(Trigrams trigrams, int boundary, float beam, int length) {
    this.trigrams = trigrams;
    this.beam = beam;
    tags = new int[8 * length + 64];
    previous = new int[tags.length];
    scores = new float[tags.length];
    add(boundary, 0, 0);
  }

  void advance(int[] candidates, float[] emissions) {
    int end = size;
    float top = Float.NEGATIVE_INFINITY;
    for (int c = 0; c < candidates.length; c++) {
      for (int state = first; state < end; ) {
        int last = tags[state];
        int pair = trigrams.pair(last, candidates[c]);
        int best = state;
        float bestScore = Float.NEGATIVE_INFINITY;
        for (; state < end && tags[state] == last; state++) {
          // No transition adds to a score, so this spares the lookup for states that cannot win.
          if (scores[state] > bestScore && scores[state] + emissions[c] >= top - beam) {
            float score =
                scores[state] + trigrams.log(tags[previous[state]], last, candidates[c], pair);
            if (score > bestScore) {
              best = state;
              bestScore = score;
            }
          }
        }
        bestScore += emissions[c];
        if (bestScore >= top - beam) {
          top = Math.max(top, bestScore);
          add(candidates[c], best, bestScore);
        }
      }
    }
    prune(end, top);
  }

  private void prune(int from, float top) {
    int end = size;
    first = from;
    size = from;
    for (int state = from; state < end; state++) {
      if (scores[state] >= top - beam) {
        add(tags[state], previous[state], scores[state] - top);
      }
    }
  }

  private void add(int tag, int before, float score) {
    if (size == tags.length) {
      tags = Arrays.copyOf(tags, 2 * size);
      previous = Arrays.copyOf(previous, 2 * size);
      scores = Arrays.copyOf(scores, 2 * size);
    }
    tags[size] = tag;
    previous[size] = before;
    scores[size++] = score;
  }

  /** The tags before the final boundary. */
  int[] bestPath(int length) {
    int state = first;
    for (int other = first; other < size; other++) {
      state = scores[other] > scores[state] ? other : state;
    }
    int[] path = new int[length];
    for (int i = length - 1; i >= 0; i--) {
      state = previous[state];
      path[i] = tags[state];
    }
    return path;
  }
}
