package org.shoalnlp.internal.learn.hierarchy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.learn.linear.AdaGrad;
import org.shoalnlp.internal.learn.linear.Linear;
import org.shoalnlp.internal.primitive.TopK;

/**
 * Deschacht and Moens's conditional random field over a tree of labels. Training and labelling go
 * level by level, so their cost grows with the depth and the branching of the tree, not with the
 * square of its size.
 */
public final class HierarchicalCrf {
  /** A node that a position passed, with the probability of getting that far. */
  public record Step(int node, double probability, @Nullable Step above) {}

  private record Labelling(List<Step> steps, double logProbability) {
    int[] nodes() {
      return steps.stream().mapToInt(Step::node).toArray();
    }
  }

  private HierarchicalCrf() {}

  /** One gradient step for a sequence and its right leaves. */
  public static void learn(
      LabelTree tree, AdaGrad learning, List<Position> positions, int[] leaves) {
    differentiate(tree, learning, positions, leaves, learning::update);
    learning.step();
  }

  /**
   * Returns the log-likelihood, in which each level is normalized among the right nodes' siblings.
   */
  static double differentiate(
      LabelTree tree,
      Linear weights,
      List<Position> positions,
      int[] leaves,
      Level.Gradient gradient) {
    int[][] paths = Arrays.stream(leaves).mapToObj(tree::path).toArray(int[][]::new);
    int[] parents = new int[leaves.length];
    double likelihood = 0;
    for (int depth = 0; !Arrays.equals(parents, leaves); depth++) {
      Level level = new Level(tree, weights, positions, parents);
      int[] right = new int[leaves.length];
      parents = new int[leaves.length];
      for (int i = 0; i < leaves.length; i++) {
        parents[i] = paths[i][Math.min(depth, paths[i].length - 1)];
        while (level.options[i][right[i]] != parents[i]) {
          right[i]++;
        }
      }
      likelihood += level.logProbability(right);
      level.differentiate(right, gradient);
    }
    return likelihood;
  }

  /**
   * The leaf of each position. With a {@code beam} above 1, that many labellings survive each
   * level.
   */
  public static List<Step> label(
      LabelTree tree, Linear weights, List<Position> positions, int beam) {
    List<Labelling> kept =
        List.of(
            new Labelling(
                Collections.nCopies(positions.size(), new Step(LabelTree.TOP, 1, null)), 0));
    // Going deeper never makes a labelling more probable, so the first one that is finished wins.
    while (!Arrays.stream(kept.get(0).nodes()).allMatch(tree::isLeaf)) {
      List<Labelling> next = new ArrayList<>();
      for (Labelling labelling : kept) {
        Level level = new Level(tree, weights, positions, labelling.nodes());
        for (int[] choices : level.best(beam)) {
          List<Step> steps =
              IntStream.range(0, choices.length)
                  .mapToObj(
                      i ->
                          descend(
                              labelling.steps.get(i),
                              level.options[i][choices[i]],
                              level.probability(i, choices[i])))
                  .toList();
          TopK.insert(
              next,
              new Labelling(steps, labelling.logProbability + level.logProbability(choices)),
              Labelling::logProbability,
              beam);
        }
      }
      kept = next;
    }
    return kept.get(0).steps;
  }

  private static Step descend(Step from, int node, double probability) {
    return node == from.node
        ? from
        : new Step(node, Math.min(1, from.probability * probability), from);
  }
}
