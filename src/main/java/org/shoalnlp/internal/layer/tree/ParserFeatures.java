package org.shoalnlp.internal.layer.tree;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.learn.linear.FeatureSet;
import org.shoalnlp.internal.learn.linear.Features;
import org.shoalnlp.internal.primitive.Hashes;

/** The features of a state of the parser. */
final class ParserFeatures {
  /** "The node" is the one just finished, and "the phrase" is the innermost open one. */
  enum Value {
    /** The node's label, head word, head tag, and the ending and case of its head. */
    KIND,
    HEAD,
    HEAD_TAG,
    HEAD_LOOK,
    /** The node's first and last child, and how many it has. */
    INSIDE,
    /** The node's words and tags at its edges, its length, and the word before it. */
    FIRST_WORD,
    FIRST_TAG,
    LAST_WORD,
    LAST_TAG,
    LENGTH,
    WORD_BEFORE,
    /** The phrase's label; that with its latest child; and that with the node. */
    OPEN,
    TOP,
    BOTH,
    /** The telling kinds of child that the phrase has, and the child before its latest. */
    SEEN,
    EARLIER,
    /** The head word of the phrase's latest child, and the head word and tag of its first. */
    TOP_HEAD,
    OPENER_HEAD,
    OPENER_TAG,
    /** The next two phrases outward, each with its latest child. */
    SECOND,
    THIRD,
    /** Of the next phrase outward: the head of its first child, and its telling children. */
    OUTER_HEAD,
    OUTER_SEEN,
    /** The labels of the five innermost phrases, and the word before the innermost. */
    SPINE,
    BEFORE_OPEN,
    /** The first word of the innermost open subordinate clause, and how many phrases out it is. */
    SUBORDINATOR,
    /** Whether the node, the phrase or neither began before a quotation that is still open. */
    QUOTATION,
    /**
     * Of the words that are not yet read: the next two or three landmarks, and how many finite
     * verbs.
     */
    LANDMARKS2,
    LANDMARKS3,
    FINITE_AHEAD,
    /** The words that are not yet read. */
    TAG0,
    TAG1,
    TAG2,
    WORD0,
    WORD1,
    LOOK0,
    VERB_AHEAD
  }

  /** Files of format version 1 were trained with this list and do not store it, so it is fixed. */
  static final FeatureSet<Value> FORMAT_1 =
      new FeatureSet<>(
          Value.class,
          """
          1:kind 2:kind+head 3:kind+head_tag+top 4:kind+inside 5:both 6:both+inside 7:kind+head_look

          8:kind+tag0 9:kind+word0 10:kind+tag0+tag1 11:kind+tag0+tag1+tag2 12:kind+word0+tag1
          13:kind+tag0+word1 14:kind+look0

          15:both+tag0 16:both+word0 17:both+tag0+tag1 18:both+head 19:both+top_head
          20:both+opener_head 21:both+opener_tag+head_tag 22:both+seen+tag0

          23:kind+head+tag0 24:kind+head+word0 25:kind+head+top_head 26:kind+open+opener_head+word0
          27:kind+open+opener_head+tag0 28:both+head+tag0

          29:both+second 30:both+second+tag0 31:both+second+word0 32:both+second+third+tag0
          33:both+outer_head 34:kind+outer_head+word0 35:both+second+outer_seen+opener_tag

          36:both+earlier+tag0 37:kind+first_word+open 38:kind+last_word+tag0
          39:kind+first_tag+last_tag+tag0 40:kind+length+tag0+open 41:kind+inside+tag0+open
          42:kind+word_before+first_tag

          43:both+tag0+verb_ahead 44:kind+word0+verb_ahead+seen 45:kind+word0+word1
          46:kind+head_tag+word0+tag1
          """);

  static final FeatureSet<Value> CURRENT =
      new FeatureSet<>(
          Value.class,
          """
          2:kind+head 3:kind+head_tag+top 5:both 6:both+inside 7:kind+head_look 8:kind+tag0 9:kind+word0
          11:kind+tag0+tag1+tag2 12:kind+word0+tag1 13:kind+tag0+word1 14:kind+look0 15:both+tag0
          16:both+word0 17:both+tag0+tag1 18:both+head 19:both+top_head 20:both+opener_head
          21:both+opener_tag+head_tag 22:both+seen+tag0 23:kind+head+tag0 24:kind+head+word0
          26:kind+open+opener_head+word0 27:kind+open+opener_head+tag0 30:both+second+tag0
          31:both+second+word0 32:both+second+third+tag0 33:both+outer_head 34:kind+outer_head+word0
          35:both+second+outer_seen+opener_tag 36:both+earlier+tag0 37:kind+first_word+open
          38:kind+last_word+tag0 39:kind+first_tag+last_tag+tag0 40:kind+length+tag0+open
          41:kind+inside+tag0+open 42:kind+word_before+first_tag 44:kind+word0+verb_ahead+seen
          45:kind+word0+word1 47:both+landmarks2+tag0 48:kind+landmarks3+open
          49:kind+spine+tag0+finite_ahead 50:kind+subordinator+landmarks2 51:kind+subordinator+word0+open
          52:kind+quotation+tag0+tag1 53:both+before_open+tag0 54:kind+head_tag+landmarks2+opener_tag
          55:kind+word_before+landmarks2+finite_ahead 56:kind+spine+landmarks2
          """);

