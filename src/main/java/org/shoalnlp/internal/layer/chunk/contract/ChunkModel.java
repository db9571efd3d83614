package org.shoalnlp.internal.layer.chunk.contract;

import java.util.List;
import java.util.Set;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.chunk.Chunking;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.model.Model;
import org.shoalnlp.internal.model.Request;
import org.shoalnlp.internal.text.PlainSentence;

/** A chunker of any method, which takes the sentences of a document one by one. */
public interface ChunkModel extends Model {
  List<Span> chunk(String[] words, String[] tags);

  @Override
  default Set<String> requires() {
    return Set.of(Tagging.LAYER);
  }

  @Override
  default Set<String> provides() {
    return Set.of(Chunking.LAYER);
  }

  @Override
  default void annotate(Request request) {
    for (PlainSentence sentence : request.sentences()) {
      PlainSentence.replace(sentence.chunks(), chunk(sentence.words(), sentence.tags()));
    }
  }
}
