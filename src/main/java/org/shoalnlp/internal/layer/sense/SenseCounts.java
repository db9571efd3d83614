package org.shoalnlp.internal.layer.sense;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;
import org.shoalnlp.internal.layer.wordnet.Meaning;
import org.shoalnlp.internal.layer.wordnet.WordNet;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.primitive.Tally;

/** How often each sense was seen in training. */
record SenseCounts(Tally tally) {
  private static final int MOST_WORDS = 100;

  SenseCounts() {
    this(new Tally());
  }

  /** A sense is counted by its synset and its word's place there. */
  private static int place(Meaning meaning) {
    List<String> words = WordNet.get().synset(meaning.synset()).words();
    int place = 0;
    while (place + 1 < words.size() && !words.get(place).equalsIgnoreCase(meaning.lemma())) {
      place++;
    }
    return place;
  }

  void add(Meaning meaning) {
    tally.add(meaning.synset(), place(meaning), 0, 1);
  }

  /** The same as {@link #of}, and faster, for counts that no longer change. */
  ToIntFunction<Meaning> settled() {
    Map<String, Integer> byKey = new ConcurrentHashMap<>();
    return meaning -> {
      Integer known = byKey.get(meaning.key());
      return known != null ? known : byKey.computeIfAbsent(meaning.key(), key -> of(meaning));
    };
  }

  int of(Meaning meaning) {
    return tally.count(meaning.synset(), place(meaning), 0);
  }

  /** The counts without one document's own, as a new text would find them. */
  ToIntFunction<Meaning> without(SenseCounts document) {
    return meaning -> of(meaning) - document.of(meaning);
  }

  void write(ModelOutput out) {
    tally.write(out);
  }

  static SenseCounts read(ModelInput in) {
    return new SenseCounts(Tally.read(in, WordNet.get().size(), MOST_WORDS, 1));
  }
}
