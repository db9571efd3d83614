package org.shoalnlp.internal.layer.tree;

import static org.shoalnlp.internal.layer.tree.Parsing.PHRASES;

import java.util.ArrayList;
import java.util.List;
import org.shoalnlp.internal.learn.linear.AdaGrad;
import org.shoalnlp.internal.learn.linear.FeatureSet;
import org.shoalnlp.internal.learn.linear.Schedule;
import org.shoalnlp.internal.learn.linear.Weights;
import org.shoalnlp.internal.primitive.Alphabet;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.text.PlainSentence;

/**
 * Trains a {@link Parser} on the actions that build the right trees, and on the mistakes that tempt
 * it.
 */
final class ParserTrainer {
  private static final double RATE = 0.1;

  /** A wrong action that is at least this probable is followed, for so many steps. */
  private static final double TEMPTING = 0.1;

  private static final int STEPS_ASTRAY = 3;

  /** The words and tags that the parser is to see for a tree, and the actions that build it. */
  private record Example(Words words, int[] actions) {}

  private final FeatureSet<ParserFeatures.Value> features;
  private final Actions actions;
  private final FeatureSet.Values<ParserFeatures.Value> values = ParserFeatures.values();

  private ParserTrainer(FeatureSet<ParserFeatures.Value> features, List<String> labels) {
    this.features = features;
    actions = new Actions(Alphabet.of(labels));
  }

  /** Learns from the trees of sentences, each with the tags that the parser is to see for it. */
  static Parser train(
      List<PlainSentence> sentences, List<String[]> tags, Schedule schedule, Monitor monitor) {
    ParserTrainer trainer = new ParserTrainer(ParserFeatures.CURRENT, List.of());
    return trainer.fit(new AdaGrad(RATE, 1), trainer.examples(sentences, tags), schedule, monitor);
  }

  /** Goes on from a parser's parts. New labels come before its dead end, which has to stay last. */
  static Parser adapt(
      FeatureSet<ParserFeatures.Value> features,
      Actions old,
      Weights weights,
      List<PlainSentence> sentences,
      Schedule schedule,
      Monitor monitor) {
    ParserTrainer trainer = new ParserTrainer(features, old.phraseLabels());
    List<PlainSentence> parsed =
        sentences.stream().filter(sentence -> sentence.has(PHRASES)).toList();
    List<Example> examples =
        trainer.examples(parsed, parsed.stream().map(PlainSentence::tags).toList());
    int oldDeadEnd = old.deadEnd();
    int deadEnd = trainer.actions.deadEnd();
    return trainer.fit(
        weights.into(
            AdaGrad.cautious(RATE),
            action -> action < oldDeadEnd ? action : deadEnd + action - oldDeadEnd),
        examples,
        schedule.forFew(examples.size()),
        monitor);
  }

  /** It also completes the actions. */
  private List<Example> examples(List<PlainSentence> sentences, List<String[]> tags) {
    List<Example> examples = new ArrayList<>();
    for (int i = 0; i < sentences.size(); i++) {
      PlainSentence sentence = sentences.get(i);
      examples.add(
          new Example(
              new Words(sentence.words(), tags.get(i)), actions.building(Tree.of(sentence))));
    }
    actions.addDeadEnd();
    return examples;
  }

  private Parser fit(AdaGrad start, List<Example> examples, Schedule schedule, Monitor monitor) {
    return new Parser(
        features,
        actions,
        AdaGrad.fit(start, examples, schedule, "parser", monitor, this::learn).finish(1));
  }

  private void learn(AdaGrad learning, Example example) {
    Words words = example.words;
    ParserState state = ParserState.start(words);
    for (int action : example.actions) {
      double[] probabilities = classify(learning, state, words, action);
      probabilities[action] = 0;
      goAstray(learning, state, words, probabilities);
      state = actions.apply(state, action, words);
    }
    classify(learning, state, words, Actions.CLOSE);
  }

  private void goAstray(AdaGrad learning, ParserState from, Words words, double[] mistakes) {
    ParserState state = from;
    double[] probabilities = mistakes;
    for (int step = 0; step < STEPS_ASTRAY; step++) {
      int action = likeliest(probabilities, step == 0 ? TEMPTING : 0, state, words);
      if (action < 0) {
        return;
      }
      state = actions.apply(state, action, words);
      probabilities = classify(learning, state, words, actions.deadEnd());
    }
  }

  /** The likeliest action above a probability after which parsing goes on, or -1. */
  private int likeliest(double[] probabilities, double least, ParserState state, Words words) {
    int best = -1;
    for (int action = 0, real = actions.deadEnd(); action < real; action++) {
      if (probabilities[action] > (best < 0 ? least : probabilities[best])
          && Actions.isLegal(action, state, words)
          && !Actions.finishes(action, state)) {
        best = action;
      }
    }
    return best;
  }

  private double[] classify(AdaGrad learning, ParserState state, Words words, int right) {
    return learning.classify(
        ParserFeatures.of(features, state, words, values), actions.count(), right, 0);
  }
}
