package org.shoalnlp.internal.app.reproduce;

import static org.shoalnlp.internal.layer.sense.Senses.SENSES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalnlp.internal.evaluate.report.Plot;
import org.shoalnlp.internal.evaluate.score.Evaluation;
import org.shoalnlp.internal.evaluate.score.SenseScorer;
import org.shoalnlp.internal.layer.sense.Targets;
import org.shoalnlp.internal.primitive.Counts;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.uima.pipeline.HeldDocuments;

/** The experiments of Deschacht and Moens. */
final class DeschachtMoens {
  private static final List<String> FOLDERS = List.of("semcor/brown1", "semcor/brown2");
  private static final int TIMED_SENTENCES = 246;

  /** The flat model's work grows with the square of its labels, so it is left out beyond this. */
  private static final int MOST_FLAT_LABELS = 350;

  private static final int TIMED_ITERATIONS = 5;
  private static final int ERROR_LEVELS = 4;
  private static final int ERROR_ITERATIONS = 10;
  private static final String PERSON = "person%1:03:00::";

  private DeschachtMoens() {}

  static void run(Reproduction reproduction) {
    reproduction.paper(
        "Deschacht and Moens: Efficient Hierarchical Entity Classifier Using Conditional Random"
            + " Fields");
    reproduction.section(
        "Nouns of every eighth SemCor file, from surface forms, accuracy",
        FOLDERS,
        () -> accuracy(reproduction));
    reproduction.section(
        "Time and training error on "
            + TIMED_SENTENCES
            + " sentences as the label set grows (figures 5 and 6)",
        FOLDERS.subList(0, 1),
        () -> growth(reproduction));
    reproduction.section(
        "Training error on those sentences after each iteration, with "
            + ERROR_LEVELS
            + " levels, % (figure 7)",
        FOLDERS.subList(0, 1),
        () -> errors(reproduction));
  }

  private static void accuracy(Reproduction reproduction) {
    List<PlainDocument> files =
        reproduction.read("semcor", FOLDERS.toArray(String[]::new)).documents();
    PlainDocument.sentencesOf(files)
        .forEach(sentence -> sentence.get(SENSES).removeIf(mark -> !mark.pos().equals("n")));
    HeldDocuments training =
        new HeldDocuments(
            IntStream.range(0, files.size()).filter(i -> i % 8 != 7).mapToObj(files::get).toList(),
            "en");
    HeldDocuments test =
        new HeldDocuments(
            IntStream.range(0, files.size()).filter(i -> i % 8 == 7).mapToObj(files::get).toList(),
            "en");
    reproduction.header("method", "paper", "ours");
    Evaluation greedy =
        reproduction.method("sense", "hierarchical-crf", "beam=1").trainAndEvaluate(training, test);
    reproduction.row(
        "WordNet's first sense",
        "67, quoted from other work",
        greedy.figure(SenseScorer.FIRST_SENSE));
    reproduction.row(
        "the same, with *person* for a word that WordNet lacks", "", firstSenseOrPerson(test));
    reproduction.row("hierarchical CRF, no beam", 77.82, greedy.figure("accuracy"));
    reproduction.row(
        "hierarchical CRF, default beam",
        "",
        reproduction
            .method("sense", "hierarchical-crf")
            .trainAndEvaluate(training, test)
            .figure("accuracy"));
  }

  private static double firstSenseOrPerson(HeldDocuments test) {
    Counts counts = new Counts();
    for (PlainSentence sentence : PlainDocument.sentencesOf(test.documents())) {
      List<String> first = Targets.firstSenses(sentence);
      for (int i = 0; i < first.size(); i++) {
        String answer = first.get(i).isEmpty() ? PERSON : first.get(i);
        counts.add(1, 1, sentence.get(SENSES).get(i).keys().contains(answer) ? 1 : 0);
      }
    }
    return counts.recall();
  }

  private static List<PlainSentence> timedSentences(Reproduction reproduction) {
    return PlainDocument.sentencesOf(
        reproduction.read("semcor", FOLDERS.get(0)).numbered(i -> i < TIMED_SENTENCES).documents());
  }

  private static void errors(Reproduction reproduction) {
    LabelGrowth growth = new LabelGrowth(timedSentences(reproduction), ERROR_LEVELS);
    reproduction.header("iterations", "hierarchical", "flat");
    List<Double> hierarchical = growth.errors(false, ERROR_ITERATIONS);
    List<Double> flat = growth.errors(true, ERROR_ITERATIONS);
    for (int i = 0; i < ERROR_ITERATIONS; i++) {
      reproduction.row(i + 1, hierarchical.get(i), flat.get(i));
    }
  }

  private static void growth(Reproduction reproduction) {
    List<PlainSentence> sentences = timedSentences(reproduction);
    Plot training = new Plot("One training iteration", "labels", "milliseconds", true);
    Plot labelling = new Plot("Labelling one sentence", "labels", "milliseconds", true);
    reproduction.header(
        "levels",
        "labels",
        "iteration, ms: hierarchical",
        "flat",
        "sentence, ms: hierarchical",
        "flat",
        "training error, %: hierarchical",
        "flat");
    // The first run only warms up the compiler.
    new LabelGrowth(sentences, ERROR_LEVELS).measure(false, TIMED_ITERATIONS);
    for (int levels : new int[] {1, 2, 3, 4, 5, 6, 8, 12, 20}) {
      LabelGrowth growth = new LabelGrowth(sentences, levels);
      List<LabelGrowth.Result> results =
          Stream.of(false, true)
              .limit(growth.labels() <= MOST_FLAT_LABELS ? 2 : 1)
              .map(flat -> growth.measure(flat, TIMED_ITERATIONS))
              .toList();
      List<Object> cells = new ArrayList<>(List.of(levels, growth.labels()));
      for (ToDoubleFunction<LabelGrowth.Result> figure :
          List.<ToDoubleFunction<LabelGrowth.Result>>of(
              LabelGrowth.Result::iteration,
              LabelGrowth.Result::sentence,
              LabelGrowth.Result::error)) {
        Collections.addAll(
            cells,
            figure.applyAsDouble(results.get(0)),
            results.size() > 1 ? figure.applyAsDouble(results.get(1)) : "");
      }
      reproduction.row(cells.toArray());
      for (int i = 0; i < results.size(); i++) {
        training.add(i == 0 ? "hierarchical" : "flat", growth.labels(), results.get(i).iteration());
        labelling.add(i == 0 ? "hierarchical" : "flat", growth.labels(), results.get(i).sentence());
      }
    }
    reproduction.plot("training-time", training);
    reproduction.plot("labelling-time", labelling);
  }
}
