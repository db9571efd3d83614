package org.shoalnlp.internal.layer.segment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.shoalnlp.internal.learn.linear.AdaGrad;
import org.shoalnlp.internal.learn.linear.Features;
import org.shoalnlp.internal.primitive.IntList;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;

/** Trains a {@link BoundaryModel} on texts whose sentences and tokens are known. */
public final class BoundaryLearner {
  private static final int EPOCHS = 6;
  private static final double RATE = 0.2;
  private static final double DAMPING = 1;
  private static final double PRUNE = 0.2;

  /** One sentence of a treebank in so many is shown again with an abbreviation in it. */
  private static final int ABBREVIATED = 4;

  private static final Pattern TOKEN =
      Pattern.compile("[\\p{L}\\p{M}\\d]+(?:[.-][\\p{L}\\d]+){0,8}|\\S");

  private record Decision(Features features, boolean ends) {}

  private final BoundaryFeatures features;
  private final List<Decision> decisions = new ArrayList<>();

  public BoundaryLearner(WordClasses classes, WordHabits habits) {
    features = new BoundaryFeatures(classes, habits);
  }

  /**
   * A model from a treebank alone, which also gives the abbreviations and the habits of words. It
   * learns about line breaks only if the documents' texts have some.
   */
  public static BoundaryModel train(
      List<PlainDocument> treebank, WordClasses classes, Monitor monitor) {
    BoundaryLearner learner =
        new BoundaryLearner(
            classes.with(WordClasses.KEPT, abbreviations(treebank)),
            WordHabits.count(treebank.stream().map(PlainDocument::text)));
    treebank.forEach(document -> learner.add(document.text(), offsets(document)));
    learner.addAbbreviated(treebank);
    return learner.train(monitor);
  }

  /**
   * A small treebank has few abbreviations, so listed ones, and pairs of letters such as "z. B.",
   * are also shown in the middle of its sentences.
   */
  private void addAbbreviated(List<PlainDocument> treebank) {
    List<String> listed = new ArrayList<>(features.classes().words(WordClasses.KEPT));
    listed.addAll(features.classes().words(WordClasses.LEADING));
    Random random = new Random(1);
    for (PlainDocument document : treebank) {
      for (PlainSentence sentence : document.sentences()) {
        if (sentence.size() > 2 && random.nextInt(ABBREVIATED) == 0) {
          String abbreviation =
              listed.isEmpty() || random.nextBoolean()
                  ? letter('a', random) + ". " + letter(random.nextBoolean() ? 'a' : 'A', random)
                  : listed.get(random.nextInt(listed.size()));
          int cut = 1 + random.nextInt(sentence.size() - 2);
          String text =
              String.join(
                  " ",
                  document.text(sentence, 0, cut),
                  abbreviation + ".",
                  document.text(sentence, cut, sentence.size()));
          add(
              text,
              List.of(
                  TOKEN
                      .matcher(text)
                      .results()
                      .flatMapToInt(found -> IntStream.of(found.start(), found.end()))
                      .toArray()));
        }
      }
    }
  }

  private static char letter(char first, Random random) {
    return (char) (first + random.nextInt(26));
  }

  private static List<int[]> offsets(PlainDocument document) {
    return document.sentences().stream().map(PlainSentence::offsets).toList();
  }

  /** The words that have a period of their own more often than not. */
  private static List<String> abbreviations(List<PlainDocument> treebank) {
    Map<String, Integer> balance = new TreeMap<>();
    for (PlainSentence sentence : PlainDocument.sentencesOf(treebank)) {
      for (String word : sentence.words()) {
        boolean has = word.endsWith(".");
        balance.merge(
            has ? word.substring(0, word.length() - 1) : word, has ? 1 : -1, Integer::sum);
      }
    }
    return balance.keySet().stream()
        .filter(word -> balance.getOrDefault(word, 0) > 0 && word.matches("\\p{L}.*\\p{L}"))
        .toList();
  }

  /** Adds a text with the tokens of each sentence, as begin and end offsets in turn. */
  public void add(String text, List<int[]> sentences) {
    IntList offsets = new IntList();
    BitSet starts = new BitSet();
    for (int[] sentence : sentences) {
      for (int i = 0; i < sentence.length; i += 2) {
        // The words of a multiword token may share its characters.
        if (sentence[i] < sentence[i + 1]
            && (offsets.size() == 0 || sentence[i] >= offsets.get(offsets.size() - 1))) {
          starts.set(sentence[i], i == 0);
          offsets.add(sentence[i]);
          offsets.add(sentence[i + 1]);
        }
      }
    }
    Tokens tokens = Periods.apart(new Tokens(text, offsets.toArray()));
    SentenceEnds.Judge teacher =
        (seen, next) -> {
          boolean ends = starts.get(tokens.begin(next));
          decisions.add(new Decision(seen, ends));
          return ends;
        };
    new SentenceEnds(tokens, SegmentOptions.DEFAULT, features, teacher).sentences();
  }

  /** The same for a text that the English tokenizer is to cut, given where its sentences end. */
  public void addEnglish(String text, int[] ends) {
    List<int[]> sentences = new ArrayList<>();
    for (int i = 0; i < ends.length; i++) {
      sentences.add(
          Tokenizer.offsets(
              text, i == 0 ? 0 : ends[i - 1], ends[i], features.classes()::mayLeadNumber));
    }
    add(text, sentences);
  }

  public BoundaryModel train(Monitor monitor) {
    AdaGrad model = new AdaGrad(RATE, DAMPING);
    AdaGrad.epochs(
        decisions,
        EPOCHS,
        1,
        "sentence ends",
        monitor,
        decision -> model.decide(decision.features, decision.ends));
    return new BoundaryModel(features, model.finish(PRUNE));
  }
}
