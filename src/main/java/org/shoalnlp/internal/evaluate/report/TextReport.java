package org.shoalnlp.internal.evaluate.report;

import java.util.Comparator;
import java.util.Formatter;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.shoalnlp.internal.evaluate.score.Evaluation;
import org.shoalnlp.internal.evaluate.score.Spread;
import org.shoalnlp.internal.primitive.Counts;

/** An evaluation as plain tables. */
public final class TextReport {
  private static final int MOST_TYPES = 100;
  private static final int SMALL_MATRIX = 8;

  private TextReport() {}

  public static String of(Evaluation evaluation) {
    Map<String, Counts> types = frequent(evaluation.types(), MOST_TYPES);
    int width =
        Stream.concat(evaluation.measures().keySet().stream(), types.keySet().stream())
            .mapToInt(String::length)
            .max()
            .orElse(0);
    String name = "%-" + Math.max(width, Math.max(8, evaluation.task().length())) + "s";
    StringBuilder out = new StringBuilder();
    Formatter table = new Formatter(out, Locale.ROOT);
    table.format(
        name + " %9s %7s %7s %8s %8s %8s\n",
        evaluation.task(),
        "precision",
        "recall",
        "F1",
        "gold",
        "found",
        "correct");
    evaluation.measures().forEach((measure, counts) -> row(table, name, measure, counts));
    out.append('\n');
    types.forEach((type, counts) -> row(table, name, type, counts));
    if (types.size() < evaluation.types().size()) {
      table.format(
          "(the %d most frequent of %d labels)\n", types.size(), evaluation.types().size());
    }
    if (evaluation.task().equals("sense") && types.size() <= SMALL_MATRIX) {
      matrix(table, name, evaluation);
    }
    if (!evaluation.commonPaths().isEmpty()) {
      table.format("\nmost frequent paths\n");
      evaluation
          .commonPaths()
          .forEach((pattern, share) -> table.format("%6.1f%%  %s\n", share, pattern));
    }
    if (!evaluation.folds().isEmpty()) {
      table.format("\nmean and standard deviation over %d folds\n", evaluation.folds().size());
      for (String measure : evaluation.measures().keySet()) {
        Spread spread = Spread.of(evaluation.folds(), measure);
        table.format(
            name + " %9.2f ± %.2f%s\n",
            measure,
            spread.mean(),
            spread.deviation(),
            Evaluation.isAccuracy(measure) ? "" : " F1");
      }
    }
    return out.toString();
  }

  /** The labels with the most gold items, in the order they were given. */
  static Map<String, Counts> frequent(Map<String, Counts> types, int most) {
    Map<String, Counts> kept = new TreeMap<>();
    types.entrySet().stream()
        .sorted(Comparator.comparingLong(entry -> -entry.getValue().gold()))
        .limit(most)
        .forEach(entry -> kept.put(entry.getKey(), entry.getValue()));
    return kept;
  }

  private static void row(Formatter table, String nameFormat, String name, Counts counts) {
    table.format(
        nameFormat + " %9.2f %7.2f %7.2f %8d %8d %8d\n",
        name,
        counts.precision(),
        counts.recall(),
        counts.f1(),
        counts.gold(),
        counts.found(),
        counts.correct());
  }

  private static void matrix(Formatter table, String nameFormat, Evaluation evaluation) {
    Set<String> labels = evaluation.types().keySet();
    table.format("\n" + nameFormat, "gold \\ found");
    labels.forEach(label -> table.format(" %11s", label));
    for (String gold : labels) {
      table.format("\n" + nameFormat, gold);
      labels.forEach(
          found ->
              table.format(
                  " %11d",
                  evaluation.confusion().getOrDefault(gold, Map.of()).getOrDefault(found, 0L)));
    }
    table.format("\n");
  }
}
