package org.shoalnlp.internal.io.format;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.Span;
import org.shoalnlp.internal.primitive.Limits;
import org.shoalnlp.internal.text.Gaps;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.TextLabels;
import org.shoalnlp.internal.text.source.Source;

/** Reads raw text unchanged, and cuts a long file where a paragraph or else a sentence ends. */
public final class TextReader implements DocumentReader {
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

  /** All the text of a format that cannot be parsed in parts. */
  static String whole(Source source) {
    String text = source.take(Limits.PAGE + 1);
    if (text.length() > Limits.PAGE) {
      throw source.fatal(1, "the file is longer than the limit of " + Limits.PAGE + " characters");
    }
    return text;
  }

  /** The parts of a text that is in memory. */
  public static DocumentReader of(PlainDocument whole) {
    return new DocumentReader() {
      private int begin;
      private int parts;

      @Override
      public @Nullable PlainDocument next() {
        String text = whole.text();
        if (begin == text.length() && parts > 0) {
          return null;
        }
        String ahead = text.substring(begin, Math.min(text.length(), begin + Limits.DOCUMENT + 1));
        String part = ahead.substring(0, cut(ahead));
        List<Span> gaps = Gaps.within(whole.gaps(), begin, begin + part.length());
        TextLabels labels = whole.labels().within(begin, begin + part.length());
        begin += part.length();
        return new PlainDocument(
            DocumentReader.id(whole.id(), ++parts), part, List.of(), gaps, labels);
      }
    };
  }

  @Override
  public @Nullable PlainDocument next() {
    String text = source.peek(Limits.DOCUMENT + 1);
    if (text.isEmpty() && documents > 0) {
      return null;
    }
    int length = cut(text);
    source.skip(length);
    return new PlainDocument(
        DocumentReader.id(id, ++documents), text.substring(0, length), List.of());
  }

  /** The length of the first document. */
  private static int cut(String text) {
    if (text.length() <= Limits.DOCUMENT) {
      return text.length();
    }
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
