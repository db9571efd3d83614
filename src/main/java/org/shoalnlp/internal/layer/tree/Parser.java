package org.shoalnlp.internal.layer.tree;

import static org.shoalnlp.internal.layer.tree.Parsing.PHRASES;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.learn.linear.Certainties;
import org.shoalnlp.internal.learn.linear.FeatureSet;
import org.shoalnlp.internal.learn.linear.Schedule;
import org.shoalnlp.internal.learn.linear.Weights;
import org.shoalnlp.internal.model.Adaptable;
import org.shoalnlp.internal.model.Memo;
import org.shoalnlp.internal.model.Model;
import org.shoalnlp.internal.model.Request;
import org.shoalnlp.internal.model.Settings;
import org.shoalnlp.internal.model.Training;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.primitive.Softmax;
import org.shoalnlp.internal.primitive.TopK;
import org.shoalnlp.internal.text.PlainSentence;

/**
 * A small constituency parser: logistic regression picks each action, and a narrow beam follows the
 * doubtful ones.
 */
public final class Parser implements Model, Adaptable {
  /**
   * @param slack a state that trails the best by more than this, in log probability, is dropped
   */
  private record Beam(int width, double slack) {}

  private static final Beam NARROW = new Beam(3, 3);

  /** Shortcuts cost a little accuracy, and a part of the time that they save wins it back. */
  private static final Beam WITH_SHORTCUTS = new Beam(5, 3.5);

  private static final int MOST_EXPANDED_PER_STATE = 20;

  /**
   * A scored action always loses something to the chance of a dead end. Without a like loss, the
   * beam would favour the paths with the most actions that are not scored.
   */
  private static final double SURE_GAIN = -0.2;

  /** About what a word's share of a parse takes up in a memo. */
  private static final long BYTES_PER_WORD = 120;

  private final Actions actions;
  private final Weights weights;
  private final Certainties certain;
  private final Beam beam;

  private final FeatureSet<ParserFeatures.Value> features;

  /** Tells this parser's answers from another's in a memo. */
  private final Object identity = new Object();

  Parser(FeatureSet<ParserFeatures.Value> features, Actions actions, Weights weights) {
    this(features, actions, weights, Certainties.NONE);
  }

  private Parser(
      FeatureSet<ParserFeatures.Value> features,
      Actions actions,
      Weights weights,
      Certainties certain) {
    this.certain = certain;
    beam = certain.isEmpty() ? NARROW : WITH_SHORTCUTS;
    this.features = features;
    this.actions = actions;
    this.weights = weights;
  }

  @Override
  public Set<String> requires() {
    return Set.of(Tagging.LAYER);
  }

  @Override
  public Set<String> provides() {
    return Set.of(Parsing.LAYER);
  }

  @Override
  public void annotate(Request request) {
    for (PlainSentence sentence : request.sentences()) {
      sentence.replace(PHRASES, parse(sentence, request.memo()));
    }
  }

  /** The phrases of a tagged sentence. Clauses, trees and roles all ask, and it is parsed once. */
  public List<Span> parse(PlainSentence sentence, Memo memo) {
    return memo.get(
            List.of(identity, List.of(sentence.tags())),
            sentence.words(),
            Parse.class,
            BYTES_PER_WORD * (sentence.size() + 1),
            () -> new Parse(List.copyOf(parse(new Words(sentence.words(), sentence.tags())))))
        .phrases;
  }

  private record Parse(List<Span> phrases) {}

  /** The phrases over at least one word, each before those it contains. */
  public List<Span> parse(Words words) {
    return parse(words, null);
  }

  /** The same parser, which no longer scores the states that it was always sure of in some text. */
  public Parser withShortcuts(Stream<Words> text, double risk) {
    Certainties.Counter counter = new Certainties.Counter();
    text.forEachOrdered(words -> parse(words, counter));
    return new Parser(features, actions, weights, counter.finish(risk));
  }

  private List<Span> parse(Words words, Certainties.@Nullable Counter counter) {
    List<ParserState> states = List.of(ParserState.start(words));
    double[] gains = new double[actions.count()];
    for (int word = 1; word <= words.size(); word++) {
      states = advance(states, words, gains, counter);
    }
    List<Span> phrases = new ArrayList<>();
    Deque<Node> waiting =
        new ArrayDeque<>(List.of(states.get(0).open().with(states.get(0).last()).close()));
    while (!waiting.isEmpty()) {
      Node node = waiting.pop();
      if (!node.isWord()) {
        phrases.add(new Span(node.begin, node.end, node.label));
        for (int i = node.children.size() - 1; i >= 0; i--) {
          waiting.push(node.children.get(i));
        }
      }
    }
    return phrases;
  }

