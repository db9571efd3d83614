package org.shoalnlp.internal.app.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.layer.segment.Abbreviations;
import org.shoalnlp.internal.layer.segment.Hyphens;
import org.shoalnlp.internal.layer.segment.LineBreaks;
import org.shoalnlp.internal.layer.segment.SegmentOptions;
import picocli.CommandLine.Option;

/** How raw text is cut. The Spark job has these options too. */
public final class TextOptions {
  @Option(
      names = "--line-breaks",
      paramLabel = "MEANING",
      description =
          "What a single line break in raw text is: the end of a sentence, a space, or auto, the"
              + " default, which ends headings and items but joins wrapped prose.")
  private String lineBreaks = "auto";

  @Option(
      names = "--abbreviations",
      paramLabel = "FILE",
      description = "Your own abbreviations, one on each line, such as 'approx.'.")
  private @Nullable String abbreviations;

  @Option(
      names = "--hyphens",
      paramLabel = "TREATMENT",
      description =
          "keep, the default, leaves a word with hyphens whole, and split cuts it as Universal"
              + " Dependencies does.")
  private String hyphens = "keep";

  /** The files that these options name, which no output may replace. */
  List<String> files() {
    return abbreviations == null ? List.of() : List.of(abbreviations);
  }

  public SegmentOptions read() {
    return new SegmentOptions(
        LineBreaks.named(lineBreaks),
        abbreviations == null ? Abbreviations.NONE : Abbreviations.read(abbreviations),
        Hyphens.named(hyphens));
  }
}
