package org.shoalnlp.internal.primitive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads what {@link ModelOutput} wrote. Malformed data raises an unchecked exception. */
public final class ModelInput {
  /** A ByteBuffer is slower until it has been compiled, and models are read at the start. */
  private final byte[] bytes;

  private int position;

  private final int version;

  /** Takes what this Shoal wrote. */
  public ModelInput(byte[] bytes) {
    this(bytes, ModelOutput.FORMAT_VERSION);
  }

  public ModelInput(byte[] bytes, int version) {
    this.bytes = bytes;
    this.version = version;
  }

  /** The format version of the file that these bytes are from. */
  public int version() {
    return version;
  }

  /** Reads what {@link ModelOutput#block} wrote. */
  public byte[] block() {
    return bytes(length());
  }

  /** All bytes that are left. */
  public byte[] rest() {
    return bytes(remaining());
  }

  private int remaining() {
    return bytes.length - position;
  }

  public void require(boolean wellFormed) {
    if (!wellFormed) {
      throw new IllegalArgumentException("malformed model data near byte " + position);
    }
  }

  private int varint() {
    int value = 0;
    for (int shift = 0; ; shift += 7) {
      require(shift < 32);
      byte next = bytes[position++];
      value |= (next & 0x7f) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  public int count() {
    return below(Integer.MAX_VALUE);
  }

  /** A count that is an index into something of the given size. */
  public int below(int size) {
    int value = varint();
    require(value >= 0 && value < size);
    return value;
  }

  /** A count of things that follow. It cannot exceed the bytes left, which bounds allocations. */
  public int length() {
    return below(remaining() + 1);
  }

  public int signed() {
    int value = varint();
    return (value >>> 1) ^ -(value & 1);
  }

  public boolean flag() {
    return below(2) == 1;
  }

  public long fixed(int width) {
    long value = 0;
    for (int i = 0; i < width; i++) {
      value = (value << 8) | (bytes[position++] & 0xff);
    }
    return value;
  }

  public float real() {
    float value = Float.intBitsToFloat((int) fixed(Float.BYTES));
    require(Float.isFinite(value));
    return value;
  }

  public byte[] bytes(int count) {
    require(count >= 0 && count <= remaining());
    position += count;
    return Arrays.copyOfRange(bytes, position - count, position);
  }

  public String string() {
    return new String(block(), UTF_8);
  }

  public List<String> strings() {
    return Stream.generate(this::string).limit(length()).toList();
  }

  public Alphabet alphabet() {
    List<String> names = strings();
    Alphabet alphabet = Alphabet.of(names);
    require(alphabet.size() == names.size());
    return alphabet;
  }

  public Map<String, String> map() {
    Map<String, String> values = new LinkedHashMap<>();
    for (int left = length(); left > 0; left--) {
      values.put(string(), string());
    }
    return values;
  }

  public int[] ints() {
    int[] values = new int[length()];
    Arrays.setAll(values, i -> signed());
    return values;
  }

  public boolean isExhausted() {
    return remaining() == 0;
  }
}
