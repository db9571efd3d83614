package org.shoalnlp.internal.evaluate.score;

import org.shoalnlp.internal.text.PlainDocument;

/** Scores a document against its gold twin, which has the same text. */
public interface Scorer {
  void score(PlainDocument gold, PlainDocument found, Evaluation evaluation);
}
