package org.shoalnlp.internal.io.format;

import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.PennTags;
import org.shoalnlp.internal.text.TagScheme;
import org.shoalnlp.internal.text.source.Row;

/**
 * What the columns of a file with a word a line hold, by its header or by their shape.
 *
 * @param separator a space for any white space
 * @param columns the place of each kind of column that there is
 */
record ColumnLayout(char separator, boolean hasHeader, Map<ColumnLayout.Kind, Integer> columns) {
  /** Each with the names that a header may give it. */
  enum Kind {
    WORD("words?|tokens?|forms?|wordform|text"),
    TAG("pos|tags?|pos_?tags?|xpos(tag)?"),
    COARSE("upos(tag)?|cpos(tag)?"),
    LEMMA("lemmas?"),
    CHUNK("chunks?|chunk_?tags?"),
    CLAUSE("clauses?"),
    TREE("tree|parse(_?bit)?"),
    SENTENCE("sent(ence)?_?(id|no|num(ber)?|index|idx|#)?"),
    /** Chunks as brackets around a star, in CoNLL-2005. */
    BRACKETED_CHUNK(""),
    /** The lemma of a predicate, in CoNLL-2005. A column for each predicate follows it. */
    TARGET(""),
    /** The roleset of a predicate, in CoNLL-2009. A column for each predicate follows it. */
    ROLESET(""),
    /** The number of a word's head, in CoNLL-2009. */
    HEAD("");

    private final String names;

    Kind(String names) {
      this.names = names;
    }
  }

  private static final int CONLL_2009_WIDTH = 14;

  int of(Kind kind) {
    return columns.getOrDefault(kind, -1);
  }

  /** The layout that the first line names, if it names the words and something about them. */
  static Optional<ColumnLayout> named(String sample) {
    List<String> lines = sample.lines().filter(line -> !line.isBlank()).limit(8).toList();
    for (char separator :
        lines.isEmpty() ? new char[0] : (TableShape.SEPARATORS + " ").toCharArray()) {
      List<String> names =
          cells(lines.get(0).replaceFirst("^#\\s*(global.columns\\s*=\\s*)?", ""), separator);
      Map<Kind, Integer> columns = new EnumMap<>(Kind.class);
      for (int i = 0; i < names.size(); i++) {
        String name = Forms.lower(names.get(i).strip()).replaceAll("[ -]+", "_");
        for (Kind kind : Kind.values()) {
          if (!name.isEmpty() && name.matches(kind.names)) {
            columns.putIfAbsent(kind, i);
          }
        }
      }
      int word = columns.getOrDefault(Kind.WORD, -1);
      boolean described =
          Stream.of(Kind.TAG, Kind.COARSE, Kind.CHUNK, Kind.LEMMA).anyMatch(columns::containsKey);
      // A table of documents may have columns named text and tags too, and prose has those words.
      if (word >= 0
          && described
          && lines.size() > 1
          && !(names.size() == ConlluRows.COLUMNS && separator != ',')
          && Detector.most(
              lines.subList(1, lines.size()),
              line -> isWordRow(cells(line, separator), names.size(), word))) {
        return Optional.of(new ColumnLayout(separator, true, columns));
      }
    }
    return Optional.empty();
  }

  private static boolean isWordRow(List<String> cells, int width, int word) {
    return cells.size() == width && !cells.get(word).strip().contains(" ");
  }

  private static List<String> cells(String line, char separator) {
    return separator == ' ' ? Row.words(line) : TableShape.cells(line, separator);
  }

  /** The layout of CoNLL-2005, CoNLL-2009, CoNLL-X or another file whose tags show what it is. */
  static Optional<ColumnLayout> byShape(String sample) {
    List<List<String>> rows =
        sample
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .limit(60)
            .map(Row::split)
            .toList();
    int width =
        rows.stream().limit(Math.max(1, rows.size() - 1)).mapToInt(List::size).min().orElse(0);
    boolean numbered =
        rows.size() > 1
            && rows.get(0).get(0).matches("[01]")
            && most(rows, 0, field -> field.matches("\\d+([-.]\\d+)?"));
    int word = numbered ? 1 : 0;
    Map<Kind, Integer> columns = new EnumMap<>(Map.of(Kind.WORD, word));
    if (numbered
        && width >= CONLL_2009_WIDTH
        && most(rows, CONLL_2009_WIDTH - 2, field -> field.matches("[Y_]"))) {
      columns.putAll(
          Map.of(Kind.LEMMA, 2, Kind.TAG, 4, Kind.HEAD, 8, Kind.ROLESET, CONLL_2009_WIDTH - 1));
      return Optional.of(new ColumnLayout(' ', false, columns));
    }
    for (int column = word + 1; column < Math.min(width, word + 4); column++) {
      if (most(rows, column, PennTags::isUniversal)) {
        columns.putIfAbsent(Kind.COARSE, column);
      } else if (most(rows, column, Detector::isTag)) {
        // CoNLL-X has its finer tag second.
        columns.put(Kind.TAG, column);
      } else if (most(rows, column, TagScheme::isTag) && labels(rows, column).contains("NP")) {
        columns.putIfAbsent(Kind.CHUNK, column);
      } else if (isLemma(rows, word, column)) {
        columns.putIfAbsent(Kind.LEMMA, column);
      }
    }
    if (rows.size() < 2 || !(columns.containsKey(Kind.TAG) || columns.containsKey(Kind.COARSE))) {
      return Optional.empty();
    }
    addBrackets(rows, word + 2, width, columns);
    return Optional.of(new ColumnLayout(' ', false, columns));
  }

  private static boolean isLemma(List<List<String>> rows, int word, int column) {
    return Detector.most(
        rows,
        row -> row.size() > column && row.get(word).regionMatches(true, 0, row.get(column), 0, 1));
  }

  /** In CoNLL-2005, bracketed columns follow the tag, then a verb's sense and lemma, then roles. */
  private static void addBrackets(
      List<List<String>> rows, int first, int width, Map<Kind, Integer> columns) {
    int column = first;
    for (; column < width && most(rows, column, field -> field.contains("*")); column++) {
      Set<String> labels = labels(rows, column);
      if (labels.equals(Set.of("S"))) {
        columns.put(Kind.CLAUSE, column);
      } else if (labels.contains("NP") || labels.contains("VP")) {
        columns.put(labels.contains("S") ? Kind.TREE : Kind.BRACKETED_CHUNK, column);
      }
    }
    if (column > first && column < width) {
      columns.put(
          Kind.TARGET,
          column + 1 < width && !most(rows, column + 1, field -> field.contains("*"))
              ? column + 1
              : column);
    }
  }

  private static Set<String> labels(List<List<String>> rows, int column) {
    return rows.stream()
        .filter(row -> row.size() > column)
        .flatMap(
            row ->
                Arrays.stream(row.get(column).replaceFirst("^[BIESLU]-", "").split("[(*)]+", -1)))
        .filter(label -> !label.isEmpty())
        .collect(toSet());
  }

  private static boolean most(List<List<String>> rows, int column, Predicate<String> test) {
    return rows.stream().filter(row -> row.size() > column && test.test(row.get(column))).count()
            * 5
        > rows.size() * 3L;
  }
}
