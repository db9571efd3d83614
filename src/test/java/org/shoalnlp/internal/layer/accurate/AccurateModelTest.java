package org.shoalnlp.internal.layer.accurate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.shoalnlp.internal.io.format.JsonTrees.items;
import static org.shoalnlp.internal.layer.sense.Senses.SENSES;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoalnlp.FineTunedModelTest;
import org.shoalnlp.Sense;
import org.shoalnlp.Shell;
import org.shoalnlp.Variant;
import org.shoalnlp.internal.app.cli.Main;
import org.shoalnlp.internal.io.format.JsonTrees;
import org.shoalnlp.internal.layer.sense.SenseVoter;
import org.shoalnlp.internal.learn.encoder.Bracketing;
import org.shoalnlp.internal.learn.encoder.Graph;
import org.shoalnlp.internal.learn.encoder.Matrix;
import org.shoalnlp.internal.learn.encoder.WordPieces;
import org.shoalnlp.internal.model.ModelFile;
import org.shoalnlp.internal.model.Request;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.pos.PosTagger;
import org.shoalnlp.role.RoleLabeller;
import org.shoalnlp.uima.Pipelines;

class AccurateModelTest {
  private static final List<String> SENTENCES =
      List.of(
          "The pilot lent us a chart.",
          "Did the tide turn?",
          "When the fog lifted at noon, the crew that had waited since dawn hauled the nets in.");

  @TempDir Path folder;

  private static AccurateModel bundled() {
    return Accurate.TASK.load(Accurate.bundled()).model();
  }

  private static String annotate(String text, String options) {
    return Shell.piping(text, "annotate --variant accurate", options).output();
  }

  @Test
  void anAnswerDependsNeitherOnItsNeighboursNorOnTheThreads() throws IOException {
    List<List<String>> alone = new ArrayList<>();
    for (String sentence : SENTENCES) {
      alone.addAll(answers(annotate(sentence, "--to json")));
    }
    assertThat(alone).hasSize(3);
    for (int threads : new int[] {1, 3}) {
      assertThat(answers(annotate(String.join(" ", SENTENCES), "--to json --threads " + threads)))
          .isEqualTo(alone);
    }
  }

  /** For each sentence, its labels and confidences without their offsets. */
  private static List<List<String>> answers(String json) throws IOException {
    return items(JsonTrees.parse(json).path("sentences")).stream()
        .map(sentence -> leaves(sentence).toList())
        .toList();
  }

  private static Stream<String> leaves(JsonNode value) {
    if (value.isValueNode()) {
      return Stream.of(value.asText());
    }
    Stream<JsonNode> parts =
        value.isObject()
            ? value.properties().stream()
                .filter(member -> !member.getKey().matches("begin|end"))
                .map(Map.Entry::getValue)
            : items(value).stream();
    return parts.flatMap(AccurateModelTest::leaves);
  }

  @Test
  void aSentenceLongerThanTheWindowLosesNoWord() {
    List<String> words = new ArrayList<>();
    List<String> tags = new ArrayList<>();
    for (int i = 0; i < 130; i++) {
      words.addAll(List.of("the", "captain", "hired", "a", "cook", ";"));
      tags.addAll(List.of("DT", "NN", "VBD", "DT", "NN", ";"));
    }
    List<String> found = PosTagger.load(Variant.ACCURATE).tag(words);
    assertThat(found).hasSameSizeAs(words);
    IntStream.range(0, words.size())
        .filter(word -> !words.get(word).equals(";"))
        .forEach(
            word ->
                assertThat(found.get(word))
                    .as("word %d", word)
                    .startsWith(tags.get(word).substring(0, 2)));
    assertThat(RoleLabeller.load(Variant.ACCURATE).label(words, tags)).hasSize(130);
  }

  @Test
  void aSpanScoresTheSameInWhicheverRunOfTheGraphItFalls() {
    Network network = bundled().network;
    String[] words = (SENTENCES.get(2) + " ").repeat(5).strip().split(" ", -1);
    Matrix states = network.read(words).states();
    SpanHead spans = network.head(SpanHead.class);
    Matrix all = spans.score(states);
    assertThat(all.rows()).isGreaterThan(3_000);
    for (int end : new int[] {1, 40, words.length}) {
      Matrix alone =
          spans
              .graph()
              .run(
                  Graph.Input.of("states", states),
                  Graph.Input.of("begins", new long[] {0}),
                  Graph.Input.of("ends", new long[] {end}),
                  Graph.Input.of("an input that this graph lacks", new long[] {0}))
              .get(0);
      int place = Bracketing.place(0, end);
      assertThat(all.slice(place, place + 1).values())
          .containsExactly(alone.values(), within(1e-4f));
    }
  }

