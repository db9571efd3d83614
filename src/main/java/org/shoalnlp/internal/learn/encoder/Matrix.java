package org.shoalnlp.internal.learn.encoder;

import java.util.Arrays;

/** Rows of floats, one after the other. */
public record Matrix(float[] values, int columns) {
  public Matrix(int rows, int columns) {
    this(new float[rows * columns], columns);
  }

  public int rows() {
    return values.length / columns;
  }

  public float get(int row, int column) {
    return values[row * columns + column];
  }

  /** A copy of the rows from {@code begin} up to {@code end}. */
  public Matrix slice(int begin, int end) {
    return new Matrix(Arrays.copyOfRange(values, begin * columns, end * columns), columns);
  }

  /** The column of a row's highest value. */
  public int best(int row) {
    int best = 0;
    for (int column = 1; column < columns; column++) {
      best = get(row, column) > get(row, best) ? column : best;
    }
    return best;
  }
}
