package org.shoalnlp.internal.app.reproduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.shoalnlp.internal.layer.sense.NounTree;
import org.shoalnlp.internal.learn.hierarchy.HierarchicalCrf;
import org.shoalnlp.internal.learn.hierarchy.LabelTree;
import org.shoalnlp.internal.learn.hierarchy.Position;
import org.shoalnlp.internal.learn.linear.AdaGrad;
import org.shoalnlp.internal.learn.linear.Features;
import org.shoalnlp.internal.primitive.Counts;
import org.shoalnlp.internal.primitive.Hashes;
import org.shoalnlp.internal.primitive.IntList;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.text.PlainSentence;

/**
 * Sentences labelled with WordNet's nouns cut off at one level. The same learner runs on their
 * tree, and on a flat tree with all labels under the top, which is an ordinary CRF. No word is held
 * to its senses.
 */
final class LabelGrowth {

  /**
   * Milliseconds for an iteration and for a sentence, and the percentage of wrong training labels.
   */
  record Result(double iteration, double sentence, double error) {}

  private record Word(LabelTree tree, Features features) implements Position {
    @Override
    public int[] allowed(int parent) {
      return tree.children(parent);
    }
  }

  private final List<PlainSentence> sentences;

  /** For each word, the nodes from the top down to its label. */
  private final List<List<List<Integer>>> paths = new ArrayList<>();

  LabelGrowth(List<PlainSentence> sentences, int levels) {
    this.sentences = sentences;
    for (PlainSentence sentence : sentences) {
      int[] leaves = NounTree.leaves(sentence);
      paths.add(
          Arrays.stream(leaves)
              .mapToObj(
                  leaf -> Arrays.stream(NounTree.get().path(leaf)).limit(levels).boxed().toList())
              .toList());
    }
  }

  int labels() {
    return (int) paths.stream().flatMap(List::stream).distinct().count();
  }

  /** The tree of labels, and each sentence with its right labels. */
  private record Problem(LabelTree tree, List<List<Position>> inputs, List<int[]> gold) {
    void train(AdaGrad learning, int iterations, Runnable afterEach) {
      Monitor monitor =
          new Monitor() {
            @Override
            public void progress(String stage, long done, long total) {
              afterEach.run();
            }

            @Override
            public void warn(String message) {}
          };
      AdaGrad.epochs(
          IntStream.range(0, gold.size()).boxed().toList(),
          iterations,
          1,
          "",
          monitor,
          i -> HierarchicalCrf.learn(tree, learning, inputs.get(i), gold.get(i)));
    }

    double error(AdaGrad learning) {
      Counts labels = new Counts();
      for (int i = 0; i < gold.size(); i++) {
        List<HierarchicalCrf.Step> found = HierarchicalCrf.label(tree, learning, inputs.get(i), 1);
        for (int word = 0; word < found.size(); word++) {
          labels.add(1, 1, found.get(word).node() == gold.get(i)[word] ? 1 : 0);
        }
      }
      return 100 - labels.recall();
    }
  }

  private static AdaGrad untrained() {
    return new AdaGrad(0.3, 0.5);
  }

  Result measure(boolean flat, int iterations) {
    Problem problem = problem(flat);
    AdaGrad learning = untrained();
    long started = System.nanoTime();
    problem.train(learning, iterations, () -> {});
    long trained = System.nanoTime();
    double error = problem.error(learning);
    return new Result(
        (trained - started) / 1e6 / iterations,
        (System.nanoTime() - trained) / 1e6 / sentences.size(),
        error);
  }

  /** The percentage of wrong training labels after each iteration. */
  List<Double> errors(boolean flat, int iterations) {
    Problem problem = problem(flat);
    AdaGrad learning = untrained();
    List<Double> errors = new ArrayList<>();
    problem.train(learning, iterations, () -> errors.add(problem.error(learning)));
    return errors;
  }

  private Problem problem(boolean flat) {
    Map<Integer, Integer> numbers = new HashMap<>();
    IntList parents = new IntList();
    parents.add(LabelTree.TOP);
    List<int[]> gold =
        paths.stream()
            .map(
                words ->
                    words.stream()
                        .mapToInt(
                            path ->
                                number(
                                    flat ? path.subList(path.size() - 1, path.size()) : path,
                                    numbers,
                                    parents))
                        .toArray())
            .toList();
    LabelTree tree = new LabelTree(parents.toArray());
    List<List<Position>> inputs =
        sentences.stream().map(sentence -> positions(tree, sentence)).toList();
    return new Problem(tree, inputs, gold);
  }

  /** Adds a path to the tree being built, and returns the new number of its last node. */
  private static int number(List<Integer> path, Map<Integer, Integer> numbers, IntList parents) {
    int parent = LabelTree.TOP;
    for (int node : path) {
      if (numbers.putIfAbsent(node, parents.size()) == null) {
        parents.add(parent);
      }
      parent = numbers.getOrDefault(node, parent);
    }
    return parent;
  }

  private static List<Position> positions(LabelTree tree, PlainSentence sentence) {
    long[] words = Hashes.lower(sentence.words());
    return IntStream.range(0, words.length)
        .<Position>mapToObj(
            i ->
                new Word(
                    tree,
                    new Features(0)
                        .put(1, words[i])
                        .put(2, Hashes.of(sentence.anyTag(i)))
                        .put(3, i == 0 ? 0 : words[i - 1])
                        .put(4, i + 1 == words.length ? 0 : words[i + 1])))
        .toList();
  }
}
