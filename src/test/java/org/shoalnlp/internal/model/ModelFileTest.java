package org.shoalnlp.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.shoalnlp.Shell;
import org.shoalnlp.ShoalException;
import org.shoalnlp.Trained;
import org.shoalnlp.internal.io.format.JsonWriter;
import org.shoalnlp.internal.io.format.Source;
import org.shoalnlp.internal.uima.cas.CasCodec;
import org.shoalnlp.internal.uima.cas.Xmi;
import org.shoalnlp.internal.uima.flow.Tasks;

class ModelFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void everyMethodLearnsItsCorpusAndWritesTheSameBytesTwice(Trained method) throws IOException {
    Path model = method.train(folder);
    assertThat(method.train(Files.createDirectory(folder.resolve("again"))))
        .hasSameBinaryContentAs(model);
    String report = Shell.run("evaluate", method.task, "--model", model, method.corpus()).output();
    String[] headline =
        report
            .lines()
            .skip(method == Trained.ROLE_PATH ? 2 : 1)
            .findFirst()
            .orElseThrow()
            .split(" +", -1);
    assertThat(Double.parseDouble(headline[headline.length - 4])).as(report).isGreaterThan(75);
  }

  @ParameterizedTest
  @EnumSource
  void modelsOfFormat1GiveTheAnswersTheyGaveThen(Trained method) {
    String format =
        method.task.equals("sense")
            ? "keys"
            : method.task.equals("role") ? "propbank" : "conll2001";
    assertThat(Path.of(method.frozen().toString().replace(".model", ".out")))
        .usingCharset(UTF_8)
        .hasContent(
            Shell.run(
                    "annotate --layers",
                    method.task,
                    "--to",
                    format,
                    "--model",
                    method.frozen(),
                    method.corpus())
                .output());
  }

  @Test
  void xmiOfFormat1OpensWhole() throws Exception {
    Path frozen = Path.of("src/test/resources/format-1");
    try (Source source =
        new Source("xmi", Files.newInputStream(frozen.resolve("document.xmi")), null)) {
      JCas cas = JCasFactory.createJCas();
      Xmi.read(source, cas, false);
      StringBuilder json = new StringBuilder();
      new JsonWriter().write(CasCodec.read(cas), json);
      assertThat(frozen.resolve("document.jsonl")).usingCharset(UTF_8).hasContent(json.toString());
      assertThat(json)
          .contains("\"clauses\":[{", "\"hypernyms\"", "\"instance\"", "\"path\"", "\"chunks\":[{");
    }
  }

  private void refused(byte[] bytes, String reason) throws IOException {
    Shell.run("info", Files.write(folder.resolve("bad.model"), bytes))
        .failsWith(1, "bad.model: ", reason);
  }

  @Test
  void aBadModelIsNamedForWhatItIs() throws IOException {
    byte[] bytes = Files.readAllBytes(Trained.CHUNK_CRF.frozen());
    refused("words".getBytes(UTF_8), "not a Shoal model");
    refused(Arrays.copyOf(bytes, bytes.length / 2), "truncated");
    bytes[bytes.length / 2] ^= 1;
    refused(bytes, "damaged");
    bytes[11] = 2;
    refused(bytes, "newer");
    Shell.run("evaluate pos --model", Trained.CHUNK_CRF.frozen())
        .failsWith(1, "this is a chunk model, but a pos model is needed");
  }

  /** The checksum is made to fit, so that the changes reach each method's own reader. */
  @ParameterizedTest
  @EnumSource
  void aMangledPayloadLoadsOrIsRefused(Trained method) {
    ModelFile file = ModelFile.open(method.frozen().toString());
    Random random = new Random(1);
    int refusals = 0;
    for (int trial = 0; trial < 60; trial++) {
      byte[] payload = file.payload();
      payload[random.nextInt(trial % 2 == 0 ? payload.length : Math.min(50, payload.length))] =
          (byte) random.nextInt(256);
      byte[] cut =
          trial % 10 == 0 ? Arrays.copyOf(payload, random.nextInt(payload.length)) : payload;
      Throwable failure =
          catchThrowable(
              () ->
                  Tasks.named(method.task)
                      .load(new ModelFile("m", ModelFile.encode(file.header(), cut))));
      if (failure != null) {
        assertThat(failure).isInstanceOf(ShoalException.class).hasMessageContaining("damaged");
        refusals++;
      }
    }
    assertThat(refusals).isPositive();
  }

  @Test
  void bundledModelsStayWithinThirtyMegabytes() {
    assertThat(
            Tasks.names().stream()
                .mapToInt(task -> ModelFile.open(Tasks.named(task).bundled("en")).size())
                .sum())
        .isLessThan(30_000_000);
  }
}
