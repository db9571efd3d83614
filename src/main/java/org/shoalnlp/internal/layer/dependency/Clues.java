package org.shoalnlp.internal.layer.dependency;

import java.util.Arrays;
import java.util.List;
import org.shoalnlp.internal.layer.morph.Bundles;
import org.shoalnlp.internal.layer.pos.TaggedWords;
import org.shoalnlp.internal.learn.linear.Attribute;
import org.shoalnlp.internal.primitive.Hashes;
import org.shoalnlp.internal.primitive.RecentValues;
import org.shoalnlp.internal.text.UniversalTag;

/** What the parser knows of each word before it starts. The number of words stands for no word. */
final class Clues {
  /** The features in which words agree, each of which has a byte of an {@link Inflected}. */
  private static final List<String> AGREEING = List.of("Case", "Number", "Gender", "Person");

  /** {@code role} holds the features that say most about a word's place in a tree. */
  private record Inflected(long bundle, long role, int agreeing) {}

  private static final RecentValues<Inflected> INFLECTED = new RecentValues<>(12, Clues::inflected);
  private static final Inflected PLAIN = inflected("");

  final TaggedWords words;

  /** By word, its ending and whether it is capitalized. */
  final long[] looks;

  /** By word, the likely head of the phrase that starts there: the end of some nouns, or a verb. */
  final int[] nextHeads;

  /** By word, the first verb, conjunction or punctuation mark after it. */
  final int[] landmarks;

  /** By word, the first verb after it. */
  final int[] nextVerbs;

  /** By word, how many punctuation marks stand before it. */
  final int[] marks;

  private final Inflected[] inflected;

  /** {@code features} has a bundle for each word, or is empty. */
  Clues(TaggedWords words, String[] features) {
    this.words = words;
    int size = words.size();
    looks = new long[size + 1];
    marks = new int[size + 1];
    inflected = new Inflected[size + 1];
    Arrays.fill(inflected, PLAIN);
    for (int word = 0; word < size; word++) {
      looks[word] =
          2 * words.attribute(Attribute.SUFFIX3, word) + (words.isCapitalized(word) ? 1 : 0);
      marks[word + 1] = marks[word] + (words.wordClass(word) == UniversalTag.PUNCT ? 1 : 0);
    }
    for (int word = 0; word < features.length; word++) {
      inflected[word] = INFLECTED.get(features[word]);
    }
    nextHeads = new int[size + 1];
    landmarks = new int[size + 1];
    nextVerbs = new int[size + 1];
    lookAhead();
  }

  private void lookAhead() {
    int size = words.size();
    nextHeads[size] = size;
    landmarks[size] = size;
    nextVerbs[size] = size;
    for (int word = size - 1; word >= 0; word--) {
      UniversalTag own = words.wordClass(word);
      UniversalTag next = words.wordClass(word + 1);
      boolean heads =
          switch (own) {
            case VERB, PRON, NOUN, PROPN -> own == UniversalTag.VERB || !next.isNoun();
            case ADJ, NUM -> !next.isNoun() && next != UniversalTag.ADJ && next != UniversalTag.NUM;
            default -> false;
          };
      nextHeads[word] = heads ? word : nextHeads[word + 1];
      nextVerbs[word] = next.isVerbal() ? word + 1 : nextVerbs[word + 1];
      landmarks[word] =
          next.isVerbal()
                  || next == UniversalTag.PUNCT
                  || next == UniversalTag.CCONJ
                  || next == UniversalTag.SCONJ
              ? word + 1
              : landmarks[word + 1];
    }
  }

  private static Inflected inflected(String bundle) {
    int agreeing = 0;
    for (String name : AGREEING) {
      String value = Bundles.value(bundle, name);
      agreeing =
          agreeing << Byte.SIZE | (value.isEmpty() ? 0 : 1 + Math.floorMod(Hashes.of(value), 251));
    }
    return new Inflected(
        Hashes.of(bundle),
        Hashes.of(Bundles.value(bundle, "Case") + " " + Bundles.value(bundle, "VerbForm")),
        agreeing);
  }

  /** The universal tag, with the case or the form of verb. */
  long kind(int word) {
    return word == words.size() ? 0 : words.wordClass(word).hash() + inflected[word].role;
  }

  long bundle(int word) {
    return inflected[word].bundle;
  }

  /** For each feature of agreement, whether two words have the same value, another one, or none. */
  int agreement(int first, int second) {
    int agreement = 0;
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      int one = (inflected[first].agreeing >>> shift) & 0xff;
      int other = (inflected[second].agreeing >>> shift) & 0xff;
      agreement = 3 * agreement + (one == 0 || other == 0 ? 0 : one == other ? 1 : 2);
    }
    return agreement;
  }

  /** Whether a word tells how its head attaches, as a preposition does. */
  boolean isMarker(int word) {
    return switch (words.wordClass(word)) {
      case ADP, SCONJ, CCONJ, PART -> true;
      default -> false;
    };
  }
}
