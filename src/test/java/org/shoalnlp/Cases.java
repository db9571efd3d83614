package org.shoalnlp;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shoalnlp.internal.io.format.JsonTrees.items;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.shoalnlp.internal.io.format.JsonTrees;

/** Small inputs on which Shoal once went wrong. Their answers are model-labelled. */
public final class Cases {
  private Cases() {}

  /** One line of a file in src/test/resources/cases. */
  public record Case(JsonNode fields) {
    private String field(String name) {
      return fields.path(name).asText("");
    }

    @Override
    public String toString() {
      return field("file");
    }

    public void check(Path folder, String options) throws IOException {
      Path file = Files.writeString(folder.resolve(field("file")), field("text"));
      Shell result =
          Shell.run(
              field("command").isEmpty() ? "annotate --layers pos --to json" : field("command"),
              field("options"),
              options,
              file);
      if (result.status() != 0 && !field("refusal").isEmpty()) {
        result.failsWith(1);
        assertThat(result.err().replace(file.toString(), "").replace(field("file"), ""))
            .containsPattern("(?i)" + field("refusal"));
      } else if (!field("prints").isEmpty()) {
        assertThat(result.status()).isZero();
        assertThat(field("options").contains("--skip-bad") ? result.out() : result.output())
            .containsPattern(field("prints"))
            .doesNotContainPattern(field("lacks").isEmpty() ? "(?!)" : field("lacks"));
      } else {
        boolean byWords = !items(fields.path("words")).isEmpty();
        assertThat(sentences(result.output(), byWords))
            .isNotEmpty()
            .isEqualTo(
                items(fields.path(byWords ? "words" : "sentences")).stream()
                    .map(JsonNode::asText)
                    .toList());
      }
    }
  }

  public static List<Case> of(String name) {
    return JsonTrees.lines(Path.of("src/test/resources/cases", name + ".jsonl")).stream()
        .map(Case::new)
        .toList();
  }

  /** The sentences of JSON output: as their words with spaces between, or as the text has them. */
  public static List<String> sentences(String json, boolean byWords) throws IOException {
    List<String> found = new ArrayList<>();
    for (String line : json.lines().toList()) {
      JsonNode document = JsonTrees.parse(line);
      int[] text = document.path("text").asText("").codePoints().toArray();
      for (JsonNode sentence : document.path("sentences")) {
        int begin = sentence.path("begin").asInt();
        found.add(
            byWords
                ? items(sentence.path("tokens")).stream()
                    .map(token -> token.path("text").asText(""))
                    .collect(joining(" "))
                : new String(text, begin, sentence.path("end").asInt() - begin));
      }
    }
    return found;
  }
}
