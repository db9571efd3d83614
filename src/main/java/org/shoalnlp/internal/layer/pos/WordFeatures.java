package org.shoalnlp.internal.layer.pos;

import java.util.EnumSet;
import java.util.Set;
import org.shoalnlp.internal.learn.linear.Attribute;
import org.shoalnlp.internal.learn.linear.FeatureSet;
import org.shoalnlp.internal.learn.linear.Features;
import org.shoalnlp.internal.primitive.Hashes;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.text.UniversalTag;

/** What a {@link WordLabeller} can see of a word. It finds its way by the universal tags. */
public final class WordFeatures {
  /** No search for a verb or a noun goes further. */
  private static final int REACH = 12;

  /** Model files name these, so none may change its meaning. */
  enum Value {
    WORD,
    TAG,
    SHAPE,
    PREFIX2,
    SUFFIX1,
    SUFFIX2,
    SUFFIX3,
    SUFFIX4,
    SUFFIX5,
    /** The words one and two places to the left, and the labels that they were given. */
    L1_WORD,
    L1_TAG,
    L1_LABEL,
    L1_SUFFIX,
    L2_WORD,
    L2_TAG,
    L2_LABEL,
    /** The words to the right. */
    R1_WORD,
    R1_TAG,
    R1_SUFFIX,
    R2_WORD,
    R2_TAG,
    R3_TAG,
    /** The nearest word on either side that is no adverb. */
    BEFORE_WORD,
    BEFORE_TAG,
    AFTER_TAG,
    /** The nearest verb to the left, and the first verb of its run. */
    VERB_WORD,
    VERB_LABEL,
    FIRST_VERB_LABEL,
    /** The next verb before any punctuation mark, and what kinds of word stand in between. */
    NEXT_VERB_TAG,
    NEXT_VERB_WORD,
    UNTIL_VERB,
    /** The nearest noun or pronoun to the left, and the one before it. */
    NOMINAL,
    EARLIER_NOMINAL,
    /** The nearest noun or pronoun to the left that follows no adposition. */
    SUBJECT,
    /** The adposition that opens the word's phrase, and the noun that ends it. */
    ADPOSITION,
    NOUN_WORD,
    NOUN_SUFFIX
  }

  private static final Set<Value> ENDINGS =
      EnumSet.of(
          Value.PREFIX2,
          Value.SUFFIX1,
          Value.SUFFIX4,
          Value.SUFFIX5,
          Value.L1_SUFFIX,
          Value.R1_SUFFIX);
  private static final int VALUES = Value.values().length;

  private final FeatureSet<Value> set;

  /** Universal tags need neither, and are found for every tagged word. */
  private final boolean needsEndings;

  private final boolean needsNouns;

  /** Takes a list as {@link FeatureSet} does. */
  public WordFeatures(String definition) {
    set = new FeatureSet<>(Value.class, definition);
    needsEndings = ENDINGS.stream().anyMatch(set::uses);
    needsNouns = EnumSet.range(Value.NOMINAL, Value.NOUN_SUFFIX).stream().anyMatch(set::uses);
  }

  void write(ModelOutput out) {
    set.write(out);
  }

  /** {@code labels} has a number for each label given so far, and one more place for no word. */
  Features of(TaggedWords words, int word, int[] labels) {
    int l1 = words.at(word - 1);
    int l2 = words.at(word - 2);
    int r1 = word + 1;
    int r2 = words.at(word + 2);
    int before = skipAdverbs(words, word, -1);
    FeatureSet.Values<Value> values =
        new FeatureSet.Values<Value>(VALUES)
            .set(Value.WORD, words.word(word))
            .set(Value.TAG, words.tag(word))
            .set(Value.SHAPE, words.attribute(Attribute.SHAPE, word))
            .set(Value.SUFFIX2, words.attribute(Attribute.SUFFIX2, word))
            .set(Value.SUFFIX3, words.attribute(Attribute.SUFFIX3, word))
            .set(Value.L1_WORD, words.word(l1))
            .set(Value.L1_TAG, words.tag(l1))
            .set(Value.L1_LABEL, labels[l1])
            .set(Value.L2_WORD, words.word(l2))
            .set(Value.L2_TAG, words.tag(l2))
            .set(Value.L2_LABEL, labels[l2])
            .set(Value.R1_WORD, words.word(r1))
            .set(Value.R1_TAG, words.tag(r1))
            .set(Value.R2_WORD, words.word(r2))
            .set(Value.R2_TAG, words.tag(r2))
            .set(Value.R3_TAG, words.tag(words.at(word + 3)))
            .set(Value.BEFORE_WORD, words.word(before))
            .set(Value.BEFORE_TAG, words.tag(before))
            .set(Value.AFTER_TAG, words.tag(skipAdverbs(words, word, 1)));
    addVerbBefore(words, word, labels, values);
    addVerbAfter(words, word, values);
    if (needsEndings) {
      values
          .set(Value.PREFIX2, words.attribute(Attribute.PREFIX2, word))
          .set(Value.SUFFIX1, words.attribute(Attribute.SUFFIX1, word))
          .set(Value.SUFFIX4, words.attribute(Attribute.SUFFIX4, word))
          .set(Value.SUFFIX5, words.attribute(Attribute.SUFFIX5, word))
          .set(Value.L1_SUFFIX, words.attribute(Attribute.SUFFIX2, l1))
          .set(Value.R1_SUFFIX, words.attribute(Attribute.SUFFIX2, r1));
    }
    if (needsNouns) {
      addNominals(words, word, labels, values);
      addPhrase(words, word, values);
    }
    return set.of(0, values);
  }

