package org.shoalnlp.sense;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.ShoalException;
import org.shoalnlp.chunk.Chunker;
import org.shoalnlp.internal.layer.sense.SenseModel;
import org.shoalnlp.internal.layer.sense.Senses;
import org.shoalnlp.internal.model.Loaded;
import org.shoalnlp.internal.text.PlainSentence;

/** Gives content words their senses. It is immutable, so threads can share one. */
public final class SenseTagger {
  private final Loaded<SenseModel> loaded;

  private final @Nullable Chunker chunker;

  private SenseTagger(String location) {
    loaded = Senses.TASK.load(location);
    chunker = loaded.model().readsChunks() ? Chunker.load() : null;
  }

  /** Loads the bundled English model, which gives WordNet 3.0 senses. */
  public static SenseTagger load() {
    return load(Senses.TASK.bundled("en"));
  }

  /**
   * Loads a model from a path, a URL or a {@code classpath:} location.
   *
   * @throws ShoalException if the model is missing, damaged or for another task
   */
  public static SenseTagger load(String location) {
    return new SenseTagger(location);
  }

  /** Returns the senses in a sentence in order, given a Penn Treebank tag for each word. */
  public List<TaggedSense> tag(List<String> words, List<String> tags) {
    PlainSentence sentence = PlainSentence.tagged(words, tags);
    SenseModel model = loaded.model();
    if (chunker != null) {
      sentence.chunks().addAll(chunker.chunk(words, tags));
    }
    sentence.senses().addAll(model.targets(sentence));
    model.answer(List.of(sentence));
    return sentence.senses().stream()
        .flatMap(
            mark ->
                mark.senses().stream()
                    .map(sense -> new TaggedSense(mark.begin(), mark.end(), sense)))
        .toList();
  }
}
