package org.shoalnlp.internal.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.app.terms.TermCounter;
import org.shoalnlp.internal.app.terms.TermReport;
import org.shoalnlp.internal.layer.chunk.Chunking;
import org.shoalnlp.internal.layer.entity.Entities;
import org.shoalnlp.internal.layer.fact.Filter;
import org.shoalnlp.internal.layer.lemma.Lemmatizing;
import org.shoalnlp.internal.layer.sense.Senses;
import org.shoalnlp.internal.primitive.SettingException;
import org.shoalnlp.internal.uima.layers.Layer;
import org.shoalnlp.internal.uima.layers.Layers;
import org.shoalnlp.internal.uima.layers.ModelChoice;
import org.shoalnlp.internal.uima.pipeline.Corpus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "terms",
    description = "Lists the noun phrases and names of a corpus, the commonest first.",
    footer =
        "%nExamples:%n  shoal terms --top 50 reviews.csv%n  shoal terms --kind ORG,vehicle.n.01 -o"
            + " terms.csv reports/")
final class TermsCommand extends Subcommand {
  @Option(
      names = "--kind",
      paramLabel = "X",
      description =
          "Only the terms whose head is one of these words, entity labels or synsets, parted by"
              + " commas.")
  private @Nullable String kind;

  @Option(names = "--top", paramLabel = "N", description = "How many to list. Default: all.")
  private int top = Integer.MAX_VALUE;

  @Mixin private ListOptions list;
  @Mixin private PipelineOptions pipeline;

  @Override
  boolean run(Terminal terminal) {
    if (top < 1) {
      throw new SettingException("--top must be at least 1");
    }
    Filter filter = Filter.of(kind);
    ModelChoice choice = pipeline.choice();
    Corpus corpus = pipeline.corpus(choice, List.of());
    list.check("terms", pipeline, corpus);
    List<Layer> layers = layers(choice, filter);
    String[] names = layers.stream().map(Layer::name).toArray(String[]::new);
    try (TermReport report =
        new TermReport(list.format(TermReport.FORMATS), list.file(), terminal.out())) {
      return pipeline.run(
          corpus,
          choice,
          choice.plan(layers, layers),
          pipelines -> pipelines.keeping(names).annotation(names),
          () -> new TermCounter(filter, choice.language(), top, report),
          true,
          list.resources(terminal),
          terminal);
    }
  }

  /** A language without lemmas or entities still has terms. */
  private static List<Layer> layers(ModelChoice choice, Filter filter) {
    List<Layer> layers = new ArrayList<>(List.of(Layers.named(Chunking.LAYER)));
    Stream.of(Lemmatizing.LAYER, Entities.LAYER)
        .map(Layers::named)
        .filter(choice::hasModel)
        .forEach(layers::add);
    if (filter.needsSenses()) {
      layers.add(Layers.named(Senses.LAYER));
    }
    return layers;
  }
}
