package org.shoalnlp.internal.layer.accurate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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
import org.shoalnlp.internal.io.format.JsonValue;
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

  private JsonValue reference() throws IOException {
    return JsonValue.parse(Files.readString(Path.of(location + ".work", "reference.json")));
  }

  @Test
  void wordPiecesAgree() throws IOException {
    assertThat(reference().get("pieces").members())
        .isNotEmpty()
        .allSatisfy(
            (word, ids) ->
                assertThat(network.pieces.of(word))
                    .containsExactly(ids.items().stream().mapToInt(JsonValue::integer).toArray()));
  }

  @Test
  void scoresAgreeUpToTheRoundingOfWeights() throws IOException {
    Map<String, List<Double>> python = new TreeMap<>();
    Map<String, List<Double>> java = new TreeMap<>();
    JsonValue reference = reference();
    for (JsonValue sentence : reference.get("sentences").items()) {
      String[] words = words(sentence);
      Network.Reading reading = network.read(words);
      scores(reading, words.length, reference.get("roleset").integer())
          .forEach(
              (head, values) -> {
                values.forEach(java.computeIfAbsent(head, name -> new ArrayList<>())::add);
                sentence
                    .get(head)
                    .items()
                    .forEach(
                        value ->
                            python
                                .computeIfAbsent(head, name -> new ArrayList<>())
                                .add(Double.valueOf(value.text())));
              });
      sentence
          .get("fits")
          .members()
          .forEach(
              (entry, fit) ->
                  assertThat(network.choices.fit(reading.queries, 0, 1, Integer.parseInt(entry)))
                      .isCloseTo(Double.parseDouble(fit.text()), within(1.0)));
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
    for (JsonValue sentence : reference().get("sentences").items()) {
      float[] java = network.read(words(sentence)).queries.values();
      List<JsonValue> python = sentence.get("queries of rounded weights").items();
      assertThat(java).hasSameSizeAs(python);
      for (int i = 0; i < java.length; i++) {
        double expected = Double.parseDouble(python.get(i).text());
        moved += Math.pow(java[i] - expected, 2);
        whole += Math.pow(expected, 2);
      }
    }
    assertThat(Math.sqrt(moved / whole)).isLessThan(0.05);
  }

  private static String[] words(JsonValue sentence) {
    return sentence.get("words").items().stream().map(JsonValue::text).toArray(String[]::new);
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
