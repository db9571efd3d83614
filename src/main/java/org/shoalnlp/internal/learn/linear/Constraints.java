package org.shoalnlp.internal.learn.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.shoalnlp.internal.primitive.Limits;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;

/** Which label may follow which. One more label, numbered last, stands for both ends. */
final class Constraints {
  private final int labels;
  private final boolean[] legal;
  private final int[][] successors;
  private final int[][] groups;

  /** Takes a square matrix, by previous label and then next label. */
  Constraints(int labels, boolean[] legal) {
    this.labels = labels;
    this.legal = legal;
    successors = new int[labels + 1][];
    Map<String, List<Integer>> alike = new LinkedHashMap<>();
    for (int label = 0; label <= labels; label++) {
      int from = label;
      successors[label] = IntStream.range(0, labels).filter(to -> allows(from, to)).toArray();
      if (label < labels) {
        alike
            .computeIfAbsent(Arrays.toString(successors[label]), key -> new ArrayList<>())
            .add(label);
      }
    }
    groups =
        alike.values().stream()
            .map(group -> group.stream().mapToInt(i -> i).toArray())
            .toArray(int[][]::new);
  }

  static Constraints of(
      List<String> names, String boundary, BiPredicate<String, String> mayFollow) {
    List<String> all = new ArrayList<>(names);
    all.add(boundary);
    boolean[] legal = new boolean[all.size() * all.size()];
    for (int i = 0; i < legal.length; i++) {
      legal[i] = mayFollow.test(all.get(i / all.size()), all.get(i % all.size()));
    }
    return new Constraints(names.size(), legal);
  }

  /** The number of labels, which is also the number of the boundary. */
  int labels() {
    return labels;
  }

  /** The place of a transition in a matrix of {@link #transitions()} entries. */
  int transition(int from, int to) {
    return from * (labels + 1) + to;
  }

  int transitions() {
    return legal.length;
  }

  boolean allows(int from, int to) {
    return legal[transition(from, to)];
  }

  int[] successors(int label) {
    return successors[label];
  }

  /** The labels, grouped by having the same successors. */
  int[][] groups() {
    return groups;
  }

  void write(ModelOutput out) {
    for (boolean allowed : legal) {
      out.flag(allowed);
    }
  }

  static Constraints read(ModelInput in, int labels) {
    in.require(labels > 0 && labels <= Limits.LABELS);
    boolean[] legal = new boolean[(labels + 1) * (labels + 1)];
    for (int i = 0; i < legal.length; i++) {
      legal[i] = in.flag();
    }
    return new Constraints(labels, legal);
  }
}
