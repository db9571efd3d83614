package org.shoalnlp.internal.io.format;

import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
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
    /** IOB tags that are no chunks. Like those of chunks, they are known by their values. */
    ENTITY(""),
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
  private static final int ROWS_SEEN = 60;

  /** The labels of phrases in CoNLL-2000, in TreeTagger's chunks and in the Chinese corpora. */
  private static final Set<String> PHRASE_LABELS =
      Set.of("NP", "VP", "PP", "NC", "VC", "BNP", "BVP");

  int of(Kind kind) {
    return columns.getOrDefault(kind, -1);
  }

  /** The column to read as chunks. Entity tags serve where they are all that a file has. */
  int chunks() {
    boolean bare = Stream.of(Kind.CHUNK, Kind.TAG, Kind.COARSE).noneMatch(columns::containsKey);
    return of(bare ? Kind.ENTITY : Kind.CHUNK);
  }

  /** The layout that the first line names, if it names the words and something about them. */
  static Optional<ColumnLayout> named(String sample) {
    List<String> all = sample.lines().filter(line -> !line.isBlank()).toList();
    List<String> lines = all.subList(0, Math.min(8, all.size()));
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
      // A comment such as "# text = We row" names no columns.
      if (word < 0 || names.contains("=")) {
        continue;
      }
      addSpanTags(
          all.stream()
              .skip(1)
              .map(line -> cells(line, separator))
              .filter(row -> row.size() == names.size())
              .toList(),
          0,
          names.size(),
          columns);
      boolean described =
          Stream.of(Kind.TAG, Kind.COARSE, Kind.CHUNK, Kind.ENTITY, Kind.LEMMA)
              .anyMatch(columns::containsKey);
      // A table of documents may have columns named text and tags too, and prose has those words.
      if (described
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

  /** Whether rows with IOB tags have anything but the word first and its POS tag second. */
  static boolean differsFromConll(String sample) {
    return byShape(sample)
        .filter(layout -> layout.of(Kind.CHUNK) >= 0 || layout.of(Kind.ENTITY) >= 0)
        .filter(
            layout ->
                layout.of(Kind.WORD) > 0
                    || layout.of(Kind.LEMMA) == 1
                    || (layout.of(Kind.ENTITY) == 1 && rows(sample).get(0).size() > 2))
        .isPresent();
  }

  private static Stream<String> dataLines(String sample) {
    return sample
        .lines()
        .filter(line -> !line.isBlank() && !line.startsWith("#") && !line.startsWith("-DOCSTART-"));
  }

  private static List<List<String>> rows(String sample) {
    return dataLines(sample).map(Row::split).toList();
  }

  /** How many columns before the word number the words, the sentences or the texts. */
  private static int counters(List<List<String>> rows, int width) {
    int column = 0;
    while (column + 1 < width
        && rows.size() > 1
        && counts(rows, column)
        && !holdsTags(rows, column + 1)) {
      column++;
    }
    return column;
  }

  /** Words may be numbers too, but those have tags beside them. */
  private static boolean holdsTags(List<List<String>> rows, int column) {
    return most(rows, column, field -> TagScheme.isTag(field) || field.matches("CD|NUM"));
  }

  private static boolean counts(List<List<String>> rows, int column) {
    return most(rows, column, field -> field.matches("\\d+([-.]\\d+)?"))
        && (rows.get(0).get(column).matches("[01]")
            || repeats(rows, column)
            || neighbours(
                rows,
                column,
                (a, b) ->
                    a.matches("\\d{1,18}") && b.equals(String.valueOf(Long.parseLong(a) + 1))));
  }

  private static boolean repeats(List<List<String>> rows, int column) {
    return neighbours(rows, column, String::equals);
  }

  private static boolean neighbours(
      List<List<String>> rows, int column, BiPredicate<String, String> test) {
    List<String> fields =
        rows.stream().filter(row -> row.size() > column).map(row -> row.get(column)).toList();
    return IntStream.range(1, fields.size())
                .filter(i -> test.test(fields.get(i - 1), fields.get(i)))
                .count()
            * 2
        >= fields.size();
  }

  /** Where tabs alone separate the columns, a word may have a space in it. */
  private static char separator(String sample) {
    List<String> lines = dataLines(sample).limit(ROWS_SEEN).toList();
    return lines.stream().allMatch(line -> line.contains("\t") && !line.contains("\t\t"))
            && Detector.most(lines, line -> line.split("\t", -1).length == Row.words(line).size())
        ? '\t'
        : ' ';
  }

  /**
   * Finds the columns of IOB tags, whatever a header calls them. Those of phrases are chunks, and
   * the first other one that has any label holds the entities.
   */
  private static void addSpanTags(
      List<List<String>> rows, int first, int width, Map<Kind, Integer> columns) {
    for (int column = first; column < width; column++) {
      boolean free = !columns.containsValue(column) || columns.getOrDefault(Kind.TAG, -1) == column;
      if (free && most(rows, column, TagScheme::isTag)) {
        columns.remove(Kind.TAG, column);
        Set<String> labels = labels(rows, column);
        Integer earlier = columns.get(Kind.ENTITY);
        if (!Collections.disjoint(labels, PHRASE_LABELS)) {
          columns.putIfAbsent(Kind.CHUNK, column);
        } else if (earlier == null
            || (labels.size() > 1 && labels(rows, earlier).equals(Set.of(TagScheme.OUTSIDE)))) {
          columns.put(Kind.ENTITY, column);
        }
      }
    }
  }

  /**
   * The layout of CoNLL-2005, CoNLL-2009, CoNLL-X or another file whose POS or IOB tags show what
   * it is.
   */
  static Optional<ColumnLayout> byShape(String sample) {
    List<List<String>> all = rows(sample);
    List<List<String>> rows = all.subList(0, Math.min(ROWS_SEEN, all.size()));
    int width = usualWidth(rows);
    if (width == 2
        && rows.size() > 1
        && most(all, 0, TagScheme::isTag)
        && !most(all, 1, field -> TagScheme.isTag(field) || Detector.isTag(field))) {
      // The tag comes before the word.
      Map<Kind, Integer> columns = new EnumMap<>(Map.of(Kind.WORD, 1));
      addSpanTags(all, 0, 1, columns);
      return Optional.of(new ColumnLayout(separator(sample), false, columns));
    }
    int word = counters(rows, width);
    Map<Kind, Integer> columns = new EnumMap<>(Map.of(Kind.WORD, word));
    IntStream.range(0, word)
        .filter(column -> repeats(rows, column))
        .forEach(column -> columns.put(Kind.SENTENCE, column));
    if (word == 1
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
      } else if (!most(rows, column, TagScheme::isTag) && isLemma(rows, word, column)) {
        columns.putIfAbsent(Kind.LEMMA, column);
      }
    }
    addSpanTags(all, word + 1, width, columns);
    if (rows.size() < 2
        || Stream.of(Kind.TAG, Kind.COARSE, Kind.CHUNK, Kind.ENTITY)
            .noneMatch(columns::containsKey)) {
      return Optional.empty();
    }
    addBrackets(rows, word + 2, width, columns);
    return Optional.of(new ColumnLayout(separator(sample), false, columns));
  }

  /** The number of columns that nearly all rows reach, so that a bad row changes nothing. */
  private static int usualWidth(List<List<String>> rows) {
    return rows.stream()
        .limit(Math.max(1, rows.size() - 1))
        .mapToInt(List::size)
        .sorted()
        .skip(rows.size() / 5)
        .findFirst()
        .orElse(0);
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
