package org.shoalnlp.internal.learn.linear;

import java.util.Arrays;
import org.shoalnlp.internal.primitive.PackedRows;
import org.shoalnlp.internal.primitive.Scratch;

/**
 * Finds the best legal label sequence, exactly. Among labels with the same successors, one that
 * trails the leader by more than any transition can make up is not extended.
 */
final class Viterbi {
  private static final int IMPOSSIBLE = Integer.MIN_VALUE / 2;

  private final Constraints constraints;
  private final int[] transitions;
  private final int labels;

  /** By leader and rival: the most that the rival can gain on the leader in one transition. */
  private final int[] gain;

  /** Keeps the array: a trainer may go on changing it, if it reports each change. */
  Viterbi(Constraints constraints, int[] transitions) {
    this.constraints = constraints;
    this.transitions = transitions;
    labels = constraints.labels();
    gain = new int[labels * labels];
    for (int[] group : constraints.groups()) {
      for (int leader : group) {
        for (int rival : group) {
          for (int to : constraints.successors(leader)) {
            allowGain(leader, rival, to);
          }
        }
      }
    }
  }

  /** Keeps the bounds valid after a transition's weight has changed. */
  void changed(int from, int to) {
    if (from < labels && to < labels) {
      for (int other = 0; other < labels; other++) {
        allowGain(from, other, to);
        allowGain(other, from, to);
      }
    }
  }

  private void allowGain(int leader, int rival, int to) {
    int difference =
        transitions[constraints.transition(rival, to)]
            - transitions[constraints.transition(leader, to)];
    gain[leader * labels + rival] = Math.max(gain[leader * labels + rival], difference);
  }

  /** Decodes packed label scores, which {@code rows} unpacks, one sum for each position. */
  int[] decode(PackedRows rows, long[] sums, int length) {
    return decode(length, (position, scores) -> rows.unpack(sums, position * rows.lanes(), scores));
  }

  /** Writes the score of each label at a position. */
  interface Scorer {
    void score(int position, int[] scores);
  }

  int[] decode(int length, Scorer scorer) {
    int[] path = new int[length];
    if (length == 0) {
      return path;
    }
    short[] back = Scratch.get().back(length * labels);
    int[] scores = new int[labels];
    int[] reached = new int[labels];
    Arrays.fill(reached, IMPOSSIBLE);
    int[] leaders = new int[constraints.groups().length];
    extend(labels, 0, reached, back, 0);
    for (int i = 0; i < length; i++) {
      scorer.score(i, scores);
      for (int label = 0; label < labels; label++) {
        scores[label] += reached[label];
      }
      Arrays.fill(reached, IMPOSSIBLE);
      if (i + 1 < length) {
        advance(scores, leaders, reached, back, (i + 1) * labels);
      }
    }
    path[length - 1] = last(scores);
    for (int i = length - 1; i > 0; i--) {
      path[i - 1] = back[i * labels + path[i]];
    }
    return path;
  }

  private void advance(int[] scores, int[] leaders, int[] reached, short[] back, int at) {
    int[][] groups = constraints.groups();
    // Scores are taken relative to the top, so that no length of sequence overflows them.
    int top = IMPOSSIBLE;
    for (int g = 0; g < groups.length; g++) {
      // With the label in the low bits, the maximum is found without a branch.
      long best = Long.MIN_VALUE;
      for (int label : groups[g]) {
        best = Math.max(best, ((long) scores[label] << 16) | (0xffff - label));
      }
      leaders[g] = 0xffff - (int) (best & 0xffff);
      top = Math.max(top, (int) (best >> 16));
    }
    for (int g = 0; g < groups.length; g++) {
      int leader = leaders[g];
      int lead = scores[leader];
      if (lead > IMPOSSIBLE / 2) {
        extend(leader, lead - top, reached, back, at);
        for (int rival : groups[g]) {
          if (scores[rival] + gain[leader * labels + rival] > lead) {
            extend(rival, scores[rival] - top, reached, back, at);
          }
        }
      }
    }
  }

  private void extend(int from, int score, int[] reached, short[] back, int at) {
    int row = constraints.transition(from, 0);
    for (int to : constraints.successors(from)) {
      int total = score + transitions[row + to];
      if (total > reached[to]) {
        reached[to] = total;
        back[at + to] = (short) from;
      }
    }
  }

  private int last(int[] scores) {
    int best = 0;
    int bestScore = Integer.MIN_VALUE;
    for (int label = 0; label < labels; label++) {
      int score = scores[label] + transitions[constraints.transition(label, labels)];
      if (constraints.allows(label, labels) && score > bestScore) {
        best = label;
        bestScore = score;
      }
    }
    return best;
  }
}
