package org.shoalnlp.internal.layer.clause;

import org.shoalnlp.internal.learn.linear.FeatureSet;

/**
 * What the features of a whole clause can look at. Units are chunks and the words between them,
 * landmarks are the units that hint at clauses, and each clause inside counts as one of each.
 */
enum SpanValue {
  /** Nothing, for the bias. */
  NONE,
  /** How likely the filter takes a start and an end to be here, finely and coarsely. */
  START_LEVEL,
  END_LEVEL,
  ROUGH_START_LEVEL,
  ROUGH_END_LEVEL,
  /** How many clauses lie directly inside, and whether they share its start and end. */
  SHAPE,
  /** Its landmarks: the first twelve, and the first three. */
  PATTERN,
  SHORT_PATTERN,
  /** Its first two, three, four and fourteen units, its last three, and how many it has. */
  UNITS2,
  UNITS3,
  UNITS4,
  UNITS14,
  LAST,
  SECOND_LAST,
  THIRD_LAST,
  LENGTH,
  /** Its first word if that is a landmark, and else its first unit. */
  OPENING,
  /** How many verbs it has, its first verb, and the unit before that. */
  VERBS,
  VERB_HEAD,
  VERB_KIND,
  SUBJECT,
  /** The words and tags on both sides of its start and of its end. */
  WORD_BEFORE,
  FIRST_WORD,
  WORD_AFTER,
  TAG_BEFORE,
  FIRST_TAG,
  LAST_TAG,
  TAG_AFTER,
  /** The units outside it: one and two before, and one, two and three after. */
  BEFORE,
  BEFORE2,
  AFTER,
  AFTER2,
  AFTER3,
  /** The units on both sides of its start. */
  ACROSS_START,
  /** The nearest one, two and three landmarks outside it, on each side. */
  LEFT1,
  LEFT2,
  LEFT3,
  RIGHT1,
  RIGHT2,
  RIGHT3,
  /** The verbs to its left: how many are finite, and the nearest one. */
  LEFT_FINITE,
  LEFT_VERB_HEAD,
  LEFT_VERB_KIND,
  LEFT_VERB_DISTANCE,
  /** The same to its right. */
  RIGHT_FINITE,
  RIGHT_VERB_HEAD,
  RIGHT_VERB_KIND,
  RIGHT_VERB_DISTANCE,
  RIGHT_VERB_TAG,
  /** The tag of the first verb after its start. */
  FIRST_VERB_TAG;

  static final int COUNT = values().length;

  /** Files of format version 1 were trained with this list and do not store it, so it is fixed. */
  static final FeatureSet<SpanValue> FORMAT_1 =
      new FeatureSet<>(
          SpanValue.class,
          """
          1:none 2:start_level 3:end_level 4:start_level+shape 5:end_level+shape
          6:rough_start_level+rough_end_level+verbs

          7:pattern 8:pattern+opening 9:pattern+before 10:pattern+after 11:pattern+before+after
          12:pattern+word_before

          13:units14 14:units2+verbs 15:units3+before 16:units4 17:units2+first_word
          18:units2+word_before

          19:last+after 20:last+second_last+after 21:last+second_last+third_last 22:last+after2
          23:last+word_after+verbs

          24:verbs 25:verbs+shape 26:verbs+opening 27:verbs+before+opening
          28:verbs+shape+before+after 29:shape+opening 30:shape+word_before

          31:verb_head+shape 32:verb_head+pattern 33:verb_head+last+after
          34:verb_kind+subject+opening 35:verb_kind+subject+before

          36:length+opening 37:length+after 38:length+verbs 39:length+before+after

          40:opening+after 41:opening+after2 42:opening+word_after 43:across_start+after2
          44:before2+after2 45:word_before+word_after 46:tag_before+first_tag+last_tag+tag_after
          47:across_start+after3

          48:left1+right1 49:left1+opening+right2 50:short_pattern+right1
          51:left2+right2 52:left2+opening+right2 53:short_pattern+right2
          54:left3+right3 55:left3+opening+right2 56:short_pattern+right3

          57:left_finite+right_finite+verbs 58:left_finite+right_finite+opening+after
          59:left_verb_head+left_verb_distance+after 60:right_verb_head+right_verb_distance+before
          61:verb_kind+right_verb_kind+left_verb_kind+after 62:first_verb_tag+right_verb_tag+after2
          """);
}
