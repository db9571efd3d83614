package org.shoalnlp.internal.layer.chunk.lexicalized;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.primitive.Alphabet;
import org.shoalnlp.internal.primitive.Softmax;
import org.shoalnlp.internal.primitive.Tally;

/** The uniformly lexicalized first-order HMM, decoded over legal paths only. */
final class LexicalizedHmm {
  /** How many transitions a tag's own class needs before it outweighs P(tag). */
  private static final double POOL_WEIGHT = 100;

  static final int MOST_TAGS = 4_000;

  /** A state this much less likely than the best is not extended. */
  private static final double BEAM = 1e-7;

  private final HybridCounts counts;
  private final Emissions emissions;
  private final int size;
  private final Tally emissionContexts = new Tally();
  private final Tally transitionContexts = new Tally();

  /** By previous tag and tag: the relative frequency, or -1 where the pair is illegal. */
  private final float[] following;

  /** By previous tag and tag: what the transition falls back on. */
  private final float[] priors;

  /** A known word's candidate tags, with the estimates that do not depend on the weights. */
  record Column(
      int word,
      int[] tags,
      double[] seen,
      double[] support,
      double[] fallback,
      double[] afterWord) {
    Column(int word, int[] tags) {
      this(
          word,
          tags,
          new double[tags.length],
          new double[tags.length],
          new double[tags.length],
          new double[tags.length]);
    }
  }

  LexicalizedHmm(HybridCounts counts) {
    this.counts = counts;
    emissions = new Emissions(counts);
    size = counts.tags().size();
    following = new float[size * size];

    double[] totals = new double[size];
    Tally seen = counts.emissions();
    for (int entry = 1; entry <= seen.size(); entry++) {
      emissionContexts.add(seen.part(entry, 0), seen.part(entry, 1), 0, seen.count(entry));
    }
    Tally moves = counts.transitions();
    for (int entry = 1; entry <= moves.size(); entry++) {
      transitionContexts.add(moves.part(entry, 0), moves.part(entry, 1), 0, moves.count(entry));
      following[moves.part(entry, 1) * size + moves.part(entry, 2)] += moves.count(entry);
      totals[moves.part(entry, 1)] += moves.count(entry);
    }
    priors = priors(counts.tags(), following, totals);
    for (int cell = 0; cell < following.length; cell++) {
      boolean legal = counts.tags().get(cell / size).mayPrecede(counts.tags().get(cell % size));
      following[cell] = legal ? (float) (following[cell] / Math.max(1, totals[cell / size])) : -1;
    }
  }

  /**
   * Tags that leave the same POS and the same open chunk behind pool their transitions, and the
   * pool falls back on P(tag) among the legal successors.
   */
  private static float[] priors(List<HybridTag> tags, float[] moves, double[] totals) {
    int size = tags.size();
    Alphabet pools = new Alphabet();
    int[] poolOf =
        tags.stream()
            .mapToInt(
                tag ->
                    pools.add(
                        tag.endsWord()
                            + " "
                            + tag.pos()
                            + " "
                            + (tag.endsChunk() ? "" : tag.type())))
            .toArray();
    double[][] pooled = new double[pools.size()][size];
    for (int cell = 0; cell < moves.length; cell++) {
      pooled[poolOf[cell / size]][cell % size] += moves[cell];
    }
    float[] priors = new float[moves.length];
    for (int from = 0; from < size; from++) {
      HybridTag tag = tags.get(from);
      double legal =
          IntStream.range(0, size)
              .filter(to -> tag.mayPrecede(tags.get(to)))
              .mapToDouble(to -> totals[to] + 0.1)
              .sum();
      double[] pool = pooled[poolOf[from]];
      double sum = Arrays.stream(pool).sum();
      for (int to = 0; to < size; to++) {
        priors[from * size + to] =
            (float) ((pool[to] + POOL_WEIGHT * (totals[to] + 0.1) / legal) / (sum + POOL_WEIGHT));
      }
    }
    return priors;
  }

