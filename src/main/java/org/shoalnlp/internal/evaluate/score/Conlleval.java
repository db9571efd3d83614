package org.shoalnlp.internal.evaluate.score;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.Span;
import org.shoalnlp.internal.primitive.Counts;
import org.shoalnlp.internal.text.TagScheme;
import org.shoalnlp.internal.text.source.RecordException;
import org.shoalnlp.internal.text.source.Row;
import org.shoalnlp.internal.text.source.Source;

/** Reads the input of the CoNLL shared tasks' scorer, and prints its report. */
public final class Conlleval {
  private static final String KEPT = "\0";

  private final @Nullable String delimiter;
  private final boolean raw;
  private final String outside;
  private final Counts tokens = new Counts();
  private final Counts all = new Counts();
  private final Map<String, Counts> types = new TreeMap<>();
  private final List<String> gold = new ArrayList<>();
  private final List<String> found = new ArrayList<>();
  private int width;

  /** In {@code raw} input, tags have no prefix and each token is a chunk. */
  public Conlleval(@Nullable String delimiter, boolean raw, String outside) {
    this.delimiter = delimiter;
    this.raw = raw;
    this.outside = outside;
  }

  /** {@code bad} gets the fault of each bad sentence, and may throw. */
  public void read(Source source, Consumer<RecordException> bad) {
    while (true) {
      try {
        readOn(source);
        return;
      } catch (RecordException e) {
        bad.accept(e);
        gold.clear();
        found.clear();
        source.dropBlock();
      }
    }
  }

  private void readOn(Source source) {
    for (String line = source.readLine(); line != null; line = source.readLine()) {
      List<String> fields =
          delimiter == null || delimiter.equals(" ")
              ? Row.split(line)
              : List.of(line.strip().split(Pattern.quote(delimiter), -1));
      if (line.isBlank() || fields.isEmpty() || fields.get(0).equals("-X-")) {
        endSentence();
        continue;
      }
      boolean tagged =
          fields.size() >= 2
              && fields.subList(fields.size() - 2, fields.size()).stream()
                  .map(this::tag)
                  .allMatch(TagScheme::isTag);
      if ((line.startsWith("#") && (!tagged || (width > 0 && fields.size() != width)))
          || (width == 0 && Row.isHeader(line))) {
        continue;
      }
      // conlleval counts such a row as a word, and stops at one that lacks the tags.
      if (fields.get(0).equals("-DOCSTART-")
          && (!tagged || (width > 0 && fields.size() != width))) {
        endSentence();
        continue;
      }
      width = width == 0 && tagged ? fields.size() : width;
      if (width > 0 && fields.size() != width) {
        throw source.error("expected " + width + " columns but found " + fields.size());
      }
      if (!tagged) {
        throw source.error(
            "the last two columns should be the right and the guessed chunk tag; for tags without a"
                + " prefix use -r");
      }
      gold.add(tag(fields.get(width - 2)));
      found.add(tag(fields.get(width - 1)));
    }
    endSentence();
  }

  private String tag(String field) {
    if (field.equals(outside) || field.equals(TagScheme.OUTSIDE)) {
      return TagScheme.OUTSIDE;
    }
    String tag = raw ? "B-" + field : field.matches("[BIES]") ? field + "-_" : field;
    // To conlleval, B-O starts a chunk like any other. The mark keeps the decoder from dropping it.
    return tag.matches(".-O") ? tag + KEPT : tag;
  }

  private void endSentence() {
    for (int i = 0; i < gold.size(); i++) {
      tokens.add(1, 1, gold.get(i).equals(found.get(i)) ? 1 : 0);
    }
    Set<Span> right = new HashSet<>(TagScheme.decode(gold.toArray(String[]::new)));
    right.forEach(span -> count(span, 1, 0, 0));
    TagScheme.decode(found.toArray(String[]::new))
        .forEach(span -> count(span, 0, 1, right.contains(span) ? 1 : 0));
    gold.clear();
    found.clear();
  }

  private void count(Span span, int inGold, int inFound, int inBoth) {
    all.add(inGold, inFound, inBoth);
    types
        .computeIfAbsent(
            span.label().equals("_") ? "" : span.label().replace(KEPT, ""), key -> new Counts())
        .add(inGold, inFound, inBoth);
  }

  public String report() {
    StringBuilder out = new StringBuilder();
    out.append(
        String.format(
            Locale.ROOT,
            "processed %d tokens with %d phrases; found: %d phrases; correct: %d.\n",
            tokens.gold(),
            all.gold(),
            all.found(),
            all.correct()));
    if (tokens.gold() > 0) {
      out.append(
          String.format(
              Locale.ROOT, "accuracy: %6.2f%%; %s\n", rounded(tokens.recall()), figures(all)));
    }
    types.forEach(
        (type, counts) ->
            out.append(
                String.format(
                    Locale.ROOT, "%17s: %s  %d\n", type, figures(counts), counts.found())));
    return out.toString();
  }

  private static String figures(Counts counts) {
    return String.format(
        Locale.ROOT,
        "precision: %6.2f%%; recall: %6.2f%%; FB1: %6.2f",
        rounded(counts.precision()),
        rounded(counts.recall()),
        rounded(f1(counts)));
  }

  /** By conlleval's own formula, whose last bits can decide the rounding. */
  private static double f1(Counts counts) {
    double sum = counts.precision() + counts.recall();
    return sum == 0 ? 0 : 2 * counts.precision() * counts.recall() / sum;
  }

  /** Perl rounds the exact binary value, half to even, where Java's format rounds half up. */
  private static BigDecimal rounded(double percent) {
    return new BigDecimal(percent).setScale(2, RoundingMode.HALF_EVEN);
  }

  public String latex() {
    StringBuilder out =
        new StringBuilder("        & Precision &  Recall  & F$_{\\beta=1}$ \\\\\\hline");
    types.forEach((type, counts) -> out.append('\n').append(latexRow(type, counts)));
    return out.append("\\hline\n").append(latexRow("Overall", all)).append("\\hline\n").toString();
  }

  private static String latexRow(String name, Counts counts) {
    return String.format(
        Locale.ROOT,
        "%-7s &  %6.2f\\%% & %6.2f\\%% & %6.2f \\\\",
        name,
        rounded(counts.precision()),
        rounded(counts.recall()),
        rounded(f1(counts)));
  }
}
