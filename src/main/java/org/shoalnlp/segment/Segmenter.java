package org.shoalnlp.segment;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.shoalnlp.internal.layer.Catalog;
import org.shoalnlp.internal.layer.language.Language;
import org.shoalnlp.internal.layer.language.Segmentation;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.layer.segment.LineBreaks;
import org.shoalnlp.internal.model.Loaded;
import org.shoalnlp.internal.text.Languages;
import org.shoalnlp.internal.text.PlainSentence;

/** Cuts text into sentences and words; English by the Penn Treebank's conventions. */
public final class Segmenter {
  /** By language, the bundled taggers that find words. */
  private static final Map<String, Loaded<?>> WORD_FINDERS = new ConcurrentHashMap<>();

  private Segmenter() {}

  /**
   * Cuts English text.
   *
   * @return its sentences in order; a blank line always ends one
   */
  public static List<Segment> split(String text) {
    return split(text, Languages.ENGLISH);
  }

  /**
   * Cuts text in a language. Chinese words are found by the bundled model, and any other language
   * is cut as English is.
   *
   * @param language a code such as {@code en}, {@code zh} or {@code zh-TW}
   * @return its sentences in order
   */
  public static List<Segment> split(String text, String language) {
    Language known = Language.of(language);
    Segmentation segmentation = known.segmentation();
    return segmentation.split(text, 0, text.length(), LineBreaks.AUTO).stream()
        .map(
            offsets ->
                segmentation.findsWords()
                    ? PlainSentence.at(text, offsets)
                    : cut(known, new PlainSentence.Extent(text, offsets[0], offsets[1])))
        .map(Segmenter::segment)
        .toList();
  }

  private static PlainSentence cut(Language language, PlainSentence.Extent extent) {
    Loaded<?> tagger =
        WORD_FINDERS.computeIfAbsent(
            language.code(), code -> Catalog.load(Tagging.TASK, Tagging.TASK.bundled(code)));
    return Catalog.annotate(tagger, Tagging.LAYER, PlainSentence.uncut(extent));
  }

  private static Segment segment(PlainSentence sentence) {
    return new Segment(
        List.of(sentence.words()), Arrays.stream(sentence.begins()).boxed().toList());
  }
}
