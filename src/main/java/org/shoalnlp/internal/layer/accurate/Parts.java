package org.shoalnlp.internal.layer.accurate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;

/**
 * The named parts of an accurate model. They are files to the fine-tuning tool, and a model's file
 * is the list of them. docs/accurate.md says what each holds.
 */
public record Parts(SortedMap<String, byte[]> byName) {
  /** Names the heads that the model holds, one a line. */
  public static final String HEADS = "heads.txt";

  private static final Pattern NAME = Pattern.compile("\\w[\\w-]*\\.\\w+");

  public Parts() {
    this(new TreeMap<>());
  }

  /** A part's name is also that of a file, and so never a path. */
  public static boolean isName(String name) {
    return NAME.matcher(name).matches();
  }

  public boolean has(String name) {
    return byName.containsKey(name);
  }

  byte[] bytes(String name) {
    byte[] bytes = byName.get(name);
    if (bytes == null) {
      throw new ShoalException("the accurate model lacks its part " + name);
    }
    return bytes;
  }

  public List<String> lines(String name) {
    return List.of(new String(bytes(name), UTF_8).split("\n", -1));
  }

  public void put(String name, byte[] bytes) {
    byName.put(name, bytes);
  }

  public void putLines(String name, List<String> lines) {
    put(name, String.join("\n", lines).getBytes(UTF_8));
  }

  /**
   * Adds a part in Shoal's own encoding. It names its format version, since fine-tuning hands it on
   * unread to files of later versions.
   */
  public void putEncoded(String name, Consumer<ModelOutput> writer) {
    ModelOutput out = new ModelOutput();
    writer.accept(out);
    putEncoded(name, ModelOutput.FORMAT_VERSION, out.toBytes());
  }

  void putEncoded(String name, int version, byte[] content) {
    put(name, ByteBuffer.allocate(1 + content.length).put((byte) version).put(content).array());
  }

  <T> T decoded(String name, Function<ModelInput, T> reader) {
    byte[] bytes = bytes(name);
    ModelInput in = new ModelInput(bytes, bytes[0]);
    in.fixed(1);
    T value = reader.apply(in);
    in.require(in.isExhausted());
    return value;
  }

  void write(ModelOutput out) {
    out.count(byName.size());
    byName.forEach((name, bytes) -> out.string(name).block(bytes));
  }

  static Parts read(ModelInput in) {
    if (in.version() < 3) {
      return UnnamedParts.read(in);
    }
    Parts parts = new Parts();
    for (int left = in.length(); left > 0; left--) {
      String name = in.string();
      in.require(isName(name));
      parts.put(name, in.block());
    }
    return parts;
  }
}
