package org.shoalnlp.internal.layer.sense;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.shoalnlp.internal.layer.wordnet.Meaning;
import org.shoalnlp.internal.layer.wordnet.WordNet;
import org.shoalnlp.internal.learn.linear.AdaGrad;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;

/**
 * Trains {@link AllWords}. A first pass over all features picks those worth keeping.
 *
 * @param withGlosses whether WordNet's glosses and their examples are learned from too
 * @param perWord about how many of a word's examples with a confidence below 1 are used; 0 for all
 */
record AllWordsTrainer(
    boolean withGlosses, int features, LikelySenses likely, int perWord, int seed) {
  private static final int EPOCHS = 3;

  /** Features are built this many examples ahead of the learner, on all cores. */
  private static final int BATCH = 2_000;

  /**
   * The first pass ends early once it has met this many features, which is near the limit of a
   * table.
   */
  private static final int MOST_CANDIDATES = 15_000_000;

  private record Example(Supplier<SenseCandidates> choice, List<Meaning> right) {}

  /** A word of the corpus, with its senses and the counts of its own document. */
  private record Labelled(
      Occurrence occurrence, List<Meaning> meanings, List<Meaning> right, SenseCounts own) {}

  AllWords train(List<PlainDocument> corpus, Monitor monitor) {
    monitor.progress("reading WordNet", 0, -1);
    Glosses glosses =
        withGlosses ? GlossLearner.learn(PlainDocument.sentencesOf(corpus), seed) : Glosses.none();
    GoldKeys keys = new GoldKeys();
    SenseCounts counts = new SenseCounts();
    List<Labelled> words = new ArrayList<>();
    corpus.forEach(document -> collect(document, keys, counts, words));
    keys.report(monitor);
    List<Example> examples = examples(words, glosses, counts.settled());
    for (PlainSentence sentence : withGlosses ? GlossExamples.tagged() : List.<PlainSentence>of()) {
      Occurrence occurrence = Occurrence.all(List.of(sentence)).get(0);
      List<Meaning> meanings = Targets.meanings(occurrence.context(), occurrence.mark());
      if (meanings.size() > 1) {
        examples.add(
            new Example(
                () -> new SenseCandidates(occurrence, meanings), keys.of(occurrence.mark())));
      }
    }
    Random random = new Random(seed);
    AdaGrad learning = new AdaGrad(0.07, 0.5);
    for (int epoch = 0; epoch <= EPOCHS; epoch++) {
      Collections.shuffle(examples, random);
      pass(examples, learning);
      learning = epoch == 0 ? learning.narrowed(features) : learning;
      monitor.progress("training", epoch + 1, EPOCHS + 1);
    }
    return new AllWords(glosses, counts, likely, learning.finish(0.1));
  }

  private static void collect(
      PlainDocument document, GoldKeys keys, SenseCounts counts, List<Labelled> words) {
    SenseCounts own = new SenseCounts();
    for (Occurrence occurrence : Occurrence.all(document.sentences())) {
      List<Meaning> right = keys.of(occurrence.mark());
      if (!right.isEmpty()) {
        List<Meaning> meanings = meanings(occurrence, right.get(0));
        if (right.stream().anyMatch(meanings::contains)) {
          counts.add(right.get(0));
          own.add(right.get(0));
        }
        words.add(new Labelled(occurrence, meanings, right, own));
      }
    }
  }

  private List<Example> examples(
      List<Labelled> words, Glosses glosses, ToIntFunction<Meaning> counts) {
    Random random = new Random(seed);
    List<Example> examples = new ArrayList<>();
    for (Labelled word : words) {
      Occurrence occurrence = word.occurrence;
      // A word is shown the counts without those of its own document, as a new text would find
      // them.
      ToIntFunction<Meaning> elsewhere =
          meaning -> counts.applyAsInt(meaning) - word.own.of(meaning);
      List<Meaning> meanings = likely.of(word.meanings, elsewhere);
      List<Meaning> candidates =
          SenseCandidates.candidates(occurrence.context(), occurrence.mark(), meanings);
      boolean wanted =
          perWord == 0
              || occurrence.mark().senses().get(0).confidence() >= 1
              || random.nextInt(1 + meanings.stream().mapToInt(counts).sum()) < perWord;
      if (wanted && candidates.size() > 1 && word.right.stream().anyMatch(candidates::contains)) {
        examples.add(
            new Example(
                () -> new SenseCandidates(occurrence, meanings, glosses, elsewhere), word.right));
      }
    }
    return examples;
  }

  private static void pass(List<Example> examples, AdaGrad learning) {
    for (int from = 0;
        from < examples.size() && learning.features() < MOST_CANDIDATES;
        from += BATCH) {
      List<Example> batch = examples.subList(from, Math.min(examples.size(), from + BATCH));
      List<SenseCandidates> choices =
          batch.parallelStream().map(example -> example.choice.get()).toList();
      for (int i = 0; i < choices.size(); i++) {
        choices.get(i).learn(learning, batch.get(i).right);
      }
    }
  }

  /** The senses that the words offer, or those of the key's lemma if they do not lead to it. */
  private static List<Meaning> meanings(Occurrence occurrence, Meaning right) {
    List<Meaning> offered = Targets.meanings(occurrence.context(), occurrence.mark());
    return offered.contains(right) || SenseCandidates.isNameClass(right)
        ? offered
        : WordNet.get().meanings(right.lemma(), WordNet.posOf(right.key()));
  }
}
