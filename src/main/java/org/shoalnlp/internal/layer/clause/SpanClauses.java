package org.shoalnlp.internal.layer.clause;

import static java.util.stream.Collectors.toSet;
import static org.shoalnlp.internal.layer.clause.Clauses.CLAUSES;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalnlp.Span;
import org.shoalnlp.internal.learn.linear.AdaGrad;
import org.shoalnlp.internal.learn.linear.FeatureSet;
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
record SpanClauses(FeatureSet<SpanValue> set, Weights filter, Weights spans)
    implements ClauseModel {
  private static final int PARTS = 4;
  private static final double MARGIN = 2;

  /** Deeper gold nestings would take the search too long to be worth learning from. */
  private static final int MOST_GOLD_CLAUSES = 60;

  private record Example(Candidates candidates, List<ClauseNode> gold) {}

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
      AdaGrad learning = new AdaGrad(0.05, 1);
      AdaGrad.epochs(examples, epochs, seed, "spans", monitor, example -> learn(example, learning));
      return new SpanClauses(SpanValue.FORMAT_1, filter, learning.finish(0.3));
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
        .filter(sentence -> sentence.get(CLAUSES).size() <= MOST_GOLD_CLAUSES)
        .map(sentence -> example(sentence, filter))
        .toList();
  }

  private static Example example(PlainSentence sentence, Weights filter) {
    List<Span> clauses = sentence.get(CLAUSES).stream().distinct().toList();
    Candidates candidates = new Candidates(new Outline(sentence), filter, clauses);
    int[] parents = Spans.parents(clauses);
    List<ClauseNode> nests = new ArrayList<>();
    for (int i = 0; i < parents.length; i++) {
      nests.add(
          new ClauseNode(
              new Gap(candidates.outline, clauses.get(i).begin()),
              new Gap(candidates.outline, clauses.get(i).end()),
              new ArrayList<>()));
      if (parents[i] >= 0) {
        nests.get(parents[i]).children().add(nests.get(i));
      }
    }
    return new Example(candidates, nests);
  }

  private static void learn(Example example, AdaGrad learning) {
    Set<Span> right = example.gold.stream().map(ClauseNode::span).collect(toSet());
    List<ClauseNode> found =
        NestingSearch.best(
            example.candidates,
            SpanValue.FORMAT_1,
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
      List<ClauseNode> clauses,
      List<ClauseNode> others,
      AdaGrad learning,
      int direction) {
    List<Integer> starts = new ArrayList<>(others.stream().map(nest -> nest.start().at).toList());
    List<Integer> ends = new ArrayList<>(others.stream().map(nest -> nest.end().at).toList());
    Set<List<Span>> shared = others.stream().map(SpanClauses::withChildren).collect(toSet());
    for (ClauseNode nest : clauses) {
      if (!shared.contains(withChildren(nest))) {
        learning.update(SpanFeatures.of(SpanValue.FORMAT_1, nest, candidates), 0, direction);
      }
      if (!starts.remove(Integer.valueOf(nest.start().at))) {
        learning.update(NestingSearch.startFeatures(nest.start()), 0, direction);
      }
      if (!ends.remove(Integer.valueOf(nest.end().at))) {
        learning.update(NestingSearch.endFeatures(nest.end()), 0, direction);
      }
    }
  }

  private static List<Span> withChildren(ClauseNode nest) {
    return Stream.concat(Stream.of(nest), nest.children().stream()).map(ClauseNode::span).toList();
  }

  @Override
  public List<Span> find(PlainSentence sentence) {
    Candidates candidates = new Candidates(new Outline(sentence), filter, List.of());
    return NestingSearch.best(candidates, set, spans, NestingSearch.WIDEST, span -> 0).stream()
        .map(ClauseNode::span)
        .toList();
  }

  @Override
  public Map<String, String> facts() {
    return Map.of("features", String.valueOf(filter.features() + spans.features()));
  }

  @Override
  public void write(ModelOutput out) {
    set.write(out);
    filter.write(out);
    spans.write(out);
  }

  static ClauseModel read(ModelInput in) {
    return new SpanClauses(
        FeatureSet.read(in, SpanValue.class, SpanValue.FORMAT_1),
        Weights.read(in),
        Weights.read(in));
  }
}
