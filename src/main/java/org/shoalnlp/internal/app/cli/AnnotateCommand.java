package org.shoalnlp.internal.app.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.collection.CollectionReader;
import org.apache.uima.fit.factory.UimaContextFactory;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.io.format.Format;
import org.shoalnlp.internal.model.ModelFile;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.primitive.SettingException;
import org.shoalnlp.internal.uima.flow.FolderOutput;
import org.shoalnlp.internal.uima.flow.Hosts;
import org.shoalnlp.internal.uima.flow.Input;
import org.shoalnlp.internal.uima.flow.Tasks;
import org.shoalnlp.internal.uima.run.Corpus;
import org.shoalnlp.internal.uima.run.Experiment;
import org.shoalnlp.internal.uima.run.Runner;
import org.shoalnlp.uima.CorpusWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "annotate",
    description = "Annotates text or a corpus.",
    footer =
        "%nExamples:%n  echo 'The board met on Friday.' | shoal annotate%n  shoal annotate --layers"
            + " chunk --to conll2000 -o out/ articles/")
final class AnnotateCommand extends Subcommand {
  private static final int MOST_THREADS = 256;

  @Option(
      names = "--layers",
      split = ",",
      paramLabel = "LAYER",
      description =
          "Which of pos, chunk, clause, sense and role to compute. Default: all that have a model"
              + " and that the output can show.")
  private List<String> layers = new ArrayList<>();

  @Mixin private InputOptions input;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description =
          "terminal, tagged, brackets, conll2000, conll2001, propbank, keys, json, xmi or html."
              + " Default: what the name of the output file ends in, or else terminal.")
  private @Nullable String to;

  @Option(
      names = "--model",
      paramLabel = "FILE",
      description = "Replaces the bundled model of its task. May be repeated.")
  private List<String> models = new ArrayList<>();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to annotate with. Default: 1.")
  private int threads = 1;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PATH",
      description =
          "A file, or a folder (end it with /) for a file per input. Default: standard output.")
  private @Nullable String output;

  @Parameters(
      paramLabel = "INPUT",
      description = "Files, folders or .gz files. Default: standard input.")
  private List<String> locations = new ArrayList<>();

  @Override
  boolean run(Terminal terminal) {
    Format format =
        to != null
            ? Format.output(to)
            : output == null || isFolder(output) ? Format.TERMINAL : Format.ofFile(output);
    if (threads < 1 || threads > MOST_THREADS) {
      throw new SettingException("--threads must be from 1 to " + MOST_THREADS);
    }
    Corpus corpus = input.corpus(locations, models);
    boolean toFolder = output != null && isFolder(output);
    if (output != null) {
      Path target = Input.pathOf(output);
      corpus.protect(
          toFolder
              ? corpus.inputs().stream()
                  .map(file -> FolderOutput.target(target, file.name(), format))
                  .toList()
              : List.of(target));
    }
    Monitor monitor = output != null ? terminal : terminal.besideResults();
    if (locations.isEmpty() && terminal.readsKeyboard()) {
      terminal.warn("reading text from the keyboard; end it with Ctrl-D");
    }
    String[] wanted = wanted(corpus, format);
    if (!layers.isEmpty()
        && layers.stream().map(Tasks::named).noneMatch(task -> format.shows(task.name()))) {
      terminal.warn(
          "the " + format.label() + " format does not show " + String.join(" or ", layers));
    }
    Preload preload = new Preload(bundledTasks(corpus, wanted));
    try (preload) {
      return Hosts.with(
          terminal,
          () -> {
            AnalysisEngineDescription engine =
                Experiment.pipelines(corpus.language(), models).annotation(wanted);
            CollectionReader reader = corpus.reader(format != Format.XMI);
            CorpusWriter writer = writer(format, toFolder);
            try {
              return new Runner(reader, writer, monitor)
                  .run(List.of(engine), corpus.types(), threads);
            } finally {
              writer.destroy();
            }
          });
    }
  }

  private CorpusWriter writer(Format format, boolean toFolder)
      throws ResourceInitializationException {
    CorpusWriter writer = new CorpusWriter();
    writer.initialize(
        UimaContextFactory.createUimaContext(
            CorpusWriter.PARAM_FORMAT,
            format.label(),
            CorpusWriter.PARAM_TARGET_LOCATION,
            requireNonNullElse(output, Input.STANDARD),
            CorpusWriter.PARAM_SINGULAR_TARGET,
            !toFolder,
            CorpusWriter.PARAM_OVERWRITE,
            true));
    return writer;
  }

  /** Those that are sure to be loaded. Every other layer builds on POS tags. */
  private List<String> bundledTasks(Corpus corpus, String[] wanted) {
    return corpus.language().equals("en") && models.isEmpty()
        ? Stream.concat(Stream.of("pos"), Arrays.stream(wanted)).distinct().toList()
        : List.of();
  }

  private boolean isFolder(String target) {
    File file = new File(target);
    boolean fromFolder = locations.stream().anyMatch(location -> new File(location).isDirectory());
    return file.isDirectory()
        || target.endsWith("/")
        || target.endsWith(File.separator)
        || (fromFolder
            && !file.exists()
            && !file.getName().contains(".")
            && !target.equals(Input.STANDARD));
  }

  private String[] wanted(Corpus corpus, Format format) {
    if (!layers.isEmpty()) {
      return layers.toArray(String[]::new);
    }
    List<String> own = models.stream().map(model -> ModelFile.open(model).header().task()).toList();
    return Tasks.names().stream()
        .filter(
            layer -> format.shows(layer) && (corpus.language().equals("en") || own.contains(layer)))
        .toArray(String[]::new);
  }
}
