package org.shoalnlp.morph;

import static org.shoalnlp.internal.layer.morph.Inflection.FEATURES;

import java.util.List;
import org.shoalnlp.ShoalException;
import org.shoalnlp.Variant;
import org.shoalnlp.internal.layer.Catalog;
import org.shoalnlp.internal.layer.morph.Inflection;
import org.shoalnlp.internal.model.Loaded;
import org.shoalnlp.internal.text.PlainSentence;

/** Gives words their morphological features. It is immutable, so threads can share one. */
public final class MorphTagger {
  private final Loaded<?> loaded;

  private MorphTagger(Loaded<?> loaded) {
    this.loaded = loaded;
  }

  /** Loads the bundled English model, which gives the features of Universal Dependencies. */
  public static MorphTagger load() {
    return new MorphTagger(Catalog.load(Inflection.TASK, Variant.FAST));
  }

  /**
   * Loads a model from a path, a URL or a {@code classpath:} location.
   *
   * @throws ShoalException if the model is missing, damaged or for another task
   */
  public static MorphTagger load(String location) {
    return new MorphTagger(Catalog.load(Inflection.TASK, location));
  }

  /**
   * Finds the features of a sentence's words.
   *
   * @param words the words of one sentence
   * @param tags a POS tag for each word
   * @return for each word, its features as in {@code Case=Nom|Number=Sing}, or the empty string
   * @throws IllegalArgumentException if there are not as many tags as words
   */
  public List<String> tag(List<String> words, List<String> tags) {
    return List.of(
        Catalog.annotate(loaded, Inflection.LAYER, PlainSentence.tagged(words, tags))
            .get(FEATURES));
  }
}
