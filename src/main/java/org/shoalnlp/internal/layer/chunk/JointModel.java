package org.shoalnlp.internal.layer.chunk;

import org.shoalnlp.internal.text.PlainSentence;

/** A chunker that can also find the tags, and the words, that its input lacks. */
public interface JointModel extends ChunkModel {
  /** The words with their tags and chunks. */
  PlainSentence fromWords(String[] words);

  /** The words of a sentence of the text, with their offsets, tags and chunks. */
  PlainSentence fromText(String text, int begin, int end);
}
