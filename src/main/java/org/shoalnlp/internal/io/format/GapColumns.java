package org.shoalnlp.internal.io.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shoalnlp.Span;
import org.shoalnlp.internal.text.Spans;
import org.shoalnlp.internal.text.TextLabels;
import org.shoalnlp.internal.text.source.Row;

/** The columns in which GAP's table gives a pronoun, and two names that it may stand for. */
record GapColumns(List<String> names) {
  private static final List<String> NAMES =
      List.of("Pronoun", "Pronoun-offset", "A", "A-offset", "A-coref", "B", "B-offset", "B-coref");

  /** Nothing for any other table, or if the user has chosen another column as the text. */
  static Optional<GapColumns> of(List<String> names, int text) {
    return NAMES.stream().allMatch(name -> TableColumns.find(names, name) >= 0)
            && TableColumns.find(names, "Text") == text
        ? Optional.of(new GapColumns(names))
        : Optional.empty();
  }

  /**
   * A name that the pronoun does not stand for is a chain of its own. A row whose offsets do not
   * lead to its words, as after its text was edited, has no labels.
   */
  TextLabels labels(Row row, String text) {
    List<Span> mentions = new ArrayList<>();
    for (String column : List.of("Pronoun", "A", "B")) {
      String words = cell(row, column);
      // pandas writes whole numbers with a point once a column has had a gap.
      String offset = cell(row, column + "-offset").replaceFirst("\\.0$", "");
      if (words.isEmpty()
          || !offset.matches("\\d{1,9}")
          || Integer.parseInt(offset) > text.codePointCount(0, text.length())) {
        return TextLabels.NONE;
      }
      int begin = text.offsetByCodePoints(0, Integer.parseInt(offset));
      if (!text.startsWith(words, begin)) {
        return TextLabels.NONE;
      }
      boolean isMeant = cell(row, column + "-coref").matches("(?i)true|1(\\.0)?");
      mentions.add(new Span(begin, begin + words.length(), isMeant ? "Pronoun" : column));
    }
    mentions.sort(Spans.OUTER_FIRST);
    return new TextLabels(List.of(), mentions, false);
  }

  private String cell(Row row, String name) {
    int column = TableColumns.find(names, name);
    return column < 0 || column >= row.width() ? "" : row.get(column).strip();
  }
}
