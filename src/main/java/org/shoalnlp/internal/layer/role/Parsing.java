package org.shoalnlp.internal.layer.role;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.shoalnlp.internal.layer.pos.Jackknife;
import org.shoalnlp.internal.layer.tree.Parser;
import org.shoalnlp.internal.layer.tree.Tree;
import org.shoalnlp.internal.layer.tree.Words;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.text.PlainSentence;

/** Gives a sentence its tree: its own if it has one, and else a parser's. */
final class Parsing {
  private Parsing() {}

  /** The bundled model's parser, for a model that has none. It is loaded when first needed. */
  private static final class Bundled {
    static final Parser PARSER =
        ((LinearRoles) Roles.TASK.load(Roles.TASK.bundled("en")).model()).parser();
  }

  static Parser bundled() {
    return Bundled.PARSER;
  }

  static Tree tree(PlainSentence sentence, Supplier<Parser> parser) {
    Words words = new Words(sentence.words(), sentence.tags());
    return new Tree(
        words,
        sentence.constituents().isEmpty() ? parser.get().parse(words) : sentence.constituents());
  }

  /** Trains on the sentences that have trees, with the tags that a tagger would give them. */
  static Parser train(List<PlainSentence> sentences, int seed) {
    List<PlainSentence> parsed =
        sentences.stream().filter(sentence -> !sentence.constituents().isEmpty()).toList();
    if (parsed.isEmpty()) {
      return bundled();
    }
    List<String[]> tags = Jackknife.tags(parsed, 4, Monitor.SILENT);
    List<Words> inputs =
        IntStream.range(0, parsed.size())
            .mapToObj(i -> new Words(parsed.get(i).words(), tags.get(i)))
            .toList();
    return Parser.train(
        parsed.stream().map(sentence -> tree(sentence, Parsing::bundled)).toList(), inputs, seed);
  }
}
