package org.shoalnlp.internal.learn.linear;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shoalnlp.internal.primitive.Hashes;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;

/**
 * The features of a chain model: the one path from columns of strings to feature keys.
 *
 * <p>A template is written as parts joined by {@code +}. The part {@code w.suffix3[-1]} is the
 * {@link Attribute} suffix3 of column w, one position to the left; {@code t[0]} is the exact value.
 * Models store their templates, so new defaults do not affect old models.
 */
public final class Templates {
  /** How far a template may look to either side. */
  static final int REACH = 3;

  /** The value of every column beyond the ends of the sequence. */
  static final String BOUNDARY = "";

  private static final Pattern PART = Pattern.compile("([a-z])(?:\\.(\\w+))?\\[(-?[0-3])\\]");

  /** An attribute of a column. */
  record Field(int column, Attribute attribute) {}

  /** The fields that a feature combines, each at its offset, from {@code first} to {@code last}. */
  record Template(long seed, int[] fields, int[] offsets, int first, int last) {
    /**
     * Writes the feature of each position, {@code stride} apart, given each field's values with
     * {@code REACH} of padding.
     */
    void keys(long[][] values, int length, long[] keys, int at, int stride) {
      for (int part = 0; part < fields.length; part++) {
        long[] field = values[fields[part]];
        int shift = REACH + offsets[part];
        for (int i = 0, to = at; i < length; i++, to += stride) {
          keys[to] = Hashes.mix(part == 0 ? seed : keys[to], field[i + shift]);
        }
      }
    }

    /** The feature at one position, given the fields of each position. */
    long key(long[][] positions, int position) {
      long key = seed;
      for (int part = 0; part < fields.length; part++) {
        key = Hashes.mix(key, positions[position + offsets[part]][fields[part]]);
      }
      return key;
    }
  }

  private final String columns;
  private final String definition;
  private final List<Field> fields = new ArrayList<>();
  private final List<Template> templates = new ArrayList<>();

  /** Takes a letter for each column, and templates separated by white space. */
  public Templates(String columns, String definition) {
    this.columns = columns;
    this.definition = definition;
    for (String template : definition.strip().split("\\s+", -1)) {
      templates.add(parse(template));
    }
  }

  private Template parse(String template) {
    String[] parts = template.split("\\+", -1);
    int[] used = new int[parts.length];
    int[] offsets = new int[parts.length];
    for (int i = 0; i < parts.length; i++) {
      Matcher part = PART.matcher(parts[i]);
      if (!part.matches() || !columns.contains(part.group(1))) {
        throw new IllegalArgumentException("bad template " + template);
      }
      String attribute = requireNonNullElse(part.group(2), "exact").toUpperCase(Locale.ROOT);
      Field field = new Field(columns.indexOf(part.group(1)), Attribute.valueOf(attribute));
      if (!fields.contains(field)) {
        fields.add(field);
      }
      used[i] = fields.indexOf(field);
      offsets[i] = Integer.parseInt(part.group(3));
    }
    IntSummaryStatistics range = Arrays.stream(offsets).summaryStatistics();
    return new Template(Hashes.of(template), used, offsets, range.getMin(), range.getMax());
  }

  public int columnCount() {
    return columns.length();
  }

  List<Field> fields() {
    return fields;
  }

  List<Template> all() {
    return templates;
  }

  int size() {
    return templates.size();
  }

  /** The keys of all features, position by position. */
  long[] keys(String[][] input) {
    int length = input[0].length;
    long[][] values = new long[fields.size()][length + 2 * REACH];
    for (int f = 0; f < values.length; f++) {
      Field field = fields.get(f);
      Arrays.fill(values[f], field.attribute().of(BOUNDARY));
      for (int i = 0; i < length; i++) {
        values[f][i + REACH] = field.attribute().of(input[field.column()][i]);
      }
    }
    long[] keys = new long[length * size()];
    for (int t = 0; t < size(); t++) {
      templates.get(t).keys(values, length, keys, t, size());
    }
    return keys;
  }

  void write(ModelOutput out) {
    out.string(columns).string(definition);
  }

  static Templates read(ModelInput in) {
    return new Templates(in.string(), in.string());
  }
}
