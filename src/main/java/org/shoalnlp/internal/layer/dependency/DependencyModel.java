package org.shoalnlp.internal.layer.dependency;

import static org.shoalnlp.internal.layer.dependency.Dependencies.ARCS;
import static org.shoalnlp.internal.layer.morph.Inflection.FEATURES;

import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.shoalnlp.internal.layer.morph.Inflection;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.layer.pos.UniversalTagger;
import org.shoalnlp.internal.learn.linear.Features;
import org.shoalnlp.internal.learn.linear.ThreeWayWeights;
import org.shoalnlp.internal.learn.linear.Weights;
import org.shoalnlp.internal.model.Model;
import org.shoalnlp.internal.model.Request;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.primitive.Softmax;
import org.shoalnlp.internal.text.Arcs;
import org.shoalnlp.internal.text.PlainSentence;

/**
 * A greedy dependency parser. It scores three moves, and relations only for an arc that it makes.
 */
final class DependencyModel implements Model, Transitions.Decider {
  static final String[] NO_FEATURES = {};

  /**
   * The parser finds the universal tags for itself. Those of a document may come from a table,
   * which would cost it more than a point.
   */
  private final UniversalTagger classes;

  private final boolean readsFeatures;
  private final String rootRelation;
  private final Transitions transitions;
  private final ThreeWayWeights ofMoves;
  private final Weights ofRelations;

  DependencyModel(
      UniversalTagger classes,
      boolean readsFeatures,
      String rootRelation,
      Transitions transitions,
      ThreeWayWeights ofMoves,
      Weights ofRelations) {
    this.classes = classes;
    this.readsFeatures = readsFeatures;
    this.rootRelation = rootRelation;
    this.transitions = transitions;
    this.ofMoves = ofMoves;
    this.ofRelations = ofRelations;
  }

  @Override
  public Set<String> requires() {
    return readsFeatures ? Set.of(Tagging.LAYER, Inflection.LAYER) : Set.of(Tagging.LAYER);
  }

  @Override
  public Set<String> provides() {
    return Set.of(Dependencies.LAYER);
  }

  @Override
  public void annotate(Request request) {
    request.forEachSentence(sentence -> sentence.set(ARCS, parse(sentence)));
  }

  private Arcs parse(PlainSentence sentence) {
    ParseState state =
        transitions.run(
            new Clues(classes.read(sentence), readsFeatures ? sentence.get(FEATURES) : NO_FEATURES),
            this);
    Arcs arcs = new Arcs(new int[state.size], new String[state.size]);
    for (int word = 0; word < state.size; word++) {
      if (state.heads[word] == state.size) {
        arcs.set(word, Arcs.ROOT, rootRelation);
      } else {
        arcs.set(
            word,
            state.heads[word],
            transitions.relations().labels().name(state.relations[word] - 1));
      }
    }
    return arcs;
  }

  @Override
  public int move(ParseState state, Features features) {
    return Softmax.best(Transitions.scores(ofMoves, state, features));
  }

  @Override
  public int relation(int word, int head, int[] among, Features features) {
    return transitions.relations().best(ofRelations, among, features);
  }

  @Override
  public Collection<String> labels(String layer) {
    Set<String> labels = new TreeSet<>(transitions.relations().labels().names());
    labels.add(rootRelation);
    return labels;
  }

  @Override
  public Map<String, String> facts() {
    return Map.of(
        "features",
        String.valueOf(ofMoves.features() + ofRelations.features()),
        "labels",
        String.join(" ", labels(Dependencies.LAYER)));
  }

  @Override
  public void write(ModelOutput out) {
    classes.write(out);
    out.flag(readsFeatures).string(rootRelation);
    transitions.write(out);
    ofMoves.write(out);
    ofRelations.write(out);
  }

  static DependencyModel read(ModelInput in) {
    return new DependencyModel(
        UniversalTagger.read(in),
        in.flag(),
        in.string(),
        Transitions.read(in),
        ThreeWayWeights.read(in),
        Weights.read(in));
  }
}
