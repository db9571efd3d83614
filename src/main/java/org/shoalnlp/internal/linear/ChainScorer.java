package org.shoalnlp.internal.linear;

import static java.util.stream.Collectors.groupingBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalnlp.internal.base.Hashes;
import org.shoalnlp.internal.base.KeyIndex;
import org.shoalnlp.internal.base.PackedRows;

/**
 * Sums the weights of a sequence's features. Features that depend on a single token are summed
 * ahead of time for the frequent values of each column, so those cost one lookup together.
 */
final class ChainScorer {
  private static final int REACH = Templates.REACH;

  /**
   * One column's single-token templates. An entry holds a value's hashed fields, and then what its
   * own features add to the positions around it. All entries lie in one array, which spares cache
   * misses.
   */
  private final class Column {
    final int[] fields;
    final List<Templates.Template> local;
    final int reach;
    final int width;
    final KeyIndex ready = new KeyIndex();
    final long[] entries;

    Column(int[] fields, List<Templates.Template> local, List<String> frequent) {
      this.fields = fields;
      this.local = local;
      reach = local.stream().mapToInt(template -> Math.abs(template.offsets()[0])).max().orElse(0);
      width = fields.length + (2 * reach + 1) * weights.lanes();
      entries = new long[(frequent.size() + 2) * width];
      Stream.concat(Stream.of(Templates.BOUNDARY), frequent.stream())
          .forEach(
              value ->
                  System.arraycopy(
                      compute(value), 0, entries, ready.add(key(value)) * width, width));
    }

    long[] compute(String value) {
      long[] hashes = new long[attributes.length];
      long[] entry = new long[width];
      for (int f = 0; f < fields.length; f++) {
        entry[f] = attributes[fields[f]].of(value);
        hashes[fields[f]] = entry[f];
      }
      long[] keys = new long[local.size()];
      for (int t = 0; t < keys.length; t++) {
        keys[t] = local.get(t).key(hashes);
      }
      int[] rows = new int[keys.length];
      index.findAll(keys, keys.length, rows);
      for (int t = 0; t < rows.length; t++) {
        weights.addTo(
            entry, fields.length + (reach - local.get(t).offsets()[0]) * weights.lanes(), rows[t]);
      }
      return entry;
    }

    void add(String[] input, long[][] values, long[] sums) {
      long[] keys = new long[input.length + 2 * REACH];
      Arrays.fill(keys, key(Templates.BOUNDARY));
      for (int i = 0; i < input.length; i++) {
        keys[i + REACH] = key(input[i]);
      }
      int[] ids = new int[keys.length];
      ready.findAll(keys, keys.length, ids);
      for (int f = 0; f < fields.length; f++) {
        long[] field = values[fields[f]];
        for (int i = 0; i < ids.length; i++) {
          field[i] = entries[ids[i] * width + f];
        }
      }
      int span = width - fields.length;
      for (int i = 0; i < ids.length; i++) {
        long[] entry = ids[i] == 0 ? compute(input[i - REACH]) : entries;
        for (int f = 0; ids[i] == 0 && f < fields.length; f++) {
          values[fields[f]][i] = entry[f];
        }
        int from = ids[i] * width + fields.length;
        int at = start() + (i - REACH - reach) * weights.lanes();
        for (int k = 0; k < span; k++) {
          sums[at + k] += entry[from + k];
        }
      }
    }
  }

  private final KeyIndex index;
  private final PackedRows weights;
  private final Attribute[] attributes;
  private final Column[] columns;
  private final List<Templates.Template> joint;

  ChainScorer(
      Templates templates, KeyIndex index, PackedRows weights, List<List<String>> frequent) {
    this.index = index;
    this.weights = weights;
    List<Templates.Field> fields = templates.fields();
    attributes = fields.stream().map(Templates.Field::attribute).toArray(Attribute[]::new);
    Map<Integer, List<Templates.Template>> byColumn =
        templates.all().stream().collect(groupingBy(template -> soleColumn(template, fields)));
    joint = byColumn.getOrDefault(-1, List.of());
    columns = new Column[templates.columnCount()];
    Arrays.setAll(
        columns,
        c ->
            new Column(
                IntStream.range(0, fields.size())
                    .filter(f -> fields.get(f).column() == c)
                    .toArray(),
                byColumn.getOrDefault(c, List.of()),
                frequent.get(c)));
  }

  /** The column of a template that looks at a single token, or -1. */
  private static int soleColumn(Templates.Template template, List<Templates.Field> fields) {
    int[] read =
        Arrays.stream(template.fields()).map(f -> fields.get(f).column()).distinct().toArray();
    return read.length == 1 && Arrays.stream(template.offsets()).distinct().count() == 1
        ? read[0]
        : -1;
  }

  private static long key(String value) {
    return Hashes.mix(Hashes.of(value), 0);
  }

  /** Where the sum of the first position starts in what {@link #score} returns. */
  int start() {
    return 2 * REACH * weights.lanes();
  }

  /** The packed label scores of each position, good until this thread scores again. */
  long[] score(String[][] input) {
    int length = input[0].length;
    Scratch scratch = Scratch.get();
    long[] sums = scratch.sums((length + 4 * REACH) * weights.lanes());
    long[][] values = new long[attributes.length][];
    for (int field = 0; field < values.length; field++) {
      values[field] = new long[length + 2 * REACH];
    }
    for (int c = 0; c < columns.length; c++) {
      columns[c].add(input[c], values, sums);
    }
    long[] keys = scratch.keys(joint.size() * length);
    for (int t = 0; t < joint.size(); t++) {
      joint.get(t).keys(values, length, keys, t * length);
    }
    int[] rows = scratch.rows(joint.size() * length);
    index.findAll(keys, joint.size() * length, rows);
    weights.addAll(sums, start(), rows, joint.size(), length);
    return sums;
  }
}
