package org.shoalnlp.internal.base;

import java.util.Arrays;
import org.shoalnlp.ShoalException;

/**
 * Rows of 16-bit weights, four to a {@code long}, so that one addition sums four columns. The
 * caller keeps every weight and every sum within a {@code short}.
 */
public final class PackedRows {
  // Added before unpacking, it pays back what negative columns borrowed from their neighbors.
  private static final long BIAS = 0x8000_8000_8000_8000L;

  private final int columns;
  private final int lanes;
  private long[] cells;

  public PackedRows(int rows, int columns) {
    this.columns = columns;
    this.lanes = Math.max(1, (columns + 3) / 4);
    this.cells = new long[cellCount(rows)];
  }

  private int cellCount(long rows) {
    if (rows * lanes > Limits.MODEL / 2) {
      throw new ShoalException(
          "the model is too large: " + rows + " features with " + columns + " labels");
    }
    return (int) (rows * lanes);
  }

  public int columns() {
    return columns;
  }

  /** The number of longs in a row or a sum. */
  public int lanes() {
    return lanes;
  }

  public void ensureRows(int rows) {
    if (cellCount(rows) > cells.length) {
      cells = Arrays.copyOf(cells, cellCount(rows + rows / 2L));
    }
  }

  public int get(int row, int column) {
    return column(cells[row * lanes + (column >> 2)], column & 3);
  }

  public void increment(int row, int column, int amount) {
    increment(cells, row * lanes, column, amount);
  }

  /** Changes one column of the sum that starts at {@code sums[at]}. */
  public static void increment(long[] sums, int at, int column, int amount) {
    sums[at + (column >> 2)] += (long) amount << (16 * (column & 3));
  }

  /** Adds a row to the sum that starts at {@code sums[at]}. */
  public void addTo(long[] sums, int at, int row) {
    long[] source = cells;
    int from = row * lanes;
    for (int lane = 0; lane < lanes; lane++) {
      sums[at + lane] += source[from + lane];
    }
  }

  /**
   * Adds, for each of {@code length} consecutive sums, one row from each of several lists. The
   * lists lie one after the other in {@code rows}.
   */
  public void addAll(long[] sums, int at, int[] rows, int lists, int length) {
    long[] source = cells;
    // One lane at a time: the first pass brings the rows into the cache, and no pass has a branch.
    for (int lane = 0; lane < lanes; lane += 2) {
      int next = Math.min(lane + 1, lanes - 1);
      for (int i = 0; i < length; i++) {
        long even = 0;
        long odd = 0;
        for (int k = i, end = lists * length; k < end; k += length) {
          int from = rows[k] * lanes;
          even += source[from + lane];
          odd += source[from + next];
        }
        sums[at + i * lanes + lane] += even;
        sums[at + i * lanes + next] += next == lane ? 0 : odd;
      }
    }
  }

  /** Writes the columns of the sum at {@code sums[at]} to {@code scores}, from {@code to} on. */
  public void unpack(long[] sums, int at, int[] scores, int to) {
    int column = 0;
    for (; column + 4 <= columns; column += 4) {
      long lane = sums[at + (column >> 2)];
      scores[to + column] = column(lane, 0);
      scores[to + column + 1] = column(lane, 1);
      scores[to + column + 2] = column(lane, 2);
      scores[to + column + 3] = column(lane, 3);
    }
    for (; column < columns; column++) {
      scores[to + column] = column(sums[at + (column >> 2)], column & 3);
    }
  }

  private static int column(long lane, int place) {
    return (int) (((lane + BIAS) >>> (16 * place)) & 0xffff) - 0x8000;
  }

  /** Writes the first rows, each as its non-zero columns. */
  public void write(ModelOutput out, int rows) {
    for (int row = 0; row < rows; row++) {
      int previous = -1;
      for (int column = 0; column < columns; column++) {
        if (get(row, column) != 0) {
          out.count(column - previous).signed(get(row, column));
          previous = column;
        }
      }
      out.count(0);
    }
  }

  public static PackedRows read(ModelInput in, int rows, int columns) {
    PackedRows result = new PackedRows(rows, columns);
    for (int row = 0; row < rows; row++) {
      int column = -1;
      for (int step = in.count(); step != 0; step = in.count()) {
        in.require(step < columns - column);
        column += step;
        result.increment(row, column, in.signed());
      }
    }
    return result;
  }
}
