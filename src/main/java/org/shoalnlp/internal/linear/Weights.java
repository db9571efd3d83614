package org.shoalnlp.internal.linear;

import java.util.stream.IntStream;
import org.shoalnlp.internal.base.KeyIndex;
import org.shoalnlp.internal.base.ModelInput;
import org.shoalnlp.internal.base.ModelOutput;

/** The finished weights of a sparse linear model, as small integers. */
public final class Weights implements Linear {
  private final KeyIndex index;
  private final float unit;

  /** The cells of feature f run from {@code first[f]} up to {@code first[f + 1]}. */
  private final int[] first;

  /** A label in the low half and its weight in the high half. */
  private final int[] cells;

  Weights(KeyIndex index, float unit, int[] first, int[] cells) {
    this.index = index;
    this.unit = unit;
    // An absent feature, number 0, gets one cell without weight, so that it needs no branch.
    this.first =
        IntStream.range(0, first.length).map(row -> row == 0 ? 0 : first[row] + 1).toArray();
    this.cells = new int[cells.length + 1];
    System.arraycopy(cells, 0, this.cells, 1, cells.length);
  }

  static int cell(int label, int weight) {
    return (Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, weight)) << 16) | label;
  }

  @Override
  public void addScores(Features features, double[] scores) {
    // Each stage reads memory for all features before the next needs it, so that cache misses
    // overlap.
    int[] rows = features.ids(index);
    int[] leading = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      leading[i] = cells[first[rows[i]]];
    }
    for (int i = 0; i < rows.length; i++) {
      add(leading[i], scores);
      for (int at = first[rows[i]] + 1, end = first[rows[i] + 1]; at < end; at++) {
        add(cells[at], scores);
      }
    }
  }

  private void add(int cell, double[] scores) {
    int label = cell & 0xffff;
    if (label < scores.length) {
      scores[label] += (cell >> 16) * (double) unit;
    }
  }

  public int features() {
    return index.size();
  }

  public void write(ModelOutput out) {
    index.write(out);
    out.real(unit).count(cells.length - 1);
    for (int row = 1; row <= index.size(); row++) {
      for (int at = first[row]; at < first[row + 1]; at++) {
        out.count(2 * (cells[at] & 0xffff) + (at + 1 == first[row + 1] ? 0 : 1))
            .signed(cells[at] >> 16);
      }
    }
  }

  public static Weights read(ModelInput in) {
    KeyIndex index = KeyIndex.read(in);
    float unit = in.real();
    int[] cells = new int[in.length()];
    int[] first = new int[index.size() + 2];
    for (int row = 1, at = 0; row <= index.size(); row++) {
      for (boolean more = true; more; ) {
        int label = in.below(1 << 17);
        more = label % 2 == 1;
        cells[at++] = cell(label / 2, in.signed());
      }
      first[row + 1] = at;
    }
    return new Weights(index, unit, first, cells);
  }
}
