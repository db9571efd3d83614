package org.shoalnlp.internal.io.format;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.primitive.Limits;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.source.Source;

/** Reads raw text unchanged, and cuts a long file where a paragraph or else a sentence ends. */
final class TextReader implements DocumentReader {
  /** Places to cut after, the best kind first. */
  private static final List<Pattern> CUTS =
      Stream.of(
              "[\\r\\n](?:(?<=\\r)\\n)?+\\h{0,200}(?>\\r\\n|[\\r\\n])",
              "\\s\\p{Ll}{4,30}[.!?]\\s{1,9}(?=\\p{Lu})|。(?=\\p{IsHan})",
              "[\\s，]")
          .map(Pattern::compile)
          .toList();

  private final Source source;
  private final String id;
  private int documents;

  TextReader(Source source, String id) {
    this.source = source;
    this.id = id;
  }

  @Override
  public @Nullable PlainDocument next() {
    String text = source.peek(Limits.DOCUMENT + 1);
    if (text.isEmpty() && documents > 0) {
      return null;
    }
    int length = text.length() > Limits.DOCUMENT ? cut(text) : text.length();
    source.skip(length);
    return new PlainDocument(
        DocumentReader.id(id, ++documents), text.substring(0, length), List.of());
  }

  private static int cut(String text) {
    for (Pattern pattern : CUTS) {
      // Most text has a place near the end, which spares a search through all of it.
      for (int from : new int[] {Limits.DOCUMENT * 19 / 20, Limits.DOCUMENT / 10}) {
        Matcher matcher = pattern.matcher(text).region(from, Limits.DOCUMENT);
        if (matcher.find()) {
          return matcher.end();
        }
      }
    }
    return Character.isLowSurrogate(text.charAt(Limits.DOCUMENT))
        ? Limits.DOCUMENT - 1
        : Limits.DOCUMENT;
  }
}
