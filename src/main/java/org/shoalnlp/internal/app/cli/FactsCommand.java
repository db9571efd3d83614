package org.shoalnlp.internal.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.uima.resource.ResourceInitializationException;
import org.shoalnlp.internal.io.fact.FactFormat;
import org.shoalnlp.internal.layer.fact.Search;
import org.shoalnlp.internal.uima.host.HostedResources;
import org.shoalnlp.internal.uima.layers.ModelChoice;
import org.shoalnlp.internal.uima.pipeline.Corpus;
import org.shoalnlp.uima.FactWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "facts",
    description = "Lists who did what, when and where, or searches for it.",
    footer =
        "%nExamples:%n  shoal facts --verb buy.v.01 --who ORG --to csv news.csv%n  shoal facts"
            + " --what vehicle.n.01 reports/")
final class FactsCommand extends Subcommand {
  @Mixin private SearchOptions search;

  @Option(
      names = "--keep-columns",
      split = ",",
      paramLabel = "NAME",
      description = "Columns of the input to add to each fact.")
  private List<String> columns = new ArrayList<>();

  @Mixin private ListOptions list;
  @Mixin private PipelineOptions pipeline;

  @Override
  boolean run(Terminal terminal) {
    List<String> kept = columns.stream().map(String::strip).toList();
    String format = list.format(FactFormat.NAMES);
    // A wrong option is named before any model loads.
    FactFormat.named(format, kept);
    Map<String, String> filters = search.filters();
    Search.check(filters);
    ModelChoice choice = pipeline.choice().forFacts();
    Corpus corpus = pipeline.corpus(choice, List.of()).keeping(kept);
    list.check("facts", pipeline, corpus);
    HostedResources resources = list.resources(terminal);
    return pipeline.run(
        corpus,
        choice,
        choice.planForFacts(),
        pipelines -> pipelines.facts(filters),
        () -> writer(format, kept, resources),
        true,
        resources,
        terminal);
  }

  private FactWriter writer(String format, List<String> kept, HostedResources resources)
      throws ResourceInitializationException {
    FactWriter writer = new FactWriter();
    writer.initialize(
        resources.context(
            Map.of(
                FactWriter.PARAM_FORMAT,
                format,
                FactWriter.PARAM_TARGET_LOCATION,
                list.output,
                FactWriter.PARAM_KEEP_COLUMNS,
                kept.toArray(String[]::new),
                FactWriter.PARAM_OVERWRITE,
                true)));
    return writer;
  }
}
