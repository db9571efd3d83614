package org.shoalnlp.internal.app.reproduce;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.evaluate.report.Plot;
import org.shoalnlp.internal.evaluate.score.Evaluation;
import org.shoalnlp.internal.evaluate.score.Spread;
import org.shoalnlp.internal.io.AtomicFile;
import org.shoalnlp.internal.primitive.SettingException;
import org.shoalnlp.internal.uima.host.Host;
import org.shoalnlp.internal.uima.pipeline.Corpus;
import org.shoalnlp.internal.uima.pipeline.Experiment;
import org.shoalnlp.internal.uima.pipeline.HeldDocuments;

/** Runs the papers' experiments on a folder of corpora, and prints their tables as Markdown. */
public final class Reproduction {
  static final int FOLDS = 10;

  private static final Map<String, String> SOURCES =
      Map.of(
          "conll2000", "the conll2000 package of github.com/nltk/nltk_data",
          "conll2001", "the CoNLL-2001 files in github.com/geraltofrivia/Sentence_Simplifier",
          "senseval", "the senseval package of github.com/nltk/nltk_data",
          "semcor", "SemCor 3.0 in github.com/marcverhagen/semcor",
          "wsj-sample", "the treebank package of github.com/nltk/nltk_data",
          "propbank", "github.com/propbank/propbank-release, with the words filled in",
          "chinese",
              "github.com/zhangsonglei/ChunkAnalysis, and the dictionary of"
                  + " github.com/fxsjy/jieba");

  private final Path corpora;
  private final Path plots;
  private final Host host;
  private final Predicate<String> wanted;
  private final Set<String> missing = new HashSet<>();

  public Reproduction(Path corpora, Path plots, Host host) {
    this(corpora, plots, host, title -> true);
  }

  /** Runs only the experiments whose titles are {@code wanted}. */
  public Reproduction(Path corpora, Path plots, Host host, Predicate<String> wanted) {
    this.wanted = wanted;
    this.corpora = corpora;
    this.plots = plots;
    this.host = host;
  }

  /** Runs the named papers, or all. Returns false if an experiment lacked its corpus. */
  public boolean reproduce(List<String> names) {
    Map<String, Consumer<Reproduction>> papers = new LinkedHashMap<>();
    papers.put("identifying-patterns", IdentifyingPatterns::run);
    papers.put("discovering-patterns", DiscoveringPatterns::run);
    papers.put("specialized-hmms", MolinaPla::run);
    papers.put("hierarchical-crf", DeschachtMoens::run);
    papers.put("lexicalized-hmms", FuXuLukeLu::run);
    List<Consumer<Reproduction>> chosen = new ArrayList<>();
    for (String name : names.isEmpty() ? papers.keySet() : names) {
      chosen.add(
          Optional.ofNullable(papers.get(name))
              .orElseThrow(() -> SettingException.unknown("paper", name, papers.keySet())));
    }
    chosen.forEach(paper -> paper.accept(this));
    return missing.isEmpty();
  }

  void paper(String title) {
    print("## " + title + "\n\n");
  }

  /** Runs an experiment if all the files it needs are there. */
  void section(String title, List<String> files, Runnable experiment) {
    if (!wanted.test(title)) {
      return;
    }
    List<String> absent =
        files.stream().filter(file -> !Files.exists(corpora.resolve(file))).toList();
    for (String file : absent) {
      if (missing.add(file)) {
        host.monitor()
            .warn(
                corpora.resolve(file)
                    + ": missing; get it from "
                    + SOURCES.get(file.replaceFirst("/.*", "")));
      }
    }
    print(
        "### "
            + title
            + "\n\n"
            + (absent.isEmpty()
                ? ""
                : "Not run, for lack of " + String.join(", ", absent) + ".\n\n"));
    if (absent.isEmpty()) {
      experiment.run();
      print("\n");
    }
  }

  String path(String file) {
    return corpora.resolve(file).toString();
  }

  HeldDocuments read(String format, String... files) {
    return new Corpus(
            Arrays.stream(files).map(this::path).toList(),
            format,
            null,
            files[0].startsWith("chinese") ? "zh" : "en")
        .load(host);
  }

  Experiment method(String task, @Nullable String method, String... parameters) {
    return new Experiment(task, method, List.of(parameters), host);
  }

  /** Separates two tables. */
  void gap() {
    print("\n");
  }

  void header(String... columns) {
    row((Object[]) columns);
    print("|---".repeat(columns.length) + "|\n");
  }

  /** Numbers with a fraction get two decimals. */
  void row(Object... cells) {
    print(
        Arrays.stream(cells)
            .map(cell -> cell instanceof Double figure ? figure(figure) : cell.toString())
            .collect(joining(" | ", "| ", " |\n")));
  }

  static String figure(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }

  static String spread(Evaluation folds, String measure) {
    Spread spread = Spread.of(folds.folds(), measure);
    return figure(spread.mean()) + " ± " + figure(spread.deviation());
  }

  void plot(String name, Plot plot) {
    AtomicFile.write(plots.resolve(name + ".svg"), plot.svg().getBytes(UTF_8));
    print("\n![" + plot.title() + "](" + plots.getFileName() + "/" + name + ".svg)\n");
  }

  private void print(String text) {
    host.print(text.getBytes(UTF_8));
  }
}
