package org.shoalnlp.internal.layer.dependency;

import org.shoalnlp.internal.layer.pos.TaggedWords;
import org.shoalnlp.internal.learn.linear.FeatureSet;
import org.shoalnlp.internal.learn.linear.Features;

/** What the parser looks at to pick a move. */
final class MoveFeatures {
  /**
   * S0, S1 and S2 are the top of the stack, and B0 to B3 the next words. W is a word, T its tag, K
   * its {@link Clues#kind kind} and F its features. HEAD is the likely head of the coming phrase.
   * Model files name these, so none may change its meaning.
   */
  enum Value {
    S0W,
    S0T,
    S0K,
    S0F,
    S0_LOOK,
    S0_MARKER,
    S0_LEFTS,
    S0_LEFT,
    S0_RIGHTS,
    S0_RIGHT,
    S1W,
    S1T,
    S1K,
    S1F,
    S1_LOOK,
    S1_MARKER,
    S1_LEFTS,
    S1_LEFT,
    S1_RIGHTS,
    S1_RIGHT,
    B0W,
    B0T,
    B0K,
    B0F,
    B0_LOOK,
    B0_MARKER,
    B0_LEFTS,
    B0_LEFT,
    S0_LEFT2,
    S0_RIGHT2,
    B0_LEFT2,
    S0_FIRST,
    S1_FIRST,
    B0_FIRST,
    S0_LAST,
    S0_BEFORE,
    S2W,
    S2T,
    S2K,
    B1W,
    B1T,
    B1K,
    B2W,
    B2T,
    B3T,
    HEAD_W,
    HEAD_T,
    HEAD_K,
    AFTER_HEAD,
    LANDMARK,
    NEXT_VERB,
    GAP0,
    GAP1,
    MARKS0,
    MARKS1,
    DEPTH,
    AGREE0,
    AGREE1,
    AGREE_HEAD
  }

  private static final int VALUES = Value.values().length;

  private static final String OF_TAGS =
      """
      1:s0w+s0t 2:s0t 3:s1w+s1t 4:b0w+b0t 5:b1w+b1t 6:s0_look+s0t 7:b0_look+b0t
      8:s0t+b0t 9:s0w+b0t 10:s0t+b0w 11:s0w+b0w 12:s1t+s0t 13:s1w+s0t 14:s1t+s0w 15:s1w+s0w
      16:s0_look+b0t 17:s0t+b0_look
      18:s1t+s0t+b0t 19:s1t+s0t+b0w 20:s1t+s0w+b0t 21:s1w+s0t+b0t 22:s0t+b0t+b1t
      23:s0t+b0w+b1t 24:s0t+b0t+b1w 25:s0w+b0t+b1t 26:b0w+b1w 27:s0k+b0k+b1k+b2t
      28:s2t+s1t+s0t 29:s2k+s1k+s0k+b0k 30:s1k+s0k+b0k+b1k 31:b0t+b1t+b2t+b3t 32:s0k+b0t+b2w
      33:s0t+b0t+gap0 34:s1t+s0t+gap1 35:s0w+gap0 36:s0k+b0k+marks0+b0_lefts
      37:s1k+s0k+marks1+s0_lefts 38:depth+s0k+b0k+s0_lefts
      39:s0t+s0_lefts+b0t 40:s0t+b0t+b0_lefts 41:s0k+s0_lefts+b0k+b0_lefts
      42:s1k+s1_lefts+s0k+s0_lefts 43:s1t+s1_rights+s0t 44:s0t+s0_rights+b0t
      45:s1w+s1_rights+s0_lefts 46:s0w+s0_rights+b0k
      47:s0t+s0_left+s0_left2 48:s0t+s0_right+s0_right2 49:s0k+b0t+b0_left+b0_left2
      50:s1k+s1_right+s0k+s0_left 51:s0k+s0_right+b0k+b0_left 52:s1k+s1_left+s0k+b0t
      53:s1w+s0_marker 54:s1t+s0_marker+s0t 55:s0_marker+s0w+s1k 56:s0_marker+s0k+b0w
      57:s0_marker+s0t+b0t+b0_lefts 58:s0w+b0_marker+b0k 59:s1_marker+s0_marker+b0t
      60:s1k+s0k+s0_marker+b0t
      61:s0_first+s0k+b0w 62:s1_first+s1k+s0k+b0w 63:s0k+b0_first+b0t 64:s0_last+s0k+b0t
      65:s0_before+s0_first+s0k
      66:s0t+b0w+head_t 67:s0k+b0w+head_w 68:s0w+b0w+head_k 69:s1t+s0t+b0t+head_t
      70:s1w+b0w+s0k 71:s0w+head_w 72:s0_look+head_t+b0t 73:s0k+b0t+head_t+after_head
      74:s0k+b0t+landmark+s1k 75:s0k+s0_lefts+b0t+next_verb 76:s1k+s0k+b0w+b1w
      77:s2w+s1k+s0_marker 78:s2k+s1_lefts+s0_lefts+b0k
      """;

