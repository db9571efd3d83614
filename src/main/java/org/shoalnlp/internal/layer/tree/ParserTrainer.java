package org.shoalnlp.internal.layer.tree;

import java.util.ArrayList;
import java.util.List;
import org.shoalnlp.internal.learn.linear.AdaGrad;
import org.shoalnlp.internal.learn.linear.Schedule;
import org.shoalnlp.internal.primitive.Alphabet;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.text.PlainSentence;

/**
 * Trains a {@link Parser} on the actions that build the right trees, and on the mistakes that tempt
 * it.
 */
final class ParserTrainer {
  /** A wrong action that is at least this probable is followed, for so many steps. */
  private static final double TEMPTING = 0.1;

  private static final int STEPS_ASTRAY = 3;

  /** The words and tags that the parser is to see for a tree, and the actions that build it. */
  private record Example(Words words, int[] actions) {}

  private final Actions actions = new Actions(new Alphabet());

  private ParserTrainer() {}

  /** Learns from the trees of sentences, each with the tags that the parser is to see for it. */
  static Parser train(
      List<PlainSentence> sentences, List<String[]> tags, Schedule schedule, Monitor monitor) {
    ParserTrainer trainer = new ParserTrainer();
    List<Example> examples = new ArrayList<>();
    for (int i = 0; i < sentences.size(); i++) {
      PlainSentence sentence = sentences.get(i);
      examples.add(
          new Example(
              new Words(sentence.words(), tags.get(i)),
              trainer.actions.building(Tree.of(sentence))));
    }
    trainer.actions.addDeadEnd();
    AdaGrad learned =
        AdaGrad.fit(new AdaGrad(0.1, 1), examples, schedule, "parser", monitor, trainer::learn);
    return new Parser(ParserFeatures.CURRENT, trainer.actions, learned.finish(1));
  }

  private void learn(AdaGrad learning, Example example) {
    Words words = example.words;
    ParserState state = ParserState.start(words);
    for (int action : example.actions) {
      double[] probabilities = classify(learning, state, words, action);
      probabilities[action] = 0;
      goAstray(learning, state, words, probabilities);
      state = actions.apply(state, action, words, 0);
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
      state = actions.apply(state, action, words, 0);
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
        ParserFeatures.of(ParserFeatures.CURRENT, state, words), actions.count(), right, 0);
  }
}
