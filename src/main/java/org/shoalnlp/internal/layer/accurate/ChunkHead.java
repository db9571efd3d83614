package org.shoalnlp.internal.layer.accurate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shoalnlp.Span;
import org.shoalnlp.internal.learn.encoder.Matrix;
import org.shoalnlp.internal.text.TagScheme;

/** Finds the likeliest legal sequence of BIOES tags, by Viterbi. */
final class ChunkHead {
  private final TagScheme.Decoder decoder;
  private final int outside;

  /** By tag, those that may come before it. */
  private final int[][] before;

  ChunkHead(List<String> tags) {
    decoder = new TagScheme.Decoder(tags);
    outside = tags.indexOf(TagScheme.OUTSIDE);
    before =
        tags.stream()
            .map(
                tag ->
                    IntStream.range(0, tags.size())
                        .filter(other -> TagScheme.mayFollow(tags.get(other), tag))
                        .toArray())
            .toArray(int[][]::new);
  }

  /** Takes the log probability of each tag, with a row for each word. */
  List<Span> decode(Matrix scores) {
    int[][] back = new int[scores.rows() + 1][before.length];
    double[] totals = new double[before.length];
    Arrays.fill(totals, Double.NEGATIVE_INFINITY);
    totals[outside] = 0;
    // One step more leads out of the sentence, to the tag for outside.
    for (int word = 0; word < back.length; word++) {
      double[] next = new double[totals.length];
      for (int tag = 0; tag < next.length; tag++) {
        next[tag] = Double.NEGATIVE_INFINITY;
        for (int previous : before[tag]) {
          if (totals[previous] > next[tag]) {
            next[tag] = totals[previous];
            back[word][tag] = previous;
          }
        }
        next[tag] += word < scores.rows() ? scores.get(word, tag) : 0;
      }
      totals = next;
    }
    int[] path = new int[scores.rows()];
    for (int word = path.length - 1, tag = outside; word >= 0; word--) {
      tag = back[word + 1][tag];
      path[word] = tag;
    }
    return decoder.decode(path);
  }
}