  /** How many tags enter the lattice. */
  enum Width {
    /** The paper's: those seen with the word, smoothed by 1 / Count(tag). */
    STRICT,
    LIKELY,
    ALL
  }

  List<Column> lattice(
      List<String> pieces, List<Predicate<HybridTag>> allowed, Width width, double threshold) {
    List<Column> columns = new ArrayList<>();
    int previous = 0;
    for (int i = 0; i < pieces.size(); i++) {
      int word = counts.dictionary().find(pieces.get(i));
      int[] tags =
          width == Width.STRICT
              ? emissions.strictCandidates(word, allowed.get(i), threshold)
              : emissions.candidates(word, allowed.get(i), width == Width.LIKELY);
      Column column = new Column(word, tags);
      boolean hasContext = i == 0 || previous != Dictionary.UNKNOWN;
      for (int c = 0; c < tags.length; c++) {
        column.seen[c] = emissions.seen(word, tags[c]);
        column.fallback[c] =
            width == Width.STRICT
                ? 1.0 / Math.max(1, emissions.count(tags[c]))
                : emissions.backedOff(word, tags[c]);
        column.support[c] = width == Width.STRICT ? 1 : emissions.support(word, tags[c]);
        if (hasContext && column.seen[c] > 0) {
          column.afterWord[c] =
              (double) counts.emissions().count(previous, tags[c], word)
                  / Math.max(1, emissionContexts.count(previous, tags[c], 0));
        }
      }
      columns.add(column);
      previous = word;
    }
    return columns;
  }

  /** The best legal tags, or null if the lattice has no legal path. */
  @Nullable List<HybridTag> decode(List<Column> lattice, Interpolation weights, boolean exact) {
    Column edge = new Column(0, new int[1]);
    edge.fallback[0] = 1;
    int[][] back = new int[lattice.size() + 1][];
    double[] scores = {1};
    for (int i = 0; i <= lattice.size(); i++) {
      Column next = i == lattice.size() ? edge : lattice.get(i);
      back[i] = new int[next.tags.length];
      scores =
          advance(
              i == 0 ? edge : lattice.get(i - 1), scores, next, back[i], weights, exact ? 0 : BEAM);
      double top = scores.length == 0 ? 0 : scores[Softmax.best(scores)];
      if (top == 0) {
        return null;
      }
      for (int c = 0; c < scores.length; c++) {
        // The floor keeps a legal state alive in a sentence of any length.
        scores[c] = scores[c] == 0 ? 0 : Math.max(1e-200, scores[c] / top);
      }
    }
    HybridTag[] path = new HybridTag[lattice.size()];
    for (int i = lattice.size() - 1, state = 0; i >= 0; i--) {
      state = back[i + 1][state];
      path[i] = counts.tags().get(lattice.get(i).tags[state]);
    }
    return List.of(path);
  }

  private double[] advance(
      Column column, double[] scores, Column next, int[] back, Interpolation weights, double beam) {
    double[] reached = new double[next.tags.length];
    for (int p = 0; p < scores.length; p++) {
      if (scores[p] <= beam) {
        continue;
      }
      int from = column.tags[p];
      int context = transitionContexts.count(column.word, from, 0);
      for (int c = 0; c < reached.length; c++) {
        int to = next.tags[c];
        float frequency = following[from * size + to];
        if (frequency >= 0) {
          double lexical =
              context == 0 || frequency == 0
                  ? 0
                  : (double) counts.transitions().count(column.word, from, to) / context;
          double score =
              scores[p]
                  * weights.mix(
                      Interpolation.LEXICAL_TRANSITION,
                      lexical,
                      weights.mix(Interpolation.TRANSITION, frequency, priors[from * size + to]));
          if (score > reached[c]) {
            reached[c] = score;
            back[c] = p;
          }
        }
      }
    }
    for (int c = 0; c < reached.length; c++) {
      reached[c] *=
          weights.mix(
              Interpolation.LEXICAL_EMISSION,
              next.afterWord[c],
              weights.emission(next.seen[c], next.support[c], next.fallback[c]));
    }
    return reached;
  }
}
