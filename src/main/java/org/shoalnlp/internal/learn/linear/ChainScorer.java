package org.shoalnlp.internal.learn.linear;

import java.util.Arrays;
import java.util.List;
import org.shoalnlp.internal.primitive.KeyIndex;
import org.shoalnlp.internal.primitive.PackedRows;
import org.shoalnlp.internal.primitive.Scratch;

/** Sums the weights of a sequence's features. */
final class ChainScorer {
  /** A column with so few frequent values, as one of tags has, is scored by triples of them. */
  private static final int FEW_VALUES = 60;

  private final KeyIndex index;
  private final PackedRows weights;
  private final int fields;
  private final WindowScorer[] columns;

  /** The templates that fit in no window. */
  private final Templates.Template[] joint;

  private final int rowsPerPosition;

  /** Appends to {@code weights} what it sums ahead of time for each column's frequent values. */
  ChainScorer(
      Templates templates, KeyIndex index, PackedRows weights, List<List<String>> frequent) {
    this.index = index;
    this.weights = weights;
    fields = templates.fields().size();
    Window[] windows = new Window[templates.columnCount()];
    Arrays.setAll(
        windows, c -> Window.of(templates, c, frequent.get(c).size() <= FEW_VALUES ? 1 : 0));
    joint =
        templates.all().stream()
            .filter(each -> Arrays.stream(windows).noneMatch(w -> w.templates().contains(each)))
            .toArray(Templates.Template[]::new);
    columns = new WindowScorer[windows.length];
    for (int c = 0; c < columns.length; c++) {
      int[] shared =
          Arrays.stream(joint)
              .flatMapToInt(template -> Arrays.stream(template.fields()))
              .filter(windows[c]::has)
              .distinct()
              .toArray();
      int firstRow = c == 0 ? index.size() + 1 : columns[c - 1].endRow();
      columns[c] = new WindowScorer(windows[c], frequent.get(c), shared, index, weights, firstRow);
    }
    rowsPerPosition =
        joint.length + Arrays.stream(columns).mapToInt(WindowScorer::rowsPerPosition).sum();
  }

  /** The packed label scores of each position, good until this thread scores again. */
  long[] score(String[][] input) {
    int length = input[0].length;
    Scratch scratch = Scratch.get();
    int[] rows = scratch.rows(rowsPerPosition * length);
    int[][] windows = new int[columns.length][];
    long[][] values = new long[fields][];
    for (int c = 0, at = joint.length; c < columns.length; c++) {
      windows[c] = columns[c].find(input[c]);
      columns[c].share(input[c], windows[c], values);
      columns[c].pick(windows[c], rows, at, rowsPerPosition);
      at += columns[c].rowsPerPosition();
    }
    long[] keys = scratch.keys(joint.length * length);
    for (int t = 0; t < joint.length; t++) {
      joint[t].keys(values, length, keys, t, joint.length);
    }
    int[] features = scratch.features(joint.length * length);
    index.findAll(keys, joint.length * length, features);
    for (int i = 0; i < length; i++) {
      System.arraycopy(features, i * joint.length, rows, i * rowsPerPosition, joint.length);
    }
    long[] sums = scratch.sums(weights.room(length));
    weights.sumAll(rows, rowsPerPosition, length, sums);
    for (int c = 0; c < columns.length; c++) {
      columns[c].addRare(input[c], windows[c], sums);
    }
    return sums;
  }
}
