package org.shoalnlp.internal.layer.language;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shoalnlp.Variant;
import org.shoalnlp.internal.layer.segment.ChineseSegmenter;
import org.shoalnlp.internal.layer.segment.SegmentOptions;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.Languages;
import org.shoalnlp.internal.text.TagSet;

/** Chinese in either script. Rules find its sentences, and the tagger finds their words. */
final class Chinese implements Language, Segmentation {
  static final Chinese INSTANCE = new Chinese();

  private Chinese() {}

  @Override
  public String code() {
    return Languages.CHINESE;
  }

  @Override
  public String name() {
    return "Chinese";
  }

  @Override
  public TagSet tagSet() {
    return TagSet.CHINESE_GSD;
  }

  @Override
  public List<Variant> variants() {
    return List.of(Variant.FAST);
  }

  @Override
  public boolean ownsScriptOf(String[] words) {
    return Forms.isChinese(words);
  }

  @Override
  public Segmentation segmentation() {
    return this;
  }

  @Override
  public boolean findsWords() {
    return false;
  }

  @Override
  public List<int[]> split(String text, int begin, int end, SegmentOptions options) {
    int[] offsets = ChineseSegmenter.sentences(text, begin, end, options);
    return IntStream.range(0, offsets.length / 2)
        .mapToObj(i -> Arrays.copyOfRange(offsets, 2 * i, 2 * i + 2))
        .toList();
  }

  @Override
  public int[] words(String text, int begin, int end, SegmentOptions options) {
    return new int[0];
  }

  @Override
  public List<int[]> sentences(
      String text, int begin, int end, int[] words, SegmentOptions options) {
    return split(text, begin, end, options);
  }
}
