package org.shoalnlp.internal.layer.accurate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.shoalnlp.internal.io.format.JsonTrees.items;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shoalnlp.internal.io.format.JsonTrees;
import org.shoalnlp.internal.learn.encoder.Matrix;
import org.shoalnlp.internal.text.Frame;

/**
 * Compares a model that bin/finetune has just written with the scores that PyTorch left in its work
 * folder. It needs Python, so .ci/try-finetune runs it and 'mvn verify' does not.
 */
class FineTuningCheck {
  private final String location = System.getProperty("finetuned");
  private final AccurateModel model = Accurate.TASK.load(location).model();
  private final Network network = model.network;

  private JsonNode reference() throws IOException {
    return JsonTrees.parse(Files.readString(Path.of(location + ".work", "reference.json")));
  }

  @Test
  void wordPiecesAgree() throws IOException {
    assertThat(reference().path("pieces").properties())
        .isNotEmpty()
        .allSatisfy(
            word ->
                assertThat(network.pieces.of(word.getKey()))
                    .containsExactly(
                        items(word.getValue()).stream().mapToInt(JsonNode::asInt).toArray()));
  }

  @Test
  void scoresAgreeUpToTheRoundingOfWeights() throws IOException {
    Map<String, List<Double>> python = new TreeMap<>();
    Map<String, List<Double>> java = new TreeMap<>();
    JsonNode reference = reference();
    for (JsonNode sentence : reference.path("sentences")) {
      String[] words = words(sentence);
      Network.Reading reading = network.read(words);
      scores(reading, words.length, reference.path("roleset").asInt())
          .forEach(
              (head, values) -> {
                values.forEach(java.computeIfAbsent(head, name -> new ArrayList<>())::add);
                sentence
                    .path(head)
                    .forEach(
                        value ->
                            python
                                .computeIfAbsent(head, name -> new ArrayList<>())
                                .add(value.asDouble()));
              });
      sentence
          .path("fits")
          .properties()
          .forEach(
              fit ->
                  assertThat(
                          network.choices.fit(
                              reading.queries, 0, 1, Integer.parseInt(fit.getKey())))
                      .isCloseTo(fit.getValue().asDouble(), within(1.0)));
    }
    assertThat(java)
        .hasSize(5)
        .allSatisfy(
            (head, values) -> {
              List<Double> expected = python.get(head);
              assertThat(values).hasSameSizeAs(expected);
              double moved =
                  IntStream.range(0, values.size())
                      .mapToDouble(i -> Math.abs(values.get(i) - expected.get(i)))
                      .sum();
              assertThat(moved / expected.stream().mapToDouble(value -> value).sum())
                  .as("the share of probability that differs in %s", head)
                  .isLessThan(0.08);
            });
  }

  /** With the same weights on both sides, all that differs is that Java computes in bytes. */
  @Test
  void computingInBytesMovesTheVectorsOfWordsLittle() throws IOException {
    double moved = 0;
    double whole = 0;
    for (JsonNode sentence : reference().path("sentences")) {
      float[] java = network.read(words(sentence)).queries.values();
      List<JsonNode> python = items(sentence.path("queries of rounded weights"));
      assertThat(java).hasSameSizeAs(python);
      for (int i = 0; i < java.length; i++) {
        double expected = python.get(i).asDouble();
        moved += Math.pow(java[i] - expected, 2);
        whole += Math.pow(expected, 2);
      }
    }
    assertThat(Math.sqrt(moved / whole)).isLessThan(0.05);
  }

  private static String[] words(JsonNode sentence) {
    return items(sentence.path("words")).stream().map(JsonNode::asText).toArray(String[]::new);
  }

  private Map<String, DoubleStream> scores(Network.Reading reading, int words, int rolesetNumber) {
    Matrix spans = network.spans.score(reading.states);
    String roleset = model.entries().rolesets().names().get(rolesetNumber - 1);
    Frame frame = new Frame(words / 2, "", roleset, List.of());
    Matrix roles =
        network.roles.score(List.of(frame), reading.states.slice(1, words + 1), 0, null).get(0);
    return Map.of(
        "tags", probabilities(reading.tags),
        "chunks", probabilities(reading.chunks),
        "roles", probabilities(roles),
        "phrases", IntStream.range(0, spans.rows()).mapToDouble(span -> spans.get(span, 0)),
        "clauses", IntStream.range(0, spans.rows()).mapToDouble(span -> spans.get(span, 2)));
  }

  private static DoubleStream probabilities(Matrix logs) {
    return IntStream.range(0, logs.values().length).mapToDouble(i -> Math.exp(logs.values()[i]));
  }
}
