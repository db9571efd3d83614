package org.shoalnlp.internal.primitive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Collection;
import java.util.Map;

/** Writes the values that a model file is made of. {@link ModelInput} reads them back. */
public final class ModelOutput {
  /**
   * Version 2 added the layers to the header, and their feature templates to some methods. Version
   * 3 named the parts of an accurate model.
   */
  public static final int FORMAT_VERSION = 3;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  /** A number that is not negative, seven bits to a byte. */
  public ModelOutput count(int value) {
    int rest = value;
    for (; (rest & ~0x7f) != 0; rest >>>= 7) {
      bytes.write((rest & 0x7f) | 0x80);
    }
    bytes.write(rest);
    return this;
  }

  public ModelOutput signed(int value) {
    return count((value << 1) ^ (value >> 31));
  }

  public ModelOutput flag(boolean value) {
    return count(value ? 1 : 0);
  }

  public ModelOutput fixed(long value, int width) {
    for (int i = width - 1; i >= 0; i--) {
      bytes.write((int) (value >>> (8 * i)));
    }
    return this;
  }

  public ModelOutput real(float value) {
    return fixed(Float.floatToIntBits(value), 4);
  }

  public ModelOutput string(String value) {
    return block(value.getBytes(UTF_8));
  }

  /** Bytes, after their number. */
  public ModelOutput block(byte[] values) {
    count(values.length);
    bytes.writeBytes(values);
    return this;
  }

  public ModelOutput strings(Collection<String> values) {
    count(values.size());
    values.forEach(this::string);
    return this;
  }

  public ModelOutput map(Map<String, String> values) {
    count(values.size());
    values.forEach((key, value) -> string(key).string(value));
    return this;
  }

  public ModelOutput ints(int[] values) {
    count(values.length);
    for (int value : values) {
      signed(value);
    }
    return this;
  }

  public byte[] toBytes() {
    return bytes.toByteArray();
  }
}
