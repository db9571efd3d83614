package org.shoalnlp.internal.learn.neighbor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.primitive.KeyIndex;
import org.shoalnlp.internal.primitive.Limits;
import org.shoalnlp.internal.primitive.PackedRows;
import org.shoalnlp.internal.primitive.Softmax;

/** Trains a {@link NeighborModel} in one counting pass, with Witten-Bell interpolation. */
public final class NeighborCounts {
  private static final double FLOOR = 1e-7;

  /** The counts of a context, or of an outcome in a context. */
  private static final class Cell {
    final int[] counts;

    /** For a context: how many different outcomes each class has had. */
    final int[] kinds;

    final @Nullable Cell context;
    final @Nullable Cell lower;

    Cell(int classes, @Nullable Cell context, @Nullable Cell lower) {
      counts = new int[classes];
      kinds = new int[context == null ? classes : 0];
      this.context = context;
      this.lower = lower;
    }
  }

  /** Cells by key, in the order they were first met. */
  private record Cells(KeyIndex index, List<Cell> all, int classes) {
    Cell get(long key, @Nullable Cell context, @Nullable Cell lower) {
      int id = index.add(key);
      if (id > all.size()) {
        all.add(new Cell(classes, context, lower));
      }
      return all.get(id - 1);
    }
  }

  private final Estimate estimate;
  private final double smoothing;
  private final Factor[] factors;
  private final int[] classCounts;
  private final Cells byClass;
  private final Cells pooled = new Cells(new KeyIndex(), new ArrayList<>(), 1);
  private final long[] window = Symbols.newWindow();

  /** {@code smoothing} scales the weight that each estimate leaves to the next more general one. */
  public NeighborCounts(int classes, Estimate estimate, double smoothing) {
    Limits.requireLabels(classes, "");
    this.estimate = estimate;
    this.smoothing = estimate == Estimate.UNSMOOTHED ? 0 : smoothing;
    factors = estimate.factors();
    classCounts = new int[classes];
    byClass = new Cells(new KeyIndex(), new ArrayList<>(), classes);
  }

  public void add(Symbols symbols, int position, int label) {
    symbols.read(position, window);
    classCounts[label]++;
    for (Factor factor : factors) {
      if (!estimate.skips(factor, window)) {
        Cell lower = count(pooled, factor, factor.pooled(), null, 0);
        for (int level = factor.contexts().length - 1; level >= 0; level--) {
          lower = count(byClass, factor, factor.contexts()[level], lower, label);
        }
      }
    }
  }

  private Cell count(
      Cells cells, Factor factor, Factor.Context given, @Nullable Cell lower, int label) {
    long key = given.key(window);
    Cell context = cells.get(key, null, null);
    Cell event = cells.get(factor.event(key, window), context, lower);
    context.counts[label]++;
    if (event.counts[label]++ == 0) {
      context.kinds[label]++;
    }
    return event;
  }

  public NeighborModel model() {
    PackedRows rows = new PackedRows(byClass.all.size() + 1, classCounts.length);
    double[] values = new double[classCounts.length];
    for (int id = 1; id <= byClass.all.size(); id++) {
      Cell cell = byClass.all.get(id - 1);
      Arrays.setAll(
          values, label -> cell.context == null ? leftOver(cell, label) : probability(cell, label));
      double top = Math.max(values[Softmax.best(values)], FLOOR);
      for (int label = 0; label < values.length; label++) {
        // Only differences between classes matter, so the best of each row is 0.
        rows.increment(id, label, scaled(Math.max(values[label], FLOOR) / top));
      }
    }
    double total = Math.max(1, Arrays.stream(classCounts).sum());
    int[] priors =
        Arrays.stream(classCounts).map(count -> scaled(Math.max(count / total, FLOOR))).toArray();
    return new NeighborModel(estimate, priors, byClass.index, rows);
  }

  private static int scaled(double probability) {
    return (int) Math.round(StrictMath.log(probability) * NeighborModel.SCALE);
  }

  /** The share of a context's probability that the next more general estimate hands out. */
  private double leftOver(Cell context, int label) {
    if (smoothing == 0 || context.counts[label] == 0) {
      return smoothing == 0 ? 0 : 1;
    }
    double reserved = smoothing * context.kinds[label];
    return reserved / (context.counts[label] + reserved);
  }

  private double probability(Cell event, int wanted) {
    Cell context = requireNonNull(event.context);
    int label = event.lower == null ? 0 : wanted;
    double share = leftOver(context, label);
    double seen = (double) event.counts[label] / Math.max(1, context.counts[label]);
    return (1 - share) * seen
        + share * (event.lower == null ? 0 : probability(event.lower, wanted));
  }
}