  private static int skipAdverbs(TaggedWords words, int word, int step) {
    int at = words.at(word + step);
    for (int steps = 0; steps < REACH && words.wordClass(at) == UniversalTag.ADV; steps++) {
      at = words.at(at + step);
    }
    return at;
  }

  private static void addVerbBefore(
      TaggedWords words, int word, int[] labels, FeatureSet.Values<Value> values) {
    int limit = Math.max(0, word - 2 * REACH);
    int verb = word - 1;
    while (verb >= limit && !words.wordClass(verb).isVerbal()) {
      verb--;
    }
    if (verb >= limit) {
      int first = verb;
      for (int at = verb - 1; at >= limit && mayBeInVerbGroup(words.wordClass(at)); at--) {
        first = words.wordClass(at).isVerbal() ? at : first;
      }
      values
          .set(Value.VERB_WORD, words.word(verb))
          .set(Value.VERB_LABEL, Hashes.mix(words.tag(verb), labels[verb]))
          .set(Value.FIRST_VERB_LABEL, Hashes.mix(words.tag(first), labels[first]));
    }
  }

  private static boolean mayBeInVerbGroup(UniversalTag tag) {
    return tag.isVerbal() || tag == UniversalTag.ADV || tag == UniversalTag.PART;
  }

  private static void addVerbAfter(TaggedWords words, int word, FeatureSet.Values<Value> values) {
    long between = 0;
    int limit = Math.min(words.size(), word + REACH);
    for (int at = word + 1; at < limit && words.wordClass(at) != UniversalTag.PUNCT; at++) {
      UniversalTag tag = words.wordClass(at);
      if (tag.isVerbal()) {
        values
            .set(Value.NEXT_VERB_TAG, words.tag(at))
            .set(Value.NEXT_VERB_WORD, words.word(at))
            .set(Value.UNTIL_VERB, between);
        return;
      }
      between |=
          switch (tag) {
            case NOUN, PROPN, NUM -> 1;
            case PRON -> (between & 3) == 0 ? 2 : 4;
            case ADP, SCONJ -> 8;
            case CCONJ -> 16;
            case PART -> 32;
            default -> 0;
          };
    }
  }

  private static void addNominals(
      TaggedWords words, int word, int[] labels, FeatureSet.Values<Value> values) {
    int found = 0;
    boolean hasSubject = false;
    for (int at = word - 1;
        at >= Math.max(0, word - 2 * REACH) && (found < 2 || !hasSubject);
        at--) {
      UniversalTag tag = words.wordClass(at);
      if (tag.isNominal() && !(at + 1 < word && words.wordClass(at + 1).isNoun())) {
        long nominal = tag.isNoun() ? Hashes.mix(words.tag(at), labels[at]) : words.word(at);
        if (++found <= 2) {
          values.set(found == 1 ? Value.NOMINAL : Value.EARLIER_NOMINAL, nominal);
        }
        int opening = opening(words, at);
        if (!hasSubject && words.wordClass(opening) != UniversalTag.ADP) {
          hasSubject = true;
          values.set(Value.SUBJECT, Hashes.mix(nominal, words.wordClass(opening).hash()));
        }
      }
    }
  }

  /** The word before the modifiers of a noun. */
  private static int opening(TaggedWords words, int word) {
    int at = words.at(word - 1);
    for (int steps = 0;
        words.wordClass(word) != UniversalTag.PRON
            && steps < REACH
            && mayModify(words.wordClass(at));
        steps++) {
      at = words.at(at - 1);
    }
    return words.wordClass(at) == UniversalTag.PRON ? words.at(at - 1) : at;
  }

  private static boolean mayModify(UniversalTag tag) {
    return tag.isNoun()
        || tag == UniversalTag.ADJ
        || tag == UniversalTag.DET
        || tag == UniversalTag.NUM;
  }

  private static void addPhrase(TaggedWords words, int word, FeatureSet.Values<Value> values) {
    int opening = opening(words, word);
    values.set(
        Value.ADPOSITION,
        words.wordClass(opening) == UniversalTag.ADP ? words.word(opening) : words.tag(opening));
    for (int at = word + 1; at < word + REACH && mayModify(words.wordClass(at)); at++) {
      if (words.wordClass(at).isNoun()) {
        values
            .set(Value.NOUN_WORD, words.word(at))
            .set(Value.NOUN_SUFFIX, words.attribute(Attribute.SUFFIX3, at));
        return;
      }
    }
  }
}
