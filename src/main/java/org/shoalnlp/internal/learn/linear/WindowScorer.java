package org.shoalnlp.internal.learn.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.shoalnlp.internal.primitive.Hashes;
import org.shoalnlp.internal.primitive.KeyIndex;
import org.shoalnlp.internal.primitive.PackedRows;
import org.shoalnlp.internal.primitive.Scratch;

/**
 * Scores the features within a {@link Window}. Those of the common windows are summed ahead of
 * time, into one row for each position that the window reaches.
 */
final class WindowScorer {
  private static final int REACH = Templates.REACH;

  private final Window window;
  private final int reach;
  private final KeyIndex index;
  private final PackedRows weights;
  private final int firstRow;
  private final KeyIndex common = new KeyIndex();

  /** The fields that other templates read, and by common window their values at its centre. */
  private final int[] shared;

  private final long[] sharedValues;

  /** Appends its rows to {@code weights}, from {@code firstRow} on. */
  WindowScorer(
      Window window,
      List<String> frequent,
      int[] shared,
      KeyIndex index,
      PackedRows weights,
      int firstRow) {
    this.window = window;
    this.shared = shared;
    this.index = index;
    this.weights = weights;
    this.firstRow = firstRow;
    reach = window.reach();
    String[] values =
        Stream.concat(Stream.of(Templates.BOUNDARY), frequent.stream()).toArray(String[]::new);
    long[][] fields = Arrays.stream(values).map(window::fields).toArray(long[][]::new);
    long[] hashes = Hashes.of(values);
    List<long[][]> windows = window.radius == 0 ? singles(hashes, fields) : triples(hashes, fields);
    weights.ensureRows(endRow());
    sharedValues = new long[(windows.size() + 1) * shared.length];
    for (int id = 1; id <= windows.size(); id++) {
      sumAhead(id, windows.get(id - 1));
    }
  }

  /** Numbers each frequent value as a common window, and returns the fields of those windows. */
  private List<long[][]> singles(long[] hashes, long[][] fields) {
    List<long[][]> windows = new ArrayList<>();
    for (int value = 0; value < hashes.length; value++) {
      if (common.add(key(hashes[value])) > windows.size()) {
        windows.add(new long[][] {fields[value]});
      }
    }
    return windows;
  }

  /** The same for each triple of values that training saw. */
  private List<long[][]> triples(long[] hashes, long[][] fields) {
    List<long[][]> windows = new ArrayList<>();
    for (int b = 0; b < hashes.length; b++) {
      for (int a = 0; a < hashes.length; a++) {
        for (int c = 0; c < hashes.length; c++) {
          if (window.isKnown(index, fields[a], fields[b], fields[c])
              && common.add(key(hashes[a], hashes[b], hashes[c])) > windows.size()) {
            windows.add(new long[][] {fields[a], fields[b], fields[c]});
          }
        }
      }
    }
    return windows;
  }

  private void sumAhead(int id, long[][] values) {
    for (int f = 0; f < shared.length; f++) {
      sharedValues[id * shared.length + f] = values[window.radius][shared[f]];
    }
    long[] keys = new long[window.size()];
    int[] features = new int[keys.length];
    window.keys(values, keys, 0);
    index.findAll(keys, keys.length, features);
    for (int t = 0; t < features.length; t++) {
      weights.addRow(row(id) + reach - window.shift(t), features[t]);
    }
  }

  private static long key(long value) {
    return Hashes.mix(value, 0);
  }

  private static long key(long left, long centre, long right) {
    return Hashes.mix(left, centre, right);
  }

  /** The first row of a common window. Those of number 0, which stands for the rest, are empty. */
  private int row(int id) {
    return firstRow + id * rowsPerPosition();
  }

  int rowsPerPosition() {
    return window.size() == 0 ? 0 : 2 * reach + 1;
  }

  /** The row after this scorer's last. */
  int endRow() {
    return row(common.size() + 1);
  }

  private static String value(String[] input, int position) {
    return position < 0 || position >= input.length ? Templates.BOUNDARY : input[position];
  }

  /** The number of the window around each position, with {@code REACH} more at both ends. */
  int[] find(String[] input) {
    int[] ids = new int[input.length + 2 * REACH];
    long[] keys = Scratch.get().keys(ids.length);
    long left = Hashes.of(Templates.BOUNDARY);
    long centre = left;
    for (int i = 0; i < ids.length; i++) {
      long right = Hashes.of(value(input, i - REACH + 1));
      keys[i] = window.radius == 0 ? key(centre) : key(left, centre, right);
      left = centre;
      centre = right;
    }
    // Nearly all keys are there and the index is small, so filtering them first would not pay.
    for (int i = 0; i < ids.length; i++) {
      ids[i] = common.find(keys[i]);
    }
    return ids;
  }

  /** Sets the values of the shared fields, padded like the ids. */
  void share(String[] input, int[] ids, long[][] values) {
    for (int f = 0; f < shared.length; f++) {
      long[] field = new long[ids.length];
      for (int i = 0; i < ids.length; i++) {
        field[i] =
            ids[i] == 0
                ? window.field(shared[f], value(input, i - REACH))
                : sharedValues[ids[i] * shared.length + f];
      }
      values[shared[f]] = field;
    }
  }

  /** Writes the rows of the common windows for each position, {@code stride} apart. */
  void pick(int[] ids, int[] rows, int at, int stride) {
    for (int part = 0; part < rowsPerPosition(); part++) {
      for (int i = 0; i < ids.length - 2 * REACH; i++) {
        rows[at + part + i * stride] = row(ids[i + REACH + reach - part]) + part;
      }
    }
  }

  /** Adds the features of the other windows to the sums. */
  void addRare(String[] input, int[] ids, long[] sums) {
    int[] centres = new int[ids.length];
    int count = 0;
    for (int centre = -reach; centre < input.length + reach; centre++) {
      // Only the number 0 goes negative here, so the rare windows are listed without a branch.
      centres[count] = centre;
      count += (ids[centre + REACH] - 1) >>> 31;
    }
    int size = window.size();
    long[] keys = Scratch.get().keys(count * size + 1);
    long[][] values = new long[2 * window.radius + 1][];
    for (int rare = 0; rare < count; rare++) {
      for (int k = 0; k < values.length; k++) {
        values[k] = window.fields(value(input, centres[rare] - window.radius + k));
      }
      window.keys(values, keys, rare * size);
    }
    int[] features = Scratch.get().features(count * size);
    index.findAll(keys, count * size, features);
    // The keys are spent. Storing the result keeps the compiler from dropping the prefetch.
    keys[0] = weights.fetch(features, count * size);
    for (int rare = 0; rare < count; rare++) {
      for (int t = 0; t < size; t++) {
        int position = centres[rare] - window.shift(t);
        if (features[rare * size + t] != 0 && position >= 0 && position < input.length) {
          weights.addTo(sums, position * weights.lanes(), features[rare * size + t]);
        }
      }
    }
  }
}
