package org.shoalnlp.internal.learn.linear;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.primitive.PackedRows;
import org.shoalnlp.internal.primitive.Scratch;

/**
 * Finds the best label sequence among the few labels that score well at each position. All others
 * are merged into one stand-in, which gets the best score and transitions that any of them has. So
 * a path that wins without the stand-in is the best of all paths.
 */
final class Shortlist {
  /** How far a listed label may trail the best of its position. It affects the speed alone. */
  private static final int SLACK = 320;

  /** Where some transitions are illegal, the best path often has to take a poorer label. */
  private static final int CONSTRAINED_SLACK = 400;

  /** A longer sequence is seldom settled here, and its scores could overflow. */
  private static final int LONGEST = 400;

  private static final int ILLEGAL = Integer.MIN_VALUE / 4;

  // A node of the lattice holds these three numbers.
  private static final int LABEL = 0;
  private static final int SCORE = 1;
  private static final int PREVIOUS = 2;
  private static final int NODE = 3;
  private static final int TIED = -1;

  private final int boundary;
  private final int standIn;
  private final int slack;
  private final int[] transitions;

  Shortlist(Constraints constraints, int[] weights) {
    boundary = constraints.labels();
    standIn = boundary + 1;
    slack = constraints.groups().length > 1 ? CONSTRAINED_SLACK : SLACK;
    transitions = new int[(standIn + 1) * (standIn + 1)];
    Arrays.fill(transitions, ILLEGAL);
    for (int from = 0; from <= boundary; from++) {
      for (int to = 0; to <= boundary; to++) {
        if (constraints.allows(from, to)) {
          int weight = weights[constraints.transition(from, to)];
          raise(from, to, weight);
          raise(standIn, to, weight);
          raise(from, standIn, weight);
          raise(standIn, standIn, weight);
        }
      }
    }
  }

  private void raise(int from, int to, int weight) {
    transitions[into(to) + from] = Math.max(transitions[into(to) + from], weight);
  }

  private int into(int label) {
    return label * (standIn + 1);
  }

  /** Decodes as {@link Viterbi#decode} does, or gives null if the short lists do not settle it. */
  int @Nullable [] decode(PackedRows rows, long[] sums, int length) {
    if (length > LONGEST) {
      return null;
    }
    int[] nodes = Scratch.get().nodes(NODE * (length + 2) * standIn);
    int[] scores = new int[standIn + 1];
    int[] listed = new int[standIn];
    nodes[LABEL] = boundary;
    nodes[SCORE] = 0;
    int begin = 0;
    int end = NODE;
    for (int i = 0; i < length; i++) {
      int top = rows.unpack(sums, i * rows.lanes(), scores);
      int count = list(scores, top - slack, listed);
      for (int k = 0; k < count; k++) {
        link(nodes, begin, end, end + k * NODE, listed[k], scores[listed[k]]);
      }
      begin = end;
      end += count * NODE;
    }
    link(nodes, begin, end, end, boundary, 0);
    int[] path = new int[length];
    for (int i = length - 1, node = end; i >= 0; i--) {
      node = nodes[node + PREVIOUS];
      // A tie is left to Viterbi, so that the answer never depends on which of them decodes.
      if (node == TIED || nodes[node + LABEL] == standIn) {
        return null;
      }
      path[i] = nodes[node + LABEL];
    }
    return path;
  }

  /** Lists the labels above a score and then the stand-in, and returns how many that is. */
  private int list(int[] scores, int floor, int[] listed) {
    int count = 0;
    int others = ILLEGAL;
    // A branch here would often be mispredicted.
    for (int label = 0; label < boundary; label++) {
      // This is -1 for a label above the floor and else 0, so it both counts and masks.
      int above = (floor - scores[label]) >> 31;
      listed[count] = label;
      count -= above;
      others = Math.max(others, scores[label] + (above & ILLEGAL));
    }
    listed[count] = standIn;
    scores[standIn] = others;
    return count + 1;
  }

  /** Fills a node with the best way to it from the nodes between {@code begin} and {@code end}. */
  private void link(int[] nodes, int begin, int end, int node, int label, int score) {
    int into = into(label);
    int best = Integer.MIN_VALUE;
    int second = Integer.MIN_VALUE;
    int previous = begin;
    for (int at = begin; at != end; at += NODE) {
      int total = nodes[at + SCORE] + transitions[into + nodes[at + LABEL]];
      // Takes this node if it is better, by the sign of the difference and not by a branch.
      previous ^= (previous ^ at) & (int) (((long) best - total) >> 63);
      second = Math.max(second, Math.min(best, total));
      best = Math.max(best, total);
    }
    nodes[node + LABEL] = label;
    nodes[node + SCORE] = Math.max(ILLEGAL, best + score);
    nodes[node + PREVIOUS] = second == best ? TIED : previous;
  }
}
