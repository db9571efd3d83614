package org.shoalnlp.internal.app.reproduce;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.shoalnlp.internal.evaluate.report.Plot;
import org.shoalnlp.internal.layer.chunk.Chunking;
import org.shoalnlp.internal.primitive.Counts;
import org.shoalnlp.internal.uima.pipeline.Experiment;
import org.shoalnlp.internal.uima.pipeline.HeldDocuments;

/** The experiments of Molina and Pla. */
final class MolinaPla {
  private static final String MEASURE = "exact spans";
  private static final List<String> CHUNKS = List.of("conll2000/train.txt", "conll2000/test.txt");
  private static final List<String> CLAUSES =
      List.of("conll2001/train3", "conll2001/testa3", "conll2001/testb3");

  private record Published(String criterion, double development, double test, int words) {}

  private static final List<Published> CRITERIA =
      List.of(
          new Published("basic", 84.34, 84.33, 0),
          new Published("sp", 90.20, 89.57, 0),
          new Published("wcc", 91.77, 91.51, 154),
          new Published("whf", 92.00, 91.53, 144),
          new Published("wte", 92.11, 91.73, 38),
          new Published("wch", 92.14, 91.93, 217),
          new Published("com", 92.23, 92.19, 225));

  private static final Map<String, Double> BY_TYPE =
      new TreeMap<>(
          Map.of(
              "ADJP", 69.10, "ADVP", 79.47, "CONJP", 45.45, "INTJ", 50.00, "NP", 92.49, "PP", 96.99,
              "PRT", 73.39, "SBAR", 85.18, "VP", 92.26));

  private MolinaPla() {}

  static void run(Reproduction reproduction) {
    reproduction.paper("Molina and Pla: Shallow Parsing using Specialized HMMs");
    reproduction.section(
        "Chunks on CoNLL-2000, F1 of exact spans",
        CHUNKS,
        () ->
            chunks(
                reproduction,
                reproduction.read("conll2000", CHUNKS.get(0)),
                reproduction.read("conll2000", CHUNKS.get(1))));
    reproduction.section(
        "Learning curve on the CoNLL-2000 test set, F1 of exact spans",
        CHUNKS,
        () ->
            LearningCurve.draw(
                reproduction,
                "english-learning-curve",
                new Plot("Chunking CoNLL-2000", "training words", "F1 of exact spans", false),
                reproduction.read("conll2000", CHUNKS.get(0)),
                reproduction.read("conll2000", CHUNKS.get(1)),
                List.of(
                    Map.entry("sp", hmm(reproduction, "chunk", "sp")),
                    Map.entry("com", hmm(reproduction, "chunk", "com")),
                    Map.entry("default method", reproduction.method("chunk", null)))));
    reproduction.section(
        "Clauses on CoNLL-2001, F1 of exact spans",
        CLAUSES,
        () -> {
          reproduction.header(
              "method", "paper, first test set", "ours, development", "ours, corrected test set");
          clauses(reproduction, "sp", 66.79, hmm(reproduction, "clause", "sp"));
          clauses(reproduction, "whf", 68.12, hmm(reproduction, "clause", "whf"));
          clauses(
              reproduction,
              "whf, with the chunker's threshold of 100",
              "",
              reproduction.method("clause", "hmm", "frequency=100"));
        });
  }

  private static void clauses(
      Reproduction reproduction, String name, Object published, Experiment method) {
    reproduction.row(
        method.withModel(
            reproduction.read("conll2001", CLAUSES.get(0)),
            model ->
                Stream.concat(
                        Stream.of(name, published),
                        CLAUSES.stream()
                            .skip(1)
                            .map(
                                file ->
                                    method
                                        .evaluate(
                                            reproduction.read("conll2001", file),
                                            List.of(model),
                                            List.of())
                                        .figure(MEASURE)))
                    .toArray()));
  }

  private static Experiment hmm(Reproduction reproduction, String task, String criterion) {
    return reproduction.method(task, "hmm", "specialization=" + criterion);
  }

  private static void chunks(
      Reproduction reproduction, HeldDocuments training, HeldDocuments test) {
    reproduction.header(
        "specialization",
        "paper, development",
        "ours",
        "paper, test",
        "ours",
        "paper, words selected",
        "ours");
    for (Published paper : CRITERIA) {
      Experiment hmm = hmm(reproduction, "chunk", paper.criterion);
      double development =
          hmm.trainAndEvaluate(
                  training.numbered(i -> i % 10 != 9), training.numbered(i -> i % 10 == 9))
              .figure(MEASURE);
      reproduction.row(
          hmm.withModel(
              training,
              model -> {
                String words =
                    Chunking.TASK
                        .load(model)
                        .model()
                        .facts()
                        .getOrDefault("selected words", "")
                        .replaceFirst(":.*", "");
                return new Object[] {
                  paper.criterion,
                  paper.development,
                  development,
                  paper.test,
                  hmm.evaluate(test, List.of(model), List.of()).figure(MEASURE),
                  paper.words,
                  words
                };
              }));
    }
    reproduction.gap();
    Map<String, Counts> types =
        hmm(reproduction, "chunk", "com").trainAndEvaluate(training, test).types();
    reproduction.header("type, with com", "paper, test", "ours");
    BY_TYPE.forEach(
        (type, published) ->
            reproduction.row(type, published, types.getOrDefault(type, new Counts()).f1()));
  }
}
