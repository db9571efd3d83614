package org.shoalnlp.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.shoalnlp.internal.base.KeyIndex;
import org.shoalnlp.internal.base.PackedRows;

/**
 * Sums the weights of a sequence's features. Features that depend on a single token are summed
 * ahead of time for the frequent values of each column, so those cost one lookup together.
 */
final class ChainScorer {
  private static final int REACH = Templates.REACH;

  /** A value's fields, and what its own features add to the positions around it. */
  private record Entry(long[] fields, long[] sums) {}

  /** One column's fields, single-token templates and ready entries. */
  private final class Column {
    final int[] fields;
    final List<Templates.Template> local = new ArrayList<>();
    final Map<String, Entry> ready = new HashMap<>();
    int reach;

    Column(int[] fields) {
      this.fields = fields;
    }

    Entry entry(String value) {
      Entry known = ready.get(value);
      return known != null ? known : compute(value);
    }

    Entry compute(String value) {
      long[] hashes = new long[attributes.length];
      for (int field : fields) {
        hashes[field] = attributes[field].of(value);
      }
      long[] sums = new long[(2 * reach + 1) * weights.lanes()];
      for (Templates.Template template : local) {
        int row = index.find(template.key(hashes));
        weights.addTo(sums, (reach - template.offsets()[0]) * weights.lanes(), row);
      }
      return new Entry(hashes, sums);
    }
  }

  private final KeyIndex index;
  private final PackedRows weights;
  private final Attribute[] attributes;
  private final Column[] columns;
  private final List<Templates.Template> joint = new ArrayList<>();

  ChainScorer(
      Templates templates, KeyIndex index, PackedRows weights, List<List<String>> frequent) {
    this.index = index;
    this.weights = weights;
    List<Templates.Field> fields = templates.fields();
    attributes = fields.stream().map(Templates.Field::attribute).toArray(Attribute[]::new);
    columns = new Column[templates.columnCount()];
    Arrays.setAll(
        columns,
        c ->
            new Column(
                IntStream.range(0, fields.size())
                    .filter(f -> fields.get(f).column() == c)
                    .toArray()));
    for (Templates.Template template : templates.all()) {
      int[] read =
          Arrays.stream(template.fields()).map(f -> fields.get(f).column()).distinct().toArray();
      if (read.length == 1 && Arrays.stream(template.offsets()).distinct().count() == 1) {
        Column column = columns[read[0]];
        column.local.add(template);
        column.reach = Math.max(column.reach, Math.abs(template.offsets()[0]));
      } else {
        joint.add(template);
      }
    }
    for (int c = 0; c < columns.length; c++) {
      Column column = columns[c];
      column.ready.put(Templates.BOUNDARY, column.compute(Templates.BOUNDARY));
      frequent.get(c).forEach(value -> column.ready.put(value, column.compute(value)));
    }
  }

  /** Where the sum of the first position starts in what {@link #score} returns. */
  int start() {
    return 2 * REACH * weights.lanes();
  }

  /** The packed label scores of each position. */
  long[] score(String[][] input) {
    int length = input[0].length;
    int lanes = weights.lanes();
    long[] sums = new long[(length + 4 * REACH) * lanes];
    long[][] values = new long[attributes.length][length + 2 * REACH];
    for (int c = 0; c < columns.length; c++) {
      Column column = columns[c];
      for (int i = -REACH; i < length + REACH; i++) {
        Entry entry = column.entry(i < 0 || i >= length ? Templates.BOUNDARY : input[c][i]);
        for (int field : column.fields) {
          values[field][i + REACH] = entry.fields[field];
        }
        long[] own = entry.sums;
        int at = start() + (i - column.reach) * lanes;
        for (int k = 0; k < own.length; k++) {
          sums[at + k] += own[k];
        }
      }
    }
    // All lookups of a template come before their rows are read, so that cache misses overlap.
    int[] rows = new int[length];
    for (Templates.Template template : joint) {
      for (int i = 0; i < length; i++) {
        rows[i] = index.find(template.key(values, i));
      }
      for (int i = 0, at = start(); i < length; i++, at += lanes) {
        weights.addTo(sums, at, rows[i]);
      }
    }
    return sums;
  }
}
