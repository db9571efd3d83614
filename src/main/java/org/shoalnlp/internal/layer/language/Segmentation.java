package org.shoalnlp.internal.layer.language;

import java.util.List;
import org.shoalnlp.internal.layer.segment.SegmentOptions;

/**
 * How a language's text is cut. Each method takes a part of the text, and gives begin and end
 * offsets in turn.
 */
public interface Segmentation {
  /** Whether it finds words. If not, a model finds those of each sentence. */
  boolean findsWords();

  /** For each sentence its words, or if it finds none, the sentence itself. */
  List<int[]> split(String text, int begin, int end, SegmentOptions options);

  /** The words alone. */
  int[] words(String text, int begin, int end, SegmentOptions options);

  /** The sentences of a part whose words are given. */
  List<int[]> sentences(String text, int begin, int end, int[] words, SegmentOptions options);
}
