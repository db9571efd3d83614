package org.shoalnlp.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shoalnlp.internal.io.format.JsonTrees.items;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoalnlp.Shell;
import org.shoalnlp.Trained;
import org.shoalnlp.internal.io.format.JsonTrees;
import org.shoalnlp.internal.layer.tree.Parsing;
import org.shoalnlp.internal.model.ModelFile;
import org.shoalnlp.sense.SenseTagger;

/**
 * Models that the first release trained on a few hundred sentences each, with the answers that it
 * gave on text that they never saw. A changed feature changes some answer. These files are never
 * written again.
 */
class FrozenModelsTest {
  private static final Path FOLDER = Path.of("src/test/resources/format-1/unseen");

  private static String annotate(String name, String format) {
    return Shell.run(
            "annotate --layers",
            name.replaceFirst("-.*", ""),
            "--to",
            format,
            "--model",
            FOLDER.resolve(name + ".model"),
            FOLDER.resolve(name.contains("lexicalized") ? "chinese.txt" : "english.conll"))
        .output();
  }

  private static String frozen(String name) throws IOException {
    return Files.readString(FOLDER.resolve(name + ".out"));
  }

  @ParameterizedTest
  @CsvSource({
    "pos-perceptron, tagged",
    "pos-crf, tagged",
    "chunk-perceptron, brackets",
    "chunk-crf, brackets",
    "chunk-neighbor, brackets",
    "chunk-neighbor-word, brackets",
    "chunk-hmm, brackets",
    "chunk-lexicalized-hmm, brackets",
    "clause-spans, conll2001",
    "clause-hmm, conll2001",
    "role-linear, propbank",
    "role-path, propbank",
    "sense-linear-sample, json",
    "sense-neighbor, json",
    "sense-neighbor-chunks, json",
    "sense-linear-wordnet, json",
    "sense-hierarchical-crf, json"
  })
  void aModelGivesTheAnswersThatItGave(String name, String format) throws IOException {
    String answers = annotate(name, format);
    assertThat(format.equals("json") ? ReleasedJson.of(answers) : answers)
        .isEqualTo(corrected(name));
  }

  /** The release's answers, but for those that corrections.txt lists as wrong, with the reason. */
  private static String corrected(String name) throws IOException {
    String answers = frozen(name);
    for (String line : Files.readAllLines(FOLDER.resolve("corrections.txt"))) {
      String[] cells = line.split(" → ", -1);
      if (cells[0].equals(name)) {
        assertThat(answers).containsOnlyOnce(cells[1]);
        answers = answers.replace(cells[1], cells[2]);
      }
    }
    return answers;
  }

  @Test
  void aSenseModelThatReadsChunksGetsThoseOfItsOwnTime() throws IOException {
    SenseTagger tagger = SenseTagger.load(FOLDER.resolve("sense-neighbor-chunks.model").toString());
    for (JsonNode sentence :
        items(JsonTrees.parse(frozen("sense-neighbor-chunks")).path("sentences"))) {
      assertThat(
              tagger
                  .tag(texts(sentence, "tokens", "text"), texts(sentence, "tokens", "pos"))
                  .stream()
                  .map(found -> found.sense().key()))
          .containsExactlyElementsOf(texts(sentence, "senses", "key"));
    }
  }

  private static List<String> texts(JsonNode sentence, String list, String member) {
    return items(sentence.path(list)).stream().map(item -> item.path(member).asText("")).toList();
  }

  @Test
  void aNewPathModelCarriesItsOwnParser(@TempDir Path folder) {
    assertThat(ModelFile.open(Trained.ROLE_PATH.train(folder).toString()).size())
        .isGreaterThan(ModelFile.open(Parsing.TASK.bundled("en")).size());
  }
}
