package org.shoalnlp.internal.io.format;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.shoalnlp.internal.text.TagScheme;
import org.shoalnlp.internal.text.source.Row;
import org.shoalnlp.internal.text.source.Source;

/** Tells the formats of corpora apart, and from prose, by what most of a sample looks like. */
final class CorpusShapes {
  private static final Pattern LEAF = Pattern.compile("\\([^\\s()]+\\s+[^\\s()]+\\s*\\)");
  private static final Pattern CAPITAL_LEAF =
      Pattern.compile("\\([^\\s()a-z]{1,8}\\s+[^\\s()]+\\s*\\)");
  private static final Pattern ROOT = Pattern.compile("\\(\\s*\\S*\\s*\\(");

  /**
   * The start of a labelled phrase, as in {@code (NP}, {@code [vp}, {@code NP(Head:} or {@code
   * (<T}.
   */
  private static final Pattern PHRASE =
      Pattern.compile("(\\([A-Z]|\\[\\.?[A-Za-z])[\\w$+=:.-]*\\s|\\b[A-Z]\\w*\\(\\w+:|\\(<[TL] ");

  private static final Pattern DEEP_END = Pattern.compile("\\)\\s*\\)|\\]\\s*\\]|\\w:\\S+\\)#");

  private CorpusShapes() {}

  static Optional<Format> detect(Source source, String sample) {
    List<String> lines = sample.lines().map(String::strip).filter(CorpusShapes::isData).toList();
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    String body = String.join("\n", lines);
    List<String> tokens = Row.words(body.replace('\u3000', ' '));
    if (areTrees(body, tokens)) {
      return Optional.of(Format.PENN);
    }
    Optional<Format> columns = columns(lines, sample);
    if (columns.isPresent()) {
      return columns;
    } else if (areOtherTrees(body, tokens)) {
      throw source.fatal(
          1,
          "these are bracketed trees in a layout that Shoal does not read; write them as the Penn"
              + " Treebank does first, or read them as prose with --from text");
    }
    return TaggedShape.detect(tokens)
        .or(() -> ColumnLayout.byShape(sample).map(layout -> Format.COLUMNS));
  }

  private static boolean isData(String line) {
    boolean remark =
        line.startsWith("#")
            ? !line.matches("#\\S*/\\S+( \\S+/\\S+)*|#\\d+:\\S+ \\w+\\(.*")
            : PennReader.isRemark(line) || line.startsWith("-DOCSTART-") || Row.isHeader(line);
    return !line.isEmpty() && !remark;
  }

  /**
   * Where labels are not in capitals, trees are told from Lisp by having few words outside leaves.
   */
  private static boolean areTrees(String body, List<String> tokens) {
    if (!ROOT.matcher(body).lookingAt()) {
      return false;
    }
    long leaves = LEAF.matcher(body).results().count();
    long bare =
        Row.words(LEAF.matcher(body).replaceAll(" ")).stream()
            .filter(token -> !token.matches("\\(.*|\\)+"))
            .count();
    return CAPITAL_LEAF.matcher(body).results().count() * 8 > tokens.size()
        || (leaves > 1 && bare * 10 < leaves);
  }

  private static boolean areOtherTrees(String body, List<String> tokens) {
    long phrases = PHRASE.matcher(body).results().count();
    long deepEnds = DEEP_END.matcher(body).results().count();
    return phrases >= 2 && phrases * 4 > tokens.size() && deepEnds * 12 > phrases;
  }

  private static Optional<Format> columns(List<String> lines, String sample) {
    List<List<String>> rows = lines.stream().map(Row::split).toList();
    if (Detector.most(rows, PropbankReader::isRow)) {
      return Optional.of(Format.PROPBANK);
    } else if (Detector.most(rows, ConlluRows::isRow)
        || (ConlluRows.isRow(rows.get(0))
            && rows.get(0).get(0).startsWith("1")
            && lines.get(0).contains("\t"))) {
      return Optional.of(Format.CONLLU);
    } else if (ColumnLayout.differsFromConll(sample)) {
      return Optional.of(Format.COLUMNS);
    } else if (Detector.most(rows, CorpusShapes::isClauseRow)) {
      return Optional.of(Format.CONLL2001);
    }
    return Detector.most(rows, CorpusShapes::isChunkRow)
        ? Optional.of(Format.CONLL2000)
        : Optional.empty();
  }

  private static boolean isClauseRow(List<String> row) {
    return row.size() == 4 && TagScheme.isTag(row.get(2)) && row.get(3).contains("*");
  }

  private static boolean isChunkRow(List<String> row) {
    return switch (row.size()) {
      case 2 -> TagScheme.isTag(row.get(1)) || Detector.isTag(row.get(1));
      case 3, 4, 5 ->
          TagScheme.isTag(row.get(2))
              && (row.get(2).length() == 1 || Character.isUpperCase(row.get(2).charAt(2)));
      default -> false;
    };
  }
}
