package org.shoalnlp.internal.uima.cas;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.apache.uima.jcas.JCas;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.type.UnlabelledSentence;

/**
 * The sentences that a segmenter has added to a partly labelled document. Nobody has labelled
 * those, so they must neither teach a model nor count against one.
 */
public final class Unlabelled {
  private Unlabelled() {}

  /** Marks the sentences whose words all begin in characters that the document had left out. */
  public static void mark(JCas cas, BitSet leftOut) {
    if (leftOut.isEmpty()) {
      return;
    }
    for (CasSentence sentence : CasSentence.each(cas)) {
      int begin = sentence.annotation().getBegin();
      if (sentence.size() == 0
          ? leftOut.get(begin)
          : IntStream.range(0, sentence.size())
              .allMatch(word -> leftOut.get(sentence.token(word).getBegin()))) {
        new UnlabelledSentence(cas, begin, sentence.annotation().getEnd()).addToIndexes();
      }
    }
  }

  /** Marks all the sentences that the text will have. */
  public static void markAll(JCas cas) {
    new UnlabelledSentence(cas, 0, CasSentence.textOf(cas).length()).addToIndexes();
  }

  /** A document of this CAS without those sentences. */
  public static PlainDocument without(JCas cas, PlainDocument document) {
    if (!CasCodec.has(cas, UnlabelledSentence.class)) {
      return document;
    }
    BitSet marked = new BitSet();
    cas.getAnnotationIndex(UnlabelledSentence.class)
        .forEach(mark -> marked.set(mark.getBegin(), mark.getEnd()));
    return new PlainDocument(
        document.id(),
        document.text(),
        document.sentences().stream()
            .filter(sentence -> !Arrays.stream(sentence.begins()).allMatch(marked::get))
            .toList());
  }
}
