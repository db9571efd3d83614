package org.shoalnlp.internal.io.format;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.shoalnlp.internal.text.PennTags;
import org.shoalnlp.internal.text.TagScheme;

/** Tells a format from the start of a file, by what most of its lines look like. */
final class Detector {
  static final int SAMPLE = 20_000;

  private static final Pattern LEAF = Pattern.compile("\\([^\\s()a-z]{1,8}\\s+[^\\s()]+\\s*\\)");
  private static final Pattern TAGGED =
      Pattern.compile(
          "\\S+/([A-Z][A-Za-z$|-]{0,9}|[a-z]{1,4}|[-.,:#$`'()\"]{1,2}|-[A-Z]+-)(\\]\\S*)?");
  private static final Pattern POS_TAG =
      Pattern.compile("[A-Z][A-Z$]{1,4}|[-.,:#$`'()\"]{1,2}|-[A-Z]+-");

  private Detector() {}

  static Format detect(String sample) {
    String start = sample.stripLeading();
    if (start.startsWith("<")) {
      return markup(start);
    }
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
    } else if (most(rows, ConlluReader::isRow)
        || (ConlluReader.isRow(rows.get(0)) && lines.get(0).contains("\t"))) {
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
    return Format.TEXT;
  }

  private static boolean isChunkRow(List<String> row) {
    return switch (row.size()) {
      case 2 ->
          TagScheme.isTag(row.get(1))
              || (POS_TAG.matcher(row.get(1)).matches()
                  && (!PennTags.universal(row.get(1)).isEmpty()
                      || PennTags.isUniversal(row.get(1))));
      case 3, 4, 5 ->
          TagScheme.isTag(row.get(2))
              && (row.get(2).length() == 1 || Character.isUpperCase(row.get(2).charAt(2)));
      default -> false;
    };
  }

  private static Format markup(String start) {
    if (start.contains("<xmi:XMI")) {
      return Format.XMI;
    } else if (start.contains("<contextfile") || start.contains("<wf cmd=")) {
      return Format.SEMCOR;
    } else if (start.contains("<lexelt")) {
      return Format.SENSEVAL;
    }
    return start.contains("<corpus") && start.contains("<sentence") ? Format.WSD_XML : Format.TEXT;
  }

  private static <T> boolean most(List<T> items, Predicate<T> test) {
    return items.stream().filter(test).count() * 5 > items.size() * 3L
        || (items.size() == 2
            && test.test(items.get(0))
            && items.get(0) instanceof List<?> row
            && row.size() > 2);
  }
}
