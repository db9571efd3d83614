package org.shoalnlp.uima;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.uima.cas.CASException;
import org.apache.uima.cas.CASRuntimeException;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.OperationalProperties;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.evaluate.report.HtmlReport;
import org.shoalnlp.internal.evaluate.report.JsonReport;
import org.shoalnlp.internal.evaluate.report.Listing;
import org.shoalnlp.internal.evaluate.report.TextReport;
import org.shoalnlp.internal.evaluate.score.Evaluation;
import org.shoalnlp.internal.evaluate.score.Scorer;
import org.shoalnlp.internal.io.AtomicFile;
import org.shoalnlp.internal.primitive.SettingException;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.uima.cas.Origin;
import org.shoalnlp.internal.uima.cas.Provenance;
import org.shoalnlp.internal.uima.files.Input;
import org.shoalnlp.internal.uima.files.Output;
import org.shoalnlp.internal.uima.layers.Layers;

/**
 * Compares the default view with the {@code gold} view, and reports when the collection is
 * complete.
 */
@OperationalProperties(multipleDeploymentAllowed = false, modifiesCas = false)
abstract class Evaluator extends Component {
  /** The file for the report. Without it, the report goes to standard output. */
  public static final String PARAM_TARGET_LOCATION = "targetLocation";

  @ConfigurationParameter(name = PARAM_TARGET_LOCATION, mandatory = false)
  private @Nullable String targetLocation;

  /**
   * The report's format: {@code text}, the default, {@code json}, {@code html}, or {@code csv} for
   * a list of all errors.
   */
  public static final String PARAM_FORMAT = "format";

  @ConfigurationParameter(name = PARAM_FORMAT, mandatory = false)
  private String format = "text";

  /** Whether an existing file may be replaced. */
  public static final String PARAM_OVERWRITE = "overwrite";

  @ConfigurationParameter(name = PARAM_OVERWRITE, mandatory = false)
  private boolean overwrite;

  private Evaluation evaluation;
  private @Nullable Scorer scorer;
  private final List<String> unlabelled = new ArrayList<>();

  Evaluator(String task) {
    evaluation = new Evaluation(task);
  }

  /** What the layer is measured by. It is made anew for each collection. */
  Scorer newScorer() {
    return Layers.named(evaluation.task()).scorer().get();
  }

  @Override
  void reset() {
    targetLocation = null;
    format = "text";
    overwrite = false;
  }

  private Function<Evaluation, String> report() {
    return switch (format) {
      case "text" -> TextReport::of;
      case "json" -> JsonReport::of;
      case "html" -> HtmlReport::of;
      case "csv" -> finished -> Listing.of(finished).csv();
      default ->
          throw SettingException.unknown(
              "report format", format, List.of("text", "json", "html", "csv"));
    };
  }

  @Override
  final void prepare() {
    requireNonNull(report());
    startAgain();
    if (targetLocation != null) {
      Output.requireFree(Input.pathOf(targetLocation), overwrite, "");
    }
  }

  @Override
  final void handle(JCas cas) {
    if (targetLocation != null) {
      Output.requireFree(Input.pathOf(targetLocation), true, Origin.of(cas).uri());
    }
    JCas gold;
    try {
      gold = cas.getView(GoldViewMover.GOLD_VIEW);
    } catch (CASException | CASRuntimeException e) {
      throw new ShoalException(
          Origin.documentId(cas)
              + ": there is no gold view; run GoldViewMover before the annotators",
          e);
    }
    // The gold view has no metadata, and so no name.
    PlainDocument copy = Layers.readLabelled(gold);
    PlainDocument answers =
        new PlainDocument(Origin.documentId(cas), copy.text(), copy.sentences(), copy.gaps());
    if (requireNonNull(scorer).isLabelled(answers)) {
      Provenance.of(cas).models().forEach(evaluation::nameModel);
      scorer.score(answers, Layers.readLabelled(cas), evaluation);
    } else if (!answers.text().isBlank()) {
      unlabelled.add(Origin.documentId(cas));
    }
  }

  private void startAgain() {
    evaluation = new Evaluation(evaluation.task());
    scorer = newScorer();
    unlabelled.clear();
  }

  @Override
  final void finish() {
    Evaluation finished = evaluation;
    if (finished.hasGold() && !unlabelled.isEmpty()) {
      host()
          .monitor()
          .warn(
              unlabelled.get(0)
                  + (unlabelled.size() > 1 ? " and " + (unlabelled.size() - 1) + " more" : "")
                  + ": not scored, since it is text without labels");
    }
    startAgain();
    if (host().hasLostDocuments() || host().takes(finished)) {
      return;
    }
    finished.requireGold();
    byte[] text = report().apply(finished).getBytes(UTF_8);
    if (targetLocation != null) {
      AtomicFile.write(Input.pathOf(targetLocation), text);
    } else {
      host().print(text);
    }
  }
}
