package org.shoalnlp.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;

/**
 * What a model file says about its model.
 *
 * @param corpora for each training file, its name and SHA-256 checksum
 * @param tags the POS tags of the training data
 */
public record ModelHeader(
    String task,
    String method,
    String language,
    Map<String, String> parameters,
    List<String> corpora,
    List<String> tags,
    String shoalVersion) {
  /** The parameters, each as {@code KEY=VALUE}. */
  public List<String> assignments() {
    return parameters.entrySet().stream()
        .map(entry -> entry.getKey() + "=" + entry.getValue())
        .toList();
  }

  void write(ModelOutput out) {
    out.string(task).string(method).string(language).map(parameters);
    out.strings(corpora).strings(tags).string(shoalVersion);
  }

  static ModelHeader read(ModelInput in) {
    return new ModelHeader(
        in.string(), in.string(), in.string(), in.map(), in.strings(), in.strings(), in.string());
  }

  /** The version of the running Shoal. */
  public static String currentVersion() {
    try (InputStream in = ModelHeader.class.getResourceAsStream("/org/shoalnlp/version.txt")) {
      return new String(requireNonNull(in).readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
