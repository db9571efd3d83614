package org.shoalnlp.internal.clause;

import java.util.List;
import org.shoalnlp.Span;
import org.shoalnlp.internal.base.PlainSentence;
import org.shoalnlp.internal.model.Model;

/** A clause finder of any method. */
public interface ClauseModel extends Model {
  String LABEL = "S";

  /** Properly nested clauses, each before those it contains, for a tagged and chunked sentence. */
  List<Span> find(PlainSentence sentence);
}