  /**
   * Takes actions, the most probable state first, until the best few have read a word or closed the
   * root. {@code gains} is room for a score for each action.
   */
  private List<ParserState> advance(
      List<ParserState> states,
      Words words,
      double[] gains,
      Certainties.@Nullable Counter counter) {
    List<ParserState> done = new ArrayList<>();
    PriorityQueue<ParserState> waiting =
        new PriorityQueue<>(Comparator.comparingDouble(state -> -state.score()));
    waiting.addAll(states);
    for (int expanded = 0;
        !waiting.isEmpty() && admits(done, waiting.element().score());
        expanded++) {
      ParserState state = waiting.remove();
      long broad = ParserFeatures.broadSituation(state, words);
      long narrow = ParserFeatures.narrowSituation(state, words);
      int sure = certain.in(broad, narrow);
      if (sure != Certainties.OPEN && Actions.isLegal(sure, state, words)) {
        follow(state, sure, SURE_GAIN, words, done, waiting);
        continue;
      }
      findLogProbabilities(state, words, gains);
      int best = Softmax.best(gains);
      if (counter != null) {
        counter.add(
            broad,
            narrow,
            best,
            1 / Arrays.stream(gains).map(gain -> Math.exp(gain - gains[best])).sum());
      }
      // Past this much work on one word, only the best action of the best state is followed.
      boolean hurried = expanded > MOST_EXPANDED_PER_STATE * beam.width;
      if (hurried) {
        waiting.clear();
      }
      for (int action = 0; action < gains.length; action++) {
        if (action == best || (!hurried && gains[action] > -beam.slack)) {
          follow(state, action, gains[action], words, done, waiting);
        }
      }
    }
    return done;
  }

  private void follow(
      ParserState state,
      int action,
      double gain,
      Words words,
      List<ParserState> done,
      Queue<ParserState> waiting) {
    boolean finishes = Actions.finishes(action, state);
    ParserState next =
        finishes
            ? new ParserState(state.open(), state.last(), state.next(), 0, state.score() + gain)
            : actions.apply(state, action, words, gain);
    if (finishes || next.next() > state.next()) {
      TopK.insert(done, next, ParserState::score, beam.width);
    } else {
      waiting.add(next);
    }
  }

  private boolean admits(List<ParserState> done, double score) {
    return done.isEmpty()
        || (score > done.get(0).score() - beam.slack
            && (done.size() < beam.width || score > done.get(beam.width - 1).score()));
  }

  private void findLogProbabilities(ParserState state, Words words, double[] scores) {
    Arrays.fill(scores, 0);
    weights.addScores(ParserFeatures.of(features, state, words), scores);
    int deadEnd = actions.deadEnd();
    for (int action = 0; action < scores.length; action++) {
      boolean counts = action < deadEnd ? Actions.isLegal(action, state, words) : action == deadEnd;
      scores[action] = counts ? scores[action] : Double.NEGATIVE_INFINITY;
    }
    Softmax.toLogs(scores);
    Arrays.fill(scores, deadEnd, scores.length, Double.NEGATIVE_INFINITY);
  }

  @Override
  public Adapter adapter(Settings settings) {
    Schedule schedule = Schedule.adapting(settings, 3);
    return (own, rehearsed, monitor) -> {
      Training.requireTags(own);
      return ParserTrainer.adapt(
          features, actions, weights, Adaptable.both(own, rehearsed), schedule, monitor);
    };
  }

  @Override
  public Collection<String> labels(String layer) {
    return actions.phraseLabels();
  }

  @Override
  public Map<String, String> facts() {
    return Map.of(
        "features",
        String.valueOf(weights.features()),
        "labels",
        String.join(" ", new TreeSet<>(actions.phraseLabels())));
  }

  @Override
  public void write(ModelOutput out) {
    features.write(out);
    out.strings(actions.labels().names());
    weights.write(out);
    certain.write(out);
  }

  static Parser read(ModelInput in) {
    FeatureSet<ParserFeatures.Value> features =
        FeatureSet.read(in, ParserFeatures.Value.class, ParserFeatures.FORMAT_1);
    Actions actions = new Actions(in.alphabet());
    return new Parser(features, actions, Weights.read(in), Certainties.read(in, actions.deadEnd()));
  }
}