  private static final int SPINE_LENGTH = 5;
  private static final int FURTHEST = 10;
  private static final long SBAR = Hashes.of("SBAR");
  private static final int VALUES = Value.values().length;

  private ParserFeatures() {}

  /** Room for the values of one state after another. */
  static FeatureSet.Values<Value> values() {
    return new FeatureSet.Values<>(VALUES);
  }

  static Features of(
      FeatureSet<Value> set, ParserState state, Words words, FeatureSet.Values<Value> values) {
    describeNode(state.last(), words, values);
    describePhrases(state.open(), state.last(), words, values);
    describeSpine(state.open(), words, values);
    int next = state.next();
    Node opener = state.open().first();
    int quote = words.outlook.openQuote(next);
    values
        .set(
            Value.QUOTATION,
            quote < 0
                ? 0
                : state.last().begin <= quote
                    ? 1
                    : state.last().begin == quote + 1
                        ? 2
                        : opener != null && opener.begin <= quote ? 3 : 4)
        .set(Value.BEFORE_OPEN, opener == null ? 1 : words.word(opener.begin - 1))
        .set(Value.LANDMARKS2, words.outlook.landmarks(next, 2))
        .set(Value.LANDMARKS3, words.outlook.landmarks(next, 3))
        .set(Value.FINITE_AHEAD, words.outlook.finiteVerbs(next))
        .set(Value.TAG0, words.tag(next))
        .set(Value.TAG1, words.tag(next + 1))
        .set(Value.TAG2, words.tag(next + 2))
        .set(Value.WORD0, words.word(next))
        .set(Value.WORD1, words.word(next + 1))
        .set(Value.LOOK0, words.look(next))
        .set(Value.VERB_AHEAD, words.verbAhead(next));
    return set.of(0, values);
  }

  /** What settles many an action: the node, the two phrases around it, and the next two tags. */
  static long broadSituation(ParserState state, Words words) {
    ParserState.Open open = state.open();
    return Hashes.mix(
        Hashes.mix(
            state.last().kind, withChild(open), requireNonNullElse(open.outer(), open).kind()),
        words.tag(state.next()),
        words.tag(state.next() + 1));
  }

  /** The same with the node's head word, and less around it. */
  static long narrowSituation(ParserState state, Words words) {
    Node node = state.last();
    return Hashes.mix(
        Hashes.mix(node.kind, withChild(state.open()), words.word(node.head)),
        words.tag(state.next()),
        1);
  }

  private static void describeNode(Node node, Words words, FeatureSet.Values<Value> values) {
    int children = node.children.size();
    values
        .set(Value.KIND, node.kind)
        .set(Value.HEAD, words.word(node.head))
        .set(Value.HEAD_TAG, words.tag(node.head))
        .set(Value.HEAD_LOOK, words.look(node.head))
        .set(
            Value.INSIDE,
            Hashes.mix(
                Node.kindOf(node.child(0)),
                Node.kindOf(node.child(children - 1)),
                Math.min(3, children)))
        .set(Value.FIRST_WORD, words.word(node.begin))
        .set(Value.FIRST_TAG, words.tag(node.begin))
        .set(Value.LAST_WORD, words.word(node.end - 1))
        .set(Value.LAST_TAG, words.tag(node.end - 1))
        .set(Value.LENGTH, Features.bucket(node.end - node.begin))
        .set(Value.WORD_BEFORE, words.word(node.begin - 1));
  }

  private static void describePhrases(
      ParserState.Open open, Node node, Words words, FeatureSet.Values<Value> values) {
    ParserState.Open outer = requireNonNullElse(open.outer(), open);
    ParserState.Open earlier = open.earlier();
    ParserState.Open third = outer.outer();
    Node opener = open.first();
    long top = withChild(open);
    values
        .set(Value.OPEN, open.kind())
        .set(Value.TOP, top)
        .set(Value.BOTH, Hashes.mix(node.kind, top))
        .set(Value.SEEN, open.seen())
        .set(Value.EARLIER, Node.kindOf(earlier == null ? null : earlier.child()))
        .set(Value.TOP_HEAD, head(open.child(), words))
        .set(Value.OPENER_HEAD, head(opener, words))
        .set(Value.OPENER_TAG, opener == null ? 0 : words.tag(opener.head))
        .set(Value.SECOND, withChild(outer))
        .set(Value.THIRD, third == null ? 0 : withChild(third))
        .set(Value.OUTER_HEAD, head(outer.first(), words))
        .set(Value.OUTER_SEEN, outer.seen());
  }

  private static void describeSpine(
      ParserState.Open innermost, Words words, FeatureSet.Values<Value> values) {
    long spine = 0;
    long subordinator = 0;
    int depth = 0;
    for (ParserState.Open open = innermost;
        open != null && depth < FURTHEST;
        open = open.outer(), depth++) {
      spine = depth < SPINE_LENGTH ? 31 * spine + open.kind() : spine;
      Node opener = open.first();
      if (subordinator == 0 && open.kind() == SBAR && opener != null) {
        subordinator = words.word(opener.begin) + Math.min(depth, 3);
      }
    }
    values.set(Value.SPINE, spine).set(Value.SUBORDINATOR, subordinator);
  }

  private static long withChild(ParserState.Open phrase) {
    return Hashes.mix(phrase.kind(), Node.kindOf(phrase.child()));
  }

  private static long head(@Nullable Node node, Words words) {
    return node == null ? 0 : words.word(node.head);
  }
}
