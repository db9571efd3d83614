package org.shoalnlp.internal.layer.clause;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalnlp.Span;
import org.shoalnlp.internal.learn.linear.Learning;
import org.shoalnlp.internal.learn.linear.Weights;
import org.shoalnlp.internal.model.Learner;
import org.shoalnlp.internal.model.Settings;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.Spans;

/**
 * The default clause finder. A filter picks likely starts and ends, and a second model, trained on
 * whole sentences to a margin, scores the spans between them by what they contain.
 */
record SpanClauses(Weights filter, Weights spans) implements ClauseModel {
  private static final int PARTS = 4;
  private static final double MARGIN = 2;

  /** Deeper gold nestings would take the search too long to be worth learning from. */
  private static final int MOST_GOLD_CLAUSES = 60;

  private record Example(Candidates candidates, List<Nest> gold) {}

  static Learner<ClauseModel> learner(Settings settings) {
    int epochs = settings.epochs(6);
    int seed = settings.seed();
    return (corpus, monitor) -> {
      List<PlainSentence> sentences = Clauses.trainingSentences(corpus);
      Weights filter = Candidates.trainFilter(sentences, seed, monitor);
      List<Example> examples =
          IntStream.range(0, PARTS)
              .parallel()
              .mapToObj(part -> examples(sentences, part, seed))
              .flatMap(List::stream)
              .toList();
      Learning learning = new Learning(0.05, 1);
      Learning.epochs(
          examples, epochs, seed, "spans", monitor, example -> learn(example, learning));
      return new SpanClauses(filter, learning.finish(0.3));
    };
  }

  /**
   * A part's candidates come from a filter that has not seen it, so they look as they will in use.
   */
  private static List<Example> examples(List<PlainSentence> sentences, int part, int seed) {
    int from = sentences.size() * part / PARTS;
    int to = sentences.size() * (part + 1) / PARTS;
    List<PlainSentence> others = new ArrayList<>(sentences);
    others.subList(from, to).clear();
    Weights filter = Candidates.trainFilter(others, seed, Monitor.SILENT);
    return sentences.subList(from, to).stream()
        .filter(sentence -> sentence.clauses().size() <= MOST_GOLD_CLAUSES)
        .map(sentence -> example(sentence, filter))
        .toList();
  }

  private static Example example(PlainSentence sentence, Weights filter) {
    List<Span> clauses = sentence.clauses().stream().distinct().toList();
    Candidates candidates = new Candidates(new Outline(sentence), filter, clauses);
    int[] parents = Spans.parents(clauses);
    List<Nest> nests = new ArrayList<>();
    for (int i = 0; i < parents.length; i++) {
      nests.add(
          new Nest(
              new Gap(candidates.outline, clauses.get(i).begin()),
              new Gap(candidates.outline, clauses.get(i).end()),
              new ArrayList<>()));
      if (parents[i] >= 0) {
        nests.get(parents[i]).children().add(nests.get(i));
      }
    }
    return new Example(candidates, nests);
  }

  private static void learn(Example example, Learning learning) {
    Set<Span> right = example.gold.stream().map(Nest::span).collect(toSet());
    List<Nest> found =
        Nesting.best(
            example.candidates,
            learning,
            Integer.MAX_VALUE,
            span -> right.contains(span) ? -MARGIN : MARGIN);
    update(example.candidates, example.gold, found, learning, 1);
    update(example.candidates, found, example.gold, learning, -1);
    learning.step();
  }

  /** Updates the features that the clauses do not share with the others. */
  private static void update(
      Candidates candidates,
      List<Nest> clauses,
      List<Nest> others,
      Learning learning,
      int direction) {
    List<Integer> starts = new ArrayList<>(others.stream().map(nest -> nest.start().at).toList());
    List<Integer> ends = new ArrayList<>(others.stream().map(nest -> nest.end().at).toList());
    Set<List<Span>> shared = others.stream().map(SpanClauses::withChildren).collect(toSet());
    for (Nest nest : clauses) {
      if (!shared.contains(withChildren(nest))) {
        learning.update(nest.features(candidates), 0, direction);
      }
      if (!starts.remove(Integer.valueOf(nest.start().at))) {
        learning.update(Nesting.startFeatures(nest.start()), 0, direction);
      }
      if (!ends.remove(Integer.valueOf(nest.end().at))) {
        learning.update(Nesting.endFeatures(nest.end()), 0, direction);
      }
    }
  }

  private static List<Span> withChildren(Nest nest) {
    return Stream.concat(Stream.of(nest), nest.children().stream()).map(Nest::span).toList();
  }

  @Override
  public List<Span> find(PlainSentence sentence) {
    Candidates candidates = new Candidates(new Outline(sentence), filter, List.of());
    return Nesting.best(candidates, spans, Nesting.WIDEST, span -> 0).stream()
        .map(Nest::span)
        .toList();
  }

  @Override
  public Map<String, String> facts() {
    return Map.of("features", String.valueOf(filter.features() + spans.features()));
  }

  @Override
  public void write(ModelOutput out) {
    filter.write(out);
    spans.write(out);
  }

  static ClauseModel read(ModelInput in) {
    return new SpanClauses(Weights.read(in), Weights.read(in));
  }
}
