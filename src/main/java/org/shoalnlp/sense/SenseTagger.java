package org.shoalnlp.sense;

import static org.shoalnlp.internal.layer.chunk.contract.ChunkModel.CHUNKS;
import static org.shoalnlp.internal.layer.sense.Senses.SENSES;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.ShoalException;
import org.shoalnlp.Variant;
import org.shoalnlp.chunk.Chunker;
import org.shoalnlp.internal.layer.Catalog;
import org.shoalnlp.internal.layer.chunk.Chunking;
import org.shoalnlp.internal.layer.sense.Senses;
import org.shoalnlp.internal.model.Loaded;
import org.shoalnlp.internal.text.PlainSentence;

/** Gives content words their senses. It is immutable, so threads can share one. */
public final class SenseTagger {
  private final Loaded<?> loaded;
  private final @Nullable Chunker chunker;

  private SenseTagger(Loaded<?> loaded) {
    this.loaded = loaded;
    chunker =
        loaded.model().requires().contains(Chunking.LAYER)
            ? Chunker.load(Chunking.FORMAT_1_MODEL)
            : null;
  }

  /** Loads the bundled fast English model, which gives WordNet 3.0 senses. */
  public static SenseTagger load() {
    return load(Variant.FAST);
  }

  /**
   * Loads the bundled English model of a variant.
   *
   * @throws ShoalException if the variant's libraries are not on the classpath
   */
  public static SenseTagger load(Variant variant) {
    return new SenseTagger(Catalog.load(Senses.TASK, variant));
  }

  /**
   * Loads a model from a path, a URL or a {@code classpath:} location.
   *
   * @throws ShoalException if the model is missing, damaged or for another task
   */
  public static SenseTagger load(String location) {
    return new SenseTagger(Catalog.load(Senses.TASK, location));
  }

  /**
   * Finds the content words, multiwords and names of a sentence, and their senses.
   *
   * @param words the words of one sentence
   * @param tags a POS tag for each word
   * @return the senses in order
   * @throws IllegalArgumentException if there are not as many tags as words
   */
  public List<TaggedSense> tag(List<String> words, List<String> tags) {
    PlainSentence sentence = PlainSentence.tagged(words, tags);
    if (chunker != null) {
      sentence.get(CHUNKS).addAll(chunker.chunk(words, tags));
    }
    return Catalog.annotate(loaded, Senses.LAYER, sentence).get(SENSES).stream()
        .flatMap(
            mark ->
                mark.senses().stream()
                    .map(sense -> new TaggedSense(mark.begin(), mark.end(), sense)))
        .toList();
  }
}
