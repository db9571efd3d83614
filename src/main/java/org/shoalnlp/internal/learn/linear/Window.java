package org.shoalnlp.internal.learn.linear;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shoalnlp.internal.primitive.KeyIndex;

/**
 * The values of one column around a centre, and the templates that look no further. A template
 * takes its features from the window that lies nearest to the position it scores.
 */
final class Window {
  private final Attribute[] attributes;
  private final int[] fields;
  private final Templates.Template[] templates;

  /** By template, how far the window's centre lies from the position that it scores. */
  private final int[] shifts;

  final int radius;

  /** A column that no template reads alone gets the narrowest window, which costs least to find. */
  static Window of(Templates all, int column, int radius) {
    Window wanted = new Window(all, column, radius);
    return wanted.size() > 0 ? wanted : new Window(all, column, 0);
  }

  private Window(Templates all, int column, int radius) {
    this.radius = radius;
    attributes = all.fields().stream().map(Templates.Field::attribute).toArray(Attribute[]::new);
    fields =
        IntStream.range(0, attributes.length)
            .filter(field -> all.fields().get(field).column() == column)
            .toArray();
    templates =
        all.all().stream()
            .filter(template -> Arrays.stream(template.fields()).allMatch(this::has))
            .filter(template -> template.last() - template.first() <= 2 * radius)
            .toArray(Templates.Template[]::new);
    shifts =
        Arrays.stream(templates)
            .mapToInt(each -> Math.max(each.last() - radius, Math.min(0, each.first() + radius)))
            .toArray();
  }

  boolean has(int field) {
    return Arrays.binarySearch(fields, field) >= 0;
  }

  List<Templates.Template> templates() {
    return List.of(templates);
  }

  int shift(int template) {
    return shifts[template];
  }

  /** The furthest that a centre lies from a position it scores. */
  int reach() {
    return Arrays.stream(shifts).map(Math::abs).max().orElse(0);
  }

  long field(int field, String value) {
    return attributes[field].of(value);
  }

  /** A value's hashed fields, by the number of the field. */
  long[] fields(String value) {
    long[] hashes = new long[attributes.length];
    for (int field : fields) {
      hashes[field] = field(field, value);
    }
    return hashes;
  }

  int size() {
    return templates.length;
  }

  /** Writes the key of each template, given the {@link #fields} of the window's values. */
  void keys(long[][] values, long[] keys, int at) {
    for (int t = 0; t < templates.length; t++) {
      keys[at + t] = templates[t].key(values, radius - shifts[t]);
    }
  }

  /** Whether the model has a feature that spans the whole of a window. */
  boolean isKnown(KeyIndex index, long[]... values) {
    for (int t = 0; t < templates.length; t++) {
      if (templates[t].last() - templates[t].first() == 2 * radius
          && index.find(templates[t].key(values, radius - shifts[t])) != 0) {
        return true;
      }
    }
    return false;
  }
}