  private static final String OF_INFLECTION =
      """
      201:s0f+s0k 202:b0f+b0k 203:s0f+s0k+b0k 204:s0k+b0f+b0k 205:s1f+s1k+s0k 206:s1k+s0f+s0k
      207:s0f+b0f 208:s1f+s0f 209:s0k+b0k+agree0 210:s1k+s0k+agree1
      211:s0k+b0k+gap0 212:s1k+s0k+gap1 213:s1w+s0k 214:s0k+b0w 215:s0w+b0k 216:s1k+s0k+b0k
      217:s0k+b0t+head_k+agree_head
      """;

  private MoveFeatures() {}

  static FeatureSet<Value> current(boolean inflected) {
    return new FeatureSet<>(Value.class, OF_TAGS + (inflected ? OF_INFLECTION : ""));
  }

  /** The state must have a choice of moves. */
  static Features of(FeatureSet<Value> set, ParseState state, Clues clues) {
    TaggedWords words = clues.words;
    int s0 = state.stack(0);
    int s1 = state.stack(1);
    int s2 = state.stack(2);
    int b0 = state.next();
    int b1 = b0 + 1;
    int b2 = words.at(b0 + 2);
    int head = clues.nextHeads[b0];
    return set.of(
        0,
        new FeatureSet.Values<Value>(VALUES)
            .set(Value.S0W, words.word(s0))
            .set(Value.S0T, words.tag(s0))
            .set(Value.S0K, clues.kind(s0))
            .set(Value.S0F, clues.bundle(s0))
            .set(Value.S0_LOOK, clues.looks[s0])
            .set(Value.S0_MARKER, words.word(state.markers[s0]))
            .set(Value.S0_LEFTS, state.leftRelations[s0])
            .set(Value.S0_LEFT, dependent(state, words, state.leftmost[s0]))
            .set(Value.S0_RIGHTS, state.rightRelations[s0])
            .set(Value.S0_RIGHT, dependent(state, words, state.rightmost[s0]))
            .set(Value.S1W, words.word(s1))
            .set(Value.S1T, words.tag(s1))
            .set(Value.S1K, clues.kind(s1))
            .set(Value.S1F, clues.bundle(s1))
            .set(Value.S1_LOOK, clues.looks[s1])
            .set(Value.S1_MARKER, words.word(state.markers[s1]))
            .set(Value.S1_LEFTS, state.leftRelations[s1])
            .set(Value.S1_LEFT, dependent(state, words, state.leftmost[s1]))
            .set(Value.S1_RIGHTS, state.rightRelations[s1])
            .set(Value.S1_RIGHT, dependent(state, words, state.rightmost[s1]))
            .set(Value.B0W, words.word(b0))
            .set(Value.B0T, words.tag(b0))
            .set(Value.B0K, clues.kind(b0))
            .set(Value.B0F, clues.bundle(b0))
            .set(Value.B0_LOOK, clues.looks[b0])
            .set(Value.B0_MARKER, words.word(state.markers[b0]))
            .set(Value.B0_LEFTS, state.leftRelations[b0])
            .set(Value.B0_LEFT, dependent(state, words, state.leftmost[b0]))
            .set(Value.S0_LEFT2, dependent(state, words, state.secondLeft[s0]))
            .set(Value.S0_RIGHT2, dependent(state, words, state.secondRight[s0]))
            .set(Value.B0_LEFT2, dependent(state, words, state.secondLeft[b0]))
            .set(Value.S0_FIRST, words.word(state.edges[s0]))
            .set(Value.S1_FIRST, words.word(state.edges[s1]))
            .set(Value.B0_FIRST, words.word(state.edges[b0]))
            .set(Value.S0_LAST, words.word(state.edges[b0] - 1))
            .set(Value.S0_BEFORE, words.tag(words.at(state.edges[s0] - 1)))
            .set(Value.S2W, words.word(s2))
            .set(Value.S2T, words.tag(s2))
            .set(Value.S2K, clues.kind(s2))
            .set(Value.B1W, words.word(b1))
            .set(Value.B1T, words.tag(b1))
            .set(Value.B1K, clues.kind(b1))
            .set(Value.B2W, words.word(b2))
            .set(Value.B2T, words.tag(b2))
            .set(Value.B3T, words.tag(words.at(b0 + 3)))
            .set(Value.HEAD_W, words.word(head))
            .set(Value.HEAD_T, words.tag(head))
            .set(Value.HEAD_K, clues.kind(head))
            .set(Value.AFTER_HEAD, words.tag(words.at(head + 1)))
            .set(Value.LANDMARK, words.tag(clues.landmarks[b0]))
            .set(Value.NEXT_VERB, words.tag(clues.nextVerbs[b0]))
            .set(Value.GAP0, Features.bucket(b0 - s0))
            .set(Value.GAP1, s1 == state.size ? 0 : Features.bucket(s0 - s1))
            .set(Value.MARKS0, Math.min(2, clues.marks[b0] - clues.marks[s0 + 1]))
            .set(
                Value.MARKS1,
                s1 == state.size ? 0 : Math.min(2, clues.marks[s0] - clues.marks[s1 + 1]))
            .set(Value.DEPTH, Math.min(4, state.depth()))
            .set(Value.AGREE0, clues.agreement(s0, b0))
            .set(Value.AGREE1, clues.agreement(s1, s0))
            .set(Value.AGREE_HEAD, clues.agreement(s0, head)));
  }

  private static long dependent(ParseState state, TaggedWords words, int word) {
    return words.tag(word) + state.relations[word];
  }
}
