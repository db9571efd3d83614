package org.shoalnlp.internal.app.corpora;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalnlp.internal.io.AtomicFile;
import org.shoalnlp.internal.layer.dependency.Dependencies;
import org.shoalnlp.internal.layer.morph.Inflection;
import org.shoalnlp.internal.layer.pos.Jackknife;
import org.shoalnlp.internal.layer.pos.NewsConventions;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.layer.pos.UniversalTagger;
import org.shoalnlp.internal.model.Task;
import org.shoalnlp.internal.primitive.Locations;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.text.Languages;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;

/**
 * Builds the bundled English models of universal tags, features and dependencies. They learn from
 * the treebanks in the convention of the bundled tagger, and now and then in their own.
 */
public final class TreebankModels {
  private static final int PARTS = 4;

  /** One sentence in so many is also shown with the treebank's own tags, as a user's may have. */
  private static final int WITH_OWN_TAGS = 6;

  /** One sentence in so many is shown as people also type it. */
  private static final int RESPELLED = 4;

  private final List<PlainSentence> sentences;
  private final List<String> provenance;
  private final Path target;
  private final Monitor monitor;

  private TreebankModels(CorpusFolder folder, Path target, Monitor monitor) {
    sentences = new EnglishCorpora(folder).treebanks();
    // The held-out sentences come with the frames, from which these models learn nothing.
    provenance = folder.provenance().stream().filter(corpus -> corpus.startsWith("ud/")).toList();
    this.target = target;
    this.monitor = monitor;
  }

  public static void write(CorpusFolder folder, Path target, Monitor monitor) {
    new TreebankModels(folder, target, monitor).writeAll();
  }

  private void writeAll() {
    List<PlainSentence> retagged = rewritten(sentences, NewsConventions::retag);
    List<PlainSentence> own =
        IntStream.range(0, sentences.size())
            .filter(i -> i % WITH_OWN_TAGS == 0)
            .mapToObj(sentences::get)
            .toList();
    Path universal = train(UniversalTagger.TASK, retagged, "features=8000");
    train(Inflection.TASK, concat(retagged, own), "features=40000");

    List<PlainSentence> realistic =
        concat(Jackknife.copies(retagged, PARTS, Jackknife::tagger, monitor), asTyped());
    realistic.forEach(UniversalTagger.TASK.load(universal.toString()).model()::tag);
    train(
        Dependencies.TASK,
        concat(realistic, own),
        "jackknife=0",
        "morph=false",
        "epochs=5",
        "features=250000");
  }

  /**
   * With whole hyphenated words, and some in other capitals or without their stop. The bundled
   * tagger has seen the sentences, so it makes too few mistakes for these to be the only copies.
   */
  private List<PlainSentence> asTyped() {
    Random random = new Random(1);
    List<PlainSentence> copies =
        rewritten(
            rewritten(sentences, NewsConventions::apply),
            sentence -> random.nextInt(RESPELLED) == 0 ? Copies.any(sentence, random) : sentence);
    Tagging.tag(copies);
    return copies;
  }

  private static List<PlainSentence> concat(List<PlainSentence> first, List<PlainSentence> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static List<PlainSentence> rewritten(
      List<PlainSentence> sentences, UnaryOperator<PlainSentence> rewriting) {
    return sentences.stream().map(rewriting).filter(sentence -> sentence.size() > 0).toList();
  }

  private Path train(Task<?> task, List<PlainSentence> corpus, String... parameters) {
    Path file =
        target.resolve(task.bundled(Languages.ENGLISH).substring(Locations.MODELS.length()));
    AtomicFile.write(
        file,
        task.training(null, List.of(parameters))
            .run(
                List.of(new PlainDocument("treebanks", "", corpus)),
                Languages.ENGLISH,
                provenance,
                monitor));
    return file;
  }
}
