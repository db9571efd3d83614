package org.shoalnlp.internal.layer.language;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shoalnlp.Variant;
import org.shoalnlp.internal.layer.segment.EnglishSegmenter;
import org.shoalnlp.internal.layer.segment.SegmentOptions;
import org.shoalnlp.internal.primitive.Markup;
import org.shoalnlp.internal.text.Languages;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.TagSet;

/** English, by the conventions of the Penn Treebank. */
final class English implements Language, Segmentation {
  static final English INSTANCE = new English();

  private static final Map<String, String> LABEL_SETS =
      Map.of("pos", "ptb", "chunk", "conll2000", "tree", "ptb", "dependency", "universal");

  private English() {}

  @Override
  public String code() {
    return Languages.ENGLISH;
  }

  @Override
  public String name() {
    return "English";
  }

  @Override
  public TagSet tagSet() {
    return TagSet.PENN;
  }

  @Override
  public List<Variant> variants() {
    return List.of(Variant.FAST, Variant.ACCURATE);
  }

  @Override
  public boolean hasOneStandard() {
    return true;
  }

  @Override
  public String labelSetName(String layer) {
    return LABEL_SETS.getOrDefault(layer, Language.super.labelSetName(layer));
  }

  @Override
  public Optional<String> misgivingAbout(List<PlainSentence> sentences) {
    return EnglishSegmenter.wholeContraction(sentences)
        .map(
            word ->
                "the tokens leave contractions such as "
                    + Markup.quote(word)
                    + " whole, and the models expect them split");
  }

  @Override
  public Segmentation segmentation() {
    return this;
  }

  @Override
  public boolean findsWords() {
    return true;
  }

  @Override
  public List<int[]> split(String text, int begin, int end, SegmentOptions options) {
    return EnglishSegmenter.split(text, begin, end, options);
  }

  @Override
  public int[] words(String text, int begin, int end, SegmentOptions options) {
    return EnglishSegmenter.tokens(text, begin, end, options);
  }

  @Override
  public List<int[]> sentences(
      String text, int begin, int end, int[] words, SegmentOptions options) {
    return EnglishSegmenter.sentences(text, words, options);
  }
}
