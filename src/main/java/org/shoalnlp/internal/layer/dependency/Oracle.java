package org.shoalnlp.internal.layer.dependency;

import org.shoalnlp.internal.text.Arcs;

/**
 * Says what each move costs in any state, so that the parser can learn to go on well after a
 * mistake. The cost is the number of right arcs that the move puts out of reach.
 */
final class Oracle {
  /** By word, with {@link Arcs#ROOT} for the root. */
  private final int[] heads;

  /** The heads must form a tree without crossing arcs. */
  Oracle(int[] heads) {
    this.heads = heads;
  }

  int head(int word) {
    return heads[word];
  }

  /** The move must be legal. */
  int cost(ParseState state, int move) {
    return move == Move.SHIFT ? costOfShift(state) : costOfArc(state, move);
  }

  private int costOfShift(ParseState state) {
    int word = state.next();
    // Only the bottom of the stack can become the root.
    int cost = heads[word] == Arcs.ROOT && state.depth() > 0 ? 1 : 0;
    for (int place = 0; place < state.depth(); place++) {
      int other = state.stack(place);
      cost += heads[other] == word || (place > 0 && heads[word] == other) ? 1 : 0;
    }
    return cost;
  }

  private int costOfArc(ParseState state, int move) {
    int word = state.stack(0);
    int head = heads[word];
    boolean reachable =
        head == Arcs.ROOT ? state.depth() == 1 : head >= state.next() || head == state.stack(1);
    int cost = reachable && head != state.headAfter(move) ? 1 : 0;
    for (int other = state.next(); other < heads.length; other++) {
      cost += heads[other] == word ? 1 : 0;
    }
    return cost;
  }
}
