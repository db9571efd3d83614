package org.shoalnlp;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoalnlp.internal.io.format.JsonValue;

/** Everyday sentences, half of whose verbs can also be nouns. They are model-labelled. */
class PlainSentencesTest {
  private record Example(String subject, String verb, String object, String text) {
    static Example parse(String line) {
      List<String> parts = Arrays.stream(line.split("\\|", -1)).map(String::strip).toList();
      String text = parts.stream().filter(part -> !part.isEmpty()).collect(joining(" "));
      return new Example(parts.get(0), parts.get(1), parts.get(2), text.replace(" .", "."));
    }

    String covered(JsonValue span) {
      return text.substring(span.get("begin").integer(), span.get("end").integer());
    }
  }

  @ParameterizedTest
  @CsvSource({"fast, 72, 64", "accurate, 79, 76"})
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
      JsonValue sentence = JsonValue.parse(documents.get(i)).get("sentences").items().get(0);
      for (JsonValue predicate : sentence.get("predicates").items()) {
        if (predicate.get("begin").integer() == example.subject.length() + 1) {
          verbs++;
          whole += hasSubjectAndObject(example, predicate) ? 1 : 0;
        }
      }
    }
    assertThat(verbs).isGreaterThanOrEqualTo(leastVerbs);
    assertThat(whole).isGreaterThanOrEqualTo(leastWhole);
  }

  private static boolean hasSubjectAndObject(Example example, JsonValue predicate) {
    List<String> numbered = new ArrayList<>();
    for (JsonValue argument : predicate.get("arguments").items()) {
      if (argument.get("label").text().matches("ARG\\d")) {
        numbered.add(example.covered(argument));
      }
    }
    return numbered.contains(example.subject)
        && (example.object.isEmpty() || numbered.contains(example.object));
  }
}
