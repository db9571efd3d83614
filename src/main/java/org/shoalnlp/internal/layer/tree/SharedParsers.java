package org.shoalnlp.internal.layer.tree;

import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;

/**
 * Reads and writes parsers. A clause or role model holds its own copy, so that it depends on no
 * other file. Equal copies become one object, which saves memory and lets them share each parse.
 */
public final class SharedParsers {
  private static final Map<List<Long>, WeakReference<Parser>> IN_USE = new HashMap<>();

  private SharedParsers() {}

  /** Writes a parser into another model. */
  public static void write(Parser parser, ModelOutput out) {
    ModelOutput own = new ModelOutput();
    parser.write(own);
    out.block(own.toBytes());
  }

  /** Reads a parser out of another model. */
  public static Parser read(ModelInput in) {
    return in.version() == 1 ? Parser.read(in) : decode(in.block(), in.version());
  }

  /** Reads a model that is a parser and nothing else. */
  static Parser readWhole(ModelInput in) {
    return decode(in.rest(), in.version());
  }

  private static synchronized Parser decode(byte[] bytes, int version) {
    List<Long> key =
        List.of(sum(new CRC32(), bytes), sum(new CRC32C(), bytes), (long) bytes.length);
    WeakReference<Parser> known = IN_USE.get(key);
    Parser parser = known == null ? null : known.get();
    if (parser == null) {
      ModelInput in = new ModelInput(bytes, version);
      parser = Parser.read(in);
      in.require(in.isExhausted());
      IN_USE.values().removeIf(reference -> reference.get() == null);
      IN_USE.put(key, new WeakReference<>(parser));
    }
    return parser;
  }

  private static long sum(Checksum checksum, byte[] bytes) {
    checksum.update(bytes);
    return checksum.getValue();
  }
}
