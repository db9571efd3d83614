package org.shoalnlp.internal.layer.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.learn.linear.Certainties;
import org.shoalnlp.internal.learn.linear.FeatureSet;
import org.shoalnlp.internal.primitive.Softmax;
import org.shoalnlp.internal.primitive.TopK;

/** Searches for the likeliest tree of one sentence, a word at a time. */
final class BeamSearch {
  /**
   * @param slack a state that trails the best by more than this, in log probability, is dropped
   * @param merges whether only the best of the states with one outline goes on
   */
  record Beam(int width, double slack, boolean merges) {
    static final Beam CURRENT = new Beam(8, 2.5, true);

    /** A parser of format version 1 or 2 answers as it did. */
    static final Beam OLDER = new Beam(3, 3, false);
  }

  private static final int MOST_EXPANDED_PER_STATE = 20;

  /**
   * A scored action always loses something to the chance of a dead end. Without a like loss, the
   * beam would favour the paths with the most actions that are not scored.
   */
  private static final double SURE_GAIN = -0.2;

  /** Stands for the action that leads to the first state. */
  private static final int START = -1;

  /** An action is carried out only once its turn comes, which for most it never does. */
  private record Move(ParserState from, int action, double score) implements Comparable<Move> {
    @Override
    public int compareTo(Move other) {
      return Double.compare(other.score, score);
    }
  }

  private final Parser parser;
  private final Beam beam;
  private final Words words;
  private final Certainties.@Nullable Counter counter;
  private final Queue<Move> waiting = new PriorityQueue<>();

  /** The best moves that read the next word or close the root, the best first. */
  private final List<Move> done = new ArrayList<>();

  /** Those of the states that have been expanded at this word. */
  private final Set<Long> outlines = new HashSet<>();

  private final FeatureSet.Values<ParserFeatures.Value> values = ParserFeatures.values();

  /** The log probability of each action in the state last scored. */
  private final double[] gains;

  /** A {@code counter} is told each decision that was scored. */
  BeamSearch(Parser parser, Words words, Certainties.@Nullable Counter counter) {
    this.parser = parser;
    this.words = words;
    this.counter = counter;
    beam = parser.beam;
    gains = new double[parser.actions.count()];
  }

  Node root() {
    done.add(new Move(ParserState.start(words), START, 0));
    for (int word = 1; word <= words.size(); word++) {
      advance();
    }
    ParserState last = done.get(0).from;
    return last.open().with(last.last()).close();
  }

  /** Makes moves, the most probable first, until the best few are done with a word. */
  private void advance() {
    waiting.clear();
    waiting.addAll(done);
    done.clear();
    outlines.clear();
    for (int expanded = 0; !waiting.isEmpty() && admits(waiting.element().score); expanded++) {
      Move move = waiting.remove();
      ParserState state =
          move.action == START ? move.from : parser.actions.apply(move.from, move.action, words);
      boolean hurried = expanded > MOST_EXPANDED_PER_STATE * beam.width;
      // In a hurry, what followed the better state of an outline may have been dropped.
      if (hurried || !beam.merges || outlines.add(state.outline())) {
        expand(state, move.score, hurried);
      }
    }
  }

  private boolean admits(double score) {
    return done.isEmpty()
        || (score > done.get(0).score - beam.slack
            && (done.size() < beam.width || score > done.get(beam.width - 1).score));
  }

  /** When it is {@code hurried}, it follows only this state's best action and no other state. */
  private void expand(ParserState state, double score, boolean hurried) {
    long broad = ParserFeatures.broadSituation(state, words);
    long narrow = ParserFeatures.narrowSituation(state, words);
    int sure = parser.certain.in(broad, narrow);
    if (sure != Certainties.OPEN && Actions.isLegal(sure, state, words)) {
      offer(new Move(state, sure, score + SURE_GAIN));
      return;
    }
    findGains(state);
    int best = Softmax.best(gains);
    if (counter != null) {
      counter.add(
          broad,
          narrow,
          best,
          1 / Arrays.stream(gains).map(gain -> Math.exp(gain - gains[best])).sum());
    }
    if (hurried) {
      waiting.clear();
    }
    for (int action = 0; action < gains.length; action++) {
      if (action == best || (!hurried && gains[action] > -beam.slack)) {
        offer(new Move(state, action, score + gains[action]));
      }
    }
  }

  private void offer(Move move) {
    if (Actions.readsWord(move.action) || Actions.finishes(move.action, move.from)) {
      TopK.insert(done, move, Move::score, beam.width);
    } else {
      waiting.add(move);
    }
  }

  private void findGains(ParserState state) {
    Arrays.fill(gains, 0);
    parser.weights.addScores(ParserFeatures.of(parser.features, state, words, values), gains);
    int deadEnd = parser.actions.deadEnd();
    for (int action = 0; action < gains.length; action++) {
      boolean counts = action < deadEnd ? Actions.isLegal(action, state, words) : action == deadEnd;
      gains[action] = counts ? gains[action] : Double.NEGATIVE_INFINITY;
    }
    Softmax.toLogs(gains);
    Arrays.fill(gains, deadEnd, gains.length, Double.NEGATIVE_INFINITY);
  }
}
