package org.shoalnlp.internal.score;

import org.shoalnlp.internal.base.PlainDocument;

/** Scores a document against its gold twin, which has the same text. */
public interface Scorer {
  void score(PlainDocument gold, PlainDocument found, Evaluation evaluation);
}
