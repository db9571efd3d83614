package org.shoalnlp.internal.learn.neighbor;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;

/** The symbols of the training data, each with the coarse forms that were seen on either side. */
public final class Vocabulary {
  /** A set of coarse forms is the bits of a {@code long}, and bit 0 stands for an unknown one. */
  private static final int MOST_FORMS = Long.SIZE - 1;

  /** A symbol, with the number of its coarse form. */
  record Entry(long fine, int form, long left, long right) {}

  private final Map<Long, Integer> forms = new LinkedHashMap<>();
  private final Map<Long, Entry> entries = new LinkedHashMap<>();

  private Vocabulary() {}

  /** Null if there are too many coarse forms. */
  public static @Nullable Vocabulary of(List<Symbols> sequences) {
    Vocabulary vocabulary = new Vocabulary();
    long[] window = Symbols.newWindow();
    for (Symbols symbols : sequences) {
      for (int i = -1; i <= symbols.size(); i++) {
        symbols.read(i, window);
        vocabulary.add(window);
      }
    }
    return vocabulary.forms.size() <= MOST_FORMS ? vocabulary : null;
  }

  private void add(long[] window) {
    entries.merge(
        window[Symbols.SELF],
        new Entry(
            window[Symbols.SELF],
            number(window[Symbols.SELF + Symbols.COARSE]),
            1L << number(window[Symbols.LEFT + Symbols.COARSE]),
            1L << number(window[Symbols.RIGHT + Symbols.COARSE])),
        (a, b) -> new Entry(a.fine, a.form, a.left | b.left, a.right | b.right));
  }

  private int number(long form) {
    return forms.computeIfAbsent(form, key -> forms.size() + 1);
  }

  /** The coarse forms in the order of their numbers, which start at 1. */
  Collection<Long> forms() {
    return forms.keySet();
  }

  Collection<Entry> entries() {
    return entries.values();
  }

  public void write(ModelOutput out) {
    out.count(forms.size());
    forms().forEach(form -> out.fixed(form, Long.BYTES));
    out.count(entries.size());
    for (Entry entry : entries()) {
      out.fixed(entry.fine, Long.BYTES).count(entry.form);
      out.fixed(entry.left, Long.BYTES).fixed(entry.right, Long.BYTES);
    }
  }

  public static Vocabulary read(ModelInput in) {
    Vocabulary vocabulary = new Vocabulary();
    for (int left = in.below(MOST_FORMS + 1); left > 0; left--) {
      vocabulary.number(in.fixed(Long.BYTES));
    }
    int forms = vocabulary.forms.size();
    for (int left = in.length(); left > 0; left--) {
      Entry entry =
          new Entry(
              in.fixed(Long.BYTES),
              in.below(forms + 1),
              in.fixed(Long.BYTES),
              in.fixed(Long.BYTES));
      in.require((entry.left | entry.right) >>> forms >>> 1 == 0);
      vocabulary.entries.put(entry.fine, entry);
    }
    return vocabulary;
  }
}
