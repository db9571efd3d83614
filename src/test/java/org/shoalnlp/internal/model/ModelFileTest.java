package org.shoalnlp.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
import org.shoalnlp.internal.primitive.Locations;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.text.source.Source;
import org.shoalnlp.internal.uima.cas.Xmi;
import org.shoalnlp.internal.uima.layers.Layers;
import org.shoalnlp.release.ReleasedJson;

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
  void frozenModelsGiveTheAnswersTheyGaveThen(Trained method) throws IOException {
    String format =
        Map.of(
                "sense",
                "keys",
                "role",
                "propbank",
                "lemma",
                "conllu",
                "tree",
                "penn",
                "entity",
                "conll2003",
                "coref",
                "csv")
            .getOrDefault(
                method.task,
                method.corpus().toString().endsWith(".conllu") ? "conllu" : "conll2001");
    String frozen = Files.readString(Path.of(method.frozen().toString().replace(".model", ".out")));
    assertThat(
            Shell.run(
                    "annotate --layers",
                    method.task,
                    "--to",
                    format,
                    "--model",
                    method.frozen(),
                    method.corpus())
                .output()
                // The tags of a corpus of entities come from the bundled tagger, which may change.
                .replaceAll(method.task.equals("entity") ? " \\S+ \\S+ " : " ", " "))
        // The release gave CoNLL-U input comments of its own making.
        .isEqualTo(format.equals("conllu") ? frozen.replaceAll("(?m)^# .*\n", "") : frozen);
  }

  @Test
  void aPayloadComesBackHoweverWellItPacks() {
    ModelHeader header = ModelFile.header(Locations.MODELS + "en-lemma.model");
    Random random = new Random(1);
    for (int size = 0; size < 300_000; size += 1 + size / 20) {
      byte[] payload = new byte[size];
      int kinds = 1 << random.nextInt(9);
      for (int i = 0; i < size; i++) {
        payload[i] = (byte) random.nextInt(kinds);
      }
      assertThat(new ModelFile("packed", ModelFile.encode(header, payload)).payload())
          .isEqualTo(payload);
    }
  }

  @Test
  void xmiOfFormat1OpensWhole() throws Exception {
    Path frozen = Path.of("src/test/resources/format-1");
    try (Source source =
        new Source("xmi", Files.newInputStream(frozen.resolve("document.xmi")), null)) {
      JCas cas = JCasFactory.createJCas();
      Xmi.read(source, cas, false);
      StringBuilder json = new StringBuilder();
      new JsonWriter(Layers.KEYS).write(Layers.read(cas), json);
      assertThat(frozen.resolve("document.jsonl"))
          .usingCharset(UTF_8)
          .hasContent(ReleasedJson.of(json.toString()).replace("\"meaning\":\"say\",", ""));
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
    bytes[11] = ModelOutput.FORMAT_VERSION + 1;
    refused(bytes, "newer");
    Shell.run("evaluate pos --model", Trained.CHUNK_CRF.frozen())
        .failsWith(1, "this is a chunk model, but a pos model is needed");
  }

  /** The checksum is made to fit, so that the changes reach each method's own reader. */
  @ParameterizedTest
  @EnumSource
  void aMangledPayloadLoadsOrIsRefused(Trained method) {
    ModelFile file = ModelFile.open(method.frozen().toString());
    int version =
        Integer.parseInt(method.frozen().toString().replaceFirst(".*format-(\\d+).*", "$1"));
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
                  Layers.named(method.task)
                      .task()
                      .load(new ModelFile("m", ModelFile.encode(file.header(), cut, version))));
      if (failure != null) {
        assertThat(failure).isInstanceOf(ShoalException.class).hasMessageContaining("damaged");
        refusals++;
      }
    }
    assertThat(refusals).isPositive();
  }

  @Test
  void bundledModelsStayWithinTheirSizes() throws IOException {
    Map<String, Long> sizes;
    try (Stream<Path> files = Files.walk(Path.of("src/main"))) {
      sizes =
          files
              .filter(file -> file.toString().endsWith(".model"))
              .collect(
                  groupingBy(
                      file ->
                          file.getFileName()
                              .toString()
                              .replaceFirst("^en-accurate.*", "accurate")
                              .replaceFirst("-.*", ""),
                      Collectors.summingLong(file -> file.toFile().length())));
    }
    assertThat(sizes.get("en")).isLessThan(50_000_000);
    assertThat(sizes.getOrDefault("zh", 0L)).isLessThan(10_000_000);
    assertThat(sizes.getOrDefault("accurate", 0L)).isLessThan(60_000_000);
  }
}
