package org.shoalnlp.internal.layer.clause;

import java.util.List;
import org.shoalnlp.Span;
import org.shoalnlp.internal.model.Model;
import org.shoalnlp.internal.text.PlainSentence;

/** A clause finder of any method. */
public interface ClauseModel extends Model {
  String LABEL = "S";

  /** Properly nested clauses, each before those it contains, for a tagged and chunked sentence. */
  List<Span> find(PlainSentence sentence);
}
