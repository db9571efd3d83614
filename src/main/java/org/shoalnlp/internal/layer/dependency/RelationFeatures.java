package org.shoalnlp.internal.layer.dependency;

import org.shoalnlp.internal.layer.pos.TaggedWords;
import org.shoalnlp.internal.learn.linear.FeatureSet;
import org.shoalnlp.internal.learn.linear.Features;

/** What the parser looks at to name an arc that it has decided on. */
final class RelationFeatures {
  /**
   * D is the dependent and H the head, with the letters of {@link MoveFeatures.Value}. The
   * dependent's tag and kind also say on which side it stands. Model files name these.
   */
  enum Value {
    GAP,
    DW,
    DT,
    DK,
    DF,
    D_LOOK,
    D_MARKER,
    D_FIRST,
    D_LEFTS,
    D_RIGHTS,
    HW,
    HT,
    HK,
    HF,
    H_LOOK,
    H_LEFTS,
    H_RIGHTS,
    BEFORE,
    NEXT_W,
    NEXT_T,
    BENEATH,
    AGREE
  }

  private static final int VALUES = Value.values().length;

  private static final String OF_TAGS =
      """
      1:dt 2:dw+dk 3:dt+ht 4:dw+hk+dk 5:hw+dk 6:dw+hw 7:dk+d_look 8:dk+h_look 9:dk+hk+gap
      10:dk+hk+d_lefts 11:dk+d_rights 12:dk+hk+d_marker 13:hw+d_marker 14:dw+d_marker
      15:dk+hk+d_first 16:dk+ht+h_lefts 17:dk+hk+h_rights 18:hw+dk+d_lefts
      19:dk+hk+before 20:dk+hk+next_t 21:dk+next_w 22:dt+hk+beneath 23:hw+dk+next_t
      """;

  private static final String OF_INFLECTION =
      """
      101:dk+df 102:dk+hk+hf 103:dk+hk+agree+h_lefts
      """;

  private RelationFeatures() {}

  static FeatureSet<Value> current(boolean inflected) {
    return new FeatureSet<>(Value.class, OF_TAGS + (inflected ? OF_INFLECTION : ""));
  }

  /** For the arc that a move is about to make. */
  static Features of(FeatureSet<Value> set, ParseState state, int move, Clues clues) {
    TaggedWords words = clues.words;
    int word = state.stack(0);
    int head = state.headAfter(move);
    long side = move == Move.LEFT ? -1 : 1;
    int next = move == Move.LEFT ? head + 1 : state.next();
    return set.of(
        0,
        new FeatureSet.Values<Value>(VALUES)
            .set(Value.GAP, side * Features.bucket(Math.abs(head - word)))
            .set(Value.DW, words.word(word))
            .set(Value.DT, words.tag(word) + side)
            .set(Value.DK, clues.kind(word) + side)
            .set(Value.DF, clues.bundle(word))
            .set(Value.D_LOOK, clues.looks[word])
            .set(Value.D_MARKER, words.word(state.markers[word]))
            .set(Value.D_FIRST, words.word(state.edges[word]))
            .set(Value.D_LEFTS, state.leftRelations[word])
            .set(Value.D_RIGHTS, state.rightRelations[word])
            .set(Value.HW, words.word(head))
            .set(Value.HT, words.tag(head))
            .set(Value.HK, clues.kind(head))
            .set(Value.HF, clues.bundle(head))
            .set(Value.H_LOOK, clues.looks[head])
            .set(Value.H_LEFTS, state.leftRelations[head])
            .set(Value.H_RIGHTS, state.rightRelations[head])
            .set(Value.BEFORE, words.tag(words.at(state.edges[word] - 1)))
            .set(Value.NEXT_W, words.word(next))
            .set(Value.NEXT_T, words.tag(next))
            .set(Value.BENEATH, words.tag(state.stack(move == Move.LEFT ? 1 : 2)))
            .set(Value.AGREE, clues.agreement(head, word)));
  }
}
