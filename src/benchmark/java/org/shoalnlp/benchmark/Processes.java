package org.shoalnlp.benchmark;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;

/** Times whole commands: starting, training, threads, and growth with the size of the input. */
record Processes(Workbench bench) {
  private static final String SHOAL = "bin/shoal";
  private static final long GIGABYTE = 1L << 30;

  private record Job(String format, String heap) {}

  private static final Job CHUNKS = new Job("conll2000", "-Xmx512m");
  private static final Job ALL_LAYERS = new Job("json", "-Xmx1g");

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
    double millions = sentences.stream().mapToLong(PlainSentence::size).sum() / 1e6;
    int copies = Math.toIntExact(GIGABYTE / 10 / text.length() + 1);
    double tenth = annotate(CHUNKS, repeat(text, copies));
    row(words(copies * millions, "to chunks, 512 MB heap"), tenth, "");
    double whole = annotate(CHUNKS, repeat(text, 10 * copies));
    row("ten times as many, a file of 1 GB", whole, times(whole / tenth, "the time"));
    threads(whole, CHUNKS);
    double all = annotate(ALL_LAYERS, repeat(text, 20));
    row(words(20 * millions, "to all layers, 1 GB heap"), all, "");
    threads(all, ALL_LAYERS);
    lengths(CHUNKS, sentences, 20, words(20 * millions, "with tags to chunks"));
    lengths(ALL_LAYERS, sentences, 2, words(2 * millions, "with tags to all layers"));
    Files.delete(file("input.txt"));
    Files.delete(file("output"));
  }

  private static String words(double millions, String what) {
    return String.format(Locale.ROOT, "%.1f million words %s", millions, what);
  }

  private double annotate(Job job, Path input, String... options) throws Exception {
    List<String> command = new ArrayList<>(List.of(SHOAL, "annotate", "--to", job.format));
    Collections.addAll(command, options);
    command.add(input.toString());
    return seconds(1, job.heap, command.toArray(String[]::new));
  }

  private void threads(double single, Job job) throws Exception {
    Path first = Files.move(file("output"), file("first"), StandardCopyOption.REPLACE_EXISTING);
    double both = annotate(job, file("input.txt"), "--threads", "2");
    String bytes = Files.mismatch(first, file("output")) < 0 ? "same bytes" : "OTHER BYTES";
    row("the same with `--threads 2`", both, times(single / both, "the speed, " + bytes));
    Files.delete(first);
  }

  private void lengths(Job job, List<PlainSentence> sentences, int copies, String name)
      throws Exception {
    double plain = annotate(job, repeat(tagged(sentences, 1), copies), "--from", "tagged");
    row(name, plain, "");
    double longer = annotate(job, repeat(tagged(sentences, 10), copies), "--from", "tagged");
    row("the same in sentences ten times as long", longer, times(longer / plain, "the time"));
  }

  private Path repeat(String text, int copies) throws IOException {
    return Files.write(file("input.txt"), Collections.nCopies(copies, text));
  }

  private static String tagged(List<PlainSentence> sentences, int perLine) {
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
    return out.toString();
  }
}
