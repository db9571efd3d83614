package org.shoalnlp.internal.layer.tree;

import static org.shoalnlp.internal.layer.tree.Parsing.PHRASES;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.layer.tree.BeamSearch.Beam;
import org.shoalnlp.internal.learn.linear.Certainties;
import org.shoalnlp.internal.learn.linear.FeatureSet;
import org.shoalnlp.internal.learn.linear.Schedule;
import org.shoalnlp.internal.learn.linear.Weights;
import org.shoalnlp.internal.model.Adaptable;
import org.shoalnlp.internal.model.Memo;
import org.shoalnlp.internal.model.Model;
import org.shoalnlp.internal.model.Request;
import org.shoalnlp.internal.model.Settings;
import org.shoalnlp.internal.model.Training;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.text.PlainSentence;

/**
 * A small constituency parser: logistic regression picks each action, and a beam follows the
 * doubtful ones.
 */
public final class Parser implements Model, Adaptable {
  /** About what a word's share of a parse takes up in a memo. */
  private static final long BYTES_PER_WORD = 120;

  final Actions actions;
  final Weights weights;
  final Certainties certain;
  final Beam beam;
  final FeatureSet<ParserFeatures.Value> features;

  /** Tells this parser's answers from another's in a memo. */
  private final Object identity = new Object();

  Parser(FeatureSet<ParserFeatures.Value> features, Actions actions, Weights weights) {
    this(features, actions, weights, Certainties.NONE, Beam.CURRENT);
  }

  private Parser(
      FeatureSet<ParserFeatures.Value> features,
      Actions actions,
      Weights weights,
      Certainties certain,
      Beam beam) {
    this.certain = certain;
    this.beam = beam;
    this.features = features;
    this.actions = actions;
    this.weights = weights;
  }

  @Override
  public Set<String> requires() {
    return Set.of(Tagging.LAYER);
  }

  @Override
  public Set<String> provides() {
    return Set.of(Parsing.LAYER);
  }

  @Override
  public void annotate(Request request) {
    for (PlainSentence sentence : request.sentences()) {
      sentence.replace(PHRASES, parse(sentence, request.memo()));
    }
  }

  /** The phrases of a tagged sentence. Clauses, trees and roles all ask, and it is parsed once. */
  public List<Span> parse(PlainSentence sentence, Memo memo) {
    return memo.get(
            List.of(identity, List.of(sentence.tags())),
            sentence.words(),
            Parse.class,
            BYTES_PER_WORD * (sentence.size() + 1),
            () -> new Parse(List.copyOf(parse(new Words(sentence.words(), sentence.tags())))))
        .phrases;
  }

  private record Parse(List<Span> phrases) {}

  /** The phrases over at least one word, each before those it contains. */
  public List<Span> parse(Words words) {
    return parse(words, null);
  }

  /** The same parser, which no longer scores the states that it was always sure of in some text. */
  public Parser withShortcuts(Stream<Words> text, double risk) {
    Certainties.Counter counter = new Certainties.Counter();
    text.forEachOrdered(words -> parse(words, counter));
    return new Parser(features, actions, weights, counter.finish(risk), beam);
  }

  private List<Span> parse(Words words, Certainties.@Nullable Counter counter) {
    List<Span> phrases = new ArrayList<>();
    Deque<Node> waiting = new ArrayDeque<>(List.of(new BeamSearch(this, words, counter).root()));
    while (!waiting.isEmpty()) {
      Node node = waiting.pop();
      if (!node.isWord()) {
        phrases.add(new Span(node.begin, node.end, node.label));
        for (int i = node.children.size() - 1; i >= 0; i--) {
          waiting.push(node.children.get(i));
        }
      }
    }
    return phrases;
  }

  @Override
  public Adapter adapter(Settings settings) {
    Schedule schedule = Schedule.adapting(settings, 3);
    return (own, rehearsed, monitor) -> {
      Training.requireTags(own);
      return ParserTrainer.adapt(
          features, actions, weights, Adaptable.both(own, rehearsed), schedule, monitor);
    };
  }

  @Override
  public Collection<String> labels(String layer) {
    return actions.phraseLabels();
  }

  @Override
  public Map<String, String> facts() {
    return Map.of(
        "features",
        String.valueOf(weights.features()),
        "labels",
        String.join(" ", new TreeSet<>(actions.phraseLabels())));
  }

  @Override
  public void write(ModelOutput out) {
    features.write(out);
    out.strings(actions.labels().names());
    weights.write(out);
    certain.write(out);
  }

  static Parser read(ModelInput in) {
    FeatureSet<ParserFeatures.Value> features =
        FeatureSet.read(in, ParserFeatures.Value.class, ParserFeatures.FORMAT_1);
    Actions actions = new Actions(in.alphabet());
    return new Parser(
        features,
        actions,
        Weights.read(in),
        Certainties.read(in, actions.deadEnd()),
        in.version() < 3 ? Beam.OLDER : Beam.CURRENT);
  }
}
