package org.shoalnlp.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import org.shoalnlp.internal.text.PlainDocument;

/** Times starting and training, and sends a gigabyte through a small heap. */
public final class StartAndScale {
  private static final long GIGABYTE = 1L << 30;

  private StartAndScale() {}

  private static void row(String name, double seconds) {
    System.out.printf(Locale.ROOT, "| %s | %.1f |%n", name, seconds);
  }

  public static void main(String[] arguments) throws IOException {
    Workbench bench = Workbench.fromProperties();
    Stopwatch stopwatch = new Stopwatch(bench);
    System.out.printf("%n| whole process | seconds |%n|---|---|%n");
    long started = System.nanoTime();
    bench.trainOpenNlp();
    row("training OpenNLP's default chunker", (System.nanoTime() - started) / 1e9);
    row(
        "training Shoal's default chunker, the better of two runs",
        stopwatch.best(
            2,
            Stopwatch.SHOAL,
            "train",
            "chunk",
            "-o",
            bench.model("timed"),
            bench.trainingFile()));

    String sentence = Files.writeString(bench.file("sentence.txt"), FirstSentence.TEXT).toString();
    // Without Spark and the test tools, whose jars would slow the search for type systems.
    String dkpro =
        Stopwatch.classpath(
            "classes|uima|dkpro|spring|opennlp|commons-(io|lang3|compress)|slf4j-(api|nop)|icu4j|fastutil");
    row(
        "first sentence, DKPro Core, tokens and tags given",
        stopwatch.best(
            5,
            Stopwatch.JAVA,
            "-cp",
            dkpro,
            FirstSentence.class.getName(),
            bench.model("opennlp")));
    row(
        "first sentence, raw text to chunks",
        stopwatch.best(5, Stopwatch.SHOAL, "annotate", "--layers", "chunk", sentence));
    row("first sentence, all layers", stopwatch.best(5, Stopwatch.SHOAL, "annotate", sentence));

    String text = PlainDocument.joining("", bench.sentences("train")).text();
    Path large =
        Files.write(
            bench.file("gigabyte.txt"),
            Collections.nCopies(Math.toIntExact(GIGABYTE / text.length() + 1), text));
    row(
        "a gigabyte of raw text that repeats, to chunks, on all cores in a 512 MB heap",
        stopwatch.annotate("512m", "--to conll2000", large));
    Files.delete(large);
    Files.delete(stopwatch.output());
  }
}
