package org.shoalnlp.internal.layer.role;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.tree.Node;
import org.shoalnlp.internal.learn.linear.AdaGrad;
import org.shoalnlp.internal.learn.linear.FeatureSet;
import org.shoalnlp.internal.learn.linear.Features;
import org.shoalnlp.internal.learn.linear.Linear;
import org.shoalnlp.internal.learn.linear.Schedule;
import org.shoalnlp.internal.learn.linear.Weights;
import org.shoalnlp.internal.primitive.Alphabet;
import org.shoalnlp.internal.primitive.KeyIndex;
import org.shoalnlp.internal.primitive.Limits;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.primitive.Softmax;
import org.shoalnlp.internal.primitive.TopK;
import org.shoalnlp.internal.text.Frame;

/**
 * Labels the candidates of a predicate in turn, from its own phrase outward, by logistic regression
 * and a beam. Candidates never overlap, and no core role is given twice.
 */
record ArgumentLabeller(
    FeatureSet<ArgumentValue> set,
    Alphabet labels,
    long[] coreBits,
    EmptyPlaces empty,
    Weights weights,
    Pruning pruning) {
  private static final int NONE = 0;
  private static final int CONTINUES = 1;
  private static final int SPLIT = 2;
  private static final int BEAM = 6;
  private static final int TRUSTED_EPOCHS = 3;
  private static final double MARGIN = 1;

  // These calibrate the log odds of an argument, which leave out that the tree may be wrong.
  private static final double SUREST = 0.999;
  private static final double TRUST = 0.5;
  private static final double DOUBT = 0.8;

  private static final double LEAST_LOG_PROBABILITY = Math.log(0.005);

  /**
   * @param slack a labelling that trails the best by more than this, in log probability, is dropped
   * @param plainLead a candidate is no argument, whatever the others are, if its own features say
   *     so by this much
   */
  record Pruning(double slack, double plainLead) {
    static final Pruning CURRENT = new Pruning(3, 4);

    /** A model of format version 1 or 2 answers as it did. */
    static final Pruning OLDER = new Pruning(5, Double.POSITIVE_INFINITY);
  }

  /**
   * After the labels come two shared scores: one for core roles and one for all other arguments.
   */
  private static final int GROUPS = 2;

  /** A labelling of the candidates so far, as a chain from the last one back. */
  private record Step(int label, long cores, double score, @Nullable Step before) {}

  /** A predicate with its gold frame. */
  record Example(Verb verb, Frame frame) {}

  /** The {@code trusted} ones among the examples get some more passes of their own at the end. */
  static ArgumentLabeller train(
      List<Example> examples,
      List<Example> trusted,
      Lexicon lexicon,
      Schedule schedule,
      Monitor monitor) {
    Alphabet labels =
        Alphabet.of(
            List.of(Candidate.NONE, Candidate.CONTINUES, Candidate.SPLIT, Candidate.VERB_PIECE));
    examples.forEach(example -> example.frame.roles().forEach(role -> labels.add(role.label())));
    Limits.requireLabels(labels.size(), " for roles");
    long[] coreBits = coreBits(labels);
    EmptyPlaces empty = EmptyPlaces.of(examples);
    FeatureSet<ArgumentValue> set = ArgumentValue.CURRENT;
    BiConsumer<AdaGrad, Example> learner =
        (learning, example) ->
            learn(
                example.frame,
                empty.without(example.verb.allHanging(), example.verb),
                new ArgumentFeatures(set, example.verb, example.frame, lexicon),
                labels,
                coreBits,
                learning);
    AdaGrad learned =
        AdaGrad.fit(new AdaGrad(0.07, 1), examples, schedule, "roles", monitor, learner);
    if (!trusted.isEmpty()) {
      learned.restart();
      AdaGrad.epochs(
          trusted,
          TRUSTED_EPOCHS,
          schedule.seed(),
          "trusted roles",
          monitor,
          example -> learner.accept(learned, example));
    }
    return new ArgumentLabeller(
        set, labels, coreBits, empty, learned.finish(trusted.isEmpty() ? 0.7 : 1), Pruning.CURRENT);
  }

  private static long[] coreBits(Alphabet labels) {
    return labels.names().stream()
        .mapToLong(
            label ->
                label.matches("A(RG)?[0-5](-DSP)?")
                    ? 1L << (label.replaceAll("\\D", "").charAt(0) - '0')
                    : 0)
        .toArray();
  }

  private static void learn(
      Frame frame,
      List<Candidate> hanging,
      ArgumentFeatures features,
      Alphabet labels,
      long[] coreBits,
      AdaGrad learning) {
    List<Candidate> candidates = new ArrayList<>();
    Candidate.visit(
        hanging,
        candidate ->
            candidates.add(candidate) && candidate.goldLabel(frame).equals(Candidate.SPLIT));
    Step step = new Step(NONE, 0, 0, null);
    Candidate previous = null;
    Scorer scorer = new Scorer(learning, coreBits);
    for (Candidate candidate : candidates) {
      int right = labels.find(candidate.goldLabel(frame));
      Features own = features.of(candidate);
      Features history = history(features, candidate, previous, step);
      scorer.describe(own);
      double[] scores = scorer.after(history);
      scores[right] -= MARGIN;
      Softmax.normalize(scores);
      double[] directions = new double[labels.size() + GROUPS];
      for (int label = 0; label < scores.length; label++) {
        directions[label] = (label == right ? 1 : 0) - scores[label];
        directions[group(label, coreBits)] += label > SPLIT ? directions[label] : 0;
      }
      for (int label = 0; label < directions.length; label++) {
        learning.update(own, label, directions[label]);
        learning.update(history, label, directions[label]);
      }
      learning.step();
      if (right != SPLIT) {
        step = new Step(right, step.cores | coreBits[right], 0, null);
        previous = candidate;
      }
    }
  }

  private static int group(int label, long[] coreBits) {
    return coreBits.length + (coreBits[label] != 0 ? 0 : 1);
  }

  private static Features history(
      ArgumentFeatures features, Candidate candidate, @Nullable Candidate previous, Step step) {
    boolean touches = candidate.follows(previous);
    return features.history(
        candidate,
        touches ? step.label : -1,
        step.cores,
        previous != null && touches ? previous.node().kind : 0);
  }

  /** Scores one candidate after another in the same arrays. */
  private static final class Scorer {
    private final Linear weights;
    private final long[] coreBits;
    private final double[] own;
    private final double[] withHistory;
    private final double[] scores;

    Scorer(Linear weights, long[] coreBits) {
      this.weights = weights;
      this.coreBits = coreBits;
      own = new double[coreBits.length + GROUPS];
      withHistory = new double[own.length];
      scores = new double[coreBits.length];
    }

    void describe(Features candidate) {
      Arrays.fill(own, 0);
      weights.addScores(candidate, own);
    }

    /** The score of each label for the candidate last described, good until the next call. */
    double[] after(Features history) {
      System.arraycopy(own, 0, withHistory, 0, own.length);
      weights.addScores(history, withHistory);
      for (int label = 0; label < scores.length; label++) {
        scores[label] = withGroup(withHistory, label);
      }
      return scores;
    }

    /** How far the candidate last described is from being anything, by its own features. */
    double leadOfNone() {
      double top = Double.NEGATIVE_INFINITY;
      for (int label = NONE + 1; label < scores.length; label++) {
        top = Math.max(top, withGroup(own, label));
      }
      return own[NONE] - top;
    }

    private double withGroup(double[] sums, int label) {
      return sums[label] + (label > SPLIT ? sums[group(label, coreBits)] : 0);
    }
  }

  /** The frame with its arguments, and with a confidence for each. */
  Frame label(Verb verb, Frame frame, Lexicon lexicon) {
    ArgumentFeatures features = new ArgumentFeatures(set, verb, frame, lexicon);
    List<Candidate> candidates = new ArrayList<>();
    List<Step> beam = new ArrayList<>(List.of(new Step(NONE, 0, 0, null)));
    Scorer scorer = new Scorer(weights, coreBits);
    Candidate.visit(
        empty.without(verb.nearHanging(), verb),
        candidate -> {
          Candidate previous = candidates.isEmpty() ? null : candidates.get(candidates.size() - 1);
          scorer.describe(features.of(candidate));
          if (scorer.leadOfNone() > pruning.plainLead) {
            candidates.add(candidate);
            beam.replaceAll(step -> new Step(NONE, step.cores, step.score, step));
            return false;
          }
          List<Step> next = new ArrayList<>();
          for (int rank = 0;
              rank < beam.size() && beam.get(rank).score > beam.get(0).score - pruning.slack;
              rank++) {
            Step step = beam.get(rank);
            double[] scores = scorer.after(history(features, candidate, previous, step));
            if (rank == 0 && candidate.maySplit() && Softmax.best(scores) == SPLIT) {
              return true;
            }
            extend(step, scores, candidate.follows(previous) && step.label != NONE, coreBits, next);
          }
          candidates.add(candidate);
          beam.clear();
          beam.addAll(next);
          return false;
        });
    Deque<String> chosen = new ArrayDeque<>();
    for (Step step = beam.get(0); step.before != null; step = step.before) {
      chosen.addFirst(labels.name(step.label));
    }
    List<Span> arguments = Candidate.arguments(candidates, List.copyOf(chosen), verb);
    Map<Span, Double> confidences = new HashMap<>(frame.confidences());
    for (Span argument : arguments) {
      if (!Frame.isVerbPiece(argument)) {
        confidences.put(argument, confidence(argument, candidates, beam.get(0)));
      }
    }
    return new Frame(
        frame.word(), frame.lemma(), frame.roleset(), arguments, List.of(), confidences);
  }

  /** From the probability of the steps that labelled an argument's pieces. */
  private static double confidence(Span argument, List<Candidate> candidates, Step last) {
    double log = 0;
    int place = candidates.size();
    for (Step step = last; step.before != null; step = step.before) {
      Node node = candidates.get(--place).node();
      log +=
          argument.begin() <= node.begin && node.end <= argument.end()
              ? step.score - step.before.score
              : 0;
    }
    double probability = Math.min(SUREST, Math.exp(log));
    return Softmax.logistic(TRUST * Math.log(probability / (1 - probability)) - DOUBT);
  }

  private static void extend(
      Step step, double[] scores, boolean mayContinue, long[] coreBits, List<Step> next) {
    Softmax.toLogs(scores);
    for (int label = 0; label < scores.length; label++) {
      boolean legal =
          label != SPLIT
              && (label != CONTINUES || mayContinue)
              && (step.cores & coreBits[label]) == 0;
      if (legal && (label == NONE || scores[label] > LEAST_LOG_PROBABILITY)) {
        TopK.insert(
            next,
            new Step(label, step.cores | coreBits[label], step.score + scores[label], step),
            Step::score,
            BEAM);
      }
    }
  }

  void write(ModelOutput out) {
    set.write(out);
    out.strings(labels.names());
    empty.places().write(out);
    weights.write(out);
  }

  static ArgumentLabeller read(ModelInput in) {
    FeatureSet<ArgumentValue> set =
        FeatureSet.read(in, ArgumentValue.class, ArgumentValue.FORMAT_1);
    Alphabet labels = in.alphabet();
    in.require(labels.size() > SPLIT && labels.name(NONE).equals(Candidate.NONE));
    EmptyPlaces empty = in.version() == 1 ? EmptyPlaces.none() : new EmptyPlaces(KeyIndex.read(in));
    return new ArgumentLabeller(
        set,
        labels,
        coreBits(labels),
        empty,
        Weights.read(in),
        in.version() < 3 ? Pruning.OLDER : Pruning.CURRENT);
  }
}
