package org.shoalnlp.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;

/**
 * What a model file says about its model.
 *
 * @param corpora for each training file, its name and SHA-256 checksum
 * @param tags the POS tags of the training data
 * @param requires as {@link Model#requires}, so that a pipeline is planned without decoding
 * @param provides as {@link Model#provides}; format version 1 has neither, and leaves both empty
 */
public record ModelHeader(
    String task,
    String method,
    String language,
    Map<String, String> parameters,
    List<String> corpora,
    List<String> tags,
    String shoalVersion,
    List<String> requires,
    List<String> provides) {
  /** The header for a model that this Shoal has made. */
  public static ModelHeader of(
      String task,
      String method,
      String language,
      Map<String, String> parameters,
      List<String> corpora,
      Collection<String> tags,
      Model model) {
    return new ModelHeader(
        task,
        method,
        language,
        parameters,
        corpora,
        sorted(tags),
        currentVersion(),
        sorted(model.requires()),
        sorted(model.provides()));
  }

  /** The header for a bundled list of words, which is kept in a model's file for its provenance. */
  public static ModelHeader ofList(String name, String language, List<String> corpora) {
    return new ModelHeader(
        name,
        "list",
        language,
        Map.of(),
        corpora,
        List.of(),
        currentVersion(),
        List.of(),
        List.of());
  }

  private static List<String> sorted(Collection<String> names) {
    return names.stream().sorted().toList();
  }

  /** The parameters, each as {@code KEY=VALUE}. */
  public List<String> assignments() {
    return parameters.entrySet().stream()
        .map(entry -> entry.getKey() + "=" + entry.getValue())
        .toList();
  }

  void write(ModelOutput out) {
    out.string(task).string(method).string(language).map(parameters);
    out.strings(corpora).strings(tags).string(shoalVersion).strings(requires).strings(provides);
  }

  static ModelHeader read(ModelInput in) {
    return new ModelHeader(
        in.string(),
        in.string(),
        in.string(),
        in.map(),
        in.strings(),
        in.strings(),
        in.string(),
        in.version() > 1 ? in.strings() : List.of(),
        in.version() > 1 ? in.strings() : List.of());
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
