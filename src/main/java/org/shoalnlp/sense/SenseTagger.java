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
import org.shoalnlp.internal.layer.entity.Entities;
import org.shoalnlp.internal.layer.sense.NameSenses;
import org.shoalnlp.internal.layer.sense.Senses;
import org.shoalnlp.internal.model.Loaded;
import org.shoalnlp.internal.text.PlainSentence;

/** Gives content words their senses. It is immutable, so threads can share one. */
public final class SenseTagger {
  private final Loaded<?> loaded;
  private final @Nullable Chunker chunker;

  /** Finds the names whose senses are to agree with them; a user's own model has none. */
  private final @Nullable Loaded<?> finder;

  private SenseTagger(Loaded<?> loaded, @Nullable Loaded<?> finder) {
    this.loaded = loaded;
    this.finder = finder;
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
    return new SenseTagger(
        Catalog.load(Senses.TASK, variant), Catalog.load(Entities.TASK, variant));
  }

  /**
   * Loads a model from a path, a URL or a {@code classpath:} location.
   *
   * @throws ShoalException if the model is missing, damaged or for another task
   */
  public static SenseTagger load(String location) {
    return new SenseTagger(Catalog.load(Senses.TASK, location), null);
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
    if (finder != null) {
      Catalog.annotate(finder, Entities.LAYER, sentence);
    }
    NameSenses.agree(List.of(Catalog.annotate(loaded, Senses.LAYER, sentence)));
    return sentence.get(SENSES).stream()
        .flatMap(
            mark ->
                mark.senses().stream()
                    .map(sense -> new TaggedSense(mark.begin(), mark.end(), sense)))
        .toList();
  }
}
