package org.shoalnlp.internal.io.format;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.PennTags;
import org.shoalnlp.internal.text.TagScheme;
import org.shoalnlp.internal.text.source.ForeignFiles;
import org.shoalnlp.internal.text.source.Row;
import org.shoalnlp.internal.text.source.Source;

/** Tells a format from the start of a file, by what most of its lines look like. */
final class Detector {
  static final int SAMPLE = 20_000;

  private static final Pattern LEAF = Pattern.compile("\\([^\\s()a-z]{1,8}\\s+[^\\s()]+\\s*\\)");
  private static final Pattern TAGGED =
      Pattern.compile(
          "\\S+/([A-Z][A-Za-z$|-]{0,9}|[a-z]{1,4}|[-.,:#$`'()\"]{1,2}|-[A-Z]+-)(\\]\\S*)?");

  /** The start of an object, of an array of strings, numbers or arrays, or an empty array. */
  private static final Pattern JSON =
      Pattern.compile(
          String.join(
              "|",
              "(\\[\\s*)?\\{\\s*\"[^\"\\v]*\"\\s*:",
              "\\[\\s*(\"\\V*\"|-?[\\d.]+)\\s*(,\\s*(\"|-?[\\d.]+\\s*[,\\]]\\s*[\\d\\s,.\\]-]*\\z)|\\]\\s*\\z)",
              "\\[\\s*\\[\\s*[\"{]",
              "\\[\\s*\\]\\s*\\z"));

  /** What may come before the root of a document. */
  private static final Pattern PROLOG =
      Pattern.compile(
          "(?s)(<\\?.*?\\?>\\s*|<!--.*?-->\\s*|<!DOCTYPE(?:[^>\\[]|\\[.*?\\]){0,400}>\\s*){0,20}<([A-Za-z_][\\w:.-]*)([\\s/>])");

  private static final Pattern HTML_ROOT =
      Pattern.compile(
          "(?i)html|head|body|meta|title|link|script|style|div|p|h[1-6]|[ou]l|table|article|section|main|header|nav|blockquote");

  private Detector() {}

  /**
   * JSON Lines under a comment or a code fence are no prose, and their reader names the bad line.
   */
  private static boolean hasRecordsAfterRemarks(String start) {
    List<String> lines =
        start
            .lines()
            .filter(line -> !line.isBlank() && !line.matches("(//|#|```).*"))
            .limit(5)
            .toList();
    return !lines.isEmpty() && lines.stream().allMatch(line -> line.matches("\\{\\s*\".*\\}\\s*"));
  }

  static Format detect(Source source, TableColumns columns) {
    ForeignFiles.refuse(source);
    String sample = source.peek(SAMPLE);
    String start = sample.stripLeading();
    String name = Forms.lower(source.name()).replaceFirst("\\.gz$", "");
    if (start.startsWith("<") || (name.matches(".*\\.x?html?") && start.contains("</"))) {
      Optional<Format> markup = markup(source, start, name);
      if (markup.isPresent()) {
        return markup.get();
      }
    }
    if (JSON.matcher(start).lookingAt() || hasRecordsAfterRemarks(start)) {
      return Format.JSON;
    } else if (columns.text() == null && ColumnLayout.named(sample).isPresent()) {
      return Format.COLUMNS;
    } else if (columns.text() != null
        || TableShape.findHeader(sample, columns, name.matches(".*\\.[ct]sv")).isPresent()) {
      return Format.CSV;
    }
    Format corpus = corpus(sample);
    if (corpus != Format.TEXT) {
      return corpus;
    } else if (ColumnLayout.byShape(sample).isPresent()) {
      return Format.COLUMNS;
    }
    // The reader of tables says which columns it found, and which it misses.
    return TableShape.isTable(sample, name.matches(".*\\.[ct]sv")) ? Format.CSV : Format.TEXT;
  }

