package org.shoalnlp.internal.io.format;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.shoalnlp.internal.text.Forms;

/** Tells tables from prose, and finds their separator and their header. */
final class TableShape {
  static final String SEPARATORS = "\t,;|";

  /** A report may have a title and a date above its header. */
  private static final int MOST_LINES_ABOVE = 10;

  private static final Pattern COLUMN_NAME = Pattern.compile("[^.!?\\s][^!?]{0,39}(?<![.:])|");

  /** A header, after so many lines that are no part of the table. */
  record Header(int linesAbove, char separator) {}

  private TableShape() {}

  /** The cells of a line, roughly: this only has to be right for headers and for counting. */
  static List<String> cells(String line, char separator) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    for (char c : (line + separator).toCharArray()) {
      if (c == '"') {
        quoted = !quoted;
      } else if (c == separator && !quoted) {
        cells.add(cell.toString());
        cell.setLength(0);
      } else {
        cell.append(c);
      }
    }
    if (quoted) {
      cells.add(cell.toString());
    }
    return cells;
  }

  /** The first lines, with those that a quoted cell spans as one. */
  private static List<String> records(String sample) {
    List<String> records = new ArrayList<>();
    boolean open = false;
    for (String line : sample.lines().limit(200).toList()) {
      records.add(open ? records.remove(records.size() - 1) + " " + line : line);
      open ^=
          line.chars().filter(c -> c == '"').count() % 2 == 1
              && (open || line.matches("(.*[\t,;|])?\".*"));
    }
    return records;
  }

  /**
   * The header that names the text's column. Unless the file is {@code known} to be a table, its
   * rows must fit.
   */
  static Optional<Header> findHeader(String sample, TableColumns columns, boolean known) {
    List<String> lines = sample.lines().limit(MOST_LINES_ABOVE).toList();
    for (int above = 0; above < lines.size(); above++) {
      for (int i = 0; i < SEPARATORS.length(); i++) {
        char separator = SEPARATORS.charAt(i);
        List<String> names = cells(lines.get(above), separator);
        if (names.size() > 1
            && columns.findText(names) >= 0
            && (known || (namesColumns(names) && fits(rest(sample, above), separator)))) {
          return Optional.of(new Header(above, separator));
        }
      }
    }
    boolean oneColumn =
        known && !lines.isEmpty() && columns.findText(cells(lines.get(0), '\n')) >= 0;
    return oneColumn ? Optional.of(new Header(0, '\0')) : Optional.empty();
  }

  private static String rest(String sample, int linesAbove) {
    return sample.lines().skip(linesAbove).collect(joining("\n"));
  }

  private static boolean namesColumns(List<String> names) {
    return names.stream()
        .allMatch(
            name ->
                COLUMN_NAME.matcher(name.strip()).matches()
                    && name.strip().split(" ", -1).length <= 4);
  }

  /** Whether there are rows, and most have as many cells as the first. */
  private static boolean fits(String sample, char separator) {
    List<Integer> widths =
        records(sample).stream()
            .filter(line -> !line.isBlank())
            .map(line -> cells(line.stripLeading(), separator).size())
            .toList();
    return widths.size() > 1
        && widths.get(0) > 1
        && widths.stream().filter(widths.get(0)::equals).count() * 10 >= widths.size() * 8L;
  }

  /** The separator of a table whose header may lack the text's column, or may be missing. */
  static Optional<Character> separator(String sample) {
    return SEPARATORS
        .chars()
        .mapToObj(c -> (char) c)
        .filter(separator -> fits(sample, separator))
        .findFirst();
  }

  /** Prose has a space after a comma or a semicolon, and a table has none. */
  static boolean isTable(String sample, boolean namedAsOne) {
    List<String> lines = sample.lines().filter(line -> !line.isBlank()).limit(20).toList();
    return (namedAsOne && !lines.isEmpty())
        || separator(sample)
            .filter(
                separator ->
                    separator == '\t'
                        ? !Detector.most(
                            lines, line -> line.matches("\\s*(\\w{1,3}[.)]|[-*•]|[^\t]*:)\t[^\t]*"))
                        : Detector.most(
                                lines,
                                line ->
                                    line.matches(".*\\S\\Q" + separator + "\\E[^\\s].*")
                                        && !line.matches("[^\"]*\\d,\\d{3}[^\"]*\\s[^\"]*"))
                            && namesColumns(
                                cells(lines.get(0), separator).stream().limit(1).toList())
                            && !Forms.isChinese(lines.get(0).split("", -1)))
            .isPresent();
  }
}
