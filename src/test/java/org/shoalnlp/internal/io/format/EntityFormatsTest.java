package org.shoalnlp.internal.io.format;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoalnlp.Shell;

/** Users' own labels, in each layout that they come in. */
class EntityFormatsTest {
  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("corpus"), text);
  }

  private static String entityTags(Path file) {
    return Shell.run("annotate --layers pos --to conll2003", file)
        .output()
        .lines()
        .filter(line -> !line.isEmpty())
        .map(line -> line.replaceFirst(" .* ", "/"))
        .collect(joining(" "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Mira B-PER|Holt I-PER|rowed O|to O|Oslo B-LOC|. O",
        "Mira\tI-PER|Holt\tI-PER|rowed\tO|to\tO|Oslo\tI-LOC|.\tO",
        "Mira B-PER|Holt E-PER|rowed O|to O|Oslo S-LOC|. O",
        "Mira NNP B-PER|Holt NNP L-PER|rowed VBD O|to TO O|Oslo NNP U-LOC|. . O",
        "Mira\tPER|Holt\tPER|rowed\tO|to\tO|Oslo\tLOC|.\tO||Oh\tO|well\tO|then\tO",
        "B-PER\tMira|I-PER\tHolt|O\trowed|O\tto|B-LOC\tOslo|O\t.",
        "# text = Mira|1\tMira\tB-PER\t-|2\tHolt\tI-PER\t-|3\trowed\tO\t-|4\tto\tO\t-|5\tOslo"
            + "\tB-LOC\t-|6\t.\tO\t-",
        "-DOCSTART- -X- -X- O||Mira NNP I-NP I-PER|Holt NNP I-NP I-PER|rowed VBD I-VP O|to TO I-PP"
            + " O|Oslo NNP I-NP I-LOC|. . O O",
        "Mira - O B-PER|Holt - O I-PER|rowed - O O|to - O O|Oslo - O B-LOC|. - O O",
        "Sentence #,Word,POS,Tag|Sentence:"
            + " 1,Mira,NNP,B-PER|,Holt,NNP,I-PER|,rowed,VBD,O|,to,TO,O|,Oslo,NNP,B-LOC|,.,.,O",
        "{\"text\": \"Mira Holt rowed to Oslo.\", \"label\": [[0, 9, \"PER\"], [19, 23, \"LOC\"]]}",
        "{\"text\": \"Mira Holt rowed to Oslo.\", \"labels\": [[19, 23, \"LOC\"], [0, 10,"
            + " \"PER\"]]}",
        "{\"text\": \"Mira Holt rowed to Oslo.\", \"entities\": [{\"id\": 1, \"label\": \"PER\","
            + " \"start_offset\": 0, \"end_offset\": 9}, {\"id\": 2, \"label\": \"LOC\","
            + " \"start_offset\": 19, \"end_offset\": 23}], \"relations\": []}",
        "{\"text\": \"Mira Holt rowed to Oslo.\", \"answer\": \"accept\", \"spans\": [{\"start\":"
            + " 0, \"end\": 9, \"label\": \"PER\"}, {\"start\": 19, \"end\": 23, \"token_start\":"
            + " 4, \"token_end\": 4, \"label\": \"LOC\"}]}"
      })
  void everyLayoutGivesTheSameEntities(String lines) throws IOException {
    assertThat(entityTags(file(lines.replace('|', '\n') + "\n")))
        .startsWith("Mira/B-PER Holt/I-PER rowed/O to/O Oslo/B-LOC ./O");
  }

  @Test
  void chunksAndLabelsOfWholeTextsAreNoEntities() throws IOException {
    assertThat(entityTags(Shell.fixture("chunks.conll"))).doesNotContain("/B-");
    assertThat(
            entityTags(
                file(
                    "{\"text\": \"We row.\", \"label\": [\"sport\"], \"entities\": {\"urls\":"
                        + " []}}")))
        .isEqualTo("We/O row/O ./O");
  }

  @Test
  void aChunkerStillLearnsFromEntityColumns() {
    Path model = folder.resolve("model");
    Shell.run("train chunk -o", model, Shell.fixture("entities.iob2")).output();
    assertThat(
            Shell.piping(
                    "They sold the Grey Tern.",
                    "annotate --layers chunk --to brackets --model",
                    model)
                .output())
        .contains("]BOAT");
  }

  @Test
  void ownLabelsGoThroughConll2003AndXmi() throws IOException {
    Path corpus = Shell.fixture("entities.iob2");
    Path columns = folder.resolve("a.conll2003");
    Path xmi = folder.resolve("a.xmi");
    Shell.run("annotate -o", columns, corpus).output();
    Shell.run("annotate --layers pos --from conll2003 -o", xmi, columns).output();
    assertThat(columns).content().startsWith("Mira NNP B-NP B-PER\nHolt NNP I-NP I-PER\n");
    Path model = folder.resolve("model");
    Shell.run("train entity -o", model, xmi).output();
    assertThat(Shell.run("evaluate entity --model", model, corpus).f1("exact spans"))
        .isEqualTo(100);
    assertThat(
            Shell.piping(
                    "Ann sailed the Green Eel to Hull.", "annotate --layers entity --model", model)
                .output())
        .contains("[BOAT Green Eel]");
  }

  private static final String RECORDS =
      """
      {"id": "a", "text": "🙂🙂 Ada rowed to Oslo.", "spans": [{"start": 3, "end": 6, "label": "PER"}, {"start": 16, "end": 20, "label": "LOC"}]}
      {"id": "b", "text": "Ivo left Bergen.", "label": [[0, 3, "PER"], [9, 13, "LOC"], [40, 44, "LOC"]]}
      {"id": "c", "text": "Tom saw Port Ellen.", "label": [[0, 3, "PER"], [8, 18, "LOC"], [13, 18, "PER"]]}
      {"id": "d", "text": "Nets tear.", "spans": [{"start": 0, "end": 4, "label": "WRONG"}], "answer": "reject"}
      """;

  @ParameterizedTest
  @ValueSource(strings = {"en", "de"})
  void spansThatMissTheTokensAreCounted(String language) throws IOException {
    Path corpus = file(RECORDS);
    Path model = folder.resolve("model");
    Shell training = Shell.run("train entity --language", language, "-o", model, corpus);
    Shell scoring = Shell.run("evaluate entity --model", model, corpus);
    Shell folds = Shell.run("evaluate entity --folds 3 --language", language, corpus);
    for (Shell run : List.of(training, scoring, folds)) {
      assertThat(run.status()).as(run::err).isZero();
      assertThat(run.err().lines().filter(line -> line.contains("spans"))).hasSize(3);
      assertThat(run.err())
          .containsPattern("1 of 9 spans begin or end inside a token.*'Berg' in b")
          .containsPattern("1 of 9 spans overlap.*'Ellen' in c")
          .contains("1 of 9 spans lie on no token");
      assertThat(run.out()).doesNotContain("WRONG");
    }
    assertThat(scoring.f1("exact spans")).isEqualTo(100);
    assertThat(Shell.run("info", model).output()).contains("LOC PER").doesNotContain("WRONG");
  }

  @Test
  void chineseSpansGetTheirWordsFromTheTagger() throws IOException {
    Path corpus = file("{\"text\": \"他去了北京。\", \"label\": [[3, 5, \"LOC\"]]}\n");
    assertThat(Shell.run("evaluate entity --language zh", corpus).f1("exact spans")).isEqualTo(100);
  }

  @Test
  void aRarerLabelCountsOnlyWhereTheCorpusHasIt() throws IOException {
    String first = "{\"text\": \"We flew to Paris on Friday.\", \"label\": [[11, 16, \"LOC\"]]}\n";
    assertThat(Shell.run("evaluate entity", file(first)).f1("exact spans")).isEqualTo(100);
    String second = "{\"text\": \"It rained on Monday.\", \"label\": [[13, 19, \"DATE\"]]}\n";
    assertThat(Shell.run("evaluate entity", file(first + second)).f1("exact spans")).isEqualTo(80);
  }
}
