package org.shoalnlp.internal.primitive;

import java.util.Arrays;
import org.shoalnlp.ShoalException;

/**
 * Rows of 16-bit weights, four to a {@code long}, so that one addition sums four columns. The
 * caller keeps every weight and every sum within a {@code short}.
 */
public final class PackedRows {
  // Added before unpacking, it pays back what negative columns borrowed from their neighbors.
  private static final long BIAS = 0x8000_8000_8000_8000L;

  /** How many lanes {@link #sumAll} holds in registers. It may run this far past a row or a sum. */
  private static final int BLOCK = 6;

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
    return room((int) rows);
  }

  public int columns() {
    return columns;
  }

  /** The number of longs in a row or a sum. */
  public int lanes() {
    return lanes;
  }

  /** How many longs so many rows or sums need. */
  public int room(int rows) {
    return rows * lanes + BLOCK;
  }

  public void ensureRows(int rows) {
    if (cellCount(rows) > cells.length) {
      cells = Arrays.copyOf(cells, Math.max(cellCount(rows), cells.length + cells.length / 4));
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

  public void addRow(int target, int row) {
    addTo(cells, target * lanes, row);
  }

  /** Writes {@code count} sums, each of the next {@code width} rows. */
  public void sumAll(int[] rows, int width, int count, long[] sums) {
    sums[0] = fetch(rows, width * count);
    for (int i = 0; i < count; i++) {
      for (int lane = 0; lane < lanes; lane += BLOCK) {
        int first = Math.max(0, Math.min(lane, lanes - BLOCK));
        sumBlock(rows, i * width, (i + 1) * width, first, sums, i * lanes + first);
      }
    }
  }

  /**
   * Reads both ends of some rows, so that their cache misses overlap. The result means nothing, but
   * must be stored, or the compiler drops the reads.
   */
  public long fetch(int[] rows, int count) {
    long[] source = cells;
    long any = 0;
    for (int k = 0; k < count; k++) {
      any += source[rows[k] * lanes] + source[rows[k] * lanes + lanes - 1];
    }
    return any;
  }

  private void sumBlock(int[] rows, int begin, int end, int lane, long[] sums, int at) {
    long[] source = cells;
    long a = 0;
    long b = 0;
    long c = 0;
    long d = 0;
    long e = 0;
    long f = 0;
    for (int k = begin; k < end; k++) {
      int from = rows[k] * lanes + lane;
      a += source[from];
      f += source[from + 5];
      b += source[from + 1];
      c += source[from + 2];
      d += source[from + 3];
      e += source[from + 4];
    }
    sums[at] = a;
    sums[at + 1] = b;
    sums[at + 2] = c;
    sums[at + 3] = d;
    sums[at + 4] = e;
    sums[at + 5] = f;
  }

  /**
   * Writes the columns of the sum at {@code sums[at]} to {@code scores}, and returns the highest.
   */
  public int unpack(long[] sums, int at, int[] scores) {
    int top = Integer.MIN_VALUE;
    int column = 0;
    for (; column + 4 <= columns; column += 4) {
      long lane = sums[at + (column >> 2)];
      int a = column(lane, 0);
      int b = column(lane, 1);
      int c = column(lane, 2);
      int d = column(lane, 3);
      scores[column] = a;
      scores[column + 3] = d;
      scores[column + 1] = b;
      scores[column + 2] = c;
      top = Math.max(top, Math.max(Math.max(a, b), Math.max(c, d)));
    }
    for (; column < columns; column++) {
      scores[column] = column(sums[at + (column >> 2)], column & 3);
      top = Math.max(top, scores[column]);
    }
    return top;
  }

  /** Adds the columns of one sum to {@code totals}. */
  public void addUnpacked(long[] sum, int[] totals) {
    int column = 0;
    for (; column + 4 <= columns; column += 4) {
      long lane = sum[column >> 2];
      totals[column + 3] += column(lane, 3);
      totals[column] += column(lane, 0);
      totals[column + 1] += column(lane, 1);
      totals[column + 2] += column(lane, 2);
    }
    for (; column < columns; column++) {
      totals[column] += column(sum[column >> 2], column & 3);
    }
  }

  /** The first of the highest columns of the sum at {@code sums[at]}. */
  public int best(long[] sums, int at) {
    // With the column in the low bits, the maximum is found without a branch.
    int best = Integer.MIN_VALUE;
    int column = 0;
    for (; column + 4 <= columns; column += 4) {
      long lane = sums[at + (column >> 2)];
      int low = Math.max(ranked(lane, 0, column), ranked(lane, 1, column));
      int high = Math.max(ranked(lane, 2, column), ranked(lane, 3, column));
      best = Math.max(best, Math.max(low, high));
    }
    for (int place = 0; column + place < columns; place++) {
      best = Math.max(best, ranked(sums[at + (column >> 2)], place, column));
    }
    return ~best & 0xffff;
  }

  private static int ranked(long lane, int place, int firstColumn) {
    return (column(lane, place) << 16) | (0xffff - firstColumn - place);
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
