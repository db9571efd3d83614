package org.shoalnlp.internal.io.format;

import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.source.Source;

/** Reads a format that has already cut its text into sentences and words. */
interface SentenceReader {
  /** The next sentence, which has at least one word, or null at the end. */
  @Nullable PlainSentence next();

  /** Moves past the rest of a sentence that was bad. Most formats end one with a blank line. */
  default void recover(Source source) {
    source.dropBlock();
  }

  /** Whether the sentence last returned is the first of a new text. */
  default boolean startsText() {
    return false;
  }

  /** The name of the text that it starts, if the file gives one. */
  default @Nullable String textId() {
    return null;
  }

  /** Its own text, into which its offsets point, if the file gives one. */
  default @Nullable String spelling() {
    return null;
  }
}
