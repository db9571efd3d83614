package org.shoalnlp.internal.layer.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.learn.linear.AdaGrad;
import org.shoalnlp.internal.learn.linear.FeatureSet;
import org.shoalnlp.internal.learn.linear.Weights;
import org.shoalnlp.internal.model.Model;
import org.shoalnlp.internal.model.Request;
import org.shoalnlp.internal.primitive.Alphabet;
import org.shoalnlp.internal.primitive.IntList;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.primitive.Softmax;
import org.shoalnlp.internal.primitive.TopK;
import org.shoalnlp.internal.text.PlainSentence;

/**
 * A small constituency parser: logistic regression picks each action, and a narrow beam follows the
 * doubtful ones.
 */
public final class Parser implements Model {
  private static final int JOIN = 0;
  private static final int CLOSE = 1;

  /** From here on, each label has an action that begins a phrase and one that wraps a node. */
  private static final int LABELLED = 2;

  private static final int BEAM = 3;
  private static final int MOST_EXPANDED = 20 * BEAM;

  /** A state that trails the best by more than this, in log probability, is dropped. */
  private static final double SLACK = 3;

  private final Alphabet labels;
  private final Weights weights;

  private final FeatureSet<ParserFeatures.Value> features;

  private Parser(FeatureSet<ParserFeatures.Value> features, Alphabet labels, Weights weights) {
    this.features = features;
    this.labels = labels;
    this.weights = weights;
  }

  /** Learns from trees, each with the words and tags that the parser is to see for it. */
  static Parser train(List<Tree> trees, List<Words> inputs, int epochs, int seed, Monitor monitor) {
    FeatureSet<ParserFeatures.Value> features = ParserFeatures.FORMAT_1;
    Alphabet labels = new Alphabet();
    List<int[]> actions = trees.stream().map(tree -> actions(tree, labels)).toList();
    AdaGrad learning = new AdaGrad(0.1, 1);
    AdaGrad.epochs(
        IntStream.range(0, trees.size()).boxed().toList(),
        epochs,
        seed,
        "parser",
        monitor,
        number -> {
          Words words = inputs.get(number);
          ParserState state = ParserState.start(words);
          for (int action : actions.get(number)) {
            learning.classify(
                ParserFeatures.of(features, state, words), LABELLED + 2 * labels.size(), action, 0);
            state = apply(state, action, labels, words, 0);
          }
          learning.classify(
              ParserFeatures.of(features, state, words), LABELLED + 2 * labels.size(), CLOSE, 0);
        });
    return new Parser(features, labels, learning.finish(1));
  }

  /** The actions that build a tree, up to the last, which closes the root. */
  private static int[] actions(Tree tree, Alphabet labels) {
    IntList actions = new IntList();
    for (int word = 0; word < tree.words.size(); word++) {
      for (Node node = tree.leaf(word), parent = node.parent();
          parent != null;
          node = parent, parent = node.parent()) {
        boolean root = parent.parent() == null;
        if (node.sibling(1) != null) {
          actions.add(node.place() > 0 || root ? JOIN : LABELLED + 2 * labels.add(parent.label));
          break;
        } else if (!root) {
          actions.add(node.place() > 0 ? CLOSE : LABELLED + 2 * labels.add(parent.label) + 1);
        }
      }
    }
    return actions.toArray();
  }

  private static ParserState apply(
      ParserState state, int action, Alphabet labels, Words words, double gain) {
    if (action < LABELLED) {
      return action == JOIN ? state.join(words, gain) : state.close(gain);
    }
    String label = labels.name((action - LABELLED) / 2);
    return action % 2 == 0 ? state.begin(label, words, gain) : state.wrap(label, gain);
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
      PlainSentence.replace(
          sentence.constituents(), parse(new Words(sentence.words(), sentence.tags())));
    }
  }

  /** The phrases over at least one word, each before those it contains. */
  public List<Span> parse(Words words) {
    List<ParserState> states = List.of(ParserState.start(words));
    for (int word = 1; word <= words.size(); word++) {
      states = advance(states, words, word);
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
   * root.
   */
  private List<ParserState> advance(List<ParserState> states, Words words, int word) {
    List<ParserState> done = new ArrayList<>();
    PriorityQueue<ParserState> waiting =
        new PriorityQueue<>(Comparator.comparingDouble(state -> -state.score()));
    waiting.addAll(states);
    for (int expanded = 0;
        !waiting.isEmpty() && admits(done, waiting.element().score());
        expanded++) {
      ParserState state = waiting.remove();
      double[] gains = logProbabilities(state, words);
      int best = Softmax.best(gains);
      // Past this much work on one word, only the best action of the best state is followed.
      boolean hurried = expanded > MOST_EXPANDED;
      if (hurried) {
        waiting.clear();
      }
      for (int action = 0; action < gains.length; action++) {
        double gain = gains[action];
        if (action == best || (!hurried && gain > -SLACK)) {
          boolean finishes = action == CLOSE && state.isAtRoot();
          ParserState next =
              finishes
                  ? new ParserState(
                      state.open(), state.last(), state.next(), 0, state.score() + gain)
                  : apply(state, action, labels, words, gain);
          if (finishes || next.next() > word) {
            TopK.insert(done, next, ParserState::score, BEAM);
          } else {
            waiting.add(next);
          }
        }
      }
    }
    return done;
  }

  private static boolean admits(List<ParserState> done, double score) {
    return done.isEmpty()
        || (score > done.get(0).score() - SLACK
            && (done.size() < BEAM || score > done.get(BEAM - 1).score()));
  }

  private double[] logProbabilities(ParserState state, Words words) {
    double[] scores =
        weights.scores(ParserFeatures.of(features, state, words), LABELLED + 2 * labels.size());
    boolean atEnd = state.next() == words.size();
    for (int action = 0; action < scores.length; action++) {
      boolean legal =
          action == CLOSE
              ? atEnd || !state.isAtRoot()
              : action % 2 == 0 ? !atEnd : state.unaries() < ParserState.MOST_UNARIES;
      scores[action] = legal ? scores[action] : Double.NEGATIVE_INFINITY;
    }
    Softmax.toLogs(scores);
    return scores;
  }

  @Override
  public Map<String, String> facts() {
    return Map.of(
        "features",
        String.valueOf(weights.features()),
        "labels",
        String.join(" ", new TreeSet<>(labels.names())));
  }

  @Override
  public void write(ModelOutput out) {
    features.write(out);
    out.strings(labels.names());
    weights.write(out);
  }

  public static Parser read(ModelInput in) {
    return new Parser(
        FeatureSet.read(in, ParserFeatures.Value.class, ParserFeatures.FORMAT_1),
        in.alphabet(),
        Weights.read(in));
  }
}
