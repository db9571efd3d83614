package org.shoalnlp.internal.learn.hierarchy;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.learn.linear.Features;
import org.shoalnlp.internal.learn.linear.Linear;
import org.shoalnlp.internal.primitive.Softmax;
import org.shoalnlp.internal.primitive.TopK;

/**
 * One level of the tree for one sequence: a chain in which each position chooses among the children
 * of the node it has, or keeps its leaf. It is normalized over those choices only.
 */
final class Level {
  /** Receives the negated gradient. */
  interface Gradient {
    void add(Features features, int label, double direction);
  }

  /** A choice for the positions so far, as a chain from the last one back. */
  record Path(int choice, double score, @Nullable Path before) {}

  private final LabelTree tree;
  private final List<Position> positions;
  private final int[] parents;
  final int[][] options;
  private final double[][] emissions;

  /** By position, previous option and option. */
  private final double[][][] transitions;

  private final double[][] forward;
  private final double[][] backward;
  final double logPartition;

  Level(LabelTree tree, Linear weights, List<Position> positions, int[] parents) {
    this.tree = tree;
    this.positions = positions;
    this.parents = parents;
    int length = parents.length;
    options = new int[length][];
    Arrays.setAll(
        options,
        i ->
            tree.isLeaf(parents[i])
                ? new int[] {parents[i]}
                : positions.get(i).allowed(parents[i]));
    emissions = new double[length][];
    Arrays.setAll(emissions, i -> emissions(weights, i));
    transitions = new double[length][][];
    Arrays.setAll(transitions, i -> transitions(weights, i));
    forward = forwardPass();
    backward = backwardPass();
    logPartition = logSum(options[length - 1].length, last -> forward[length - 1][last]);
  }

  /** By position and option, the log mass of all paths up to it (Rabiner 1989, section III.A). */
  private double[][] forwardPass() {
    double[][] mass = new double[options.length][];
    for (int i = 0; i < mass.length; i++) {
      int at = i;
      double[] before = i == 0 ? new double[1] : mass[i - 1];
      mass[i] = new double[options[i].length];
      Arrays.setAll(
          mass[i],
          to ->
              emissions[at][to]
                  + logSum(before.length, from -> before[from] + transitions[at][from][to]));
    }
    return mass;
  }

  /** The same for all paths that go on from it. */
  private double[][] backwardPass() {
    double[][] mass = new double[options.length][];
    mass[mass.length - 1] = new double[options[mass.length - 1].length];
    for (int i = mass.length - 1; i > 0; i--) {
      int at = i;
      mass[i - 1] = new double[options[i - 1].length];
      Arrays.setAll(
          mass[i - 1],
          from ->
              logSum(
                  options[at].length,
                  to -> transitions[at][from][to] + emissions[at][to] + mass[at][to]));
    }
    return mass;
  }

  private static double logSum(int size, IntToDoubleFunction term) {
    if (size == 1) {
      return term.applyAsDouble(0);
    }
    double[] terms = new double[size];
    Arrays.setAll(terms, term);
    return Softmax.normalize(terms);
  }

  private double[] emissions(Linear weights, int i) {
    if (options[i].length == 1) {
      return new double[1];
    }
    double[] scores = select(weights, positions.get(i).features().given(parents[i]), i);
    for (int option = 0; option < scores.length; option++) {
      Features evidence = positions.get(i).evidence(options[i][option]);
      scores[option] += evidence == null ? 0 : weights.score(evidence);
    }
    return scores;
  }

  private double[][] transitions(Linear weights, int i) {
    double[][] scores = new double[previous(i).length][];
    Arrays.setAll(
        scores, from -> isOpen(i) ? select(weights, transition(i, from), i) : new double[1]);
    return scores;
  }

  /** Whether there is any choice between a position and the one before it. */
  private boolean isOpen(int i) {
    return options[i].length > 1 || previous(i).length > 1;
  }

  private int[] previous(int i) {
    return i == 0 ? new int[] {LabelTree.TOP} : options[i - 1];
  }

  private Features transition(int i, int from) {
    return new Features(-1).put(1, previous(i)[from], tree.parent(options[i][0]));
  }

  private double[] select(Linear weights, Features features, int i) {
    double[] bySibling = weights.scores(features, tree.children(tree.parent(options[i][0])).length);
    return Arrays.stream(options[i]).mapToDouble(node -> bySibling[tree.place(node)]).toArray();
  }

  double probability(int i, int option) {
    return Math.exp(forward[i][option] + backward[i][option] - logPartition);
  }

  /** The log probability of one option for each position. */
  double logProbability(int[] choices) {
    return IntStream.range(0, choices.length)
            .mapToDouble(
                i ->
                    emissions[i][choices[i]]
                        + transitions[i][i == 0 ? 0 : choices[i - 1]][choices[i]])
            .sum()
        - logPartition;
  }

  /** Reports the gradient of the log probability of the right choices. */
  void differentiate(int[] right, Gradient gradient) {
    for (int i = 0; i < right.length; i++) {
      Features own = options[i].length > 1 ? positions.get(i).features().given(parents[i]) : null;
      for (int to = 0; own != null && to < options[i].length; to++) {
        double direction = (to == right[i] ? 1 : 0) - probability(i, to);
        gradient.add(own, tree.place(options[i][to]), direction);
        Features evidence = positions.get(i).evidence(options[i][to]);
        if (evidence != null) {
          gradient.add(evidence, 0, direction);
        }
      }
      for (int from = 0; isOpen(i) && from < transitions[i].length; from++) {
        Features features = transition(i, from);
        for (int to = 0; to < options[i].length; to++) {
          double expected =
              Math.exp(
                  (i == 0 ? 0 : forward[i - 1][from])
                      + transitions[i][from][to]
                      + emissions[i][to]
                      + backward[i][to]
                      - logPartition);
          gradient.add(
              features,
              tree.place(options[i][to]),
              (to == right[i] && (i == 0 || from == right[i - 1]) ? 1 : 0) - expected);
        }
      }
    }
  }

  /** The most probable choices, best first, by Viterbi with that many paths into each option. */
  List<int[]> best(int count) {
    List<List<Path>> reaching = List.of(List.of(new Path(0, 0, null)));
    for (int i = 0; i < options.length; i++) {
      List<List<Path>> next = new ArrayList<>();
      for (int to = 0; to < options[i].length; to++) {
        List<Path> kept = new ArrayList<>();
        for (List<Path> paths : reaching) {
          for (Path path : paths) {
            double score = path.score + transitions[i][path.choice][to] + emissions[i][to];
            if (kept.size() < count || score > kept.get(count - 1).score) {
              TopK.insert(kept, new Path(to, score, path), Path::score, count);
            }
          }
        }
        next.add(kept);
      }
      reaching = next;
    }
    List<Path> ends = new ArrayList<>();
    reaching.forEach(paths -> paths.forEach(path -> TopK.insert(ends, path, Path::score, count)));
    return ends.stream().map(this::choices).toList();
  }

  private int[] choices(Path last) {
    int[] choices = new int[options.length];
    Path path = last;
    for (int i = choices.length - 1; i >= 0; i--, path = requireNonNull(path.before)) {
      choices[i] = path.choice;
    }
    return choices;
  }
}
