package org.shoalnlp.internal.io.format;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.PennTags;
import org.shoalnlp.internal.text.source.ForeignFiles;
import org.shoalnlp.internal.text.source.Source;

/** Tells a format from the start of a file, by what most of its lines look like. */
final class Detector {
  static final int SAMPLE = 20_000;

  /** Headers that only a mail program writes, which a memo with From and To lacks. */
  private static final Pattern MAIL_HEADER =
      Pattern.compile(
          "(?im)^(MIME-Version|Message-ID|Received|Return-Path|Content-Transfer-Encoding):");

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
   * JSON Lines under a comment, a code fence or a bad line are no prose. Their reader names the
   * line.
   */
  private static boolean isJson(String start, String name) {
    List<String> lines =
        start
            .lines()
            .filter(line -> !line.isBlank() && !line.matches("(//|#|```).*"))
            .limit(5)
            .toList();
    return JSON.matcher(start).lookingAt()
        || most(lines, line -> line.matches("\\{\\s*\".*\\}\\s*"))
        || (name.matches(".*\\.(jsonl?|ndjson)")
            && lines.stream().anyMatch(line -> line.matches("\\s*[\\[{\"].*")));
  }

  private static boolean isEmail(String start) {
    List<String> headers = start.lines().takeWhile(line -> !line.isBlank()).toList();
    return start.matches("(?s)[\\w-]+:.*")
        && headers.stream().anyMatch(line -> line.matches("(?i)(From|Subject):.*"))
        && headers.stream().anyMatch(line -> MAIL_HEADER.matcher(line).lookingAt());
  }

  static Format detect(Source source, TableColumns columns) {
    String sample = source.peek(SAMPLE);
    String start = sample.stripLeading();
    String name = Forms.lower(source.name()).replaceFirst("\\.gz$", "");
    if (name.matches(".*\\.(md|markdown|mdown|mkd)") && !start.startsWith("%PDF-")) {
      return Format.MARKDOWN;
    } else if (name.endsWith(".eml") || isEmail(start)) {
      return Format.EMAIL;
    }
    ForeignFiles.refuse(source);
    OwnOutput.refuse(source, sample);
    if (start.startsWith("<") || (name.matches(".*\\.x?html?") && start.contains("</"))) {
      Optional<Format> markup = markup(source, start, name);
      if (markup.isPresent()) {
        return markup.get();
      }
    }
    if (isJson(start, name)) {
      return Format.JSON;
    } else if (columns.text() == null && ColumnLayout.named(sample).isPresent()) {
      return Format.COLUMNS;
    } else if (columns.text() != null
        || TableShape.findHeader(sample, columns, name.matches(".*\\.[ct]sv")).isPresent()) {
      return Format.CSV;
    }
    // The reader of tables says which columns it found, and which it misses.
    return CorpusShapes.detect(source, sample)
        .orElseGet(
            () ->
                TableShape.isTable(sample, name.matches(".*\\.[ct]sv")) ? Format.CSV : Format.TEXT);
  }

  /** Whether this is a tag of the Penn Treebank or of Universal Dependencies. */
  static boolean isTag(String tag) {
    return !PennTags.universal(tag).isEmpty() || PennTags.isUniversal(tag);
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
