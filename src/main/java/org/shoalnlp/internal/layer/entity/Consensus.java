package org.shoalnlp.internal.layer.entity;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Lets the mentions of one name in a document vote on each other, so that a name keeps its label
 * unless a sentence clearly says otherwise. A full name also votes for its first and last word.
 */
final class Consensus {
  /** How many votes each label starts with. The fewer, the more the document counts. */
  private static final double PRIOR = 0.1;

  /** The most that the odds of being a name at all are multiplied by. */
  private static final double MOST_SUPPORT = 2.5;

  /** A name of several words counts only if it is this likely. */
  private static final double SURE = 0.6;

  /** How many votes a full name has on its short form. */
  private static final double FULL_NAME = 3;

  private final Map<Long, double[]> votes = new HashMap<>();

  private final double leastTotal;

  private Consensus(double leastTotal) {
    this.leastTotal = leastTotal;
  }

  /**
   * For each sentence, the mentions that are entities, in order and with new probabilities. One
   * that is less likely than {@code leastTotal} to be a name at all is dropped.
   */
  static List<List<Mention>> settle(
      List<List<Mention>> document, List<String> labels, double leastTotal) {
    Consensus consensus = new Consensus(leastTotal);
    document.forEach(sentence -> sentence.forEach(mention -> consensus.count(mention, labels)));
    return document.stream().map(consensus::choose).toList();
  }

  private void count(Mention mention, List<String> labels) {
    for (int label = 0; label < labels.size(); label++) {
      votesOf(mention.name(), labels)[label] += mention.probabilities()[label];
    }
    if (mention.end() - mention.begin() == 1 || mention.probability() < SURE) {
      return;
    }
    String label = labels.get(mention.label());
    long first = mention.name(mention.begin(), mention.begin() + 1);
    if (label.equals(Entities.PERSON)) {
      votesOf(first, labels)[mention.label()] += 1;
      votesOf(mention.name(mention.end() - 1, mention.end()), labels)[mention.label()] += FULL_NAME;
    } else if (label.equals(Entities.ORGANIZATION)) {
      // After "Dell Computer" "Dell" is no person, and after "Boston College" "Boston" is still a
      // city.
      votesOf(first, labels)[mention.label()] += FULL_NAME;
      if (labels.contains(Entities.LOCATION)) {
        votesOf(first, labels)[labels.indexOf(Entities.LOCATION)] += FULL_NAME;
      }
    }
  }

  private double[] votesOf(long name, List<String> labels) {
    return votes.computeIfAbsent(name, key -> new double[labels.size()]);
  }

  private Mention reconsider(Mention mention) {
    double[] own = mention.probabilities();
    double[] all = requireNonNull(votes.get(mention.name()));
    double others = -mention.total();
    for (double sum : all) {
      others += sum;
    }
    double[] mixed = new double[own.length];
    double sum = 0;
    for (int label = 0; label < own.length; label++) {
      double share = Math.max(0, all[label] - own[label]) / Math.max(1, others);
      mixed[label] = own[label] * (PRIOR + share);
      sum += mixed[label];
    }
    // "Apple" elsewhere does not make a name of "apple".
    double support = mention.capitalized() ? 1 + (MOST_SUPPORT - 1) * Math.min(1, others) : 1;
    double total = support * mention.total() / (1 + (support - 1) * mention.total());
    for (int label = 0; label < own.length; label++) {
      mixed[label] *= total / sum;
    }
    return new Mention(
        mention.hashes(), mention.begin(), mention.end(), mention.capitalized(), mixed);
  }

  private List<Mention> choose(List<Mention> sentence) {
    if (sentence.isEmpty()) {
      return sentence;
    }
    List<Mention> likely = new ArrayList<>();
    for (Mention mention : sentence) {
      Mention reconsidered = reconsider(mention);
      if (reconsidered.total() >= leastTotal) {
        likely.add(reconsidered);
      }
    }
    likely.sort(Comparator.comparingDouble(mention -> -mention.total()));
    BitSet taken = new BitSet();
    List<Mention> chosen = new ArrayList<>();
    for (Mention mention : likely) {
      int next = taken.nextSetBit(mention.begin());
      if (next < 0 || next >= mention.end()) {
        taken.set(mention.begin(), mention.end());
        chosen.add(mention);
      }
    }
    chosen.sort(Comparator.comparingInt(Mention::begin));
    return chosen;
  }
}
