package org.shoalnlp.internal.layer.chunk.lexicalized;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.primitive.Tally;

/** Cuts characters into the most probable sequence of known words, by a bigram model. */
final class KnownWordSegmenter {
  /** The count given to a word that only a lexicon lists, and to a unit that nothing lists. */
  private static final double LISTED = 0.02;

  private static final double UNLISTED = 0.2;
  private static final double SMOOTHING = 8;

  private final Dictionary dictionary;
  private final Tally pairs = new Tally();
  private final int[] counts;
  private final int[] followers;
  private long total;

  /** The best way to reach the end of a word, as a chain back to the start. */
  private record Step(int end, int word, double score, @Nullable Step before) {}

  KnownWordSegmenter(HybridCounts corpus) {
    dictionary = corpus.dictionary();
    counts = new int[dictionary.size()];
    followers = new int[dictionary.size()];
    Tally emissions = corpus.emissions();
    for (int entry = 1; entry <= emissions.size(); entry++) {
      int count = emissions.count(entry);
      int pair = pairs.add(emissions.part(entry, 0), emissions.part(entry, 2), 0, count);
      followers[emissions.part(entry, 0)] += pairs.count(pair) == count ? 1 : 0;
      counts[emissions.part(entry, 2)] += count;
      total += count;
    }
  }

  /** Cuts a run of characters that holds no white space. */
  List<String> segment(String text) {
    int[] cuts = Dictionary.units(text);
    List<List<Step>> reaching =
        new ArrayList<>(List.of(List.of(new Step(0, Dictionary.UNKNOWN, 0, null))));
    for (int end = 1; end < cuts.length; end++) {
      List<Step> steps = new ArrayList<>();
      for (int first = Math.max(0, end - Dictionary.LONGEST); first < end; first++) {
        int word = dictionary.find(text.substring(cuts[first], cuts[end]));
        int offset = cuts[end];
        if (word != Dictionary.UNKNOWN || first == end - 1) {
          steps.add(
              best(
                  reaching.get(first).stream()
                      .map(
                          step ->
                              new Step(
                                  offset,
                                  word,
                                  step.score + Math.log(probability(step.word, word)),
                                  step))
                      .toList()));
        }
      }
      reaching.add(steps);
    }
    Deque<String> pieces = new ArrayDeque<>();
    for (Step step = best(reaching.get(cuts.length - 1)); step.before != null; step = step.before) {
      pieces.addFirst(text.substring(step.before.end, step.end));
    }
    return List.copyOf(pieces);
  }

  private static Step best(List<Step> steps) {
    return Collections.max(steps, Comparator.comparingDouble(Step::score));
  }

  private double probability(int previous, int word) {
    double alone =
        (counts[word] > 0 ? counts[word] : word == Dictionary.UNKNOWN ? UNLISTED : LISTED)
            / (total + 1.0);
    if (previous == Dictionary.UNKNOWN || followers[previous] == 0) {
      return alone;
    }
    double reserved = SMOOTHING * followers[previous];
    return (pairs.count(previous, word, 0) + reserved * alone) / (counts[previous] + reserved);
  }
}
