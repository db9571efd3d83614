package org.shoalnlp.internal.layer.clause;

import static org.shoalnlp.internal.layer.clause.Clauses.CLAUSES;

import java.util.List;
import java.util.Set;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.chunk.Chunking;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.model.Model;
import org.shoalnlp.internal.model.Request;
import org.shoalnlp.internal.text.PlainSentence;

/** A clause finder of any method, which takes the sentences of a document one by one. */
public interface ClauseModel extends Model {
  String LABEL = "S";

  /** Properly nested clauses, each before those it contains, for a tagged and chunked sentence. */
  List<Span> find(PlainSentence sentence);

  @Override
  default Set<String> requires() {
    return Set.of(Tagging.LAYER, Chunking.LAYER);
  }

  @Override
  default Set<String> provides() {
    return Set.of(Clauses.LAYER);
  }

  @Override
  default void annotate(Request request) {
    request.sentences().forEach(sentence -> sentence.replace(CLAUSES, find(sentence)));
  }
}
