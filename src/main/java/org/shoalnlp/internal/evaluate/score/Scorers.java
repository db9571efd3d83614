package org.shoalnlp.internal.evaluate.score;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalnlp.Span;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;

/** What each task is measured by. */
public final class Scorers {
  private Scorers() {}

  public static Scorer pos() {
    return (gold, found, evaluation) -> {
      Comparison tags =
          compare(
              gold,
              found,
              sentence ->
                  words(sentence, sentence::anyTag).filter(word -> !word.label().isEmpty()));
      tags.count(evaluation.measure("accuracy"));
      tags.detail(evaluation);
      segmentation(gold, found, evaluation);
    };
  }

  /** Scores the chunks of the given types, or all of them if there are none. */
  public static Scorer chunks(List<String> types) {
    Function<PlainSentence, Stream<Span>> layer =
        sentence ->
            sentence.chunks().stream()
                .filter(chunk -> types.isEmpty() || types.contains(chunk.label()));
    return (gold, found, evaluation) -> {
      Comparison spans = compare(gold, found, layer);
      spans.count(evaluation.measure("exact spans"));
      spans.unlabelled().count(evaluation.measure("unlabelled spans"));
      compare(gold, found, sentence -> layer.apply(sentence).flatMap(Scorers::eachWord))
          .count(evaluation.measure("per token"));
      spans.detail(evaluation);
      segmentation(gold, found, evaluation);
    };
  }

  public static Scorer clauses() {
    return (gold, found, evaluation) -> {
      Comparison spans = compare(gold, found, sentence -> sentence.clauses().stream());
      spans.count(evaluation.measure("exact spans"));
      compare(
              gold,
              found,
              sentence ->
                  sentence.clauses().stream()
                      .map(clause -> new Span(clause.begin(), clause.begin() + 1, ""))
                      .distinct())
          .count(evaluation.measure("starts"));
      compare(
              gold,
              found,
              sentence ->
                  sentence.clauses().stream()
                      .map(clause -> new Span(clause.end() - 1, clause.end(), ""))
                      .distinct())
          .count(evaluation.measure("ends"));
      spans.detail(evaluation);
    };
  }

  private static void segmentation(PlainDocument gold, PlainDocument found, Evaluation evaluation) {
    compare(gold, found, sentence -> words(sentence, word -> ""))
        .count(evaluation.measure("words"));
  }

  private static Stream<Span> words(PlainSentence sentence, IntFunction<String> label) {
    return IntStream.range(0, sentence.size()).mapToObj(i -> new Span(i, i + 1, label.apply(i)));
  }

  private static Stream<Span> eachWord(Span span) {
    return IntStream.range(span.begin(), span.end())
        .mapToObj(i -> new Span(i, i + 1, span.label()));
  }

  private static Comparison compare(
      PlainDocument gold, PlainDocument found, Function<PlainSentence, Stream<Span>> layer) {
    return new Comparison(gold.text(), Item.of(gold, layer), Item.of(found, layer));
  }
}
