package org.shoalnlp.internal.app.inception;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.shoalnlp.internal.evaluate.score.Evaluation;
import org.shoalnlp.internal.primitive.Counts;
import org.shoalnlp.internal.uima.host.Host;
import org.shoalnlp.internal.uima.pipeline.Corpus;
import org.shoalnlp.internal.uima.pipeline.Experiment;

/** The bundled precisions are those of today's models. A new table is left in target. */
class PrecisionsTest {
  private static final Path CORPORA = Path.of(System.getProperty("corpora", ""));
  private static final Path BUNDLED =
      Path.of("src/main/resources/org/shoalnlp/internal/app/inception/precisions.properties");

  /** A label that is found less often has the precision of its layer. */
  private static final int LEAST_FOUND = 50;

  private static String line(String key, Counts counts) {
    return String.format(
        Locale.ROOT, "%s=%.2f\n", key.replaceAll("[:=#]", "\\\\$0"), counts.precision() / 100);
  }

  private static String measured(String layer, String file, boolean byLabel) {
    Evaluation evaluation =
        new Experiment(layer, null, List.of(), Host.DEFAULT)
            .evaluate(
                new Corpus(List.of(CORPORA.resolve(file).toString()), null, null, "en"),
                List.of(),
                List.of());
    StringBuilder lines =
        new StringBuilder(line(layer, evaluation.measures().values().iterator().next()));
    new TreeMap<>(evaluation.types())
        .forEach(
            (label, counts) ->
                lines.append(
                    byLabel && counts.found() >= LEAST_FOUND
                        ? line(layer + "." + label, counts)
                        : ""));
    return lines.toString();
  }

  @Test
  void theTableIsUpToDate() throws IOException {
    assumeTrue(Files.isDirectory(CORPORA.resolve("ud")), "no corpora");
    String table =
        "# How often the fast English models are right on unseen text, given its own tags.\n"
            + measured("pos", "wsj-sample/combined", true)
            + measured("lemma", "ud/gum-dev.conllu.gz", false)
            + measured("morph", "ud/gum-dev.conllu.gz", false)
            + measured("dependency", "ud/gum-dev.conllu.gz", true)
            + measured("chunk", "web-chunks/ewt-dev.txt.gz", true)
            + measured("clause", "conll2001/testa3", false);
    Files.writeString(Path.of("target/precisions.properties"), table);
    assertThat(BUNDLED).as("copy target/precisions.properties over it").hasContent(table);
  }
}
