package org.shoalnlp.internal.layer.sense;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.shoalnlp.internal.layer.wordnet.Synset;
import org.shoalnlp.internal.layer.wordnet.WordNet;
import org.shoalnlp.internal.primitive.IntList;
import org.shoalnlp.internal.primitive.KeyIndex;
import org.shoalnlp.internal.text.PlainSentence;

/** Learns which stems are rare and which are alike, from all of WordNet and from a corpus. */
final class GlossLearner {
  /** Stems in fewer glosses than this all get the highest weight, and need no entry. */
  private static final int LEAST_GLOSSES = 12;

  /** The words of so many related synsets count as part of a gloss. */
  private static final int MOST_RELATED = 8;

  private GlossLearner() {}

  static Glosses learn(List<PlainSentence> sentences, int seed) {
    WordNet wordNet = WordNet.get();
    List<Synset> synsets = IntStream.range(0, wordNet.size()).mapToObj(wordNet::parse).toList();
    List<long[]> own = synsets.stream().map(synset -> Glosses.stems(synset).toArray()).toList();
    List<long[]> names =
        synsets.stream()
            .map(synset -> Glosses.stems(String.join(" ", synset.words())).toArray())
            .toList();
    Map<Long, Integer> counts = new TreeMap<>();
    own.stream().flatMapToLong(Arrays::stream).forEach(stem -> counts.merge(stem, 1, Integer::sum));
    KeyIndex common = new KeyIndex();
    IntList rarity = new IntList();
    rarity.add(Glosses.HIGHEST);
    counts.forEach(
        (key, count) -> {
          if (count >= LEAST_GLOSSES && common.add(key) == rarity.size()) {
            rarity.add(
                (int) Math.max(0, Math.min(Glosses.HIGHEST, 5 * StrictMath.log(2500.0 / count))));
          }
        });
    Stream<LongStream> glosses =
        synsets.stream()
            .map(
                synset ->
                    LongStream.concat(
                        Arrays.stream(own.get(synset.id())),
                        Arrays.stream(synset.related())
                            .distinct()
                            .limit(MOST_RELATED)
                            .mapToObj(names::get)
                            .flatMapToLong(Arrays::stream)));
    Stream<LongStream> texts =
        IntStream.range(1, sentences.size())
            .mapToObj(
                i ->
                    Glosses.stems(
                        String.join(" ", sentences.get(i - 1).words())
                            + " "
                            + String.join(" ", sentences.get(i).words())));
    List<long[]> bags =
        Stream.concat(glosses, texts)
            .map(bag -> bag.filter(stem -> rarity.get(common.find(stem)) > 0).toArray())
            .toList();
    return new Glosses(common, rarity.toArray(), StemVectors.train(bags, seed));
  }
}
