package org.shoalnlp.internal.layer.sense;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.shoalnlp.internal.layer.wordnet.Meaning;

/**
 * Leaves out the senses that a word all but never had in training. A common word has many of those,
 * and often just one other, so that nothing is left to decide.
 *
 * @param rarity a sense is left out if it came less than once in so many times; 0 keeps all
 */
record LikelySenses(int rarity) {
  /** The meanings that are kept, in their order. The commonest always is. */
  List<Meaning> of(List<Meaning> meanings, ToIntFunction<Meaning> counts) {
    if (rarity == 0 || meanings.size() < 2) {
      return meanings;
    }
    int[] seen = new int[meanings.size()];
    long total = 0;
    int most = 0;
    for (int i = 0; i < seen.length; i++) {
      seen[i] = counts.applyAsInt(meanings.get(i));
      total += seen[i];
      most = Math.max(most, seen[i]);
    }
    List<Meaning> kept = new ArrayList<>();
    for (int i = 0; i < seen.length; i++) {
      // Half a use is added, so that a word must be common before it loses a sense.
      if (seen[i] == most || (2L * seen[i] + 1) * rarity >= 2 * total) {
        kept.add(meanings.get(i));
      }
    }
    return kept;
  }
}
