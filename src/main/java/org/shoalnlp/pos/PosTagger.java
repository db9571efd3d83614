package org.shoalnlp.pos;

import static org.shoalnlp.internal.text.PlainSentence.UNIVERSAL_TAGS;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shoalnlp.ShoalException;
import org.shoalnlp.Variant;
import org.shoalnlp.internal.layer.Catalog;
import org.shoalnlp.internal.layer.language.Language;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.layer.pos.UniversalTagger;
import org.shoalnlp.internal.model.Loaded;
import org.shoalnlp.internal.text.Languages;
import org.shoalnlp.internal.text.PlainSentence;

/** Gives words their parts of speech. It is immutable, so threads can share one. */
public final class PosTagger {
  private final Loaded<?> loaded;
  private final Language language;
  private final Optional<UniversalTagger> universal;

  private PosTagger(String location) {
    loaded = Catalog.load(Tagging.TASK, location);
    language = Language.of(loaded.header().language());
    universal = Catalog.universalTaggerFor(location, language.code());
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
    return load(Catalog.bundled(Tagging.TASK, Languages.ENGLISH, variant.toString()));
  }

  /**
   * Loads a model from a path, a URL or a {@code classpath:} location.
   *
   * @throws ShoalException if the model is missing, damaged or for another task
   */
  public static PosTagger load(String location) {
    return new PosTagger(location);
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
    return List.of(tagged(words).tags());
  }

  /**
   * Tags a sentence with the tags of Universal Dependencies.
   *
   * @param words the words of one sentence
   * @return a tag for each word, or the empty string where the model's tag set says nothing of it
   */
  public List<String> universalTags(List<String> words) {
    PlainSentence sentence = tagged(words);
    universal.ifPresent(tagger -> tagger.tag(sentence));
    return sentence.has(UNIVERSAL_TAGS)
        ? List.of(sentence.get(UNIVERSAL_TAGS))
        : Stream.of(sentence.tags()).map(language.tagSet()::usual).toList();
  }

  private PlainSentence tagged(List<String> words) {
    return Catalog.annotate(loaded, Tagging.LAYER, new PlainSentence(words.toArray(String[]::new)));
  }
}
