package org.shoalnlp.internal.app.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.io.format.Format;
import org.shoalnlp.internal.model.ModelFile;
import org.shoalnlp.internal.primitive.SettingException;
import org.shoalnlp.internal.uima.flow.Input;
import org.shoalnlp.internal.uima.run.Corpus;
import picocli.CommandLine.Option;

/** How to read the input. */
final class InputOptions {
  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      description =
          "text, tagged, brackets, conll2000, conll2001, conllu, penn, propbank, senseval, semcor,"
              + " wsd-xml or xmi. Default: detected.")
  private @Nullable String format;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The input's encoding. Default: detected.")
  private @Nullable String encoding;

  @Option(
      names = "--language",
      paramLabel = "CODE",
      description = "en or zh. Default: that of the models, or en.")
  private @Nullable String language;

  Corpus corpus(List<String> locations, List<String> models) {
    String chosen =
        language != null
            ? language
            : models.isEmpty() ? "en" : ModelFile.open(models.get(0)).header().language();
    if (models.stream().map(model -> ModelFile.open(model).header().task()).distinct().count()
        < models.size()) {
      throw new SettingException("two of the models are for the same task; give one");
    }
    if (format != null) {
      Format.input(format);
    }
    return new Corpus(
        locations.isEmpty() ? List.of(Input.STANDARD) : locations, format, encoding, chosen);
  }
}
