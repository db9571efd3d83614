package org.shoalnlp.internal.learn.linear;

import java.util.Arrays;
import java.util.Locale;
import org.shoalnlp.internal.primitive.Hashes;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;

/**
 * A list of features, each a fixed number and the values that it combines, as in {@code
 * 7:state+voice}. The values are named by an enum. A model stores the list that it was trained
 * with, so a new list does not affect old models.
 */
@SuppressWarnings("EnumOrdinal") // Ordinals only index arrays in memory; files hold the names.
public final class FeatureSet<V extends Enum<V>> {
  private static final int MOST_PARTS = 4;

  /** Room for the bags of values that callers add. */
  private static final int SPARE = 8;

  private final String definition;
  private final int[] numbers;

  /** For each feature, its parts, in {@link #MOST_PARTS} places; -1 fills the rest. */
  private final int[] parts;

  /** The values that features combine, for one decision. */
  public static final class Values<V extends Enum<V>> {
    private final long[] values;

    public Values(int count) {
      values = new long[count];
    }

    public Values<V> set(V name, long value) {
      values[name.ordinal()] = value;
      return this;
    }
  }

  /** Takes features separated by white space. */
  public FeatureSet(Class<V> names, String definition) {
    this.definition = definition;
    String[] features = definition.strip().split("\\s+", -1);
    numbers = new int[features.length];
    parts = new int[features.length * MOST_PARTS];
    Arrays.fill(parts, -1);
    for (int f = 0; f < features.length; f++) {
      String[] fields = features[f].split("[:+]", -1);
      if (fields.length < 2 || fields.length > MOST_PARTS + 1) {
        throw new IllegalArgumentException("bad feature " + features[f]);
      }
      numbers[f] = Integer.parseInt(fields[0]);
      for (int part = 1; part < fields.length; part++) {
        parts[f * MOST_PARTS + part - 1] =
            Enum.valueOf(names, fields[part].toUpperCase(Locale.ROOT)).ordinal();
      }
    }
    if (Arrays.stream(numbers).distinct().count() < numbers.length) {
      throw new IllegalArgumentException("two features have one number");
    }
  }

  public boolean uses(V value) {
    return Arrays.stream(parts).anyMatch(part -> part == value.ordinal());
  }

  public Features of(int group, Values<V> given) {
    long[] values = given.values;
    Features features = new Features(group, numbers.length + SPARE);
    for (int f = 0, at = 0; f < numbers.length; f++, at += MOST_PARTS) {
      long value = values[parts[at]];
      // The compiler unrolls a loop of fixed length.
      for (int part = 1; part < MOST_PARTS && parts[at + part] >= 0; part++) {
        value = Hashes.mix(value, values[parts[at + part]]);
      }
      features.put(numbers[f], value);
    }
    return features;
  }

  public void write(ModelOutput out) {
    out.string(definition);
  }

  /** A file of format version 1 stores no list, and was trained with {@code format1}. */
  public static <V extends Enum<V>> FeatureSet<V> read(
      ModelInput in, Class<V> names, FeatureSet<V> format1) {
    return in.version() == 1 ? format1 : new FeatureSet<>(names, in.string());
  }
}
