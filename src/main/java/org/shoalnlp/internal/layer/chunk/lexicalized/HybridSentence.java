package org.shoalnlp.internal.layer.chunk.lexicalized;

import static org.shoalnlp.internal.layer.chunk.contract.ChunkModel.CHUNKS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.shoalnlp.Span;
import org.shoalnlp.internal.text.PlainSentence;

/**
 * A sentence as known words with hybrid tags. It converts to and from words and chunks without
 * loss.
 */
record HybridSentence(List<String> pieces, List<HybridTag> tags) {
  static HybridSentence of(PlainSentence sentence, Function<String, List<String>> splitter) {
    List<String> pieces = new ArrayList<>();
    List<HybridTag> tags = new ArrayList<>();
    int[] firstPiece = new int[sentence.size() + 1];
    for (int word = 0; word < sentence.size(); word++) {
      List<String> own = splitter.apply(sentence.words()[word]);
      for (int i = 0; i < own.size(); i++) {
        tags.add(new HybridTag(HybridTag.place(i, own.size()), sentence.tags()[word], 'I', ""));
      }
      pieces.addAll(own);
      firstPiece[word + 1] = pieces.size();
    }
    for (Span chunk : sentence.get(CHUNKS)) {
      int first = firstPiece[chunk.begin()];
      for (int i = first; i < firstPiece[chunk.end()]; i++) {
        tags.set(
            i,
            new HybridTag(
                tags.get(i).inWord(),
                tags.get(i).pos(),
                HybridTag.place(i - first, firstPiece[chunk.end()] - first),
                chunk.label()));
      }
    }
    return new HybridSentence(pieces, tags);
  }

  PlainSentence toWords() {
    List<String> words = new ArrayList<>();
    List<String> pos = new ArrayList<>();
    List<Span> chunks = new ArrayList<>();
    for (int i = 0, wordStart = 0, chunkStart = 0; i < pieces.size(); i++) {
      HybridTag tag = tags.get(i);
      if (tag.endsWord()) {
        words.add(String.join("", pieces.subList(wordStart, i + 1)));
        pos.add(tag.pos());
        wordStart = i + 1;
        if (tag.endsChunk()) {
          if (!tag.type().isEmpty()) {
            chunks.add(new Span(chunkStart, words.size(), tag.type()));
          }
          chunkStart = words.size();
        }
      }
    }
    PlainSentence sentence = PlainSentence.tagged(words, pos);
    sentence.get(CHUNKS).addAll(chunks);
    return sentence;
  }
}
