package org.shoalnlp.internal.layer.tree;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.shoalnlp.internal.layer.pos.Jackknife;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.model.Learner;
import org.shoalnlp.internal.model.Method;
import org.shoalnlp.internal.model.Settings;
import org.shoalnlp.internal.model.Task;
import org.shoalnlp.internal.model.Training;
import org.shoalnlp.internal.primitive.LazyArray;
import org.shoalnlp.internal.primitive.Locations;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;

/** The constituency parsing task. */
public final class Parsing {
  public static final String LAYER = "tree";
  public static final int EPOCHS = 4;

  public static final Task<Parser> TASK =
      new Task<>(
          LAYER,
          Set.of(Tagging.LAYER),
          List.of(new Method<>("shift-reduce", Parsing::learner, Parser::read)));

  /**
   * The parser that was bundled with format version 1, when a {@code path} role model had none of
   * its own. It is loaded when first needed.
   */
  private static final LazyArray<Parser> FORMAT_1 =
      new LazyArray<>(1, only -> TASK.load(Locations.MODELS + "format-1/en-tree.model").model());

  private Parsing() {}

  public static Parser format1Parser() {
    return FORMAT_1.get(0);
  }

  private static Learner<Parser> learner(Settings settings) {
    int epochs = settings.epochs(EPOCHS);
    int seed = settings.seed();
    return (corpus, monitor) -> {
      List<PlainSentence> sentences = PlainDocument.sentencesOf(corpus);
      Training.requireLayer(sentences, "trees", PlainSentence::constituents);
      Training.requireTags(sentences);
      return train(sentences, epochs, seed, monitor);
    };
  }

  /** Trains on the sentences that have trees, with the tags that a tagger would give them. */
  public static Parser train(List<PlainSentence> sentences, int epochs, int seed, Monitor monitor) {
    List<PlainSentence> parsed =
        sentences.stream().filter(sentence -> !sentence.constituents().isEmpty()).toList();
    List<String[]> tags = Jackknife.tags(parsed, 4, monitor);
    List<Words> inputs =
        IntStream.range(0, parsed.size())
            .mapToObj(i -> new Words(parsed.get(i).words(), tags.get(i)))
            .toList();
    return Parser.train(parsed.stream().map(Tree::of).toList(), inputs, epochs, seed, monitor);
  }

  /** A tagged sentence's own tree if it has one, and else a parser's. */
  public static Tree tree(PlainSentence sentence, Supplier<Parser> parser) {
    Words words = new Words(sentence.words(), sentence.tags());
    return new Tree(
        words,
        sentence.constituents().isEmpty() ? parser.get().parse(words) : sentence.constituents());
  }
}
