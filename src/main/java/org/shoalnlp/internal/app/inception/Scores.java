package org.shoalnlp.internal.app.inception;

import static java.util.Objects.requireNonNull;
import static org.shoalnlp.internal.text.PlainSentence.TAGS;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Properties;
import java.util.function.ToDoubleFunction;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.Catalog;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.model.Model;
import org.shoalnlp.internal.text.Key;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.uima.layers.Layer;
import org.shoalnlp.internal.uima.layers.Layers;
import org.shoalnlp.internal.uima.layers.ModelChoice;

/**
 * Scores the suggestions that come without a confidence, since INCEpTION takes a missing score for
 * 0. Where the model has no estimate either, the score is how often such a label is right on unseen
 * text, times the probability of the tag of its first word.
 */
final class Scores {
  /** By layer, and by layer and label. {@code PrecisionsTest} measures them. */
  private static final Properties PRECISIONS = read();

  /** A rule may give a tag that the model finds impossible. */
  private static final double LEAST = 0.01;

  private final Key<?> key;
  private final Model tagger;
  private final Model model;

  Scores(ModelChoice choice, Key<?> key) {
    this.key = key;
    tagger = load(choice, Layers.named(Tagging.LAYER));
    model = load(choice, Layers.named(key.layer()));
  }

  private static Model load(ModelChoice choice, Layer layer) {
    return Catalog.load(layer.task(), choice.location(layer)).model();
  }

  private static Properties read() {
    Properties precisions = new Properties();
    try (InputStream in = Scores.class.getResourceAsStream("precisions.properties")) {
      precisions.load(requireNonNull(in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return precisions;
  }

  private static double precision(String layer, String label) {
    // A relation such as nsubj:pass is scored without its subtype.
    String name = layer + "." + label.replaceFirst("(?<=\\w):.*", "");
    return Double.parseDouble(PRECISIONS.getProperty(name, PRECISIONS.getProperty(layer, "0.5")));
  }

  /** The marks of a sentence that the pipeline has annotated, each with a score. */
  List<Mark> complete(PlainSentence sentence, List<Mark> marks) {
    if (marks.stream().allMatch(mark -> mark.score() != null)) {
      return marks;
    }
    ToDoubleFunction<Span> ofTag =
        tagger.confidence(sentence).orElse(tag -> precision(Tagging.LAYER, tag.label()));
    ToDoubleFunction<Span> byPrecision =
        span ->
            precision(key.layer(), span.label())
                * ofTag.applyAsDouble(
                    new Span(span.begin(), span.begin() + 1, sentence.tags()[span.begin()]));
    ToDoubleFunction<Span> score =
        key.equals(TAGS)
            ? ofTag
            : model.equals(tagger) ? byPrecision : model.confidence(sentence).orElse(byPrecision);
    return marks.stream()
        .map(
            mark ->
                mark.score() != null
                    ? mark
                    : new Mark(
                        mark.span(),
                        Math.max(LEAST, score.applyAsDouble(mark.span())),
                        mark.explanation()))
        .toList();
  }
}
