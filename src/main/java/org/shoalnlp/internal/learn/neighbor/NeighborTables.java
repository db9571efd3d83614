package org.shoalnlp.internal.learn.neighbor;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Stream;
import org.shoalnlp.internal.primitive.Hashes;
import org.shoalnlp.internal.primitive.KeyIndex;
import org.shoalnlp.internal.primitive.PackedRows;
import org.shoalnlp.internal.primitive.Scratch;

/**
 * A {@link Estimate#CLASSED} model with its backing off done ahead of time. No factor of it looks
 * at two fine symbols, so a position's score is what the coarse forms alone would give, plus what
 * each of the three symbols adds beside the coarse form next to it. The answers are the model's
 * own.
 */
public final class NeighborTables {
  /** Stands for a symbol or a coarse form that was never seen. */
  private static final long UNKNOWN = 0;

  // An entry has two rows: for the earlier of two adjacent positions, and for the later one.
  private static final int EARLIER = 0;
  private static final int LATER = 1;
  private static final int ENTRY = 2;

  /** A position has a row from each of three entries on either side. */
  private static final int ROWS = 6;

  // For each side of a symbol: the forms seen there as bits, and the row of its first entry.
  private static final int SEEN = 0;
  private static final int FIRST = 1;
  private static final int LEFT = 0;
  private static final int RIGHT = 2;
  private static final int SIDES = 4;

  private final KeyIndex formIndex = new KeyIndex();
  private final KeyIndex symbolIndex = new KeyIndex();
  private final long[] forms;
  private final long[] sides;
  private final PackedRows rows;

  /** By two adjacent coarse forms with unknown symbols: the scores at each of the two positions. */
  private final int[][][] atEarlier;

  private final int[][][] atLater;
  private int size;

  public NeighborTables(NeighborModel model, Vocabulary vocabulary) {
    forms =
        Stream.concat(Stream.of(UNKNOWN), vocabulary.forms().stream())
            .mapToLong(form -> form)
            .toArray();
    vocabulary.forms().forEach(form -> formIndex.add(Hashes.mix(form, 0)));
    rows = new PackedRows(0, model.classes());
    atEarlier = new int[forms.length][forms.length][];
    atLater = new int[forms.length][forms.length][];
    for (int earlier = 0; earlier < forms.length; earlier++) {
      for (int later = 0; later < forms.length; later++) {
        atEarlier[earlier][later] =
            model.scores(UNKNOWN, UNKNOWN, UNKNOWN, forms[earlier], UNKNOWN, forms[later]);
        atLater[earlier][later] =
            model.scores(UNKNOWN, forms[earlier], UNKNOWN, forms[later], UNKNOWN, UNKNOWN);
        append(atEarlier[earlier][later], atEarlier[earlier][0]);
        append(atLater[earlier][later]);
      }
    }
    sides = new long[(vocabulary.entries().size() + 1) * SIDES];
    tabulate(model, 0, new Vocabulary.Entry(UNKNOWN, 0, 0, 0));
    for (Vocabulary.Entry entry : vocabulary.entries()) {
      tabulate(model, symbolIndex.add(Hashes.mix(entry.fine(), 0)), entry);
    }
  }

  /** Each side starts with an entry for the unknown form, which serves all that were not seen. */
  private void tabulate(NeighborModel model, int id, Vocabulary.Entry symbol) {
    long fine = symbol.fine();
    int form = symbol.form();
    long own = forms[form];
    for (int other : open(id * SIDES + LEFT, symbol.left() | 1)) {
      append(
          model.scores(UNKNOWN, UNKNOWN, UNKNOWN, forms[other], fine, own), atEarlier[other][form]);
      append(
          model.scores(UNKNOWN, forms[other], fine, own, UNKNOWN, UNKNOWN), atLater[other][form]);
    }
    // What the symbol adds by itself is in the entries of its left side already.
    int[] itself = model.scores(UNKNOWN, UNKNOWN, fine, own, UNKNOWN, UNKNOWN);
    Arrays.setAll(itself, label -> itself[label] - atEarlier[form][0][label]);
    for (int other : open(id * SIDES + RIGHT, symbol.right() | 1)) {
      append(
          model.scores(UNKNOWN, UNKNOWN, fine, own, UNKNOWN, forms[other]),
          atEarlier[form][other],
          itself);
      append(
          model.scores(fine, own, UNKNOWN, forms[other], UNKNOWN, UNKNOWN), atLater[form][other]);
    }
  }

  /** Starts a side's entries at the next row, and returns the forms that are to have one. */
  private int[] open(int side, long seen) {
    sides[side + SEEN] = seen;
    sides[side + FIRST] = size;
    return BitSet.valueOf(new long[] {seen}).stream().toArray();
  }

  private void append(int[] scores, int[]... less) {
    rows.ensureRows(size + 1);
    for (int label = 0; label < scores.length; label++) {
      int score = scores[label];
      for (int[] other : less) {
        score -= other[label];
      }
      rows.increment(size, label, score);
    }
    size++;
  }

  private int entry(int side, int form) {
    long seen = sides[side + SEEN];
    // The entry's place is the number of seen forms below this one. An unseen form has a 0 bit,
    // which picks the side's first entry without a branch.
    int rank = Long.bitCount(seen & ((1L << form) - 1));
    return (int) sides[side + FIRST] + ENTRY * rank * ((int) (seen >>> form) & 1);
  }

  /** The same as {@link NeighborModel#label}. */
  public int[] label(Symbols symbols) {
    int length = symbols.size();
    int[] ids = numbers(symbols.fine(), symbolIndex);
    int[] formIds = numbers(symbols.coarse(), formIndex);
    int[] picked = new int[ROWS * length];
    for (int gap = 0; gap <= length; gap++) {
      int pair = ENTRY * (formIds[gap] * forms.length + formIds[gap + 1]);
      int earlier = entry(ids[gap] * SIDES + RIGHT, formIds[gap + 1]);
      int later = entry(ids[gap + 1] * SIDES + LEFT, formIds[gap]);
      if (gap > 0) {
        picked[gap * ROWS - 3] = pair + EARLIER;
        picked[gap * ROWS - 2] = earlier + EARLIER;
        picked[gap * ROWS - 1] = later + EARLIER;
      }
      if (gap < length) {
        picked[gap * ROWS] = pair + LATER;
        picked[gap * ROWS + 1] = earlier + LATER;
        picked[gap * ROWS + 2] = later + LATER;
      }
    }
    long[] sums = Scratch.get().sums(rows.room(length));
    rows.sumAll(picked, ROWS, length, sums);
    int[] labels = new int[length];
    for (int i = 0; i < length; i++) {
      labels[i] = rows.best(sums, i * rows.lanes());
    }
    return labels;
  }

  /** The numbers of the hashes, with that of the boundary at both ends. */
  private static int[] numbers(long[] hashes, KeyIndex index) {
    int[] ids = new int[hashes.length + 2];
    long[] keys = Scratch.get().keys(ids.length);
    keys[0] = Hashes.mix(Symbols.BOUNDARY, 0);
    keys[hashes.length + 1] = keys[0];
    for (int i = 0; i < hashes.length; i++) {
      keys[i + 1] = Hashes.mix(hashes[i], 0);
    }
    index.findAll(keys, ids.length, ids);
    return ids;
  }
}
