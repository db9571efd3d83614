package org.shoalnlp.internal.layer.role;

import org.shoalnlp.internal.learn.linear.FeatureSet;

/** What the features of a candidate argument can look at. */
enum ArgumentValue {
  /** Of the predicate. Its class is WordNet's category, and its look is its ending and case. */
  LEMMA,
  ROLESET,
  VERB_CLASS,
  VERB_TAG,
  VERB_LOOK,
  VOICE,
  SUBCATEGORIZATION,
  /** The candidate's label with its side of the predicate, and that with its preposition. */
  KIND,
  MARKED,
  SIDE,
  /** The labels from the predicate up to the candidate, and the same with runs collapsed. */
  PATH,
  SHORT_PATH,
  /** The kind with the two labels where it hangs; that with what the way up has passed. */
  LOCAL,
  STATE,
  PASSED,
  /** How far up it hangs, and whether past a subject; that with its marked kind and the voice. */
  REACH,
  ROLE,
  /** Its head word, and the word that it is about: the object of a preposition, say. */
  HEAD,
  HEAD_LOOK,
  CONTENT,
  CONTENT_TAG,
  CONTENT_CLASS,
  /** Its edges, its first few children, and its length. */
  FIRST_WORD,
  SECOND_WORD,
  LAST_WORD,
  FIRST_TAG,
  LAST_TAG,
  INSIDE,
  LENGTH,
  /** What stands beside it. */
  LEFT,
  RIGHT,
  WORD_BEFORE,
  WORD_AFTER,
  /** From the predicate's branch to it: the siblings between, their number, and the words. */
  BETWEEN,
  APART,
  DISTANCE,
  /** The predicate's branch of the phrase from which it hangs. */
  VIA_HEAD,
  VIA_HEAD_TAG,
  VIA_FIRST_WORD,
  VIA_FIRST_TAG,
  /**
   * The word that governs it, the one that governs the predicate's clause, and the next label up.
   */
  GOVERNOR,
  CLAUSE_GOVERNOR,
  GRANDPARENT;

  static final int COUNT = values().length;

  /** Files of format version 1 were trained with this list and do not store it, so it is fixed. */
  static final FeatureSet<ArgumentValue> FORMAT_1 =
      new FeatureSet<>(
          ArgumentValue.class,
          """
          1:kind+reach 2:path 3:path+voice 4:short_path+voice 5:short_path+passed 6:state
          7:state+voice 8:state+apart

          9:short_path+head 10:state+head 11:head+kind 12:role 13:role+subcategorization
          14:marked+content 15:marked+content_class 16:role+content_class
          17:marked+content_tag+reach

          18:content+reach 19:kind+first_word+reach 20:kind+last_word
          21:first_word+second_word+reach 22:kind+first_tag+last_tag+reach 23:kind+head_look+reach
          24:kind+inside+reach

          25:state+left 26:state+right 27:local+left+right 28:local+word_before 29:local+word_after

          30:state+between 31:state+governor 32:state+via_head 33:state+via_head_tag+via_first_tag
          34:short_path+verb_tag+voice 35:state+via_first_word 36:state+grandparent
          37:short_path+between+apart 38:local+distance 39:marked+length+reach

          40:roleset+role 41:lemma+role 42:roleset+kind+reach 43:roleset+reach 44:roleset+role+apart
          45:lemma+head+side 46:lemma+content 47:lemma+short_path 48:lemma+role+content_class
          49:lemma+role+subcategorization

          50:verb_class+role 51:verb_class+role+content_class 52:verb_class+role+subcategorization
          53:verb_look+role 54:role+content_class+subcategorization 55:role+apart+subcategorization

          56:state+clause_governor 57:short_path+clause_governor+subcategorization
          58:state+content_class+voice
          """);

  static final FeatureSet<ArgumentValue> CURRENT = FORMAT_1;
}
