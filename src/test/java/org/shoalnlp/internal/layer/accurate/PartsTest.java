package org.shoalnlp.internal.layer.accurate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shoalnlp.FineTunedModelTest;
import org.shoalnlp.Shell;
import org.shoalnlp.ShoalException;
import org.shoalnlp.Span;
import org.shoalnlp.chunk.Chunker;
import org.shoalnlp.internal.io.format.JsonTrees;
import org.shoalnlp.internal.layer.Catalog;
import org.shoalnlp.internal.layer.lemma.Lemmatizing;
import org.shoalnlp.internal.layer.role.Roles;
import org.shoalnlp.internal.model.ModelFile;
import org.shoalnlp.internal.model.ModelHeader;
import org.shoalnlp.internal.model.Request;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.role.RoleLabeller;

/** A model is the parts that its file names. The frozen tiny model serves as the example. */
class PartsTest {
  private static final String FROZEN = FineTunedModelTest.FROZEN.toString();

  @TempDir Path folder;

  private static Parts frozenParts() {
    return Accurate.TASK.load(FROZEN).model().parts();
  }

  private Path file(Parts parts) throws IOException {
    AccurateModel model = new AccurateModel(parts);
    ModelHeader header =
        ModelHeader.of(
            "accurate", Accurate.METHOD, "en", Map.of(), List.of(), model.labels("pos"), model);
    return Files.write(folder.resolve("own.model"), ModelFile.encode(header, model));
  }

  private Path withHeads(String... heads) throws IOException {
    Parts parts = frozenParts();
    parts.putLines(Parts.HEADS, List.of(heads));
    return file(parts);
  }

  @Test
  void aReleasedFileIsWrittenAgainWithNamedPartsAndTheSameAnswers() throws IOException {
    Path rewritten = file(frozenParts());
    assertThat(Accurate.TASK.load(rewritten.toString()).model().parts().byName())
        .containsOnlyKeys(
            "heads.txt vocabulary.txt encoder.onnx words.onnx tags.labels chunks.labels spans.labels spans.onnx roles.labels roles.onnx entries.bin entries.index voter.bin"
                .split(" ", -1));
    FineTunedModelTest.assertGivesTheFrozenAnswers(rewritten);
  }

  @Test
  void aFileProvidesTheLayersOfTheHeadsThatItHoldsAndShoalKnows() throws IOException {
    assertThat(Accurate.TASK.load(FROZEN).model().provides())
        .containsExactly("pos", "chunk", "clause", "tree", "sense", "role");
    String model = withHeads("tags", "chunks", "of-a-later-release").toString();
    assertThat(ModelFile.header(model).provides()).containsExactly("chunk", "pos");
    assertThat(Chunker.load(model).chunk(List.of("The", "ferry"), List.of("DT", "NN")))
        .containsExactly(new Span(0, 2, "NP"));
  }

  @Test
  void aLayerWithoutAHeadIsAnsweredWithWhatToDo() throws IOException {
    String model = withHeads("tags", "chunks").toString();
    assertThatThrownBy(() -> RoleLabeller.load(model))
        .isInstanceOf(ShoalException.class)
        .hasMessageContainingAll(model, "no head for 'role', only for chunk, pos", "bin/finetune");
    Shell.run("evaluate role --model", Path.of(model), Shell.fixture("roles.conll"))
        .failsWith(1, "no head for 'role'");
    Request request = Request.of("lemma", new PlainSentence("Ahoy"));
    assertThatThrownBy(() -> Accurate.TASK.load(model).model().annotate(request))
        .isInstanceOf(ShoalException.class)
        .hasMessageContainingAll("no head for 'lemma'", "shoal train lemma");
  }

  @Test
  void aPipelineTakesALayerWithoutAHeadFromTheFastVariant() throws IOException {
    Path model = withHeads("tags", "chunks");
    assertThat(
            Shell.piping("The ferry left the harbor.", "annotate --layers role --model", model)
                .output())
        .contains("leave.", "ARG0");
    assertThat(Catalog.bundled(Lemmatizing.TASK, "en", "accurate"))
        .isEqualTo(Lemmatizing.TASK.bundled("en"));
    assertThat(Catalog.bundled(Roles.TASK, "en", "accurate")).isEqualTo(Accurate.bundled());
  }

  @Test
  void fineTuningKeepsAModelsHeadsAndAddsThoseThatTheCorpusTeaches() throws IOException {
    Path model = withHeads("tags", "chunks");
    assertThat(headsToTrain(model, "chunks.conll")).containsExactly("tags", "chunks");
    assertThat(headsToTrain(model, "clauses.conll")).containsExactly("tags", "chunks", "spans");
    assertThat(headsToTrain(model, "roles.conll"))
        .containsExactly("tags", "chunks", "spans", "predicates", "choices", "roles");
  }

  @Test
  void aFileThatLacksALayerDoesNotTeachThatItsSentencesHaveNone() {
    Path work = folder.resolve("work");
    Shell.run(
            "workshop",
            work,
            "--model",
            FROZEN,
            Shell.fixture("chunks.conll"),
            Shell.fixture("roles.conll"))
        .output();
    assertThat(JsonTrees.lines(work.resolve("training.jsonl")))
        .hasSize(2 * 16)
        .allSatisfy(
            line -> {
              assertThat(line.path("chunks").toString()).contains("-NP");
              assertThat(line.path("phrases").toString()).contains("VP");
            });
  }

  private List<String> headsToTrain(Path model, String corpus) throws IOException {
    Path work = folder.resolve(corpus + ".work");
    Shell.run("workshop", work, "--model", model, Shell.fixture(corpus)).output();
    return Files.readAllLines(work.resolve("base").resolve(Parts.HEADS));
  }

  @Test
  void eachHeadStandsAfterThoseThatItNeeds() {
    for (int i = 0; i < Heads.ALL.size(); i++) {
      assertThat(Heads.ALL.get(i).needs()).isSubsetOf(Heads.ALL.subList(0, i));
    }
    assertThat(Heads.keys()).doesNotHaveDuplicates();
  }

  @Test
  void aFileThatLacksAPartIsRefusedAsDamaged() {
    for (String name : List.of(Parts.HEADS, "roles.onnx", "tags.labels", Entries.PART)) {
      Parts parts = frozenParts();
      parts.byName().remove(name);
      assertDamaged(parts);
    }
  }

  /** Fine-tuning writes each part to a file of its name. */
  @Test
  void aPartIsNeverNamedByAPath() {
    Parts parts = frozenParts();
    parts.putLines("../notes.txt", List.of("ahoy"));
    assertDamaged(parts);
  }

  private static void assertDamaged(Parts parts) {
    ModelOutput out = new ModelOutput();
    parts.write(out);
    ModelFile file = new ModelFile("m", ModelFile.encode(ModelFile.header(FROZEN), out.toBytes()));
    assertThatThrownBy(() -> Accurate.TASK.load(file))
        .isInstanceOf(ShoalException.class)
        .hasMessageContaining("damaged");
  }
}
