package org.shoalnlp.internal.sense;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.shoalnlp.internal.base.Forms;
import org.shoalnlp.internal.base.Hashes;
import org.shoalnlp.internal.base.KeyIndex;

/** Which stems a document has, and in which sentences. */
final class Topic {
  /** How many sentences to either side count as the text around a word. */
  private static final int AROUND = 40;

  private static final int MOST_COMPANIONS = 12;

  private final KeyIndex stems = new KeyIndex();
  private final List<BitSet> sentences = new ArrayList<>(List.of(new BitSet()));

  /** By a capitalized word: what stands just before and after it anywhere in the document. */
  private final Map<Long, Set<Long>> companions = new HashMap<>();

  private final List<Context> document;
  private final Map<Integer, float[]> sums = new HashMap<>();

  Topic(List<Context> document) {
    this.document = document;
    for (int number = 0; number < document.size(); number++) {
      Context context = document.get(number);
      for (int i = 0; i < context.stems.length; i++) {
        if (Forms.isCapitalized(context.forms[i]) && context.classes[i].equals("n")) {
          addCompanions(context, i);
        }
        if (!context.classes[i].isEmpty()) {
          int id = stems.add(context.stems[i]);
          if (id == sentences.size()) {
            sentences.add(new BitSet());
          }
          sentences.get(id).set(number);
        }
      }
    }
  }

  private void addCompanions(Context context, int word) {
    Set<Long> seen = companions.computeIfAbsent(context.word(word), key -> new LinkedHashSet<>());
    if (seen.size() < MOST_COMPANIONS) {
      Collections.addAll(
          seen,
          Hashes.mix(1, context.word(word - 1)),
          Hashes.mix(2, context.word(word + 1)),
          Hashes.mix(3, context.shape(word - 1), context.tag(word + 1)));
    }
  }

  /** Other mentions of a name often say what it is, as "Mr." does. */
  Set<Long> companions(long word) {
    return companions.getOrDefault(word, Set.of());
  }

  /** The direction of the text around a sentence, without one stem. */
  synchronized float[] vector(int sentence, long without, Glosses glosses) {
    float[] vector = new float[StemVectors.SIZE];
    BitSet own = sentences.get(stems.find(without));
    for (int at = Math.max(0, sentence - AROUND / 2);
        at < Math.min(document.size(), sentence + AROUND / 2);
        at++) {
      float weight = 1f / (4 + Math.abs(at - sentence));
      float[] sum = sums.computeIfAbsent(at, number -> sum(document.get(number), glosses));
      for (int i = 0; i < vector.length; i++) {
        vector[i] += weight * sum[i];
      }
      if (own.get(at)) {
        glosses.addTo(vector, without, -weight);
      }
    }
    return StemVectors.normalized(vector);
  }

  private static float[] sum(Context context, Glosses glosses) {
    float[] sum = new float[StemVectors.SIZE];
    IntStream.range(0, context.stems.length)
        .filter(i -> !context.classes[i].isEmpty())
        .mapToLong(i -> context.stems[i])
        .distinct()
        .forEach(stem -> glosses.addTo(sum, stem, 1));
    return sum;
  }

  /** The number of each stem, or 0 where the document lacks it. */
  int[] findAll(long[] keys) {
    int[] ids = new int[keys.length];
    stems.findAll(keys, keys.length, ids);
    return ids;
  }

  boolean occursIn(int stem, int sentence) {
    return sentences.get(stem).get(sentence);
  }

  /** Grows slowly with the number of nearby sentences that have the stem. */
  double weight(int stem, int sentence) {

    BitSet found = sentences.get(stem);
    int count = 0;
    for (int at = found.nextSetBit(Math.max(0, sentence - AROUND));
        at >= 0 && at <= sentence + AROUND && count < 9;
        at = found.nextSetBit(at + 1)) {
      count++;
    }
    return Math.sqrt(count);
  }
}
