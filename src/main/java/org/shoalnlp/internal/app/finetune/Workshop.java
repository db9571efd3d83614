package org.shoalnlp.internal.app.finetune;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;
import static org.shoalnlp.internal.layer.chunk.contract.ChunkModel.CHUNKS;
import static org.shoalnlp.internal.layer.clause.Clauses.CLAUSES;
import static org.shoalnlp.internal.layer.role.Roles.FRAMES;
import static org.shoalnlp.internal.layer.sense.Senses.SENSES;
import static org.shoalnlp.internal.layer.tree.Parsing.PHRASES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.app.corpora.CorpusFolder;
import org.shoalnlp.internal.app.corpora.EnglishCorpora;
import org.shoalnlp.internal.app.corpora.Lesson;
import org.shoalnlp.internal.io.AtomicFile;
import org.shoalnlp.internal.layer.accurate.Accurate;
import org.shoalnlp.internal.layer.accurate.AccurateModel;
import org.shoalnlp.internal.layer.accurate.Entries;
import org.shoalnlp.internal.layer.chunk.Chunking;
import org.shoalnlp.internal.layer.clause.Clauses;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.layer.role.Roles;
import org.shoalnlp.internal.layer.sense.SenseVoter;
import org.shoalnlp.internal.layer.sense.Senses;
import org.shoalnlp.internal.layer.tree.Parsing;
import org.shoalnlp.internal.model.Loaded;
import org.shoalnlp.internal.model.ModelFile;
import org.shoalnlp.internal.model.ModelHeader;
import org.shoalnlp.internal.model.Request;
import org.shoalnlp.internal.model.Settings;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.text.Languages;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.uima.host.Host;
import org.shoalnlp.internal.uima.layers.Layers;
import org.shoalnlp.internal.uima.pipeline.Corpus;

/** The folder through which Shoal and the fine-tuning tool hand each other their files. */
public record Workshop(Path folder) {
  private static final String PREPARED = "prepared.bin";

  /**
   * One sentence in so many of a user's corpus is kept back, to show how training is getting on.
   */
  private static final int HELD_BACK = 20;

  /**
   * Writes what the tool needs to build the bundled model.
   *
   * @param base the model of an earlier round on these corpora, or null for the pretrained encoder
   */
  public void prepare(CorpusFolder corpusFolder, @Nullable AccurateModel base) {
    EnglishCorpora corpora = new EnglishCorpora(corpusFolder);
    List<Lesson> lessons = corpora.training();
    Entries entries =
        base != null
            ? base.entries()
            : Entries.of(
                corpora.rolesets(),
                lessons.stream().flatMap(lesson -> lesson.sentences().stream()).toList());
    if (base != null) {
      unpack(base);
    }
    JsonLines.write(folder.resolve("entries.jsonl"), EntryTexts.of(entries, corpora.rolesets()));
    SenseVoter voter = base == null ? null : base.voter();
    if (voter == null) {
      List<PlainDocument> documents = corpora.senseDocuments();
      voter = documents.isEmpty() ? null : SenseVoter.train(documents, Monitor.SILENT);
    }
    write(entries, voter, lessons, corpora.development(), corpusFolder.provenance());
  }

  /**
   * Writes what the tool needs to go on training a model on a user's corpus. The model labels the
   * layers that the corpus lacks itself, so that it does not forget them.
   */
  public void prepare(Corpus corpus, Loaded<AccurateModel> base, Host host) {
    List<PlainSentence> sentences = PlainDocument.sentencesOf(corpus.load(host).documents());
    Set<String> given = givenLayers(sentences);
    if (given.isEmpty()) {
      throw new ShoalException(
          String.join(", ", corpus.locations()) + ": the training data has no labelled sentences");
    }
    Set<String> layers = new HashSet<>(Set.of(Lesson.PREDICATES, Lesson.SENSE_FREQUENCIES));
    for (PlainSentence sentence : sentences) {
      for (String layer : Layers.names()) {
        if (Accurate.LAYERS.contains(layer)
            && (!given.contains(layer) || (layer.equals(Tagging.LAYER) && !sentence.hasTags()))) {
          base.model().annotate(Request.of(layer, sentence));
        }
      }
    }
    layers.addAll(Accurate.LAYERS);
    unpack(base.model());
    Map<Boolean, List<PlainSentence>> byUse =
        IntStream.range(0, sentences.size())
            .boxed()
            .collect(
                Collectors.partitioningBy(
                    i -> i % HELD_BACK == HELD_BACK - 1,
                    Collectors.mapping(sentences::get, Collectors.toList())));
    List<String> provenance = new ArrayList<>(base.header().corpora());
    corpus
        .inputs()
        .forEach(
            input -> provenance.add(input.name() + " " + CorpusFolder.checksum(List.of(input))));
    write(
        base.model().entries(),
        base.model().voter(),
        List.of(new Lesson("yours", byUse.getOrDefault(false, List.of()), layers, 1)),
        List.of(new Lesson("held back", byUse.getOrDefault(true, List.of()), layers, 1)),
        provenance);
  }

  private void unpack(AccurateModel base) {
    base.parts()
        .forEach((name, bytes) -> AtomicFile.write(folder.resolve("base").resolve(name), bytes));
  }

  private static Set<String> givenLayers(List<PlainSentence> sentences) {
    Map<String, Predicate<PlainSentence>> tests =
        Map.of(
            Tagging.LAYER, PlainSentence::hasTags,
            Chunking.LAYER, sentence -> sentence.has(CHUNKS),
            Clauses.LAYER, sentence -> sentence.has(CLAUSES),
            Parsing.LAYER, sentence -> sentence.has(PHRASES),
            Senses.LAYER, sentence -> sentence.has(SENSES),
            Roles.LAYER, sentence -> sentence.has(FRAMES));
    return tests.entrySet().stream()
        .filter(test -> sentences.stream().anyMatch(test.getValue()))
        .map(Map.Entry::getKey)
        .collect(toSet());
  }

  /** The bytes of the model file for what the tool has exported. */
  public byte[] pack() {
    ModelInput in = new ModelInput(read(PREPARED));
    List<String> provenance = in.strings();
    AccurateModel model =
        new AccurateModel(
            Entries.read(in), name -> read("exported/" + name), SenseVoter.readIfAny(in));
    Map<String, String> parameters =
        new Settings(new String(read("exported/parameters.txt"), UTF_8).lines().toList()).given();
    return ModelFile.encode(
        ModelHeader.of(
            Accurate.TASK.name(),
            Accurate.METHOD,
            Languages.ENGLISH,
            parameters,
            provenance,
            model.tags(),
            model),
        model);
  }

  private byte[] read(String name) {
    try {
      return Files.readAllBytes(folder.resolve(name));
    } catch (IOException e) {
      throw Failures.of(folder.resolve(name), e);
    }
  }

  private void write(
      Entries entries,
      @Nullable SenseVoter voter,
      List<Lesson> training,
      List<Lesson> development,
      List<String> provenance) {
    Examples examples = new Examples(entries);
    JsonLines.write(
        folder.resolve("development.jsonl"), development.stream().flatMap(examples::development));
    JsonLines.write(
        folder.resolve("training.jsonl"), training.stream().flatMap(examples::training));
    AtomicFile.write(
        folder.resolve("rolesets.txt"),
        String.join("\n", entries.rolesets().names()).getBytes(UTF_8));
    ModelOutput out = new ModelOutput().strings(provenance);
    entries.write(out);
    if (voter != null) {
      voter.write(out);
    }
    AtomicFile.write(folder.resolve(PREPARED), out.toBytes());
  }
}
