package org.shoalnlp.internal.layer.language;

import java.util.List;
import java.util.Optional;
import org.shoalnlp.Variant;
import org.shoalnlp.internal.text.Languages;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.TagSet;

/** All that depends on the language of a text. The defaults are neutral. */
public interface Language {
  /** Those with a class and bundled models. The first is assumed where none is stated. */
  static List<Language> bundled() {
    return List.of(English.INSTANCE, Chinese.INSTANCE);
  }

  static Language byDefault() {
    return bundled().get(0);
  }

  /** Takes any form of a code. For one that states no language it gives the default. */
  static Language of(String code) {
    String primary = Languages.primary(code);
    for (Language language : bundled()) {
      if (primary.isEmpty() || language.code().equals(primary)) {
        return language;
      }
    }
    return OtherLanguage.of(primary);
  }

  /** The language that the script of some words gives away, or else the default. */
  static Language byScript(String[] words) {
    return bundled().stream()
        .filter(language -> language.ownsScriptOf(words))
        .findFirst()
        .orElse(byDefault());
  }

  String code();

  /** What messages call it. */
  String name();

  TagSet tagSet();

  Segmentation segmentation();

  /** The variants whose models are bundled. */
  default List<Variant> variants() {
    return List.of();
  }

  /** Whether the words are in a script that marks them as this language's. */
  default boolean ownsScriptOf(String[] words) {
    return false;
  }

  /**
   * Whether its corpora agree on words and tags, so that a user's own models and corpora can be
   * completed by the bundled models.
   */
  default boolean hasOneStandard() {
    return false;
  }

  /** DKPro Core's name for the labels of a layer's bundled model. */
  default String labelSetName(String layer) {
    return "unknown";
  }

  /** What is amiss, for the bundled models, with the words that another segmenter has cut. */
  default Optional<String> misgivingAbout(List<PlainSentence> sentences) {
    return Optional.empty();
  }
}
