package org.shoalnlp.internal.layer.chunk.contract;

import java.util.List;
import java.util.Set;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.model.Model;
import org.shoalnlp.internal.model.Request;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.SpanKey;

/** A chunker of any method, which takes the sentences of a document one by one. */
public interface ChunkModel extends Model {
  String LAYER = "chunk";

  SpanKey CHUNKS = new SpanKey(LAYER, "chunks", "chunks", SpanKey.Nesting.FLAT);

  List<Span> chunk(String[] words, String[] tags);

  @Override
  default Set<String> requires() {
    return Set.of(Tagging.LAYER);
  }

  @Override
  default Set<String> provides() {
    return Set.of(LAYER);
  }

  @Override
  default void annotate(Request request) {
    for (PlainSentence sentence : request.sentences()) {
      sentence.replace(CHUNKS, chunk(sentence.words(), sentence.tags()));
    }
  }
}