  @Test
  void theVoterOnSensesIsKeptInTheFileAndAModelMayLackIt() {
    AccurateModel with = Accurate.TASK.load(FineTunedModelTest.FROZEN.toString()).model();
    Parts parts = with.parts();
    parts.byName().remove(SenseVoter.PART);
    AccurateModel without = new AccurateModel(parts);
    List<Sense> votedOn = senses(with);
    assertThat(senses(rewritten(with))).isEqualTo(votedOn);
    assertThat(senses(rewritten(without))).isEqualTo(senses(without)).isNotEqualTo(votedOn);
    assertThat(List.of(votedOn, senses(without)))
        .allSatisfy(
            senses -> assertThat(senses).extracting(Sense::key).contains("harbor%1:15:00::"));
  }

  private static AccurateModel rewritten(AccurateModel model) {
    ModelOutput out = new ModelOutput();
    model.write(out);
    return AccurateModel.read(new ModelInput(out.toBytes()));
  }

  private static List<Sense> senses(AccurateModel model) {
    PlainSentence sentence =
        new PlainSentence("The ferry left the harbor at noon .".split(" ", -1));
    model.annotate(Request.of("pos", sentence));
    model.annotate(Request.of("sense", sentence));
    return sentence.get(SENSES).stream().flatMap(mark -> mark.senses().stream()).toList();
  }

  @Test
  void aWordWithoutPiecesKeepsItsPlace() {
    assertThat(PosTagger.load(Variant.ACCURATE).tag(List.of("The", "\u200b", "ship", "sank", ".")))
        .hasSize(5)
        .endsWith("NN", "VBD", ".");
  }

  @Test
  void theEncoderRunsOnceForAllAnnotatorsAndItsMemoryIsFreedAfterThem() throws Exception {
    Path copy =
        Files.write(folder.resolve("own.model"), ModelFile.open(Accurate.bundled()).bytes());
    AccurateModel model = Accurate.TASK.load(copy.toString()).model();
    // The engine must find this very model, even after a collection.
    System.gc();
    AnalysisEngine engine =
        AnalysisEngineFactory.createEngine(
            Pipelines.english()
                .withModel(copy.toString())
                .annotation("pos", "chunk", "clause", "tree", "sense", "role"));
    JCas cas = engine.newJCas();
    cas.setDocumentText(String.join(" ", SENTENCES));
    cas.setDocumentLanguage("en");
    engine.process(cas);
    assertThat(model.sentencesRead()).isEqualTo(SENTENCES.size());
    assertThat(model.network.graphs).hasSize(6).allMatch(Graph::isLoaded);
    engine.destroy();
    assertThat(model.network.graphs).noneMatch(Graph::isLoaded);
  }

  @Test
  void wordPiecesAreThoseOfHuggingFace() throws IOException {
    JsonNode expected =
        JsonTrees.parse(Files.readString(Path.of("src/test/resources/word-pieces.json")));
    WordPieces pieces = bundled().network.pieces;
    assertThat(expected).hasSizeGreaterThan(20);
    for (Map.Entry<String, JsonNode> word : expected.properties()) {
      assertThat(pieces.of(word.getKey()))
          .as(word.getKey())
          .containsExactly(items(word.getValue()).stream().mapToInt(JsonNode::asInt).toArray());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"onnxruntime", "accurate"})
  void aMissingLibraryIsAnsweredWithTheSnippet(String missing) throws Exception {
    String classpath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> !Path.of(entry).getFileName().toString().startsWith(missing))
            .collect(joining(File.pathSeparator));
    Path text = Files.writeString(folder.resolve("a.txt"), SENTENCES.get(0));
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                classpath,
                Main.class.getName(),
                "annotate",
                "--variant",
                "accurate",
                text.toString())
            .start();
    String said = new String(process.getErrorStream().readAllBytes(), UTF_8);
    new Shell(process.waitFor(), "", said)
        .failsWith(1, "<classifier>accurate</classifier>", "<artifactId>onnxruntime</artifactId>");
  }
}
