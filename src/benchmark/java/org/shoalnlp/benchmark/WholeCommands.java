package org.shoalnlp.benchmark;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import opennlp.tools.cmdline.CLI;
import org.shoalnlp.internal.evaluate.report.Plot;
import org.shoalnlp.internal.evaluate.score.Evaluation;
import org.shoalnlp.internal.uima.host.Host;
import org.shoalnlp.internal.uima.layers.ModelChoice;
import org.shoalnlp.internal.uima.pipeline.Experiment;

/**
 * Times whole commands on text that does not repeat, and plots their speed against their accuracy.
 */
public final class WholeCommands {
  private static final long TAGGED_TOKENS = 14_000_000;
  private static final String CHUNKS = "--from tagged --layers chunk --to conll2000";
  private static final String FIVE_LAYERS = "--layers pos,chunk,clause,sense,role --to json";
  private static final String TREES = "--layers pos,lemma,tree --to json";
  private static final String ONE_THREAD = " --threads 1";
  private static final String ACCURATE = " --variant accurate";
  private static final String NEWS = "conll2000/test.txt";
  private static final String WEB = "propbank/ewt-dev.gold_conll.gz";

  private final Workbench bench = Workbench.fromProperties();
  private final Stopwatch stopwatch = new Stopwatch(bench);
  private final Texts texts = new Texts(bench);
  private final Plot plot =
      new Plot("Accuracy against speed", "tokens a second, whole command, one thread", "F1", false);

  /** The tokens a second of the first row. */
  private double reference;

  private WholeCommands() {}

  public static void main(String[] arguments) throws Exception {
    WholeCommands commands = new WholeCommands();
    System.out.printf(
        "%n| whole command | tokens | seconds | tokens a second | against the first row | F1"
            + " |%n|---|---|---|---|---|---|%n");
    commands.chunks();
    commands.fiveLayers();
    commands.trees();
    Files.writeString(Path.of("docs/plots/accuracy-and-speed.svg"), commands.plot.svg());
  }

  private double row(String name, Texts.Text input, double seconds, String figure) {
    double rate = input.tokens() / seconds;
    reference = reference == 0 ? rate : reference;
    System.out.printf(
        Locale.ROOT,
        "| %s | %,d | %.1f | %,d | %.3g× | %s |%n",
        name,
        input.tokens(),
        seconds,
        new BigDecimal(rate).round(new MathContext(3)).longValue(),
        rate / reference,
        figure);
    return rate;
  }

  private void plotted(String series, String name, Texts.Text input, double seconds, double f1) {
    plot.add(
        series,
        row(series + ", " + name, input, seconds, String.format(Locale.ROOT, "%.1f", f1)),
        f1,
        name);
  }

  private double shoalF1(String task, String variant, String file, String... hidden) {
    Evaluation result =
        new Experiment(task, null, List.of(), Host.DEFAULT)
            .evaluate(
                bench.corpus(file), new ModelChoice("en", variant, List.of()), List.of(hidden));
    return result.figure(result.measures().keySet().iterator().next());
  }

  private void chunks() throws Exception {
    bench.requireOpenNlp();
    Texts.Text tagged = texts.tagged(TAGGED_TOKENS);
    Texts.Text sample = texts.sample(tagged, 20);
    String jars = Stopwatch.classpath("opennlp-tools|slf4j-(api|nop)");
    plotted(
        "OpenNLP chunks",
        "default beam",
        sample,
        stopwatch.piping(
            sample.file(),
            Stopwatch.JAVA,
            "-cp",
            jars,
            CLI.class.getName(),
            "ChunkerME",
            bench.model("opennlp")),
        Throughput.accuracy(Contender.CHUNKER_ME));
    plotted(
        "Shoal chunks",
        "fast",
        tagged,
        stopwatch.annotate("512m", CHUNKS + ONE_THREAD, tagged.file()),
        shoalF1("chunk", "fast", NEWS));
    allCores(tagged, "512m", CHUNKS);
    sample = texts.sample(tagged, 7);
    plotted(
        "OpenNLP chunks",
        "beam 1",
        sample,
        stopwatch.piping(
            sample.file(),
            Stopwatch.JAVA,
            "-cp",
            jars,
            CLI.class.getName(),
            "ChunkerME",
            bench.greedyOpenNlp()),
        Throughput.accuracy(Contender.CHUNKER_ME_BEAM_1));
    sample = texts.sample(tagged, 140);
    plotted(
        "Shoal chunks",
        "accurate",
        sample,
        stopwatch.annotate("1g", CHUNKS + ONE_THREAD + ACCURATE, sample.file()),
        shoalF1("chunk", "accurate", NEWS));
  }

  private void fiveLayers() throws IOException {
    Texts.Text all = texts.textbooks(Integer.MAX_VALUE);
    row(
        "Shoal five layers, fast",
        all,
        stopwatch.annotate("1g", FIVE_LAYERS + ONE_THREAD, all.file()),
        "");
    allCores(all, "1g", FIVE_LAYERS);
    Texts.Text part = texts.textbooks(700_000);
    row(
        "Shoal five layers, accurate",
        part,
        stopwatch.annotate("512m", FIVE_LAYERS + ONE_THREAD + ACCURATE, part.file()),
        "");
  }

  /** Runs the last command again without {@code --threads}, and compares the output. */
  private void allCores(Texts.Text input, String heap, String options) throws IOException {
    Path alone =
        Files.move(stopwatch.output(), bench.file("alone"), StandardCopyOption.REPLACE_EXISTING);
    double seconds = stopwatch.annotate(heap, options, input.file());
    row(
        "the same on all cores, with "
            + (Files.mismatch(alone, stopwatch.output()) < 0 ? "the same bytes" : "OTHER BYTES"),
        input,
        seconds,
        "");
    Files.delete(alone);
  }

  private void trees() throws IOException {
    Texts.Text all = texts.textbooks(Integer.MAX_VALUE);
    plotted(
        "Shoal trees",
        "fast",
        all,
        stopwatch.annotate("1g", TREES + ONE_THREAD, all.file()),
        shoalF1("tree", "fast", WEB, "pos"));
    Texts.Text part = texts.textbooks(400_000);
    plotted(
        "Shoal trees",
        "accurate",
        part,
        stopwatch.annotate("1g", TREES + ONE_THREAD + ACCURATE, part.file()),
        shoalF1("tree", "accurate", WEB, "pos"));
    CoreNlp coreNlp = new CoreNlp(bench);
    part = texts.textbooks(30_000);
    plotted(
        "CoreNLP trees",
        "PCFG",
        part,
        coreNlp.seconds(part.file()),
        coreNlp.treeF1(bench.read(WEB)));
  }
}
