package org.shoalnlp.benchmark;

import java.nio.file.Files;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.shoalnlp.internal.base.PlainSentence;

/** Trains all contenders, times them, and prints the tables of docs/speed.md. */
public final class Race {
  private Race() {}

  public static void main(String[] arguments) throws Exception {
    Workbench bench = Workbench.fromProperties();
    Files.createDirectories(bench.folder());
    System.err.println("training the contenders");
    long started = System.nanoTime();
    bench.trainOpenNlp();
    double openNlpTraining = (System.nanoTime() - started) / 1e9;
    CrfSuite.train(bench.sentences("train"), bench.model("crfsuite"));
    List.of("perceptron", "neighbor", "hmm").forEach(bench::trainShoal);
    System.err.println("timing; JMH's log is " + bench.folder().resolve("jmh.log"));
    throughput(bench);
    new Processes(bench).report(openNlpTraining);
  }

  private static void throughput(Workbench bench) throws Exception {
    Collection<RunResult> results =
        new Runner(
                new OptionsBuilder()
                    .include(Throughput.class.getName())
                    .forks(1)
                    .jvmArgsAppend(
                        "-Xms2g",
                        "-Xmx2g",
                        "-XX:+UseParallelGC",
                        "-XX:+IgnoreUnrecognizedVMOptions",
                        "-XX:+UseTransparentHugePages")
                    .warmupIterations(5)
                    .warmupTime(TimeValue.seconds(2))
                    .measurementIterations(8)
                    .measurementTime(TimeValue.seconds(1))
                    .shouldFailOnError(true)
                    .output(bench.folder().resolve("jmh.log").toString())
                    .build())
            .run();
    int tokens = bench.sentences("test").stream().mapToInt(PlainSentence::size).sum();
    double reference = results.iterator().next().getPrimaryResult().getScore();
    System.out.printf(
        "| one thread | tokens a second | error | against `OpenNlpChunker` | chunk F1"
            + " |%n|---|---|---|---|---|%n");
    for (RunResult result : results) {
      Contender contender = Contender.valueOf(result.getParams().getParam("contender"));
      double passes = result.getPrimaryResult().getScore();
      System.out.printf(
          Locale.ROOT,
          "| %s | %,d | ± %.0f%% | %.1f× | %s |%n",
          contender.title,
          Math.round(passes * tokens / 1000) * 1000,
          100 * result.getPrimaryResult().getScoreError() / passes,
          passes / reference,
          contender.readsRawText()
              ? ""
              : String.format(Locale.ROOT, "%.2f", Throughput.accuracy(contender)));
    }
  }
}
