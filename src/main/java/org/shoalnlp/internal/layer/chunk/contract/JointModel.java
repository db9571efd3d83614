package org.shoalnlp.internal.layer.chunk.contract;

import static org.shoalnlp.internal.layer.chunk.contract.ChunkModel.CHUNKS;

import java.util.Set;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.model.Request;
import org.shoalnlp.internal.text.PlainSentence;

/** A chunker that can also find the tags, and the words, that its input lacks. */
public interface JointModel extends ChunkModel {
  /** The words with their tags and chunks. */
  PlainSentence fromWords(String[] words);

  /** The words of a sentence of the text, with their offsets, tags and chunks. */
  PlainSentence fromText(String text, int begin, int end);

  @Override
  default Set<String> provides() {
    return Set.of(TOKENS, Tagging.LAYER, LAYER);
  }

  @Override
  default void annotate(Request request) {
    request
        .sentences()
        .replaceAll(
            sentence -> {
              PlainSentence.Extent extent = sentence.extent();
              if (extent != null) {
                return fromText(extent.text(), extent.begin(), extent.end());
              } else if (!sentence.hasTags()) {
                return fromWords(sentence.words());
              }
              sentence.replace(CHUNKS, chunk(sentence.words(), sentence.tags()));
              return sentence;
            });
  }
}
