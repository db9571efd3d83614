package org.shoalnlp.internal.model;

import java.util.List;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.text.PlainDocument;

/** A training method with its parameters set. */
public interface Learner<M extends Model> {
  M train(List<PlainDocument> corpus, Monitor monitor);
}
