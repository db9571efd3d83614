package org.shoalnlp.internal.app.teach;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shoalnlp.internal.layer.chunk.contract.ChunkModel.CHUNKS;
import static org.shoalnlp.internal.layer.clause.Clauses.CLAUSES;
import static org.shoalnlp.internal.layer.role.Roles.FRAMES;
import static org.shoalnlp.internal.layer.sense.Senses.SENSES;
import static org.shoalnlp.internal.layer.tree.Parsing.PHRASES;
import static org.shoalnlp.internal.text.PlainSentence.TAGS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shoalnlp.Sense;
import org.shoalnlp.Shell;
import org.shoalnlp.Span;
import org.shoalnlp.internal.app.corpora.CorpusFolder;
import org.shoalnlp.internal.app.corpora.EnglishCorpora;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.text.Frame;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.SenseMark;

class TeachingTest {
  private static final List<String> SUBJECTS =
      List.of("The crew", "A pilot", "Our cook", "The old captain", "She", "Two sailors");
  private static final List<String> VERBS =
      List.of("mended", "sold", "painted", "found", "will carry", "has lost");
  private static final List<String> OBJECTS =
      List.of("the nets", "a small boat", "our maps", "the heavy anchor");
  private static final List<String> ENDINGS = List.of(".", " at dawn.", " because it rained.");

  @TempDir static Path folder;
  private static Path text;
  private static String report;

  @BeforeAll
  static void teach() throws IOException {
    List<String> sentences = new ArrayList<>();
    SUBJECTS.forEach(
        subject ->
            VERBS.forEach(
                verb ->
                    OBJECTS.forEach(
                        thing ->
                            ENDINGS.forEach(
                                ending ->
                                    sentences.add(subject + " " + verb + " " + thing + ending)))));
    Collections.shuffle(sentences, new Random(1));
    text = Files.writeString(folder.resolve("harbor.txt"), String.join(" ", sentences));
    report =
        Shell.run("teach --layers role,pos,chunk,clause,tree -o", folder.resolve("models"), text)
            .output();
  }

  private static Path model(String layer) {
    return folder.resolve("models/en-" + layer + ".model");
  }

  @Test
  void eachStudentAgreesWithTheTeacherOnHeldBackText() {
    List<String[]> rows = report.lines().skip(2).map(line -> line.split(" +", -1)).toList();
    assertThat(rows)
        .extracting(row -> row[0])
        .containsExactly("pos", "chunk", "tree", "clause", "role");
    assertThat(rows)
        .allSatisfy(row -> assertThat(Double.parseDouble(row[2])).as(report).isGreaterThan(90));
  }

  @Test
  void theModelsAnnotateAndSayWhatTaughtThem() {
    assertThat(
            Shell.piping(
                    "Our cook sold the nets.",
                    "annotate --layers role --model",
                    model("pos"),
                    "--model",
                    model("role"))
                .output())
        .contains("sell.01 [ARG0 Our cook] [ARG1 the nets]");
    assertThat(Shell.run("info", model("chunk")).output())
        .contains("teacher", "model-labelled text");
  }

  @Test
  void aSecondRunTakesTheKeptLabelsAndNamesDamagedOnes(@TempDir Path again) throws IOException {
    Path kept;
    try (Stream<Path> files = Files.list(folder.resolve("models/labels"))) {
      kept = files.findFirst().orElseThrow();
    }
    Path copy =
        Files.copy(
            kept, Files.createDirectory(again.resolve("labels")).resolve(kept.getFileName()));
    Shell.run("teach --layers pos -o", again, text).output();
    assertThat(again.resolve("en-pos.model")).hasSameBinaryContentAs(model("pos"));

    Files.write(copy, Arrays.copyOf(Files.readAllBytes(copy), 200));
    Shell.run("teach --layers pos -o", again, text).failsWith(1, copy.toString(), "damaged");
  }

  @Test
  void whatCannotBeTaughtIsNamed(@TempDir Path other) throws IOException {
    Shell.run("teach --layers lemma -o", other, text).failsWith(2, "lemma");
    Shell.run("teach --language zh -o", other, text).failsWith(2, "English");
    Shell.run("teach --corpora", other.resolve("none"), "-o", other, text)
        .failsWith(1, "none: no such folder");
    Shell.run("teach -o", other, Files.writeString(other.resolve("short.txt"), "It rained."))
        .failsWith(1, "short.txt", "too little text");
    assertThat(other.resolve("labels")).doesNotExist();
  }

  @Test
  void labelsComeBackAsTheyWere() {
    String[] words = {"She", "sold", "it"};
    PlainSentence labelled = PlainSentence.tagged(words, new String[] {"PRP", "VBD", "PRP"});
    labelled.get(CHUNKS).add(new Span(1, 2, "VP"));
    labelled.get(CLAUSES).add(new Span(0, 3, "S"));
    labelled.get(PHRASES).addAll(List.of(new Span(0, 3, "S"), new Span(1, 3, "VP")));
    labelled
        .get(SENSES)
        .add(new SenseMark(1, 2, "", "", "v", List.of(new Sense("sell%2:40:00::", 0.75))));
    labelled.get(FRAMES).add(new Frame(1, "sell", "sell.01", List.of(new Span(0, 1, "ARG0"))));
    PlainSentence read = new PlainSentence(words);
    Labels labels = new Labels(List.of(TAGS, CHUNKS, CLAUSES, PHRASES, SENSES, FRAMES));
    labels.decode(labels.encode(List.of(labelled)), List.of(read));
    assertThat(read).usingRecursiveComparison().isEqualTo(labelled);
  }

  @Test
  void goldClausesReplaceThoseOfTheTeachersTree() {
    Span root = new Span(0, 6, "TOP");
    Span whole = new Span(0, 6, "S");
    Span verbs = new Span(3, 6, "VP");
    assertThat(
            GoldLabels.withClauses(
                List.of(root, whole, new Span(0, 4, "NP"), new Span(1, 3, "SBAR"), verbs),
                List.of(whole, new Span(3, 6, "S"))))
        .containsExactly(root, whole, new Span(3, 6, "S"), verbs);
  }

  @Test
  void aLargeFileDoesNotCrowdOutASmallOneAndNoSentenceComesTwice() {
    String large =
        IntStream.range(0, 5_000)
            .mapToObj(i -> "Ship number " + i % 2_500 + " sailed.")
            .collect(Collectors.joining(" "));
    List<PlainSentence> few =
        PlainDocument.sentencesOf(
            Passages.sample(List.of(List.of(large), List.of("The cook slept.")), 1_500));
    assertThat(few).anyMatch(sentence -> sentence.words()[1].equals("cook")).hasSizeLessThan(500);
    assertThat(PlainDocument.sentencesOf(Passages.sample(List.of(List.of(large)), 1_000_000)))
        .hasSize(2_500);
  }

  @Test
  void aMissingCorpusIsNamedOnceAndLeftOut(@TempDir Path empty) {
    List<String> warnings = new ArrayList<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(String stage, long done, long total) {}

          @Override
          public void warn(String message) {
            warnings.add(message);
          }
        };
    assertThat(new EnglishCorpora(new CorpusFolder(empty, monitor)).senseDocuments()).isEmpty();
    assertThat(warnings).doesNotHaveDuplicates().anyMatch(line -> line.contains("brown2: missing"));
  }
}
