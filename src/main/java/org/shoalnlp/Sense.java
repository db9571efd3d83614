package org.shoalnlp;

import java.util.List;

/**
 * The sense of a word. For an inventory other than WordNet, {@code synset}, {@code gloss} and
 * {@code hypernyms} are empty.
 *
 * @param key a WordNet 3.0 sense key such as {@code bank%1:14:00::}, or a label of the user's own
 * @param synset the synset's name, such as {@code car.n.01}
 * @param gloss the synset's definition
 * @param hypernyms the names of the synsets above, nearest first
 * @param confidence the model's estimate, from 0 to 1, that the sense is right
 */
public record Sense(
    String key, String synset, String gloss, List<String> hypernyms, double confidence) {
  /** Copies the list, so that a sense is immutable. */
  public Sense {
    hypernyms = List.copyOf(hypernyms);
  }

  /** A sense that is only a label. */
  public Sense(String key, double confidence) {
    this(key, "", "", List.of(), confidence);
  }
}
