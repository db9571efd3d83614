package org.shoalnlp.benchmark;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.shoalnlp.internal.text.PlainSentence;

/** Trains the chunkers on the same data, and times them inside a CAS. */
public final class Race {
  /** A shared machine's speed drifts, so the contenders take turns. */
  private static final int ROUNDS = 3;

  private Race() {}

  public static void main(String[] arguments) throws Exception {
    Workbench bench = Workbench.fromProperties();

    System.err.println("training the contenders");
    bench.requireOpenNlp();
    CrfSuite.train(bench.sentences("train"), bench.model("crfsuite"));
    List.of("perceptron", "neighbor", "hmm").forEach(method -> bench.trainShoal(method, method));
    bench.trainShoal("neighbor_np", "neighbor", "types=NP");
    System.err.println("timing; JMH's log is " + bench.folder().resolve("jmh.log"));
    throughput(bench);
  }

  /** The passes a second of each contender, each in a new JVM. */
  private static double[] round(Workbench bench) throws Exception {
    return new Runner(
            new OptionsBuilder()
                .include(Throughput.class.getName())
                .forks(1)
                .jvmArgsAppend(
                    "-Xms2g",
                    "-Xmx2g",
                    "-XX:+UseParallelGC",
                    "-XX:+IgnoreUnrecognizedVMOptions",
                    "-XX:+UseTransparentHugePages")
                .warmupIterations(3)
                .warmupTime(TimeValue.seconds(2))
                .measurementIterations(3)
                .measurementTime(TimeValue.seconds(1))
                .shouldFailOnError(true)
                .output(bench.folder().resolve("jmh.log").toString())
                .build())
        .run().stream().mapToDouble(result -> result.getPrimaryResult().getScore()).toArray();
  }

  private static void throughput(Workbench bench) throws Exception {
    List<double[]> rounds = new ArrayList<>();
    while (rounds.size() < ROUNDS) {
      rounds.add(round(bench));
    }
    int tokens = bench.sentences("test").stream().mapToInt(PlainSentence::size).sum();
    double reference = rounds.stream().mapToDouble(round -> round[0]).average().orElseThrow();
    System.out.printf(
        "%n| one thread | tokens a second | against `OpenNlpChunker` | by round | chunk F1"
            + " |%n|---|---|---|---|---|%n");
    for (Contender contender : Contender.values()) {
      int row = List.of(Contender.values()).indexOf(contender);
      double passes = rounds.stream().mapToDouble(round -> round[row]).average().orElseThrow();
      System.out.printf(
          Locale.ROOT,
          "| %s | %,d | %s× | %s | %s |%n",
          contender.title,
          Math.round(passes * tokens / 1000) * 1000,
          ratio(passes / reference),
          rounds.stream().map(round -> ratio(round[row] / round[0])).collect(joining(", ")),
          String.format(Locale.ROOT, "%.2f", Throughput.accuracy(contender)));
    }
  }

  private static String ratio(double value) {
    return String.format(Locale.ROOT, value < 10 ? "%.2f" : "%.0f", value);
  }
}
