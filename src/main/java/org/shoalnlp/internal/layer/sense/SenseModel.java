package org.shoalnlp.internal.layer.sense;

import static org.shoalnlp.internal.layer.sense.Senses.SENSES;

import java.util.List;
import java.util.Set;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.model.Model;
import org.shoalnlp.internal.model.Request;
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

  @Override
  default Set<String> requires() {
    return Set.of(Tagging.LAYER);
  }

  @Override
  default Set<String> uses(String layer) {
    return Set.of(Senses.LAYER);
  }

  @Override
  default Set<String> provides() {
    return Set.of(Senses.LAYER);
  }

  @Override
  default void annotate(Request request) {
    if (!request.marked()) {
      request.sentences().forEach(sentence -> sentence.replace(SENSES, targets(sentence)));
    }
    answer(request.sentences());
  }
}
