package org.shoalnlp.internal.sense;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shoalnlp.Sense;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.base.Hashes;
import org.shoalnlp.internal.base.ModelInput;
import org.shoalnlp.internal.base.ModelOutput;
import org.shoalnlp.internal.base.Monitor;
import org.shoalnlp.internal.base.PlainDocument;
import org.shoalnlp.internal.base.PlainSentence;
import org.shoalnlp.internal.base.SenseMark;
import org.shoalnlp.internal.hierarchy.HierarchicalCrf;
import org.shoalnlp.internal.hierarchy.LabelTree;
import org.shoalnlp.internal.hierarchy.Position;
import org.shoalnlp.internal.linear.Features;
import org.shoalnlp.internal.linear.Learning;
import org.shoalnlp.internal.linear.Weights;
import org.shoalnlp.internal.model.Learner;
import org.shoalnlp.internal.model.Settings;
import org.shoalnlp.internal.wordnet.Meaning;
import org.shoalnlp.internal.wordnet.WordNet;

/**
 * Deschacht and Moens's tagger of nouns. A name or an unknown noun gets the deepest class that it
 * reaches with a probability of {@code certainty}. Marked words that are not nouns get WordNet's
 * first sense.
 */
record NounHierarchy(
    Glosses glosses, SenseCounts counts, Weights weights, int beam, float certainty)
    implements SenseModel {
  /** A noun this rare also trains the free descent, as a stand-in for unknown ones. */
  private static final int RARE = 1;

  /** A word that chooses among the four leaves that are not nouns. */
  private record OtherPosition(Features features) implements Position {
    @Override
    public int[] allowed(int parent) {
      return NounTree.OTHER_LEAVES;
    }
  }

  private record Example(List<Position> positions, int[] leaves) {}

  static Learner<SenseModel> learner(Settings settings) {
    int beam = settings.integer("beam", 4, 1, 1000);
    float certainty = (float) settings.real("certainty", 0.4);
    int epochs = settings.epochs(4);
    int seed = settings.seed();
    boolean withGlosses = settings.flag("glosses", true);
    return (corpus, monitor) -> {
      Glosses glosses =
          withGlosses ? Glosses.learn(Senses.trainingSentences(corpus), seed) : Glosses.none();
      Learning learning = new Learning(0.04, 0.5);
      LabelTree tree = NounTree.get();
      SenseCounts counts = new SenseCounts();
      Learning.epochs(
          examples(corpus, glosses, counts, monitor),
          epochs,
          seed,
          "training",
          monitor,
          example -> HierarchicalCrf.learn(tree, learning, example.positions, example.leaves));
      return new NounHierarchy(glosses, counts, learning.finish(0.4), beam, certainty);
    };
  }

  private static List<Example> examples(
      List<PlainDocument> corpus, Glosses glosses, SenseCounts counts, Monitor monitor) {
    GoldKeys keys = new GoldKeys();
    List<Supplier<Example>> waiting = new ArrayList<>();
    for (PlainDocument document : corpus) {
      SenseCounts own = new SenseCounts();
      for (List<Occurrence> nouns : nounsBySentence(document.sentences())) {
        List<List<Meaning>> gold =
            nouns.stream()
                .map(
                    noun ->
                        keys.of(noun.mark()).stream()
                            .filter(right -> right.synset() < WordNet.get().nouns())
                            .limit(1)
                            .toList())
                .toList();
        gold.stream()
            .flatMap(List::stream)
            .forEach(right -> Stream.of(counts, own).forEach(tally -> tally.add(right)));
        waiting.add(() -> example(nouns, gold, glosses, counts, own));
      }
    }
    // The features need the counts of the whole corpus.
    List<Example> examples = waiting.stream().map(Supplier::get).toList();
    keys.report(monitor);
    if (examples.stream()
        .flatMap(example -> example.positions.stream())
        .noneMatch(NounPosition.class::isInstance)) {
      throw new ShoalException(
          "hierarchical-crf needs nouns labelled with WordNet 3.0 sense keys, and the training data"
              + " has none");
    }
    return examples;
  }

  private static Example example(
      List<Occurrence> nouns,
      List<List<Meaning>> gold,
      Glosses glosses,
      SenseCounts counts,
      SenseCounts own) {
    Context context = nouns.get(0).context();
    List<Integer> starts = starts(nouns);
    List<Position> positions =
        new ArrayList<>(starts.stream().map(word -> other(context, word)).toList());
    int[] leaves =
        starts.stream().mapToInt(word -> NounTree.otherLeaf(context.classes[word])).toArray();
    for (int i = 0; i < nouns.size(); i++) {
      Occurrence noun = nouns.get(i);
      for (Meaning right : gold.get(i)) {
        List<Meaning> meanings = Targets.meanings(context, noun.mark());
        boolean standIn =
            meanings.size() == 1
                && counts.of(right) <= RARE
                && !Targets.mayBeName(context, noun.mark());
        NounPosition position =
            new NounPosition(noun, standIn ? List.of() : meanings, glosses, counts.without(own));
        if (position.reaches(NounTree.leaf(right.synset()))) {
          positions.set(starts.indexOf(noun.mark().begin()), position);
          leaves[starts.indexOf(noun.mark().begin())] = NounTree.leaf(right.synset());
        }
      }
    }
    return new Example(positions, leaves);
  }

  private static Collection<List<Occurrence>> nounsBySentence(List<PlainSentence> document) {
    return Occurrence.all(document).stream()
        .filter(occurrence -> occurrence.pos().equals("n"))
        .collect(groupingBy(Occurrence::sentence, TreeMap::new, Collectors.toList()))
        .values();
  }

  /** The first word of each position: a noun of several words is one position. */
  private static List<Integer> starts(List<Occurrence> nouns) {
    BitSet starts = new BitSet();
    starts.set(0, nouns.get(0).context().forms.length);
    nouns.forEach(noun -> starts.clear(noun.mark().begin() + 1, noun.mark().end()));
    nouns.forEach(noun -> starts.set(noun.mark().begin()));
    return starts.stream().boxed().toList();
  }

  private static Position other(Context context, int word) {
    return new OtherPosition(
        new Features(3).add(Hashes.of(context.classes[word])).add(context.tag(word)).given(0));
  }

  @Override
  public List<SenseMark> targets(PlainSentence sentence) {
    return Targets.find(sentence).stream().filter(mark -> mark.pos().equals("n")).toList();
  }

  @Override
  public void answer(List<PlainSentence> document) {
    IdentityHashMap<SenseMark, Sense> answers = new IdentityHashMap<>();
    for (List<Occurrence> nouns : nounsBySentence(document)) {
      Context context = nouns.get(0).context();
      Map<Integer, NounPosition> found = new HashMap<>();
      nouns.forEach(
          noun ->
              found.putIfAbsent(
                  noun.mark().begin(),
                  new NounPosition(
                      noun, Targets.meanings(context, noun.mark()), glosses, counts::of)));
      List<Integer> starts = starts(nouns);
      List<Position> positions =
          starts.stream()
              .map(word -> requireNonNullElse(found.get(word), other(context, word)))
              .toList();
      List<HierarchicalCrf.Step> steps =
          HierarchicalCrf.label(NounTree.get(), weights, positions, beam);
      nouns.forEach(
          noun ->
              answers.put(
                  noun.mark(),
                  sense(
                      steps.get(starts.indexOf(noun.mark().begin())),
                      requireNonNull(found.get(noun.mark().begin())).meanings)));
    }
    for (PlainSentence sentence : document) {
      Context context = new Context(sentence);
      sentence
          .senses()
          .replaceAll(
              mark ->
                  mark.with(
                      answers.containsKey(mark)
                          ? List.of(answers.get(mark))
                          : Targets.meanings(context, mark).stream()
                              .limit(1)
                              .map(first -> WordNet.get().describe(first, 0))
                              .toList()));
    }
  }

  private Sense sense(HierarchicalCrf.Step leaf, List<Meaning> own) {
    for (Meaning meaning : own) {
      if (meaning.synset() == NounTree.synset(leaf.node())) {
        return WordNet.get().describe(meaning, leaf.probability());
      }
    }
    HierarchicalCrf.Step step = leaf;
    while (step.probability() < certainty
        && step.above() != null
        && step.above().node() != LabelTree.TOP) {
      step = step.above();
    }
    return WordNet.get()
        .describe(WordNet.get().firstMeaning(NounTree.synset(step.node())), step.probability());
  }

  @Override
  public Map<String, String> facts() {
    return Map.of("features", String.valueOf(weights.features()), "inventory", "WordNet 3.0 nouns");
  }

  @Override
  public void write(ModelOutput out) {
    glosses.write(out);
    counts.write(out);
    weights.write(out);
    out.count(beam).real(certainty);
  }

  static SenseModel read(ModelInput in) {
    NounHierarchy model =
        new NounHierarchy(
            Glosses.read(in), SenseCounts.read(in), Weights.read(in), in.below(1001), in.real());
    in.require(model.beam > 0);
    return model;
  }
}
