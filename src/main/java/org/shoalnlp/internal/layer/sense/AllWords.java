package org.shoalnlp.internal.layer.sense;

import static java.util.stream.Collectors.groupingBy;
import static org.shoalnlp.internal.layer.sense.Senses.SENSES;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.shoalnlp.Sense;
import org.shoalnlp.internal.layer.wordnet.Meaning;
import org.shoalnlp.internal.layer.wordnet.WordNet;
import org.shoalnlp.internal.learn.linear.Weights;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.primitive.Softmax;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.SenseMark;

/** The default for running text: one linear model that ranks the WordNet senses of any word. */
record AllWords(
    Glosses glosses,
    SenseCounts counts,
    ToIntFunction<Meaning> seen,
    LikelySenses likely,
    Weights weights,
    double temperature)
    implements SenseModel {
  /** How much the other occurrences of a word in its document weigh beside this one. */
  private static final double DISCOURSE = 0.5;

  /**
   * WordNet's order was counted on SemCor, where training would trust it too far; so this is fixed.
   */
  private static final double ORDER = 0.4;

  AllWords(Glosses glosses, SenseCounts counts, LikelySenses likely, Weights weights) {
    this(glosses, counts, counts.settled(), likely, weights, 1);
  }

  /** A temperature above 1 lowers the confidences. It changes no answer. */
  AllWords withTemperature(double wanted) {
    return new AllWords(glosses, counts, seen, likely, weights, wanted);
  }

  private record Guess(Occurrence occurrence, List<Meaning> candidates, double[] probabilities) {
    long stem() {
      return occurrence.context().stem(occurrence.mark().end() - 1);
    }
  }

  @Override
  public List<SenseMark> targets(PlainSentence sentence) {
    return Targets.find(sentence);
  }

  @Override
  public void answer(List<PlainSentence> document) {
    List<Guess> guesses = Occurrence.all(document).stream().map(this::guess).toList();
    Map<Long, List<Guess>> byStem = guesses.stream().collect(groupingBy(Guess::stem));
    Iterator<Guess> next = guesses.iterator();
    for (PlainSentence sentence : document) {
      sentence
          .get(SENSES)
          .replaceAll(
              mark -> {
                Guess guess = next.next();
                return mark.with(
                    guess.candidates.isEmpty()
                        ? List.of()
                        : List.of(decide(guess, byStem.getOrDefault(guess.stem(), List.of()))));
              });
    }
  }

  private Guess guess(Occurrence occurrence) {
    List<Meaning> meanings =
        likely.of(Targets.meanings(occurrence.context(), occurrence.mark()), seen);
    List<Meaning> candidates =
        SenseCandidates.candidates(occurrence.context(), occurrence.mark(), meanings);
    if (candidates.size() < 2) {
      return new Guess(occurrence, candidates, new double[] {1});
    }
    double[] scores = scores(occurrence, meanings);
    Softmax.normalize(scores);
    return new Guess(occurrence, candidates, scores);
  }

  /** A score for each of the meanings, and then for each class that a name may fall into. */
  double[] scores(Occurrence occurrence, List<Meaning> meanings) {
    double[] scores = new SenseCandidates(occurrence, meanings, glosses, seen).scores(weights);
    for (int i = 0; i < meanings.size(); i++) {
      scores[i] -= ORDER * Math.log(meanings.get(i).number());
    }
    return scores;
  }

  /** Except for verbs, a word tends to keep one sense through a text. */
  private Sense decide(Guess guess, List<Guess> sameStem) {
    Occurrence here = guess.occurrence;
    double[] mixed = guess.probabilities.clone();
    if (mixed.length > 1 && !here.pos().equals("v")) {
      double[] sums = new double[mixed.length];
      int count = 0;
      for (Guess other : sameStem) {
        if (Math.abs(other.occurrence.sentence() - here.sentence()) <= NearbyStems.AROUND
            && other.candidates.equals(guess.candidates)) {
          Arrays.setAll(sums, i -> sums[i] + other.probabilities[i]);
          count++;
        }
      }
      for (int i = 0; i < mixed.length; i++) {
        mixed[i] += DISCOURSE * (sums[i] - mixed[i]) / Math.sqrt(count);
      }
    }
    int best = Softmax.best(mixed);
    Arrays.setAll(mixed, i -> Math.pow(mixed[i], 1 / temperature));
    return WordNet.get()
        .describe(guess.candidates.get(best), mixed[best] / Arrays.stream(mixed).sum());
  }

  @Override
  public void warmUp() {
    WordNet.get();
  }

  @Override
  public Map<String, String> facts() {
    return Map.of(
        "features",
        String.valueOf(weights.features()),
        "senses seen",
        String.valueOf(counts.tally().size()),
        "inventory",
        "WordNet 3.0");
  }

  @Override
  public void write(ModelOutput out) {
    writeScorer(out);
    out.real((float) temperature);
  }

  /** All that {@link #scores} needs. */
  void writeScorer(ModelOutput out) {
    glosses.write(out.flag(true));
    counts.write(out);
    weights.write(out.count(likely.rarity()));
  }

  static AllWords read(ModelInput in) {
    AllWords scorer = readScorer(in);
    return in.version() < 3 ? scorer : scorer.withTemperature(in.real());
  }

  static AllWords readScorer(ModelInput in) {
    return new AllWords(
        Glosses.read(in),
        SenseCounts.read(in),
        new LikelySenses(in.version() == 1 ? 0 : in.count()),
        Weights.read(in));
  }
}
