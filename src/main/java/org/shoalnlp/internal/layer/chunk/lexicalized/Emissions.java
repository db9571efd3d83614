package org.shoalnlp.internal.layer.chunk.lexicalized;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalnlp.internal.primitive.Alphabet;
import org.shoalnlp.internal.primitive.IntList;
import org.shoalnlp.internal.primitive.Softmax;
import org.shoalnlp.internal.primitive.Tally;

/** P(known word | tag), and the candidate tags that follow from it. */
final class Emissions {
  private static final double UNSEEN_SHARE = 0.5;

  /**
   * A word-level tag is a candidate for a word if it is at least this likely beside the best one.
   */
  private static final double LEAST_SHARE = 0.002;

  private final Dictionary dictionary;
  private final List<HybridTag> tags;
  private final int[] wordTagOf;
  private final List<IntList> tagsOfWordTag = new ArrayList<>();
  private final Tally byTag = new Tally();
  private final Tally byWordTag = new Tally();

  private final int[] tagCounts;
  private final int[] wordCounts;
  private final int[] wordTagCounts;

  /** By word-level tag: how many different characters, and how many longer words, it has had. */
  private final int[][] wordTagKinds;

  private final long[] totals = {1, 1};

  Emissions(HybridCounts counts) {
    dictionary = counts.dictionary();
    tags = counts.tags();
    Alphabet wordTags = new Alphabet();
    wordTagOf = tags.stream().mapToInt(tag -> wordTags.add(tag.wordTag())).toArray();
    Stream.generate(IntList::new).limit(wordTags.size()).forEach(tagsOfWordTag::add);
    IntStream.range(1, tags.size()).forEach(tag -> tagsOfWordTag.get(wordTagOf[tag]).add(tag));
    tagCounts = new int[tags.size()];
    wordCounts = new int[dictionary.size()];
    wordTagCounts = new int[wordTags.size()];
    wordTagKinds = new int[wordTags.size()][2];
    Tally emissions = counts.emissions();
    for (int entry = 1; entry <= emissions.size(); entry++) {
      int tag = emissions.part(entry, 1);
      int word = emissions.part(entry, 2);
      int count = emissions.count(entry);
      byTag.add(word, tag, 0, count);

      if (byWordTag.count(byWordTag.add(word, wordTagOf[tag], 0, count)) == count) {
        wordTagKinds[wordTagOf[tag]][length(word)]++;
        totals[length(word)]++;
      }
      tagCounts[tag] += count;
      wordCounts[word] += count;
      wordTagCounts[wordTagOf[tag]] += count;
    }
  }

  private int length(int word) {
    return word == Dictionary.UNKNOWN || dictionary.isCharacter(word) ? 0 : 1;
  }

  int count(int tag) {
    return tagCounts[tag];
  }

  /** The relative frequency of a word among those with a tag. */
  double seen(int word, int tag) {
    return (double) byTag.count(word, tag, 0) / Math.max(1, tagCounts[tag]);
  }

  /** How often a word has had this tag's word-level half; each sentence was counted twice. */
  double support(int word, int tag) {
    return byWordTag.count(word, wordTagOf[tag], 0) / 2.0;
  }

  /** P(word | its place in a word and that word's POS), which is never zero. */
  double backedOff(int word, int tag) {
    int wordTag = wordTagOf[tag];
    double novel =
        UNSEEN_SHARE
            * (wordTagKinds[wordTag][length(word)] + 0.01)
            * Math.sqrt(wordCounts[word] + 1.0)
            / (3.0 * totals[length(word)]);
    boolean listed =
        wordCounts[word] == 0
            && tags.get(tag).inWord() == 'I'
            && dictionary.listedTags(word).contains(tags.get(tag).pos());
    return (byWordTag.count(word, wordTag, 0) + novel + (listed ? 0.5 : 0))
        / (wordTagCounts[wordTag] + 1.0);
  }

  /** The paper's candidates: the allowed tags whose relative frequency exceeds a threshold. */
  int[] strictCandidates(int word, Predicate<HybridTag> allowed, double threshold) {
    int[] wide = candidates(word, allowed, false);
    int[] seen = Arrays.stream(wide).filter(tag -> seen(word, tag) > threshold).toArray();
    return seen.length > 0 ? seen : wide;
  }

  /**
   * All tags that share an allowed word-level tag; {@code likely} leaves out the improbable ones.
   */
  int[] candidates(int word, Predicate<HybridTag> allowed, boolean likely) {
    double[] joint = new double[wordTagCounts.length];
    for (int wordTag = 0; wordTag < joint.length; wordTag++) {
      IntList members = tagsOfWordTag.get(wordTag);
      if (members.size() > 0 && allowed.test(tags.get(members.get(0)))) {
        joint[wordTag] = backedOff(word, members.get(0)) * (wordTagCounts[wordTag] + 1);
      }
    }
    double least = likely ? LEAST_SHARE * joint[Softmax.best(joint)] : 0;
    return IntStream.range(0, joint.length)
        .filter(wordTag -> joint[wordTag] > least)
        .flatMap(wordTag -> Arrays.stream(tagsOfWordTag.get(wordTag).toArray()))
        .toArray();
  }
}
