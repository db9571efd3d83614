package org.shoalnlp.internal.io.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.shoalnlp.Span;
import org.shoalnlp.internal.primitive.Limits;
import org.shoalnlp.internal.primitive.Markup;
import org.shoalnlp.internal.text.source.Row;
import org.shoalnlp.internal.text.source.Source;

/** Nested spans as a column of {@code (S(NP*}, {@code *} and {@code *S)} or {@code *)}. */
final class BracketColumn {
  private BracketColumn() {}

  /** The spans of a column, each before those it contains. */
  static List<Span> read(Source source, List<Row> rows, int column) {
    List<Span> spans = new ArrayList<>();
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      // CoNLL-2012 may leave the star out of a span of one word.
      String field =
          row.get(column).indexOf('*') < 0
              ? row.get(column).replaceFirst("^(\\([^()]+)\\)$", "$1*)")
              : row.get(column);
      int star = field.indexOf('*');
      if (star < 0
          || (star > 0 && field.charAt(0) != '(')
          || field.indexOf('(', star) >= 0
          || field.lastIndexOf(')', star) >= 0) {
        throw source.error(
            row.line(),
            "column "
                + (column + 1)
                + " should hold brackets around a *, not "
                + Markup.quote(field));
      }
      for (int at = 0; at < star; ) {
        int next = field.indexOf('(', at + 1) < 0 ? star : field.indexOf('(', at + 1);
        open.push(spans.size());
        spans.add(new Span(i, i, field.substring(at + 1, next)));
        at = next;
      }
      if (open.size() > Limits.DEPTH) {
        throw source.error(
            row.line(), "brackets are nested deeper than the limit of " + Limits.DEPTH);
      }
      for (int at = field.indexOf(')'); at >= 0; at = field.indexOf(')', at + 1)) {
        if (open.isEmpty()) {
          throw source.error(
              row.line(),
              "unbalanced brackets: column " + (column + 1) + " closes one that is not open");
        }
        Span span = spans.get(open.getFirst());
        spans.set(open.pop(), new Span(span.begin(), i + 1, span.label()));
      }
    }
    if (!open.isEmpty()) {
      throw source.error(
          rows.get(spans.get(open.getFirst()).begin()).line(),
          "unbalanced brackets: column " + (column + 1) + " opens one that is never closed");
    }
    return spans;
  }

  /** The column for nested spans; {@code namedEnds} repeats the label at each closing bracket. */
  static String[] write(List<Span> spans, int length, boolean namedEnds) {
    String[] fields = new String[length];
    Arrays.fill(fields, "*");
    for (int i = spans.size() - 1; i >= 0; i--) {
      Span span = spans.get(i);
      fields[span.begin()] = "(" + span.label() + fields[span.begin()];
      fields[span.end() - 1] += namedEnds ? span.label() + ")" : ")";
    }
    return fields;
  }
}
