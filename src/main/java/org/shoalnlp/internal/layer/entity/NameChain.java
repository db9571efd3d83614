package org.shoalnlp.internal.layer.entity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.learn.linear.FeatureSet;
import org.shoalnlp.internal.learn.linear.Weights;
import org.shoalnlp.internal.primitive.KeyIndex;
import org.shoalnlp.internal.primitive.Limits;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;

/**
 * A conditional random field over BIOES tags, which proposes the names of one sentence.
 *
 * @param plain the settings in which training never met a word inside a name; those are not scored
 */
record NameChain(
    List<String> labels,
    NameLexicon lexicon,
    FeatureSet<NameValue> features,
    KeyIndex plain,
    Weights weights,
    Transitions transitions) {
  /** A word whose tag O leads by this much counts as outside, and splits the sentence's lattice. */
  private static final double CLEAR_LEAD = 9;

  /** Less likely words are no mention, whatever the rest of the document says. */
  private static final double LEAST_PROBABILITY = 0.05;

  NameChain(
      List<String> labels,
      NameLexicon lexicon,
      FeatureSet<NameValue> features,
      KeyIndex plain,
      Weights weights) {
    this(labels, lexicon, features, plain, weights, new Transitions(labels.size(), weights));
  }

  static boolean isClearlyOutside(double[] scores) {
    boolean clear = true;
    for (int tag = 1; tag < scores.length; tag++) {
      clear &= scores[tag] < scores[Transitions.OUTSIDE] - CLEAR_LEAD;
    }
    return clear;
  }

  /** The mentions may overlap. */
  List<Mention> mentions(String[] words) {
    Clues clues = new Clues(words, lexicon);
    double[] @Nullable [] factors = new double[words.length][];
    for (int word = 0; word < words.length; word++) {
      if (plain.find(clues.setting(word)) == 0) {
        double[] scores = weights.scores(clues.features(features, word), transitions.tags);
        factors[word] = isClearlyOutside(scores) ? null : Lattice.factors(scores);
      }
    }
    List<Mention> mentions = new ArrayList<>();
    Lattice.forEachRun(
        factors,
        (begin, end) -> {
          Lattice lattice = new Lattice(transitions, Arrays.copyOfRange(factors, begin, end));
          for (int first = 0; first < end - begin; first++) {
            addMentions(clues, lattice, begin, first, mentions);
          }
        });
    return mentions;
  }

  /** Adds those that start at one word of a lattice, which starts at {@code offset}. */
  private void addMentions(
      Clues clues, Lattice lattice, int offset, int first, List<Mention> mentions) {
    boolean goesOn = true;
    for (int last = first; goesOn; last++) {
      int place = last == first ? Transitions.SINGLE : Transitions.END;
      if (lattice.ofPlace(last, place) >= LEAST_PROBABILITY) {
        double[] probabilities = new double[labels.size()];
        for (int label = 0; label < probabilities.length; label++) {
          probabilities[label] = lattice.ofEntity(first, last + 1, label);
        }
        int begin = offset + first;
        Mention mention =
            new Mention(
                clues.hashes,
                begin,
                offset + last + 1,
                lexicon.isChinese() || clues.isCapitalized(begin),
                probabilities);
        if (mention.total() >= LEAST_PROBABILITY) {
          mentions.add(mention);
        }
      }
      // No name is open at the last word of a lattice, so this ends there.
      goesOn =
          lattice.ofPlace(last, last == first ? Transitions.BEGIN : Transitions.INSIDE)
              >= LEAST_PROBABILITY;
    }
  }

  void write(ModelOutput out) {
    out.strings(labels);
    lexicon.write(out);
    features.write(out);
    plain.write(out);
    weights.write(out);
  }

  static NameChain read(ModelInput in) {
    List<String> labels = in.strings();
    in.require(!labels.isEmpty() && Transitions.SINGLE * labels.size() <= Limits.LABELS);
    return new NameChain(
        labels,
        NameLexicon.read(in),
        FeatureSet.read(in, NameValue.class, Clues.ALPHABETIC),
        KeyIndex.read(in),
        Weights.read(in));
  }
}
