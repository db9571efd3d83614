package org.shoalnlp.internal.app.reproduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.shoalnlp.internal.evaluate.report.Plot;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.uima.pipeline.Experiment;
import org.shoalnlp.internal.uima.pipeline.HeldDocuments;

/** Scores chunking methods that are trained on more and more of a corpus. */
final class LearningCurve {
  private LearningCurve() {}

  static void draw(
      Reproduction reproduction,
      String name,
      Plot plot,
      HeldDocuments training,
      HeldDocuments test,
      List<Map.Entry<String, Experiment>> methods) {
    reproduction.header(
        Stream.concat(Stream.of("training words"), methods.stream().map(Map.Entry::getKey))
            .toArray(String[]::new));
    for (int step : new int[] {16, 8, 4, 2, 1}) {
      HeldDocuments part = training.numbered(i -> i % step == 0);
      int words =
          PlainDocument.sentencesOf(part.documents()).stream().mapToInt(PlainSentence::size).sum();
      List<Object> cells = new ArrayList<>(List.of(words));
      for (Map.Entry<String, Experiment> method : methods) {
        double figure = method.getValue().trainAndEvaluate(part, test).figure("exact spans");
        plot.add(method.getKey(), words, figure);
        cells.add(figure);
      }
      reproduction.row(cells.toArray());
    }
    reproduction.plot(name, plot);
  }
}
