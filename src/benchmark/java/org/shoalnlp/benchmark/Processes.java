package org.shoalnlp.benchmark;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.shoalnlp.internal.base.PlainDocument;
import org.shoalnlp.internal.base.PlainSentence;

/** Times whole commands: starting, training, threads, and growth with the size of the input. */
record Processes(Workbench bench) {
  private static final String SHOAL = "bin/shoal";

  private Path file(String name) {
    return bench.folder().resolve(name);
  }

  /** The shortest of some runs, in seconds. The output is left in a file. */
  private double seconds(int runs, String heap, String... command) throws Exception {
    double best = Double.POSITIVE_INFINITY;
    for (int run = 0; run < runs; run++) {
      ProcessBuilder builder =
          new ProcessBuilder(command)
              .redirectOutput(file("output").toFile())
              .redirectError(ProcessBuilder.Redirect.INHERIT);
      builder.environment().put("JAVA_OPTS", heap);
      long started = System.nanoTime();
      if (builder.start().waitFor() != 0) {
        throw new IllegalStateException("failed: " + List.of(command));
      }
      best = Math.min(best, (System.nanoTime() - started) / 1e9);
    }
    return best;
  }

  private static void row(String name, double seconds, String remark) {
    System.out.printf(Locale.ROOT, "| %s | %.1f | %s |%n", name, seconds, remark);
  }

  private static String times(double ratio, String of) {
    return String.format(Locale.ROOT, "%.2f× %s", ratio, of);
  }

  void report(double openNlpTraining) throws Exception {
    System.out.printf("%n| whole process | seconds | |%n|---|---|---|%n");
    String sentence = Files.writeString(file("sentence.txt"), FirstSentence.TEXT).toString();
    double dkpro =
        seconds(
            5,
            "",
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            dkproClasspath(),
            FirstSentence.class.getName(),
            bench.model("opennlp"));
    row("first sentence, DKPro Core, tokens and tags given", dkpro, "");
    double chunks = seconds(5, "", SHOAL, "annotate", "--layers", "chunk", sentence);
    row("first sentence, raw text to chunks", chunks, times(chunks / dkpro, "the time"));
    double all = seconds(5, "", SHOAL, "annotate", sentence);
    row("first sentence, all layers", all, times(all / dkpro, "the time"));
    row("training OpenNLP's default chunker", openNlpTraining, "");
    double training =
        seconds(2, "", SHOAL, "train", "chunk", "-o", bench.model("timed"), bench.trainingFile());
    row("training the default chunker", training, times(openNlpTraining / training, "the speed"));
    growth();
  }

  /** Without Spark and the test tools, whose jars would slow the search for type systems. */
  private static String dkproClasspath() {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(
            entry ->
                entry.matches(
                    ".*(classes|uima|dkpro|spring|opennlp|commons-(io|lang3|compress)|slf4j-(api|nop)|icu4j|fastutil).*"))
        .collect(joining(File.pathSeparator));
  }

  private void growth() throws Exception {
    List<PlainSentence> sentences = bench.sentences("train");
    String text = PlainDocument.joining("", sentences).text();
    String small = repeat("small.txt", text, 20);
    String large = repeat("large.txt", text, 200);
    long words = sentences.stream().mapToLong(PlainSentence::size).sum();
    double once = seconds(1, "-Xmx512m", SHOAL, "annotate", "--to", "conll2000", small);
    row(
        String.format(Locale.ROOT, "%.1f million words to chunks, 512 MB heap", 20 * words / 1e6),
        once,
        "");
    double tenfold = seconds(1, "-Xmx512m", SHOAL, "annotate", "--to", "conll2000", large);
    row("ten times as many", tenfold, times(tenfold / once, "the time"));
    threads(tenfold, "-Xmx512m", "conll2000", large);
    String medium = repeat("medium.txt", text, 5);
    double all = seconds(1, "-Xmx1g", SHOAL, "annotate", "--to", "json", medium);
    row(
        String.format(Locale.ROOT, "%.1f million words to all layers, 1 GB heap", 5 * words / 1e6),
        all,
        "");
    threads(all, "-Xmx1g", "json", medium);
    double plain =
        seconds(
            1,
            "-Xmx1g",
            SHOAL,
            "annotate",
            "--from",
            "tagged",
            "--to",
            "json",
            joined(sentences, 1));
    row(
        String.format(Locale.ROOT, "%.1f million tagged words to all layers", words / 1e6),
        plain,
        "");
    double longer =
        seconds(
            1,
            "-Xmx1g",
            SHOAL,
            "annotate",
            "--from",
            "tagged",
            "--to",
            "json",
            joined(sentences, 10));
    row("the same in sentences ten times as long", longer, times(longer / plain, "the time"));
  }

  private void threads(double single, String heap, String format, String input) throws Exception {
    Path first = Files.move(file("output"), file("first"), StandardCopyOption.REPLACE_EXISTING);
    double both = seconds(1, heap, SHOAL, "annotate", "--threads", "2", "--to", format, input);
    row(
        "the same with `--threads 2`",
        both,
        times(
            single / both,
            Files.mismatch(first, file("output")) < 0
                ? "the speed, same bytes"
                : "the speed, OTHER BYTES"));
    Files.delete(first);
  }

  private String repeat(String name, String text, int copies) throws IOException {
    return Files.write(file(name), Collections.nCopies(copies, text)).toString();
  }

  private String joined(List<PlainSentence> sentences, int perLine) throws IOException {
    StringBuilder out = new StringBuilder();
    for (int s = 0; s < sentences.size(); s++) {
      for (int i = 0; i < sentences.get(s).size(); i++) {
        out.append(sentences.get(s).words()[i])
            .append('/')
            .append(sentences.get(s).tags()[i])
            .append(' ');
      }
      out.append(s % perLine == perLine - 1 ? "\n" : "");
    }
    return Files.writeString(file("joined.txt"), out).toString();
  }
}
