package org.shoalnlp.internal.layer.chunk.lexicalized;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.primitive.Tally;
import org.shoalnlp.internal.text.PlainSentence;

/**
 * All that the model knows of a corpus: how often each known word with its tag preceded each other.
 * Word 0 with tag 0 stands for both ends of a sentence.
 *
 * @param emissions by previous word, tag and word
 * @param transitions by previous word, previous tag and tag
 */
record HybridCounts(
    Dictionary dictionary, List<HybridTag> tags, Tally emissions, Tally transitions) {
  static HybridCounts of(List<PlainSentence> sentences, Optional<Path> lexicon) {
    Dictionary dictionary = new Dictionary();
    Map<Integer, Integer> frequency = new HashMap<>();
    for (PlainSentence sentence : sentences) {
      Arrays.stream(sentence.words())
          .forEach(word -> frequency.merge(dictionary.add(word), 1, Integer::sum));
    }
    BitSet listed = lexicon.map(dictionary::addLexicon).orElseGet(BitSet::new);
    // Every training word is known, which would teach nothing about joining unknown ones. So each
    // sentence is counted a second time, with its rarest words cut up as if they were new.
    IntPredicate common = id -> listed.get(id) || frequency.getOrDefault(id, 0) > 1;
    HybridCounts counts =
        new HybridCounts(
            dictionary, new ArrayList<>(List.of(HybridTag.BOUNDARY)), new Tally(), new Tally());
    Map<HybridTag, Integer> numbers = new HashMap<>(Map.of(HybridTag.BOUNDARY, 0));
    for (PlainSentence sentence : sentences) {
      counts.add(HybridSentence.of(sentence, List::of), numbers);
      counts.add(HybridSentence.of(sentence, word -> dictionary.split(word, common)), numbers);
    }
    // With these, any words with any known POS have a legal path.
    for (String pos : counts.tags.stream().skip(1).map(HybridTag::pos).distinct().toList()) {
      "IBME"
          .chars()
          .forEach(place -> counts.number(new HybridTag((char) place, pos, 'I', ""), numbers));
    }
    return counts;
  }

  private int number(HybridTag tag, Map<HybridTag, Integer> numbers) {
    if (numbers.putIfAbsent(tag, tags.size()) == null) {
      tags.add(tag);
    }
    if (tags.size() > LexicalizedHmm.MOST_TAGS) {
      throw new ShoalException(
          "the training data has more than "
              + LexicalizedHmm.MOST_TAGS
              + " combinations of POS and chunk tags");
    }
    return requireNonNull(numbers.get(tag));
  }

  private void add(HybridSentence sentence, Map<HybridTag, Integer> numbers) {
    int previousWord = 0;
    int previousTag = 0;
    for (int i = 0; i < sentence.pieces().size(); i++) {
      int word = dictionary.add(sentence.pieces().get(i));
      int tag = number(sentence.tags().get(i), numbers);
      emissions.add(previousWord, tag, word, 1);
      transitions.add(previousWord, previousTag, tag, 1);
      previousWord = word;
      previousTag = tag;
    }
    transitions.add(previousWord, previousTag, 0, 1);
  }

  void write(ModelOutput out) {
    dictionary.write(out);
    out.count(tags.size());
    tags.forEach(tag -> tag.write(out));
    emissions.write(out);
    transitions.write(out);
  }

  static HybridCounts read(ModelInput in) {
    Dictionary dictionary = Dictionary.read(in);
    List<HybridTag> tags =
        Stream.generate(() -> HybridTag.read(in))
            .limit(in.below(LexicalizedHmm.MOST_TAGS + 1))
            .toList();
    in.require(tags.size() > 1 && tags.get(0).equals(HybridTag.BOUNDARY));
    int words = dictionary.size();
    return new HybridCounts(
        dictionary,
        tags,
        Tally.read(in, words, tags.size(), words),
        Tally.read(in, words, tags.size(), tags.size()));
  }
}
