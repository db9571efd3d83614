package org.shoalnlp.internal.layer.sense;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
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
 */
record AllWordsTrainer(boolean withGlosses, int features, int seed) {
  private static final int EPOCHS = 3;

  /** Features are built this many examples ahead of the learner, on all cores. */
  private static final int BATCH = 2_000;

  private record Example(Supplier<SenseCandidates> choice, List<Meaning> right) {}

  SenseModel train(List<PlainDocument> corpus, Monitor monitor) {
    monitor.progress("reading WordNet", 0, -1);
    Glosses glosses =
        withGlosses ? GlossLearner.learn(PlainDocument.sentencesOf(corpus), seed) : Glosses.none();
    GoldKeys keys = new GoldKeys();
    SenseCounts counts = new SenseCounts();
    List<Example> examples = new ArrayList<>();
    corpus.forEach(document -> collect(document, glosses, keys, counts, examples));
    keys.report(monitor);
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
    return new AllWords(glosses, counts, learning.finish(0.1));
  }

  private static void collect(
      PlainDocument document,
      Glosses glosses,
      GoldKeys keys,
      SenseCounts counts,
      List<Example> examples) {
    SenseCounts own = new SenseCounts();
    for (Occurrence occurrence : Occurrence.all(document.sentences())) {
      List<Meaning> right = keys.of(occurrence.mark());
      List<Meaning> meanings = right.isEmpty() ? List.of() : meanings(occurrence, right.get(0));
      List<Meaning> candidates =
          SenseCandidates.candidates(occurrence.context(), occurrence.mark(), meanings);
      if (right.stream().anyMatch(meanings::contains)) {
        counts.add(right.get(0));
        own.add(right.get(0));
      }
      if (candidates.size() > 1 && right.stream().anyMatch(candidates::contains)) {
        examples.add(
            new Example(
                () -> new SenseCandidates(occurrence, meanings, glosses, counts.without(own)),
                right));
      }
    }
  }

  private static void pass(List<Example> examples, AdaGrad learning) {
    for (int from = 0; from < examples.size(); from += BATCH) {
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
