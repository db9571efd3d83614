package org.shoalnlp.internal.sense;

import java.util.List;
import org.shoalnlp.internal.base.PlainSentence;
import org.shoalnlp.internal.base.SenseMark;
import org.shoalnlp.internal.model.Model;

/** A sense tagger of any method. */
public interface SenseModel extends Model {

  /** The words of a tagged sentence that this model would give a sense. */
  List<SenseMark> targets(PlainSentence sentence);

  /**
   * Answers the marks of a document's sentences, in place. A mark it cannot answer gets no sense.
   */
  void answer(List<PlainSentence> document);

  default boolean readsChunks() {
    return false;
  }
}
