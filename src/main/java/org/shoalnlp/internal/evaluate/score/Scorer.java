package org.shoalnlp.internal.evaluate.score;

import org.shoalnlp.internal.text.PlainDocument;

/** Scores a document against its gold twin, which has the same text. */
public interface Scorer {
  void score(PlainDocument gold, PlainDocument found, Evaluation evaluation);

  /** Whether a gold document has anything to score against. */
  default boolean isLabelled(PlainDocument gold) {
    return !gold.sentences().isEmpty();
  }
}
