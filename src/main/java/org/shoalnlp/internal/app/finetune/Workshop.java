package org.shoalnlp.internal.app.finetune;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.shoalnlp.internal.layer.role.Roles.FRAMES;
import static org.shoalnlp.internal.text.PlainSentence.TAGS;
import static org.shoalnlp.internal.text.PlainSentence.UNIVERSAL_TAGS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.app.corpora.CorpusFolder;
import org.shoalnlp.internal.app.corpora.EnglishCorpora;
import org.shoalnlp.internal.app.corpora.Lesson;
import org.shoalnlp.internal.app.corpora.Syllabus;
import org.shoalnlp.internal.io.AtomicFile;
import org.shoalnlp.internal.layer.accurate.Accurate;
import org.shoalnlp.internal.layer.accurate.AccurateModel;
import org.shoalnlp.internal.layer.accurate.Entries;
import org.shoalnlp.internal.layer.accurate.Example;
import org.shoalnlp.internal.layer.accurate.Heads;
import org.shoalnlp.internal.layer.accurate.Parts;
import org.shoalnlp.internal.layer.pos.UniversalTagger;
import org.shoalnlp.internal.layer.role.Nominals;
import org.shoalnlp.internal.layer.role.Roles;
import org.shoalnlp.internal.layer.sense.Senses;
import org.shoalnlp.internal.model.Loaded;
import org.shoalnlp.internal.model.ModelFile;
import org.shoalnlp.internal.model.ModelHeader;
import org.shoalnlp.internal.model.Settings;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.text.ArcKey;
import org.shoalnlp.internal.text.Key;
import org.shoalnlp.internal.text.Languages;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.WordKey;
import org.shoalnlp.internal.uima.host.Host;
import org.shoalnlp.internal.uima.pipeline.Corpus;

/** The folder through which Shoal and the fine-tuning tool hand each other their files. */
public record Workshop(Path folder) {
  /** The parts to start from: those of an earlier model, and those that Shoal itself makes. */
  private static final String BASE = "base";

  /** The parts that the tool has trained, which take the place of the base's. */
  private static final String EXPORTED = "exported";

  private static final String DESCRIPTIONS = "entries.jsonl";
  private static final String PROVENANCE = "provenance.bin";

  /**
   * One sentence in so many of a user's corpus is kept back, to show how training is getting on.
   */
  private static final int HELD_BACK = 20;

  /** Writes what the tool needs to train the teacher, which knows no rolesets. */
  public void prepareTeacher(CorpusFolder corpusFolder) {
    EnglishCorpora corpora = new EnglishCorpora(corpusFolder);
    Entries entries = Entries.of(List.of(), List.of());
    JsonLines.write(folder.resolve(DESCRIPTIONS), EntryTexts.of(entries, List.of()));
    Parts parts = new Parts();
    parts.putEncoded(Entries.PART, entries::write);
    write(
        parts,
        Syllabus.forTeacher(corpora.training()),
        corpora.development().stream()
            .filter(lesson -> lesson.layers().contains(Senses.LAYER))
            .toList());
  }

  /**
   * Writes what the tool needs to build the bundled model under the teacher.
   *
   * @param base the model to go on from, or null for the pretrained encoder
   */
  public void prepare(CorpusFolder corpusFolder, @Nullable Loaded<AccurateModel> base) {
    EnglishCorpora corpora = new EnglishCorpora(corpusFolder);
    List<Lesson> lessons = new ArrayList<>(new Syllabus(corpora, corpusFolder).forStudent());
    Entries entries =
        Entries.of(
            corpora.rolesets(),
            lessons.stream().flatMap(lesson -> lesson.sentences().stream()).toList());
    Parts parts = base == null ? new Parts() : base.model().parts();
    if (parts.has(Entries.PART)) {
      entries = entries.numberedAs(Entries.in(parts));
    } else {
      JsonLines.write(folder.resolve(DESCRIPTIONS), EntryTexts.of(entries, corpora.rolesets()));
    }
    parts.putEncoded(Entries.PART, entries::write);
    lessons.add(RawLessons.of(corpusFolder, lessons, corpora::mayBeLearned));
    write(parts, lessons, corpora.development());
    writeProvenance(
        corpusFolder.provenance(), base == null ? Map.of() : base.header().parameters());
  }

  /**
   * Writes what the tool needs to go on training a model on a user's corpus. The model labels what
   * each file lacks itself, so that it does not forget that. It gains the heads that it lacks and
   * the corpus can teach.
   */
  public void prepare(Corpus corpus, Loaded<AccurateModel> base, Host host) {
    List<List<PlainSentence>> files =
        corpus.documentsByFile(host).stream().map(PlainDocument::sentencesOf).toList();
    if (files.stream().allMatch(file -> givenKeys(file).isEmpty())) {
      throw new ShoalException(
          String.join(", ", corpus.locations()) + ": the training data has no labelled sentences");
    }
    List<Lesson> training = new ArrayList<>();
    List<Lesson> heldBack = new ArrayList<>();
    int number = 0;
    for (List<PlainSentence> file : files) {
      Set<String> layers = complete(file, base.model());
      List<PlainSentence> shown = new ArrayList<>();
      List<PlainSentence> held = new ArrayList<>();
      for (PlainSentence sentence : file) {
        number++;
        (number % HELD_BACK == 0 ? held : shown).add(sentence);
      }
      training.add(new Lesson("yours", shown, layers, 1));
      heldBack.add(new Lesson("held back", held, layers, 1));
    }
    write(base.model().parts(), training, heldBack);
    List<String> corpora = new ArrayList<>(base.header().corpora());
    corpus
        .inputs()
        .forEach(input -> corpora.add(input.name() + " " + CorpusFolder.checksum(List.of(input))));
    writeProvenance(corpora, base.header().parameters());
  }

