package org.shoalnlp.internal.io.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.primitive.Limits;
import org.shoalnlp.internal.text.source.Row;
import org.shoalnlp.internal.text.source.Source;

/**
 * The rows of a table, whether or not the program that wrote it knew about quotation marks. A bad
 * row costs only its first line. This is the only class that knows Commons CSV.
 */
final class CsvRows {
  /** Some cells, and the text that they were read from. */
  private record Reading(List<String> cells, String text) {}

  private static final int MANY_LINES = 50;

  private final Source source;
  private final char separator;
  private final Pattern separators;
  private final boolean quotes;
  private final CSVFormat doubledQuotes;
  private final CSVFormat escapedQuotes;

  /** That of the first row, or 0 before it. */
  private int width;

  /** Reads on from where the source stands. Without {@code quotes}, a quotation mark is text. */
  CsvRows(Source source, char separator, boolean quotes) {
    this.source = source;
    this.separator = separator;
    this.quotes = quotes;
    separators = Pattern.compile(String.valueOf(separator), Pattern.LITERAL);
    doubledQuotes =
        CSVFormat.EXCEL
            .builder()
            .setDelimiter(separator)
            .setLenientEof(false)
            .setTrailingData(false)
            .get();
    escapedQuotes = doubledQuotes.builder().setEscape('\\').get();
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

  /** The next row, or null at the end. An empty line is a row of one empty cell. */
  @Nullable Row next() {
    // Files that were joined together have a byte-order mark at each joint.
    source.skip(source.peek(1).equals("\ufeff") ? 1 : 0);
    long line = source.line() + 1;
    String first = source.peekLine(0, Limits.RECORD + 1);
    if (first.isEmpty()) {
      return null;
    } else if (first.length() > Limits.RECORD) {
      source.dropLine();
      throw source.error(
          line, "the row is longer than the limit of " + Limits.RECORD + " characters");
    }
    Reading plain = new Reading(split(first), first);
    Reading chosen = quotes && first.indexOf('"') >= 0 ? choose(plain) : plain;
    if (chosen == null) {
      source.dropLine();
      throw source.error(
          line,
          "a quoted cell is never closed, or not before the next row; write a quotation mark that"
              + " is text as \"\" inside a quoted cell");
    }
    source.skip(chosen.text.length());
    Row row = new Row(line, chosen.cells);
    width = width == 0 && !row.isBlank() ? row.width() : width;
    return row;
  }

  private List<String> split(String line) {
    int end = line.length();
    while (end > 0 && (line.charAt(end - 1) == '\n' || line.charAt(end - 1) == '\r')) {
      end--;
    }
    return List.of(separators.split(line.substring(0, end), -1));
  }

  /** The reading of a line with quotation marks that fits the table, or null if none does. */
  private @Nullable Reading choose(Reading plain) {
    Reading quoted = parse(doubledQuotes);
    if (quoted != null && swallowsRows(quoted)) {
      quoted = null;
    }
    if (quoted != null && (width == 0 || quoted.cells.size() == width)) {
      return quoted;
    }
    Reading escaped = plain.text.contains("\\\"") ? parse(escapedQuotes) : null;
    if (escaped != null && escaped.cells.size() == width && !swallowsRows(escaped)) {
      return escaped;
    }
    // A cell with commas that is left open may as well be the start of a file that was cut short.
    boolean fits = plain.cells.size() == width && (separator == '\t' || openCell(plain.cells) < 0);
    return fits ? plain : quoted;
  }

  private @Nullable Reading parse(CSVFormat format) {
    try (CSVParser parser = format.parse(source.preview(Limits.RECORD + 1))) {
      List<String> cells = parser.iterator().next().toList();
      int length = 0;
      for (long line = Math.max(1, parser.getCurrentLineNumber()); line > 0; line--) {
        length += source.peekLine(length, Limits.RECORD).length();
      }
      return new Reading(cells, source.peek(length));
    } catch (IOException | UncheckedIOException e) {
      return null;
    }
  }

  /**
   * The place of the first cell that opens a quotation and has no other mark to close it, or -1.
   */
  private static int openCell(List<String> cells) {
    for (int i = 0; i < cells.size(); i++) {
      if (cells.get(i).startsWith("\"") && cells.get(i).replace("\"\"", "").lastIndexOf('"') == 0) {
        return i;
      }
    }
    return -1;
  }

  /**
   * Whether the lines of a quoted cell are rows themselves, so that one stray mark has opened it
   * and another, as in {@code 15"}, has closed it.
   */
  private boolean swallowsRows(Reading reading) {
    List<List<String>> lines =
        reading.text.lines().filter(line -> !line.isBlank()).map(this::split).toList();
    if (width == 0 || lines.size() < 2 || lines.get(0).size() < width) {
      return false;
    }
    // Only a program that knows about quoting doubles a mark, or quotes several cells between tabs.
    if (separator == '\t'
        ? reading.text.chars().filter(c -> c == '"').count() > 2
        : reading.cells.stream().anyMatch(cell -> cell.contains("\""))) {
      return false;
    }
    if (width == 1) {
      // With no other cells to go by, only very many lines that end as an inch mark would are
      // telling.
      return lines.size() > MANY_LINES
          && lines.size() == reading.text.lines().count()
          && reading.text.matches("(?s).*\\d\"\\s*");
    }
    List<List<String>> later = lines.subList(1, lines.size());
    if (separator == '\t') {
      return later.stream().filter(cells -> cells.size() == width).count() * 2 > later.size();
    }
    int open = Math.min(width - 1, Math.max(0, openCell(lines.get(0))));
    String outline = outline(lines.get(0), open);
    long alike = later.stream().filter(cells -> outline(cells, open).equals(outline)).count();
    return !outline.contains(" ")
        && alike * 2 > later.size()
        && (alike > 1 || outline.contains("9"));
  }

  /**
   * A character for the kind of each cell beside the text: empty, prose after a comma, number or
   * name.
   */
  private String outline(List<String> cells, int text) {
    StringBuilder kinds = new StringBuilder();
    for (int i = 0; i < width && cells.size() >= width; i++) {
      String cell = i == text ? "" : cells.get(i < text ? i : cells.size() - width + i);
      kinds.append(
          cell.isEmpty()
              ? '-'
              : cell.startsWith(" ") ? ' ' : cell.matches("\\S*\\d\\S*") ? '9' : 'a');
    }
    return kinds.toString();
  }
}
