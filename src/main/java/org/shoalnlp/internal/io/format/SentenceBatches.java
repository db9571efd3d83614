package org.shoalnlp.internal.io.format;

import static java.util.stream.Collectors.joining;

import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.primitive.Limits;
import org.shoalnlp.internal.text.Joining;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;

/** Gathers sentences into documents. */
final class SentenceBatches implements DocumentReader {
  private final SentenceReader reader;
  private final String id;
  private final boolean joinTexts;
  private @Nullable PlainSentence pending;
  private int documents;

  /** The name that the file last gave a text, and how many documents have had it. */
  private @Nullable String textId;

  private int partsOfText;

  SentenceBatches(SentenceReader reader, String id, boolean joinTexts) {
    this.joinTexts = joinTexts;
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
    String name = nextName();
    Joining joining = new Joining();
    for (int size = 0;
        pending != null
            && size < Limits.DOCUMENT
            && (size == 0 || joinTexts || !reader.startsText());
        pending = reader.next()) {
      joining.add(pending, reader.spelling());
      for (String word : pending.words()) {
        size += word.length() + 1;
      }
    }
    return joining.document(name);
  }

  private String nextName() {
    documents++;
    if (reader.startsText() && !joinTexts) {
      textId = reader.textId();
      partsOfText = 0;
    }
    return textId == null
        ? DocumentReader.id(id, documents)
        : DocumentReader.id(textId, ++partsOfText);
  }
}
