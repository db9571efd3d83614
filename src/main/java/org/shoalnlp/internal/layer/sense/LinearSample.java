package org.shoalnlp.internal.layer.sense;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.shoalnlp.internal.learn.linear.AdaGrad;
import org.shoalnlp.internal.learn.linear.Attribute;
import org.shoalnlp.internal.learn.linear.Features;
import org.shoalnlp.internal.learn.linear.Weights;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.primitive.Softmax;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.SenseMark;

/** The default for a lexical sample: logistic regression for each target word. */
record LinearSample(Inventory inventory, Weights weights) implements SenseModel {
  private static final int WIDE = 60;

  static SenseModel train(List<PlainDocument> corpus, int epochs, int seed, Monitor monitor) {
    Inventory inventory = new Inventory();
    AdaGrad learning = new AdaGrad(0.2, 1);
    AdaGrad.epochs(
        inventory.collect(corpus),
        epochs,
        seed,
        "training",
        monitor,
        instance ->
            learning.classify(
                features(instance.context(), instance.mark(), instance.word()),
                inventory.senses(instance.word()),
                instance.sense(),
                3));
    return new LinearSample(inventory, learning.finish(0.05));
  }

  private static Features features(Context context, SenseMark mark, int word) {
    int left = mark.begin() - 1;
    int right = mark.end();
    Features f =
        context
            .collocations(mark)
            .put(25, context.stem(left))
            .put(26, context.stem(right))
            .put(27, context.word(left - 1), context.word(left), context.word(right))
            .put(28, context.word(left), context.word(right), context.word(right + 1));
    context.addSurroundings(f, 29, mark, 3);
    context.addSurroundings(f, 30, mark, 10);
    context.addSurroundings(f, 31, mark, WIDE);
    // Short prefixes join words of one family, and reach the closed classes too.
    IntStream.range(Math.max(0, left - WIDE), Math.min(context.forms.length, right + WIDE))
        .mapToLong(i -> Attribute.PREFIX4.of(context.forms[i]))
        .distinct()
        .forEach(prefix -> f.put(32, prefix));
    return f.given(word);
  }

  @Override
  public List<SenseMark> targets(PlainSentence sentence) {
    return inventory.targets(sentence);
  }

  @Override
  public void answer(List<PlainSentence> document) {
    inventory.answer(
        document,
        (context, mark, word) -> {
          double[] scores = weights.scores(features(context, mark, word), inventory.senses(word));
          Softmax.normalize(scores);
          return scores;
        });
  }

  @Override
  public Map<String, String> facts() {
    return inventory.facts();
  }

  @Override
  public void write(ModelOutput out) {
    inventory.write(out.flag(false));
    weights.write(out);
  }

  static SenseModel read(ModelInput in) {
    return new LinearSample(Inventory.read(in), Weights.read(in));
  }
}
