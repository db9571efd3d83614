package org.shoalnlp.internal.io.format;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.primitive.Limits;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;

/** Gathers sentences into documents. */
final class SentenceBatches implements DocumentReader {
  private final SentenceReader reader;
  private final String id;
  private @Nullable PlainSentence pending;
  private int documents;

  SentenceBatches(SentenceReader reader, String id) {
    this.reader = reader;
    this.id = id;
  }

  @Override
  public @Nullable PlainDocument next() {
    if (documents == 0) {
      pending = reader.next();
    } else if (pending == null) {
      return null;
    }
    List<PlainSentence> sentences = new ArrayList<>();
    for (int size = 0;
        pending != null && size < Limits.DOCUMENT && (size == 0 || !reader.startsText());
        pending = reader.next()) {
      sentences.add(pending);
      for (String word : pending.words()) {
        size += word.length() + 1;
      }
    }
    return PlainDocument.joining(DocumentReader.id(id, ++documents), sentences);
  }
}
