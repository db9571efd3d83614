package org.shoalnlp.internal.app.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.collection.CollectionReader;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.io.Writers;
import org.shoalnlp.internal.io.format.Format;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.primitive.SettingException;
import org.shoalnlp.internal.text.Key;
import org.shoalnlp.internal.uima.files.FolderOutput;
import org.shoalnlp.internal.uima.files.Input;
import org.shoalnlp.internal.uima.host.HostedResources;
import org.shoalnlp.internal.uima.layers.Layer;
import org.shoalnlp.internal.uima.layers.Layers;
import org.shoalnlp.internal.uima.layers.ModelChoice;
import org.shoalnlp.internal.uima.pipeline.Corpus;
import org.shoalnlp.internal.uima.pipeline.Experiment;
import org.shoalnlp.internal.uima.pipeline.Runner;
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
  /** In characters. On less text, starting more threads costs more time than it saves. */
  private static final int SMALL_INPUT = 150_000;

  /** Each thread holds a document with all its layers, beside the models that they share. */
  private static final long HEAP_PER_THREAD = 128 << 20;

  private static final int MOST_THREADS = 256;

  @Option(
      names = "--layers",
      split = ",",
      paramLabel = "LAYER",
      completionCandidates = Choices.Tasks.class,
      description =
          "Which of ${COMPLETION-CANDIDATES} to compute. Default: all that have a model and that"
              + " the output can show.")
  private List<String> layers = new ArrayList<>();

  @Mixin private InputOptions input;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      completionCandidates = Choices.Outputs.class,
      description =
          "One of ${COMPLETION-CANDIDATES}. Default: what the name of the output file ends in, or"
              + " else terminal.")
  private @Nullable String to;

  @Mixin private ModelOptions models;

  @Mixin private TextOptions text;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to annotate with. Default: all cores, once the input proves large.")
  private @Nullable Integer givenThreads;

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
    int threads = givenThreads != null ? givenThreads : defaultThreads();
    if (threads < 1 || threads > MOST_THREADS) {
      throw new SettingException("--threads must be from 1 to " + MOST_THREADS);
    }
    ModelChoice choice = models.choice(input.language);
    boolean toFolder = output != null && isFolder(output);
    Corpus corpus =
        input.corpus(locations, choice.language(), toFolder ? withoutResults(terminal) : List.of());
    if (output != null) {
      Path target = Input.pathOf(output);
      corpus.protect(
          toFolder
              ? corpus.inputs().stream()
                  .map(file -> FolderOutput.target(target, file.name(), format))
                  .toList()
              : List.of(target),
          text.files());
    }

    if (locations.isEmpty() && terminal.readsKeyboard()) {
      terminal.warn("reading text from the keyboard; end it with Ctrl-D");
    }
    List<Layer> wanted = wanted(choice, format, terminal);
    List<Layer> kept =
        layers.isEmpty() ? wanted.stream().filter(Layer::keptByDefault).toList() : List.of();
    List<ModelChoice.Step> steps = choice.plan(wanted, kept);
    ModelOptions.warnOfUnused(choice, steps, terminal);
    HostedResources resources =
        new HostedResources(
            output != null ? terminal : terminal.besideResults(),
            key -> format.shows(key) || format == Format.CSV);
    Preload preload = new Preload(steps);
    try (preload) {
      return Failures.unwrapping(
          () -> {
            AnalysisEngineDescription engine =
                Experiment.pipelines(choice, text.read())
                    .withThreads(threads)
                    .keeping(names(kept))
                    .annotation(names(wanted));
            // An XMI file holds one document.
            Corpus read = format == Format.XMI && !toFolder ? corpus.joiningTexts() : corpus;
            CollectionReader reader = read.reader(format != Format.XMI, resources);
            CorpusWriter writer = writer(format, toFolder, wanted, resources);
            try {
              return new Runner(reader, writer, resources)
                  .aloneFor(givenThreads == null ? SMALL_INPUT : 0)
                  .run(List.of(engine), corpus.types(), threads);
            } finally {
              writer.destroy();
            }
          });
    }
  }

  /** Patterns that leave an output folder out of the input folders around it. */
  private List<String> withoutResults(Terminal terminal) {
    Path results = Input.pathOf(requireNonNull(output)).toAbsolutePath().normalize();
    List<String> patterns = new ArrayList<>();
    for (String location : Files.isDirectory(results) ? locations : List.<String>of()) {
      Path folder =
          new File(location).isDirectory()
              ? Path.of(location).toAbsolutePath().normalize()
              : results;
      if (results.startsWith(folder) && !results.equals(folder)) {
        String name = folder.relativize(results).toString().replace(File.separatorChar, '/');
        patterns.add("[-]" + name.replaceAll("[\\[\\]{}*?\\\\]", "\\\\$0") + "/**");
      }
    }
    if (!patterns.isEmpty()
        && requireNonNullElse(results.toFile().list(), new String[0]).length > 0) {
      terminal.warn(output + ": the results go there, so its files are not read");
    }
    return patterns;
  }

  private static int defaultThreads() {
    Runtime runtime = Runtime.getRuntime();
    long affordable = Math.min(MOST_THREADS, runtime.maxMemory() / HEAP_PER_THREAD);
    return (int) Math.max(1, Math.min(runtime.availableProcessors(), affordable));
  }

  private static String[] names(List<Layer> some) {
    return some.stream().map(Layer::name).toArray(String[]::new);
  }

  private CorpusWriter writer(
      Format format, boolean toFolder, List<Layer> wanted, HostedResources resources)
      throws ResourceInitializationException {
    CorpusWriter writer = new CorpusWriter();
    writer.initialize(
        resources.context(
            Map.of(
                CorpusWriter.PARAM_FORMAT,
                format.label(),
                CorpusWriter.PARAM_TARGET_LOCATION,
                requireNonNullElse(output, Input.STANDARD),
                CorpusWriter.PARAM_SINGULAR_TARGET,
                !toFolder,
                CorpusWriter.PARAM_OVERWRITE,
                true,
                Writers.ASKED_LAYERS,
                names(wanted))));
    return writer;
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

  private List<Layer> wanted(ModelChoice choice, Format format, Terminal terminal) {
    if (layers.isEmpty()) {
      List<Layer> shown =
          choice.defaultLayers().stream()
              .filter(layer -> format.isComputedByDefault(layer.key()))
              .toList();
      return shown.isEmpty() ? choice.defaultLayers() : shown;
    }
    List<Layer> asked = layers.stream().map(Layers::named).toList();
    format.warning(asked.stream().<Key<?>>map(Layer::key).toList()).ifPresent(terminal::warn);
    return asked;
  }
}
