package org.shoalnlp.internal.uima.cas;

import java.util.List;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.shoalnlp.internal.text.PlainSentence;

/** A layer's place in the CAS: how it is read, written and removed. */
public interface LayerStore {
  /** The type that messages call the layer by. */
  Class<? extends Annotation> type();

  /**
   * Whether the document has the whole layer, so that {@code keepExisting} leaves nothing to do.
   */
  default boolean isComplete(JCas cas) {
    return CasCodec.has(cas, type());
  }

  /** Whether sentences that were read with this layer lack it where a model would miss it. */
  default boolean isLacking(JCas cas, List<PlainSentence> sentences) {
    return !CasCodec.has(cas, type());
  }

  /** Whether each word has its own annotation, so that a missing one can be added to the others. */
  default boolean isByWord() {
    return false;
  }

  /** Whether the document marks the words that are to be labelled. */
  default boolean hasMarks(JCas cas) {
    return false;
  }

  /** Copies the layer to the plain twins of the sentences. */
  void read(JCas cas, Alignment alignment);

  /** Adds the layer of each plain twin. A word that has a tag or a lemma keeps it. */
  void add(JCas cas, Alignment alignment);

  default void remove(JCas cas) {
    CasCodec.removeAll(cas, type());
  }

  /** Removes the answers, and leaves the marks on the words that are to be labelled. */
  default void hide(JCas cas) {
    remove(cas);
  }
}
