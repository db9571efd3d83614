package org.shoalnlp.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.primitive.Limits;
import org.shoalnlp.internal.primitive.Locations;
import org.shoalnlp.internal.primitive.MissingLibraryException;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;

/**
 * The one file format of all models: magic, format version, the file's length, the header's length,
 * the header, the deflated payload, and a CRC-32 of all before it.
 */
public final class ModelFile {

  private static final byte[] MAGIC = "SHOALMDL".getBytes(UTF_8);
  private static final int HEADER_START = MAGIC.length + 3 * Integer.BYTES;

  private static final String TOO_LARGE =
      "larger than the limit of " + (Limits.MODEL >> 20) + " MB";

  private final String location;
  private final byte[] bytes;
  private final int payloadStart;
  private final ModelHeader header;

  /** Checks the bytes of a model file; {@code location} names it in messages. */
  public ModelFile(String location, byte[] bytes) {
    this.location = location;
    this.bytes = bytes;
    verify();
    try {
      payloadStart = HEADER_START + intAt(HEADER_START - Integer.BYTES);
      Objects.checkFromToIndex(HEADER_START, payloadStart, bytes.length - Integer.BYTES);
      header = ModelHeader.read(input(Arrays.copyOfRange(bytes, HEADER_START, payloadStart)));
    } catch (RuntimeException e) {
      throw damaged(e);
    }
  }

  /** Opens a path, a URL or a {@code classpath:} location. */
  public static ModelFile open(String location) {
    try (InputStream in = new BufferedInputStream(Locations.open(location))) {
      // The start is checked first, so that a huge file is not read only to be refused.
      in.mark(HEADER_START);
      int length = statedLength(location, in.readNBytes(HEADER_START));
      in.reset();
      return new ModelFile(location, in.readNBytes(length + 1));
    } catch (IOException e) {
      throw Failures.of(location, e);
    } catch (OutOfMemoryError e) {
      throw outOfMemory(location, e);
    }
  }

  /** The header alone, which is quick to get from a large file. The checksum is not looked at. */
  public static ModelHeader header(String location) {
    try (InputStream in = Locations.open(location)) {
      byte[] start = in.readNBytes(HEADER_START);
      int length = statedLength(location, start);
      ByteBuffer numbers = ByteBuffer.wrap(start);
      return ModelHeader.read(
          new ModelInput(
              in.readNBytes(Math.min(length, numbers.getInt(HEADER_START - Integer.BYTES))),
              numbers.getInt(MAGIC.length)));
    } catch (IOException | RuntimeException e) {
      // Opening the whole file says best what is wrong with it.
      return open(location).header;
    }
  }

  private ModelInput input(byte[] part) {
    return new ModelInput(part, intAt(MAGIC.length));
  }

  public static byte[] encode(ModelHeader header, Model model) {
    ModelOutput payload = new ModelOutput();
    model.write(payload);
    return encode(header, payload.toBytes());
  }

  public static byte[] encode(ModelHeader header, byte[] payload) {
    return encode(header, payload, ModelOutput.FORMAT_VERSION);
  }

  /**
   * For a payload that is in the format of some version. A header's later fields are then ignored.
   */
  static byte[] encode(ModelHeader header, byte[] payload, int version) {
    if (payload.length > Limits.MODEL) {
      throw new ShoalException("the model is " + TOO_LARGE + "; train on less data");
    }
    ModelOutput out = new ModelOutput();
    header.write(out);
    byte[] head = out.toBytes();
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream deflating = new DeflaterOutputStream(packed)) {
      deflating.write(payload);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    int length = HEADER_START + head.length + packed.size() + Integer.BYTES;
    byte[] bytes = new byte[length];
    ByteBuffer file = ByteBuffer.wrap(bytes).put(MAGIC).putInt(version).putInt(length);
    file.putInt(head.length).put(head).put(packed.toByteArray()).putInt(checksum(bytes));
    return bytes;
  }

  private static int checksum(byte[] file) {
    CRC32 crc = new CRC32();
    crc.update(file, 0, file.length - Integer.BYTES);
    return (int) crc.getValue();
  }

  /** Checks the start of a file, and returns the length that it gives for the whole. */
  private static int statedLength(String location, byte[] start) {
    int known = Math.min(start.length, MAGIC.length);
    if (known == 0 || !Arrays.equals(start, 0, known, MAGIC, 0, known)) {
      throw refused(location, "not a Shoal model");
    }
    if (start.length < HEADER_START) {
      throw refused(location, "the model is truncated; copy or train it again");
    }
    int version = ByteBuffer.wrap(start).getInt(MAGIC.length);
    if (version > ModelOutput.FORMAT_VERSION) {
      throw refused(
          location,
          "the model has format version "
              + version
              + ", newer than this Shoal reads ("
              + ModelOutput.FORMAT_VERSION
              + "); upgrade Shoal");
    }
    int length = ByteBuffer.wrap(start).getInt(MAGIC.length + Integer.BYTES);
    if (length > Limits.MODEL || length < HEADER_START) {
      throw refused(location, "the model is damaged or " + TOO_LARGE);
    }
    return length;
  }

  private void verify() {
    int length = statedLength(location, bytes);
    if (bytes.length < length) {
      throw refused(
          "the model is truncated ("
              + bytes.length
              + " of "
              + length
              + " bytes); copy or train it again");
    }
    if (intAt(bytes.length - Integer.BYTES) != checksum(bytes)) {
      throw refused("the model is damaged (its checksum does not match); copy or train it again");
    }
  }

  private int intAt(int position) {
    return ByteBuffer.wrap(bytes).getInt(position);
  }

  public ModelHeader header() {
    return header;
  }

  public byte[] bytes() {
    return bytes.clone();
  }

  public int size() {
    return bytes.length;
  }

  /** The same for two files only if they hold the same model. */
  String identity() {
    return location + "\n" + bytes.length + "\n" + intAt(bytes.length - Integer.BYTES);
  }

  public byte[] payload() {
    int length = bytes.length - Integer.BYTES - payloadStart;
    try (InputStream in =
        new InflaterInputStream(new ByteArrayInputStream(bytes, payloadStart, length))) {
      byte[] payload = in.readNBytes(Limits.MODEL);
      if (in.read() >= 0) {
        throw refused("the model is " + TOO_LARGE + " when unpacked");
      }
      return payload;
    } catch (IOException e) {
      throw damaged(e);
    }
  }

  <M> M decode(Function<ModelInput, M> reader) {
    try {
      return decode(input(payload()), reader);
    } catch (OutOfMemoryError e) {
      throw outOfMemory(location, e);
    }
  }

  private <M> M decode(ModelInput in, Function<ModelInput, M> reader) {
    try {
      M model = reader.apply(in);
      in.require(in.isExhausted());
      return model;
    } catch (MissingLibraryException e) {
      throw e;
    } catch (RuntimeException e) {
      throw damaged(e);
    }
  }

  ShoalException refused(String reason) {
    return refused(location, reason);
  }

  private static ShoalException refused(String location, String reason) {
    return new ShoalException(location + ": " + reason);
  }

  private static ShoalException outOfMemory(String location, OutOfMemoryError cause) {
    return new ShoalException(
        location + ": the model does not fit in memory; allow more, as in JAVA_OPTS=-Xmx4g", cause);
  }

  private ShoalException damaged(Exception cause) {
    return new ShoalException(location + ": the model is damaged; copy or train it again", cause);
  }

  /** Whether a file can be opened, and starts as a model does. */
  public static boolean isModel(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(MAGIC.length), MAGIC);
    } catch (IOException e) {
      return false;
    }
  }
}
