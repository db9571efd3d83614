package org.shoalnlp.internal.app.cli;

import static org.shoalnlp.internal.text.PlainSentence.UNIVERSAL_TAGS;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.io.format.Format;
import org.shoalnlp.internal.primitive.SettingException;
import org.shoalnlp.internal.uima.files.Input;
import org.shoalnlp.internal.uima.files.Output;
import org.shoalnlp.internal.uima.host.HostedResources;
import org.shoalnlp.internal.uima.pipeline.Corpus;
import picocli.CommandLine.Option;

/** The output of the commands that make one list of a whole corpus. */
final class ListOptions {
  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description =
          "terminal, csv or json. Default: what the name of the output file ends in, or else"
              + " terminal.")
  private @Nullable String to;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Default: standard output.")
  String output = Input.STANDARD;

  /** The ending of the file counts only if it names one of the {@code known} formats. */
  String format(Collection<String> known) {
    String named = Format.ofFile(output).label();
    return to != null ? to : known.contains(named) ? named : Format.TERMINAL.label();
  }

  /** Null stands for standard output. */
  @Nullable Path file() {
    return output.equals(Input.STANDARD) ? null : Input.pathOf(output);
  }

  /** Refuses a folder, an input or a model as the place for the {@code items}. */
  void check(String items, PipelineOptions pipeline, Corpus corpus) {
    Path file = file();
    if (file == null) {
      return;
    }
    if (output.endsWith("/") || Files.isDirectory(file)) {
      throw new SettingException(
          output + ": all " + items + " go into one file, so name one and no folder");
    }
    pipeline.protect(corpus, List.of(file));
    Output.requireNoModel(file);
  }

  HostedResources resources(Terminal terminal) {
    return new HostedResources(
        file() == null ? terminal.besideResults() : terminal, key -> !key.equals(UNIVERSAL_TAGS));
  }
}