  /** Has the model label what a file lacks, and returns the layers that the file then has. */
  private static Set<String> complete(List<PlainSentence> file, AccurateModel model) {
    List<Key<?>> given = givenKeys(file);
    for (PlainSentence sentence : file) {
      for (Key<?> key : model.keys()) {
        if (!given.contains(key) || hasGaps(sentence, key)) {
          model.annotate(key, sentence);
        }
      }
    }
    Set<String> layers = new HashSet<>(model.provides());
    given.forEach(key -> layers.add(key.layer()));
    if (given.contains(UNIVERSAL_TAGS) || model.keys().contains(UNIVERSAL_TAGS)) {
      layers.add(Example.UNIVERSAL);
    }
    // A user's frames and senses are taken to be those of running text.
    if (layers.contains(Roles.LAYER)) {
      layers.add(Example.PREDICATES);
    }
    // A corpus that has the roles of verbs alone is no evidence against those of nouns.
    if (file.stream().anyMatch(Workshop::hasNominals)) {
      layers.add(Example.NOMINALS);
    }
    layers.add(Example.SENSE_FREQUENCIES);
    layers.add(Example.OWN_PHRASES);
    return layers;
  }

  private static boolean hasNominals(PlainSentence sentence) {
    return sentence.get(FRAMES).stream()
        .anyMatch(frame -> Nominals.mayBeOne(sentence.tags()[frame.word()]));
  }

  private static List<Key<?>> givenKeys(List<PlainSentence> file) {
    return Heads.keys().stream()
        .filter(
            key -> file.stream().anyMatch(sentence -> sentence.has(key) && !hasGaps(sentence, key)))
        .filter(
            key ->
                !key.equals(UNIVERSAL_TAGS) || file.stream().anyMatch(UniversalTagger::hasOwnTags))
        .toList();
  }

  /** Every word has a tag and an arc, whereas a sentence may rightly have no span of some kind. */
  private static boolean hasGaps(PlainSentence sentence, Key<?> key) {
    if (key instanceof WordKey tags && tags.kind() == WordKey.Kind.TAG) {
      return Arrays.asList(sentence.get(tags)).contains("");
    }
    return key instanceof ArcKey && !sentence.has(key);
  }

  private void write(Parts parts, List<Lesson> training, List<Lesson> development) {
    Examples examples = new Examples(Entries.in(parts));
    JsonLines.write(
        folder.resolve("development.jsonl"), development.stream().flatMap(examples::development));
    JsonLines.write(
        folder.resolve("training.jsonl"), training.stream().flatMap(examples::training));
    Set<String> heads = new HashSet<>(examples.taught());
    if (parts.has(Parts.HEADS)) {
      heads.addAll(parts.lines(Parts.HEADS));
    }
    parts.putLines(Parts.HEADS, Heads.withNeeds(heads));
    parts
        .byName()
        .forEach((name, bytes) -> AtomicFile.write(folder.resolve(BASE).resolve(name), bytes));
  }

  private void writeProvenance(List<String> corpora, Map<String, String> parameters) {
    AtomicFile.write(
        folder.resolve(PROVENANCE), new ModelOutput().strings(corpora).map(parameters).toBytes());
  }

  /** The bytes of the model file for what the tool has exported. */
  public byte[] pack() {
    ModelInput provenance = new ModelInput(read(folder.resolve(PROVENANCE)));
    List<String> corpora = provenance.strings();
    Map<String, String> parameters = provenance.map();
    String latest = new String(read(folder.resolve("parameters.txt")), UTF_8);
    parameters.putAll(new Settings(latest.lines().toList()).given());
    Parts parts = new Parts();
    addParts(folder.resolve(BASE), parts);
    addParts(folder.resolve(EXPORTED), parts);
    AccurateModel model = new AccurateModel(parts);
    return ModelFile.encode(
        ModelHeader.of(
            Accurate.TASK.name(),
            Accurate.METHOD,
            Languages.ENGLISH,
            parameters,
            corpora,
            model.labels(TAGS.layer()),
            model),
        model);
  }

  private static void addParts(Path source, Parts parts) {
    try (Stream<Path> files = Files.list(source)) {
      files
          .map(file -> file.getFileName().toString())
          .filter(Parts::isName)
          .forEach(name -> parts.put(name, read(source.resolve(name))));
    } catch (IOException e) {
      throw Failures.of(source, e);
    }
  }

  private static byte[] read(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw Failures.of(file, e);
    }
  }
}
