package org.shoalnlp.internal.layer.entity;

import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.primitive.Softmax;

/** The probabilities of all taggings of a run of words that has no entity on either side. */
final class Lattice {
  /** A tag that trails the best by more than this gets a fixed factor, which spares the work. */
  private static final double NEGLIGIBLE = 16;

  private static final double LEAST_FACTOR = Math.exp(-NEGLIGIBLE);

  private final Transitions transitions;
  private final double[][] factors;
  private final double[][] forward;
  private final double[][] backward;

  /** Takes over the {@link #factors(double[])} of each word, and rescales them. */
  Lattice(Transitions transitions, double[][] factors) {
    this.transitions = transitions;
    this.factors = factors;
    int last = factors.length - 1;
    forward = new double[factors.length][];
    backward = new double[factors.length][transitions.tags];
    for (int word = 0; word <= last; word++) {
      advance(word);
    }
    double total = 0;
    for (int tag = 0; tag < transitions.tags; tag++) {
      total += forward[last][tag] * transitions.factors[tag][Transitions.OUTSIDE];
    }
    for (int tag = 0; tag < transitions.tags; tag++) {
      backward[last][tag] = transitions.factors[tag][Transitions.OUTSIDE] / total;
    }
    for (int word = last - 1; word >= 0; word--) {
      for (int from = 0; from < transitions.tags; from++) {
        for (int to : transitions.successors[from]) {
          backward[word][from] += ahead(word + 1, from, to);
        }
      }
    }
  }

  /** Turns the scores of a word's tags into factors, in place. */
  static double[] factors(double[] scores) {
    double top = scores[Softmax.best(scores)];
    for (int tag = 0; tag < scores.length; tag++) {
      scores[tag] = scores[tag] < top - NEGLIGIBLE ? LEAST_FACTOR : Math.exp(scores[tag] - top);
    }
    return scores;
  }

  private void advance(int word) {
    double[] reached =
        word == 0 ? transitions.factors[Transitions.OUTSIDE].clone() : new double[transitions.tags];
    for (int from = 0; word > 0 && from < reached.length; from++) {
      for (int to : transitions.successors[from]) {
        reached[to] += forward[word - 1][from] * transitions.factors[from][to];
      }
    }
    double sum = 0;
    for (int tag = 0; tag < reached.length; tag++) {
      sum += reached[tag] * factors[word][tag];
    }
    double scale = 1 / sum;
    for (int tag = 0; tag < reached.length; tag++) {
      factors[word][tag] *= scale;
      reached[tag] *= factors[word][tag];
    }
    forward[word] = reached;
  }

  private double step(int word, int from, int to) {
    return transitions.factors[from][to] * factors[word][to];
  }

  private double ahead(int word, int from, int to) {
    return step(word, from, to) * backward[word][to];
  }

  double ofTag(int word, int tag) {
    return forward[word][tag] * backward[word][tag];
  }

  /** The probability that exactly these words are an entity with this label. */
  double ofEntity(int begin, int end, int label) {
    int tag = Transitions.tag(label, Transitions.place(begin, begin, end));
    double probability = forward[begin][tag];
    for (int word = begin + 1; word < end; word++) {
      int next = Transitions.tag(label, Transitions.place(word, begin, end));
      probability *= step(word, tag, next);
      tag = next;
    }
    return probability * backward[end - 1][tag];
  }

  /** The probability that a word has a place in an entity of any label. */
  double ofPlace(int word, int place) {
    double probability = 0;
    for (int tag = place; tag < transitions.tags; tag += Transitions.SINGLE) {
      probability += ofTag(word, tag);
    }
    return probability;
  }

  /** Adds how often each transition is expected, times a weight. */
  void countTransitions(double[][] counts, double weight) {
    int last = factors.length - 1;
    for (int from = 0; from < transitions.tags; from++) {
      counts[Transitions.OUTSIDE][from] += weight * ofTag(0, from);
      counts[from][Transitions.OUTSIDE] += weight * ofTag(last, from);
      for (int word = 0; word < last; word++) {
        for (int to : transitions.successors[from]) {
          counts[from][to] += weight * forward[word][from] * ahead(word + 1, from, to);
        }
      }
    }
  }

  /** Hands over the begin and end of each run of words that have factors. */
  static void forEachRun(double[] @Nullable [] factors, BiConsumer<Integer, Integer> action) {
    for (int begin = 0; begin < factors.length; begin++) {
      int end = begin;
      while (end < factors.length && factors[end] != null) {
        end++;
      }
      if (end > begin) {
        action.accept(begin, end);
      }
      begin = end;
    }
  }
}
