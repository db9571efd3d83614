package org.shoalnlp.internal.layer.sense;

import java.util.List;
import java.util.Set;
import org.shoalnlp.internal.layer.chunk.Chunking;
import org.shoalnlp.internal.layer.entity.Entities;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.layer.wordnet.WordNet;
import org.shoalnlp.internal.model.Learner;
import org.shoalnlp.internal.model.Method;
import org.shoalnlp.internal.model.Settings;
import org.shoalnlp.internal.model.Task;
import org.shoalnlp.internal.model.Training;
import org.shoalnlp.internal.primitive.SettingException;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.SenseKey;

/** The word sense task with its methods. */
public final class Senses {
  public static final String LAYER = "sense";

  public static final SenseKey SENSES = new SenseKey(LAYER, "senses", "senses");

  public static final Task<SenseModel> TASK =
      new Task<>(
              LAYER,
              parameters ->
                  "chunks".equals(parameters.get("context"))
                      ? Set.of(Tagging.LAYER, Chunking.LAYER)
                      : Set.of(Tagging.LAYER),
              List.of(
                  new Method<>(
                      "linear",
                      Senses::linear,
                      in -> in.flag() ? AllWords.read(in) : LinearSample.read(in)),
                  new Method<>("neighbor", NeighborSample::learner, NeighborSample::read),
                  new Method<>(
                      "hierarchical-crf", NounHierarchyTrainer::learner, NounHierarchy::read)))
          .alsoReading(Entities.LAYER);

  private Senses() {}

  /** The default method covers all of WordNet if the training data uses its sense keys. */
  private static Learner<SenseModel> linear(Settings settings) {
    String inventory = settings.choice("inventory", "detect", "wordnet", "own");
    int seed = settings.seed();
    double temperature = settings.real("temperature", 1.5);
    if (temperature < 1) {
      throw new SettingException("temperature must be at least 1");
    }
    AllWordsTrainer allWords =
        new AllWordsTrainer(
            settings.flag("glosses", true),
            settings.integer("features", 800_000, 1, 16_000_000),
            new LikelySenses(settings.integer("rarity", 0, 0, 1_000_000)),
            settings.integer("examples", 0, 0, 1_000_000),
            seed);
    return (corpus, monitor) -> {
      List<String> keys =
          trainingSentences(corpus).stream()
              .flatMap(sentence -> sentence.get(SENSES).stream())
              .flatMap(mark -> mark.keys().stream())
              .toList();
      boolean wordNet =
          inventory.equals("detect")
              ? 2 * keys.stream().filter(key -> !WordNet.posOf(key).isEmpty()).count() > keys.size()
              : inventory.equals("wordnet");
      return wordNet
          ? allWords.train(corpus, monitor).withTemperature(temperature)
          : LinearSample.train(corpus, 12, seed, monitor);
    };
  }

  static List<PlainSentence> trainingSentences(List<PlainDocument> corpus) {
    List<PlainSentence> sentences = PlainDocument.sentencesOf(corpus);
    Training.requireAny(
        sentences,
        SENSES.title(),
        sentence -> sentence.get(SENSES).stream().anyMatch(mark -> !mark.senses().isEmpty()));
    return sentences;
  }
}
