package org.shoalnlp.segment;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shoalnlp.internal.layer.Catalog;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.layer.segment.ChineseSegmenter;
import org.shoalnlp.internal.layer.segment.EnglishSegmenter;
import org.shoalnlp.internal.layer.segment.LineBreaks;
import org.shoalnlp.internal.model.Loaded;
import org.shoalnlp.internal.primitive.LazyArray;
import org.shoalnlp.internal.text.Languages;
import org.shoalnlp.internal.text.PlainSentence;

/** Cuts text into sentences and words; English by the Penn Treebank's conventions. */
public final class Segmenter {
  private static final LazyArray<Loaded<?>> CHINESE =
      new LazyArray<>(
          1, only -> Catalog.load(Tagging.TASK, Tagging.TASK.bundled(Languages.CHINESE)));

  private Segmenter() {}

  /**
   * Cuts English text.
   *
   * @return its sentences in order; a blank line always ends one
   */
  public static List<Segment> split(String text) {
    return EnglishSegmenter.split(text, 0, text.length(), LineBreaks.AUTO).stream()
        .map(tokens -> segment(PlainSentence.at(text, tokens)))
        .toList();
  }

  /**
   * Cuts text in a language. Chinese words are found by the bundled model, and any other language
   * is cut as English is.
   *
   * @param language a code such as {@code en}, {@code zh} or {@code zh-TW}
   * @return its sentences in order
   */
  public static List<Segment> split(String text, String language) {
    if (!Languages.primary(language).equals(Languages.CHINESE)) {
      return split(text);
    }
    int[] extents = ChineseSegmenter.sentences(text, 0, text.length(), LineBreaks.AUTO);
    return IntStream.range(0, extents.length / 2)
        .mapToObj(
            i ->
                PlainSentence.uncut(
                    new PlainSentence.Extent(text, extents[2 * i], extents[2 * i + 1])))
        .map(sentence -> segment(Catalog.annotate(CHINESE.get(0), Tagging.LAYER, sentence)))
        .toList();
  }

  private static Segment segment(PlainSentence sentence) {
    return new Segment(
        List.of(sentence.words()), Arrays.stream(sentence.begins()).boxed().toList());
  }
}
