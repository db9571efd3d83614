package org.shoalnlp.internal.io.format;

import org.shoalnlp.internal.text.PlainDocument;

/** Turns documents into the text of an output format. */
public interface DocumentWriter {
  void write(PlainDocument document, StringBuilder out);

  /** What a file has before its first document. The {@code title} says what the file holds. */
  default String head(String title) {
    return "";
  }

  /** What a file has after its last document. */
  default String tail() {
    return "";
  }
}
