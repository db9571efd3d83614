package org.shoalnlp.internal.layer.sense;

import static java.util.stream.Collectors.groupingBy;
import static org.shoalnlp.internal.layer.chunk.contract.ChunkModel.CHUNKS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shoalnlp.internal.layer.chunk.Chunking;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.learn.neighbor.Estimate;
import org.shoalnlp.internal.learn.neighbor.NeighborCounts;
import org.shoalnlp.internal.learn.neighbor.NeighborModel;
import org.shoalnlp.internal.learn.neighbor.Symbols;
import org.shoalnlp.internal.model.Learner;
import org.shoalnlp.internal.model.Settings;
import org.shoalnlp.internal.primitive.Hashes;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.primitive.Softmax;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.SenseMark;

/**
 * Huang and Haralick's sense tagger. The context is the target and four open-class words on each
 * side, or the last words of four chunks on each side; each is seen with its own two neighbors.
 */
record NeighborSample(
    Inventory inventory, List<NeighborModel> models, boolean vote, boolean byChunks)
    implements SenseModel {
  private static final int EACH_SIDE = 4;

  static Learner<SenseModel> learner(Settings settings) {
    boolean vote = settings.choice("decision", "product", "vote").equals("vote");
    boolean byChunks = settings.choice("context", "words", "chunks").equals("chunks");
    double smoothing = settings.real("smoothing", 3);
    return (corpus, monitor) -> {
      Inventory inventory = new Inventory();
      Map<Integer, List<Inventory.Instance>> byWord =
          inventory.collect(corpus).stream()
              .collect(groupingBy(Inventory.Instance::word, TreeMap::new, Collectors.toList()));
      List<NeighborModel> models = new ArrayList<>();
      byWord.forEach(
          (word, instances) -> {
            NeighborCounts counts =
                new NeighborCounts(
                    inventory.senses(word),
                    smoothing == 0 ? Estimate.UNSMOOTHED : Estimate.FULL,
                    smoothing);
            for (Inventory.Instance instance :
                inventory.senses(word) > 1 ? instances : List.<Inventory.Instance>of()) {
              Symbols symbols = symbols(instance.context(), instance.mark());
              positions(instance.context(), instance.mark(), byChunks)
                  .forEach(position -> counts.add(symbols, position, instance.sense()));
            }
            models.add(counts.model());
          });
      return new NeighborSample(inventory, models, vote, byChunks);
    };
  }

  /**
   * The target has a coarse form of its own, so that its neighbors are told from those of other
   * words.
   */
  private static Symbols symbols(Context context, SenseMark mark) {
    long[] coarse = new long[context.forms.length];
    long[] fine = new long[coarse.length];
    for (int i = 0; i < fine.length; i++) {
      coarse[i] = i == mark.begin() ? 0 : context.tag(i);
      fine[i] = Hashes.mix(coarse[i], context.word(i));
    }
    return new Symbols(fine, coarse);
  }

  static List<Integer> positions(Context context, SenseMark mark, boolean byChunks) {
    BitSet eligible = new BitSet();
    if (byChunks) {
      context.sentence.get(CHUNKS).forEach(chunk -> eligible.set(chunk.end() - 1));
    } else {
      IntStream.range(0, context.forms.length)
          .filter(i -> !context.classes[i].isEmpty() || context.sentence.anyTag(i).isEmpty())
          .forEach(eligible::set);
    }
    List<Integer> positions = new ArrayList<>(List.of(mark.begin()));
    IntStream.iterate(
            eligible.previousSetBit(mark.begin() - 1),
            i -> i >= 0,
            i -> eligible.previousSetBit(i - 1))
        .limit(EACH_SIDE)
        .forEach(positions::add);
    eligible.stream().filter(i -> i >= mark.end()).limit(EACH_SIDE).forEach(positions::add);
    return positions;
  }

  @Override
  public Set<String> requires() {
    return byChunks ? Set.of(Tagging.LAYER, Chunking.LAYER) : Set.of(Tagging.LAYER);
  }

  @Override
  public List<SenseMark> targets(PlainSentence sentence) {
    return inventory.targets(sentence);
  }

  @Override
  public void answer(List<PlainSentence> document) {
    inventory.answer(document, this::probabilities);
  }

  private double[] probabilities(Context context, SenseMark mark, int word) {
    NeighborModel model = models.get(word);
    Symbols symbols = symbols(context, mark);
    List<Integer> positions = positions(context, mark, byChunks);
    double[] product = new double[model.classes()];
    double[] votes = new double[product.length];
    Arrays.setAll(product, sense -> (double) model.prior(sense) / NeighborModel.SCALE);
    for (int position : positions) {
      int[] scores = model.scores(symbols, position);
      votes[Softmax.best(scores)]++;
      Arrays.setAll(
          product,
          sense ->
              product[sense] + (double) (scores[sense] - model.prior(sense)) / NeighborModel.SCALE);
    }
    Softmax.normalize(product);
    // The product counts for less than one vote, so all it does is break ties.
    Arrays.setAll(votes, sense -> (votes[sense] + product[sense] / 2) / (positions.size() + 0.5));
    return vote ? votes : product;
  }

  @Override
  public Map<String, String> facts() {
    return inventory.facts();
  }

  @Override
  public void write(ModelOutput out) {
    inventory.write(out);
    models.forEach(model -> model.write(out));
    out.flag(vote).flag(byChunks);
  }

  static SenseModel read(ModelInput in) {
    Inventory inventory = Inventory.read(in);
    List<NeighborModel> models =
        IntStream.range(0, inventory.size())
            .mapToObj(word -> NeighborModel.read(in, inventory.senses(word)))
            .toList();
    return new NeighborSample(inventory, models, in.flag(), in.flag());
  }
}
