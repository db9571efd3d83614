package org.shoalnlp.pos;

import java.util.List;
import org.shoalnlp.ShoalException;
import org.shoalnlp.Variant;
import org.shoalnlp.internal.layer.Catalog;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.model.Loaded;
import org.shoalnlp.internal.text.Languages;
import org.shoalnlp.internal.text.PlainSentence;

/** Gives words their parts of speech. It is immutable, so threads can share one. */
public final class PosTagger {
  private final Loaded<?> loaded;

  private PosTagger(Loaded<?> loaded) {
    this.loaded = loaded;
  }

  /** Loads the bundled fast English model, which gives Penn Treebank tags. */
  public static PosTagger load() {
    return load(Variant.FAST);
  }

  /**
   * Loads the bundled English model of a variant.
   *
   * @throws ShoalException if the variant's libraries are not on the classpath
   */
  public static PosTagger load(Variant variant) {
    return new PosTagger(Catalog.load(Tagging.TASK, variant));
  }

  /**
   * Loads a model from a path, a URL or a {@code classpath:} location.
   *
   * @throws ShoalException if the model is missing, damaged or for another task
   */
  public static PosTagger load(String location) {
    return new PosTagger(Catalog.load(Tagging.TASK, location));
  }

  /**
   * Loads the bundled fast model for a language.
   *
   * @param language a code such as {@code en}, {@code zh} or {@code zh-TW}
   * @throws ShoalException if no model is bundled for the language
   */
  public static PosTagger forLanguage(String language) {
    return load(Catalog.bundled(Tagging.TASK, Languages.primary(language), Catalog.DEFAULT));
  }

  /**
   * Tags a sentence.
   *
   * @param words the words of one sentence
   * @return a tag for each word
   */
  public List<String> tag(List<String> words) {
    return List.of(
        Catalog.annotate(loaded, Tagging.LAYER, new PlainSentence(words.toArray(String[]::new)))
            .tags());
  }
}
