package org.shoalnlp;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shoalnlp.internal.io.format.JsonTrees.items;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoalnlp.internal.io.format.JsonTrees;

/** Everyday sentences, half of whose verbs can also be nouns. They are model-labelled. */
class PlainSentencesTest {
  private record Example(String subject, String verb, String object, String text) {
    static Example parse(String line) {
      List<String> parts = Arrays.stream(line.split("\\|", -1)).map(String::strip).toList();
      String text = parts.stream().filter(part -> !part.isEmpty()).collect(joining(" "));
      return new Example(parts.get(0), parts.get(1), parts.get(2), text.replace(" .", "."));
    }

    String covered(JsonNode span) {
      return text.substring(span.path("begin").asInt(), span.path("end").asInt());
    }
  }

  @ParameterizedTest
  @CsvSource({"fast, 78, 74", "accurate, 79, 76"})
  void theVerbIsFoundWithItsSubjectAndObject(
      String variant, int leastVerbs, int leastWhole, @TempDir Path folder) throws IOException {
    List<Example> examples =
        Files.readAllLines(Path.of("src/test/resources/cases/plain-sentences.txt")).stream()
            .map(Example::parse)
            .toList();
    Path file =
        Files.writeString(
            folder.resolve("sentences.csv"),
            examples.stream().map(e -> '"' + e.text + '"').collect(joining("\n", "text\n", "\n")));
    List<String> documents =
        Shell.run("annotate --layers role --to json --variant", variant, file)
            .output()
            .lines()
            .toList();
    assertThat(documents).hasSameSizeAs(examples);
    int verbs = 0;
    int whole = 0;
    for (int i = 0; i < examples.size(); i++) {
      Example example = examples.get(i);
      JsonNode sentence = items(JsonTrees.parse(documents.get(i)).path("sentences")).get(0);
      for (JsonNode predicate : sentence.path("predicates")) {
        if (predicate.path("begin").asInt() == example.subject.length() + 1) {
          verbs++;
          whole += hasSubjectAndObject(example, predicate) ? 1 : 0;
        }
      }
    }
    assertThat(verbs).isGreaterThanOrEqualTo(leastVerbs);
    assertThat(whole).isGreaterThanOrEqualTo(leastWhole);
  }

  private static boolean hasSubjectAndObject(Example example, JsonNode predicate) {
    List<String> numbered = new ArrayList<>();
    for (JsonNode argument : predicate.path("arguments")) {
      if (argument.path("label").asText("").matches("ARG\\d")) {
        numbered.add(example.covered(argument));
      }
    }
    return numbered.contains(example.subject)
        && (example.object.isEmpty() || numbered.contains(example.object));
  }
}
