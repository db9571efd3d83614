package org.shoalnlp.internal.layer.clause;

import java.util.List;
import java.util.Set;
import org.shoalnlp.internal.layer.chunk.Chunking;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.model.Method;
import org.shoalnlp.internal.model.Task;
import org.shoalnlp.internal.model.Training;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.SpanKey;

/** The clause task with its methods. */
public final class Clauses {
  public static final String LAYER = "clause";

  public static final SpanKey CLAUSES =
      new SpanKey(LAYER, "clauses", "clauses", SpanKey.Nesting.BRACKETS);

  public static final Task<ClauseModel> TASK =
      new Task<>(
          LAYER,
          Set.of(Tagging.LAYER, Chunking.LAYER),
          List.of(
              new Method<>("spans", SpanClauses::learner, SpanClauses::read),
              new Method<>("tree", TreeClauses::learner, TreeClauses::read),
              new Method<>("hmm", HmmClauses::learner, HmmClauses::read)));

  private Clauses() {}

  static List<PlainSentence> trainingSentences(List<PlainDocument> corpus) {
    List<PlainSentence> sentences = PlainDocument.sentencesOf(corpus);
    Training.requireLayer(sentences, CLAUSES);
    Training.requireTags(sentences);
    return sentences;
  }
}
