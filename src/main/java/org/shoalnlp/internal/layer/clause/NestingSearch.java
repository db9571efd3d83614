package org.shoalnlp.internal.layer.clause;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.shoalnlp.Span;
import org.shoalnlp.internal.learn.linear.FeatureSet;
import org.shoalnlp.internal.learn.linear.Features;
import org.shoalnlp.internal.learn.linear.Linear;
import org.shoalnlp.internal.primitive.TopK;

/**
 * Picks the best nesting of clauses between candidate gaps by dynamic programming, from short spans
 * to long ones. A span is scored with each of the few best arrangements inside it.
 */
final class NestingSearch {
  private static final int KEPT = 4;

  /** In use, a clause covers at most this many gaps, unless it starts or ends the sentence. */
  static final int WIDEST = 14;

  /** Clauses side by side, with the score of all that they contain. */
  private record Row(double score, List<ClauseNode> clauses) {}

  private static final List<Row> EMPTY = List.of(new Row(0, List.of()));

  private final Candidates candidates;
  private final FeatureSet<SpanValue> set;
  private final Linear weights;
  private final int widest;
  private final ToDoubleFunction<Span> bonus;
  private final double[] startScores;
  private final double[] endScores;

  /** By first and last gap: the best rows within, and the best that are one clause over it all. */
  private final List<List<Row>> within;

  private final List<List<Row>> whole;

  private NestingSearch(
      Candidates candidates,
      FeatureSet<SpanValue> set,
      Linear weights,
      int widest,
      ToDoubleFunction<Span> bonus) {
    this.set = set;
    this.candidates = candidates;
    this.weights = weights;
    this.widest = widest;
    this.bonus = bonus;
    List<Gap> gaps = candidates.gaps;
    startScores =
        gaps.stream()
            .mapToDouble(
                gap -> candidates.startLevels[gap.at] == 0 ? 0 : weights.score(startFeatures(gap)))
            .toArray();
    endScores =
        gaps.stream()
            .mapToDouble(
                gap -> candidates.endLevels[gap.at] == 0 ? 0 : weights.score(endFeatures(gap)))
            .toArray();
    within = new ArrayList<>(Collections.nCopies(gaps.size() * gaps.size(), EMPTY));
    whole = new ArrayList<>(Collections.nCopies(within.size(), List.of()));
  }

  static Features startFeatures(Gap gap) {
    return gap.features(2);
  }

  static Features endFeatures(Gap gap) {
    return gap.features(3);
  }

  /**
   * All clauses of the best nesting, outer ones first. {@code bonus} is added to a span's score.
   */
  static List<ClauseNode> best(
      Candidates candidates,
      FeatureSet<SpanValue> set,
      Linear weights,
      int widest,
      ToDoubleFunction<Span> bonus) {
    int size = candidates.gaps.size();
    if (size < 2) {
      return List.of();
    }
    NestingSearch nesting = new NestingSearch(candidates, set, weights, widest, bonus);
    for (int width = 1; width < size; width++) {
      for (int first = 0; first + width < size; first++) {
        nesting.fill(first, first + width);
      }
    }
    return nesting.within.get(nesting.cell(0, size - 1)).get(0).clauses.stream()
        .flatMap(ClauseNode::all)
        .toList();
  }

  private int cell(int first, int last) {
    return first * candidates.gaps.size() + last;
  }

  private void fill(int first, int last) {
    // Either no clause ends at the last gap, or the row's last clause starts at some gap between.
    List<Row> rows = new ArrayList<>(within.get(cell(first, last - 1)));
    for (int middle = first + 1; middle < last; middle++) {
      for (Row right : whole.get(cell(middle, last))) {
        for (Row left : within.get(cell(first, middle))) {
          if (!admits(rows, left.score + right.score)) {
            break;
          }
          List<ClauseNode> clauses = new ArrayList<>(left.clauses);
          clauses.addAll(right.clauses);
          insert(rows, new Row(left.score + right.score, clauses));
        }
      }
    }
    Gap start = candidates.gaps.get(first);
    Gap end = candidates.gaps.get(last);
    // A sentence's last clause may end before its final stop, which makes two gaps.
    boolean allowed = last - first <= widest || first == 0 || last >= candidates.gaps.size() - 2;
    if (allowed && candidates.startLevels[start.at] > 0 && candidates.endLevels[end.at] > 0) {
      List<Row> covering = new ArrayList<>();
      for (Row inside : rows) {

        ClauseNode nest = new ClauseNode(start, end, inside.clauses);
        double own =
            startScores[first]
                + endScores[last]
                + weights.score(SpanFeatures.of(set, nest, candidates))
                + bonus.applyAsDouble(nest.span());
        insert(covering, new Row(inside.score + own, List.of(nest)));
      }
      whole.set(cell(first, last), covering);
      covering.forEach(row -> insert(rows, row));
    }
    within.set(cell(first, last), rows);
  }

  private static boolean admits(List<Row> rows, double score) {
    return rows.size() < KEPT || score > rows.get(KEPT - 1).score;
  }

  private static void insert(List<Row> rows, Row row) {
    TopK.insert(rows, row, Row::score, KEPT);
  }
}
