package org.shoalnlp.internal.io.format;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.text.PennTags;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.source.Row;
import org.shoalnlp.internal.text.source.Source;

/** Reads the words, lemmas and both kinds of tag of a Universal Dependencies file. */
final class ConlluReader implements SentenceReader {
  static final int COLUMNS = 10;
  private static final Pattern ID = Pattern.compile("\\d+([-.]\\d+)?");

  private final Source source;

  ConlluReader(Source source) {
    this.source = source;
  }

  /** CoNLL-X has the same columns, but a coarse tag of its own beside the fine one. */
  private static String coarse(Row row) {
    return row.optional(4).isEmpty() || PennTags.isUniversal(row.optional(3))
        ? row.optional(3)
        : "";
  }

  static boolean isRow(List<String> fields) {
    return fields.size() == COLUMNS && ID.matcher(fields.get(0)).matches();
  }

  @Override
  public @Nullable PlainSentence next() {
    SentenceBuilder builder = new SentenceBuilder(source);
    for (String line = source.readLine();
        line != null && !(line.isBlank() && builder.size() > 0);
        line = source.readLine()) {
      if (line.isBlank()
          || line.strip().startsWith("#")
          || line.matches("(?i)(ID\\s+FORM|-DOCSTART-).*")) {
        continue;
      }
      List<String> fields = Arrays.stream(line.strip().split("\t", -1)).map(String::strip).toList();
      Row row = new Row(source.line(), isRow(fields) ? fields : Row.words(line));
      if (!isRow(row.fields())) {
        throw source.error(
            "expected a word number and "
                + (COLUMNS - 1)
                + " more columns but found "
                + row.width()
                + " columns");
      }
      // Ranges and empty nodes are not words.
      if (row.get(0).chars().allMatch(Character::isDigit)) {
        builder.add(row.get(1), row.optional(4), coarse(row), row.optional(2), row.line());
      }
    }
    return builder.size() == 0 ? null : builder.build();
  }
}