  private static Format corpus(String sample) {
    List<String> lines =
        sample
            .lines()
            .map(String::strip)
            .filter(
                line ->
                    !line.isEmpty()
                        && !line.startsWith("#")
                        && !line.startsWith("*x*")
                        && !line.startsWith("-DOCSTART-")
                        && !Row.isHeader(line))
            .toList();
    if (lines.isEmpty()) {
      return Format.TEXT;
    }
    String body = String.join("\n", lines);
    List<String> tokens = Row.words(body.replace('\u3000', ' '));
    if (body.startsWith("(")
        && LEAF.matcher(body).results().count() * 8 > tokens.size()
        && body.matches("(?s)\\(\\s*\\S*\\s*\\(.*")) {
      return Format.PENN;
    }
    List<List<String>> rows = lines.stream().map(Row::split).toList();
    if (most(rows, PropbankReader::isRow)) {
      return Format.PROPBANK;
    } else if (most(rows, ConlluRows::isRow)
        || (ConlluRows.isRow(rows.get(0))
            && rows.get(0).get(0).startsWith("1")
            && lines.get(0).contains("\t"))) {
      return Format.CONLLU;
    } else if (most(
        rows, row -> row.size() == 4 && TagScheme.isTag(row.get(2)) && row.get(3).contains("*"))) {
      return Format.CONLL2001;
    } else if (most(rows, Detector::isChunkRow)) {
      return Format.CONLL2000;
    }
    List<String> words = tokens.stream().filter(token -> !token.matches("\\[|\\]\\w*|=+")).toList();
    if (most(words, word -> TAGGED.matcher(word).matches() && !word.contains("://"))
        && !words.equals(List.of("and/or"))) {
      boolean bracketed =
          tokens.stream().anyMatch(token -> token.matches("\\]\\w*|.+/[^/]+\\][^/]*"));
      return bracketed ? Format.BRACKETS : Format.TAGGED;
    }
    return usesUnderscores(sample) ? Format.TAGGED : Format.TEXT;
  }

  /** Whether words are joined to their tags as in {@code word_TAG}. */
  static boolean usesUnderscores(String sample) {
    return most(
        Row.words(sample),
        word -> word.lastIndexOf('_') > 0 && isTag(word.substring(word.lastIndexOf('_') + 1)));
  }

  /** Whether this is a tag of the Penn Treebank or of Universal Dependencies. */
  static boolean isTag(String tag) {
    return !PennTags.universal(tag).isEmpty() || PennTags.isUniversal(tag);
  }

  private static boolean isChunkRow(List<String> row) {
    return switch (row.size()) {
      case 2 -> TagScheme.isTag(row.get(1)) || isTag(row.get(1));
      case 3, 4, 5 ->
          TagScheme.isTag(row.get(2))
              && (row.get(2).length() == 1 || Character.isUpperCase(row.get(2).charAt(2)));
      default -> false;
    };
  }

  /** Empty for prose that merely starts with a tag. */
  private static Optional<Format> markup(Source source, String start, String name) {
    Optional<Format> corpus = corpusMarkup(start);
    if (corpus.isPresent()) {
      return corpus;
    } else if (name.matches(".*\\.x?html?")
        || start.regionMatches(true, 0, "<!doctype html", 0, 14)) {
      return Optional.of(Format.HTML);
    }
    Matcher prolog = PROLOG.matcher(start);
    if (!prolog.lookingAt()) {
      return Optional.empty();
    }
    String root = prolog.group(2);
    boolean cutShort = source.peek(SAMPLE + 1).length() > SAMPLE;
    boolean closes =
        cutShort
            ? start.split("</", 12).length > 10
            : start.stripTrailing().endsWith(">") && start.contains("</" + root);
    if (root.equalsIgnoreCase("html") || (HTML_ROOT.matcher(root).matches() && closes)) {
      return Optional.of(Format.HTML);
    } else if (prolog.group(1) != null
        || start.contains("xmlns")
        || name.endsWith(".xml")
        || (closes && !root.matches("(?i)[abiuq]|em|strong|span|code"))) {
      throw ForeignFiles.otherXml(source, root);
    }
    return Optional.empty();
  }

  static Optional<Format> corpusMarkup(String start) {
    if (start.contains("<xmi:XMI")) {
      return Optional.of(Format.XMI);
    } else if (start.contains("<contextfile") || start.contains("<wf cmd=")) {
      return Optional.of(Format.SEMCOR);
    } else if (start.contains("<lexelt")) {
      return Optional.of(Format.SENSEVAL);
    }
    boolean allWords =
        start.contains("<corpus")
            && Stream.of("<wf", "<instance", "<head id").anyMatch(start::contains);
    return allWords ? Optional.of(Format.WSD_XML) : Optional.empty();
  }

  static <T> boolean most(List<T> items, Predicate<T> test) {
    return items.stream().filter(test).count() * 5 > items.size() * 3L
        || (items.size() == 2
            && test.test(items.get(0))
            && items.get(0) instanceof List<?> row
            && row.size() > 2);
  }
}
