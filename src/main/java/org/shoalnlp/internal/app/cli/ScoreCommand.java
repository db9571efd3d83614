package org.shoalnlp.internal.app.cli;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.evaluate.score.Conlleval;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.primitive.Locations;
import org.shoalnlp.internal.text.TagScheme;
import org.shoalnlp.internal.text.source.RecordException;
import org.shoalnlp.internal.text.source.SkippedInput;
import org.shoalnlp.internal.text.source.Source;
import org.shoalnlp.internal.uima.files.Input;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "score",
    description = "Scores a column file as conlleval does.",
    footer = "%nThe last two columns are the right and the guessed chunk tag.")
final class ScoreCommand extends Subcommand {
  @Option(
      names = "-d",
      paramLabel = "DELIMITER",
      description = "What separates the columns. Default: white space.")
  private @Nullable String delimiter;

  @Option(names = "-r", description = "Tags have no prefix, and each token is a chunk.")
  private boolean raw;

  @Option(
      names = "-o",
      paramLabel = "TAG",
      description = "The tag for outside any chunk. Default: O.")
  private String outside = TagScheme.OUTSIDE;

  @Option(names = "-l", description = "Prints the rows of a LaTeX table.")
  private boolean latex;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The input's encoding. Default: detected.")
  private @Nullable String encoding;

  @Option(
      names = "--skip-bad",
      description = "Reports each bad row, leaves its sentence out, and goes on.")
  private boolean skipBad;

  @Parameters(arity = "0..1", paramLabel = "FILE", description = "Default: standard input.")
  private String file = Input.STANDARD;

  @Override
  boolean run(Terminal terminal) {
    Conlleval scorer =
        new Conlleval(delimiter == null ? null : delimiter.replace("\\t", "\t"), raw, outside);
    boolean standard = file.equals(Input.STANDARD);
    try (InputStream in = standard ? terminal.in() : Locations.open(Input.pathOf(file));
        Source source = new Source(standard ? "standard input" : file, in, encoding)) {
      SkippedInput skipped = new SkippedInput(terminal);
      scorer.read(source, skipBad ? skipped::record : RecordException::refuse);
      skipped.sumUp();
    } catch (IOException e) {
      throw Failures.of(file, e);
    }
    terminal.print(latex ? scorer.latex() : scorer.report());
    return true;
  }
}
