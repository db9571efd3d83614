package org.shoalnlp.internal.layer.dependency;

import java.util.Arrays;

/**
 * A sentence in the middle of being parsed. Any legal moves lead to one tree, in two moves a word:
 * the word that is left on the stack at the end is the root. The number of words stands for no
 * word.
 */
final class ParseState {
  final int size;

  /** By word. The root has none. */
  final int[] heads;

  /** By word, the number of its relation plus 1, or 0. */
  final int[] relations;

  /** By word, its outermost dependents on either side, and the ones next to those. */
  final int[] leftmost;

  final int[] secondLeft;
  final int[] rightmost;
  final int[] secondRight;

  /** By word, a bit for each relation among its dependents on either side. */
  final long[] leftRelations;

  final long[] rightRelations;

  /** By word, the first word of its subtree. */
  final int[] edges;

  /** By word, the adposition or conjunction that depends on it, which says how it can attach. */
  final int[] markers;

  private final int[] stack;
  private int depth;
  private int next;

  ParseState(int size) {
    this.size = size;
    heads = none();
    leftmost = none();
    secondLeft = none();
    rightmost = none();
    secondRight = none();
    markers = none();
    relations = new int[size + 1];
    leftRelations = new long[size + 1];
    rightRelations = new long[size + 1];
    edges = new int[size + 1];
    Arrays.setAll(edges, word -> word);
    stack = new int[size];
  }

  private int[] none() {
    int[] words = new int[size + 1];
    Arrays.fill(words, size);
    return words;
  }

  /** The word at a place on the stack, counted from its top. */
  int stack(int place) {
    return place < depth ? stack[depth - 1 - place] : size;
  }

  int depth() {
    return depth;
  }

  /** The first word that has not been on the stack. */
  int next() {
    return next;
  }

  boolean isFinal() {
    return next == size && depth <= 1;
  }

  boolean allows(int move) {
    return switch (move) {
      case Move.LEFT -> depth > 0 && next < size;
      case Move.RIGHT -> depth > 1;
      default -> next < size;
    };
  }

  /** The only legal move, or -1 if there is a choice. */
  int forcedMove() {
    return depth == 0 ? Move.SHIFT : next == size ? Move.RIGHT : -1;
  }

  /** The head that a move would give the top of the stack. */
  int headAfter(int move) {
    return move == Move.LEFT ? next : stack(1);
  }

  void shift() {
    stack[depth++] = next++;
  }

  /** Makes the move {@link Move#LEFT} or {@link Move#RIGHT}. */
  void attach(int move, int relation, boolean marks) {
    int head = headAfter(move);
    int word = stack[--depth];
    heads[word] = head;
    relations[word] = relation + 1;
    // With more than 64 relations some share a bit, which does little harm.
    if (move == Move.LEFT) {
      secondLeft[head] = leftmost[head];
      leftmost[head] = word;
      leftRelations[head] |= 1L << relation;
      edges[head] = edges[word];
    } else {
      secondRight[head] = rightmost[head];
      rightmost[head] = word;
      rightRelations[head] |= 1L << relation;
    }
    if (marks) {
      markers[head] = word;
    }
  }
}
