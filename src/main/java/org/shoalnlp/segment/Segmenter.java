package org.shoalnlp.segment;

import java.util.ArrayList;
import java.util.List;
import org.shoalnlp.internal.layer.segment.EnglishSegmenter;

/** Cuts English text into sentences and words, by the Penn Treebank's conventions. */
public final class Segmenter {
  private Segmenter() {}

  /** Returns the sentences of a text. A blank line always ends one. */
  public static List<Segment> split(String text) {
    List<Segment> segments = new ArrayList<>();
    for (int[] tokens :
        EnglishSegmenter.sentences(text, EnglishSegmenter.tokens(text, 0, text.length()))) {
      List<String> words = new ArrayList<>();
      List<Integer> offsets = new ArrayList<>();
      for (int i = 0; i < tokens.length; i += 2) {
        words.add(text.substring(tokens[i], tokens[i + 1]));
        offsets.add(tokens[i]);
      }
      segments.add(new Segment(words, offsets));
    }
    return segments;
  }
}
