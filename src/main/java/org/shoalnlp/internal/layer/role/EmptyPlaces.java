package org.shoalnlp.internal.layer.role;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.shoalnlp.internal.layer.tree.Node;
import org.shoalnlp.internal.primitive.Hashes;
import org.shoalnlp.internal.primitive.KeyIndex;

/**
 * The places in a tree, as seen from a predicate, that almost never hold an argument. Half of all
 * candidates stand in one, and are passed over without being scored.
 */
record EmptyPlaces(KeyIndex places) {
  /** A place is empty if it had an argument less often than once in so many times. */
  private static final int RARITY = 400;

  static EmptyPlaces none() {
    return new EmptyPlaces(new KeyIndex());
  }

  static EmptyPlaces of(List<ArgumentLabeller.Example> examples) {
    // By place: how often it was seen, less its arguments at their full price.
    Map<Long, Integer> balances = new TreeMap<>();
    for (ArgumentLabeller.Example example : examples) {
      for (Candidate candidate : example.verb().allHanging()) {
        boolean empty = candidate.goldLabel(example.frame()).equals(Candidate.NONE);
        balances.merge(key(example.verb(), candidate), empty ? 1 : -RARITY, Integer::sum);
      }
    }
    KeyIndex places = new KeyIndex();
    balances.forEach(
        (key, balance) -> {
          if (balance >= RARITY / 2) {
            places.add(key);
          }
        });
    return new EmptyPlaces(places);
  }

  private static long key(Verb verb, Candidate candidate) {
    int level = candidate.level();
    Node node = candidate.node();
    long phrases =
        Hashes.mix(node.kind, verb.spine.get(level).kind, verb.spine.get(level - 1).kind);
    long way =
        Hashes.mix(
            verb.passed[level], verb.voice == Verb.NO_VERB ? 1 : 0, node.begin < verb.word ? 0 : 1);
    return Hashes.mix(phrases, way, 0);
  }

  /** The candidates that stand elsewhere. */
  List<Candidate> without(List<Candidate> hanging, Verb verb) {
    hanging.removeIf(candidate -> places.find(key(verb, candidate)) != 0);
    return hanging;
  }
}
