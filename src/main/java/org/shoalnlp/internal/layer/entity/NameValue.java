package org.shoalnlp.internal.layer.entity;

/** What the features of a word combine. Model files name these, so none may change its meaning. */
enum NameValue {
  /** Whether the sentence is in lower case, in capitals, capitalized like a title, or ordinary. */
  STYLE,
  /** Whether no word but punctuation comes before this one, or it follows a quote or a colon. */
  FIRST,
  WORD,
  WORD_L1,
  WORD_L2,
  WORD_R1,
  WORD_R2,
  /** Lower case, a capital, all capitals, or no letter. */
  CASE,
  CASE_L1,
  CASE_L2,
  CASE_R1,
  CASE_R2,
  SHAPE,
  SHAPE_L1,
  SHAPE_R1,
  LENGTH,
  PREFIX1,
  PREFIX2,
  PREFIX3,
  SUFFIX1,
  SUFFIX2,
  SUFFIX3,
  SUFFIX4,
  SUFFIX1_L1,
  SUFFIX1_R1,
  SUFFIX1_R2,
  SUFFIX2_R1,
  /** These are the lexicon's facts. */
  USAGE,
  USAGE_L1,
  USAGE_R1,
  KIND,
  KIND_L1,
  KIND_R1,
  KIND_R2,
  PART,
  PART_L1,
  PART_L2,
  PART_R1,
  PART_R2,
  /** The lexicon's entries for the first and the last character, as words of their own. */
  INITIAL_ENTRY,
  FINAL_ENTRY,
  /** The longest listed name around the word, and its place there. */
  LISTED,
  /** Whether the next English pronoun nearby is for a thing, a person or several. */
  PRONOUN,
  /** The word's place in its run of capitalized words. All values of a run are 0 outside one. */
  RUN_PLACE,
  RUN_FIRST,
  RUN_LAST,
  RUN_LAST_KIND,
  RUN_FIRST_PART,
  RUN_LAST_PART,
  RUN_BEFORE,
  RUN_AFTER
}
