package org.shoalnlp.internal.layer.entity;

import org.shoalnlp.internal.primitive.Hashes;
import org.shoalnlp.internal.primitive.Softmax;

/**
 * Words that may be a name.
 *
 * @param hashes of the sentence's words in lower case
 * @param capitalized whether it has a capital, or is in a script that has none
 * @param probabilities for each label, that exactly these words are an entity with it
 */
record Mention(long[] hashes, int begin, int end, boolean capitalized, double[] probabilities) {
  /** What the same name has in common wherever it stands. */
  long name() {
    return name(begin, end);
  }

  long name(int from, int to) {
    long name = 0;
    for (int word = from; word < to; word++) {
      name = Hashes.mix(name, hashes[word]);
    }
    return name;
  }

  int label() {
    return Softmax.best(probabilities);
  }

  double probability() {
    return probabilities[label()];
  }

  /** That the words are an entity at all. */
  double total() {
    double total = 0;
    for (double probability : probabilities) {
      total += probability;
    }
    return total;
  }
}
