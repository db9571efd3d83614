package org.shoalnlp.internal.layer.sense;

import java.util.List;
import org.shoalnlp.internal.model.Model;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.SenseMark;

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
