package org.shoalnlp.internal.io.format;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.source.RecordException;
import org.shoalnlp.internal.text.source.Source;

/** Hands the bad sentences of any reader to someone else, and reads on after them. */
record GoodSentences(SentenceReader reader, Source source, Consumer<RecordException> bad)
    implements SentenceReader {
  @Override
  public @Nullable PlainSentence next() {
    while (true) {
      try {
        return reader.next();
      } catch (RecordException e) {
        bad.accept(e);
        reader.recover(source);
      }
    }
  }

  @Override
  public boolean startsText() {
    return reader.startsText();
  }

  @Override
  public @Nullable String textId() {
    return reader.textId();
  }

  @Override
  public @Nullable String spelling() {
    return reader.spelling();
  }
}
