package org.shoalnlp.internal.layer.dependency;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shoalnlp.internal.text.Arcs;

class OracleTest {
  private final Random random = new Random(1);

  /** Any tree, crossing arcs included: each word in a random order hangs on an earlier one. */
  private int[] randomTree(int size) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(order, random);
    int[] heads = new int[size];
    for (int i = 0; i < size; i++) {
      heads[order.get(i)] = i == 0 ? Arcs.ROOT : order.get(random.nextInt(i));
    }
    return heads;
  }

  private static ParseState after(int size, List<Integer> moves) {
    ParseState state = new ParseState(size);
    for (int move : moves) {
      if (move == Move.SHIFT) {
        state.shift();
      } else {
        state.attach(move, 0, false);
      }
    }
    return state;
  }

  private static int[] legal(ParseState state) {
    return IntStream.range(0, Move.COUNT).filter(state::allows).toArray();
  }

  private static List<Integer> plus(List<Integer> moves, int move) {
    return Stream.concat(moves.stream(), Stream.of(move)).toList();
  }

  private static int[] heads(ParseState state) {
    return Arrays.stream(state.heads, 0, state.size)
        .map(head -> head == state.size ? Arcs.ROOT : head)
        .toArray();
  }

  /** The most right heads that any way of going on can get. */
  private static int mostRight(int[] gold, List<Integer> moves) {
    ParseState state = after(gold.length, moves);
    if (state.isFinal()) {
      int[] found = heads(state);
      return (int)
          IntStream.range(0, gold.length).filter(word -> found[word] == gold[word]).count();
    }
    return Arrays.stream(legal(state))
        .map(move -> mostRight(gold, plus(moves, move)))
        .max()
        .orElseThrow();
  }

  @Test
  void aMoveCostsTheArcsThatBruteForceCanNoLongerGet() {
    for (int trial = 0; trial < 300; trial++) {
      int[] gold = Trees.projective(randomTree(1 + random.nextInt(6)));
      assertThat(mostRight(gold, List.of())).isEqualTo(gold.length);
      List<Integer> moves = List.of();
      for (ParseState state = after(gold.length, moves);
          !state.isFinal();
          state = after(gold.length, moves)) {
        int[] legal = legal(state);
        int before = mostRight(gold, moves);
        for (int move : legal) {
          assertThat(new Oracle(gold).cost(state, move))
              .as("move %d after %s towards %s", move, moves, Arrays.toString(gold))
              .isEqualTo(before - mostRight(gold, plus(moves, move)));
        }
        assertThat(state.forcedMove()).isEqualTo(legal.length == 1 ? legal[0] : -1);
        moves = plus(moves, legal[random.nextInt(legal.length)]);
      }
      assertThat(Trees.isTree(heads(after(gold.length, moves)))).isTrue();
    }
  }

  private static boolean hasCrossingArcs(int[] heads) {
    for (int one = 0; one < heads.length; one++) {
      for (int other = 0; other < heads.length; other++) {
        int begin = Math.min(other, heads[other]);
        int end = Math.max(one, heads[one]);
        if (Math.min(one, heads[one]) < begin
            && begin < end
            && end < Math.max(other, heads[other])) {
          return true;
        }
      }
    }
    return false;
  }

  @Test
  void liftingChangesOnlyATreeWithCrossingArcsAndLeavesNone() {
    for (int trial = 0; trial < 500; trial++) {
      int[] tree = randomTree(1 + random.nextInt(12));
      int[] lifted = Trees.projective(tree);
      assertThat(Trees.isTree(lifted)).isTrue();
      assertThat(hasCrossingArcs(lifted)).isFalse();
      assertThat(Arrays.equals(lifted, tree)).isEqualTo(!hasCrossingArcs(tree));
    }
  }

  @Test
  void aTreeHasOneRootNoCycleAndAHeadForEveryWord() {
    assertThat(Trees.isTree(new int[] {1, Arcs.ROOT, 1})).isTrue();
    assertThat(Trees.isTree(new int[] {Arcs.ROOT, Arcs.ROOT, 1})).isFalse();
    assertThat(Trees.isTree(new int[] {Arcs.ROOT, 2, 1})).isFalse();
    assertThat(Trees.isTree(new int[] {Arcs.ROOT, Arcs.NONE, 0})).isFalse();
  }
}
