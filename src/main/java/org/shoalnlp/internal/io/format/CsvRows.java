package org.shoalnlp.internal.io.format;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.primitive.Limits;
import org.shoalnlp.internal.text.source.Row;
import org.shoalnlp.internal.text.source.Source;

/** The rows of a table as a spreadsheet saves it. This is the only class that knows Commons CSV. */
final class CsvRows {
  private final Source source;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private final long linesAbove;
  private long characters;

  /** Reads on from where the source stands. Without {@code quotes}, a quotation mark is text. */
  CsvRows(Source source, char separator, boolean quotes) {
    this.source = source;
    linesAbove = source.line();
    try {
      parser =
          CSVFormat.EXCEL
              .builder()
              .setDelimiter(separator)
              .setQuote(quotes ? Character.valueOf('"') : null)
              .setLenientEof(false)
              .get()
              .parse(bounded(source.reader()));
    } catch (IOException e) {
      throw Failures.of(source.name(), e);
    }
    records = parser.iterator();
  }

  /**
   * Spreadsheets quote a cell that has a quotation mark, but most programs that write tabs do not.
   * Those are told by a cell that starts with one and does not end with one.
   */
  static boolean usesQuotes(String sample, char separator) {
    return separator != '\t'
        || !Pattern.compile("(?m)(^|\t)\"(?:[^\"\t\n]++|\"\")*+(\"[^\t\r\n]|\t[^\"]*+\\z)|^\"\t")
            .matcher(sample)
            .find();
  }

  /** A quotation mark that is never closed must not pull the rest of a large file into memory. */
  private Reader bounded(Reader reader) {
    return new FilterReader(reader) {
      @Override
      public int read(char[] target, int offset, int length) throws IOException {
        characters += length;
        if (characters > Limits.RECORD) {
          throw new CSVException("too long");
        }
        return super.read(target, offset, length);
      }
    };
  }

  /** The next row, or null at the end. An empty line is a row of one empty cell. */
  @Nullable Row next() {
    long line = linesAbove + parser.getCurrentLineNumber() + 1;
    characters = 0;
    try {
      return records.hasNext() ? new Row(line, records.next().toList()) : null;
    } catch (UncheckedIOException e) {
      throw source.error(
          line,
          "a quoted cell is never closed, or the row is longer than the limit of "
              + Limits.RECORD
              + " characters");
    }
  }
}
