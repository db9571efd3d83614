package org.shoalnlp.internal.layer.clause;

import static org.shoalnlp.internal.layer.chunk.contract.ChunkModel.CHUNKS;
import static org.shoalnlp.internal.layer.clause.Clauses.CLAUSES;
import static org.shoalnlp.internal.layer.tree.Parsing.PHRASES;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.tree.Parser;
import org.shoalnlp.internal.layer.tree.Parsing;
import org.shoalnlp.internal.layer.tree.ShallowTree;
import org.shoalnlp.internal.layer.tree.SharedParsers;
import org.shoalnlp.internal.layer.tree.Tree;
import org.shoalnlp.internal.layer.tree.Words;
import org.shoalnlp.internal.model.Learner;
import org.shoalnlp.internal.model.Memo;
import org.shoalnlp.internal.model.Request;
import org.shoalnlp.internal.model.Settings;
import org.shoalnlp.internal.model.Training;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;

/**
 * Reads clauses off a parser's tree. Where roles or trees are computed too, by models that hold the
 * same parser, the clauses cost next to nothing.
 */
record TreeClauses(Parser parser) implements ClauseModel {
  static Learner<ClauseModel> learner(Settings settings) {
    Optional<Path> file = settings.file("parser");
    int seed = settings.seed();
    return (corpus, monitor) -> {
      List<PlainSentence> sentences = PlainDocument.sentencesOf(corpus);
      if (file.isEmpty()) {
        Training.requireLayer(sentences, PHRASES);
      }
      Training.requireTags(sentences);
      return new TreeClauses(Parsing.parserFor(file, sentences, seed));
    };
  }

  @Override
  public void annotate(Request request) {
    for (PlainSentence sentence : request.sentences()) {
      sentence.replace(CLAUSES, find(sentence, request.memo()));
    }
  }

  @Override
  public List<Span> find(PlainSentence sentence) {
    return find(sentence, Memo.NONE);
  }

  private List<Span> find(PlainSentence sentence, Memo memo) {
    Tree tree =
        new Tree(new Words(sentence.words(), sentence.tags()), parser.parse(sentence, memo));
    boolean[] insideChunk = new boolean[sentence.size() + 1];
    sentence
        .get(CHUNKS)
        .forEach(chunk -> Arrays.fill(insideChunk, chunk.begin() + 1, chunk.end(), true));
    return new ShallowTree(tree)
        .clauses().stream()
            .filter(clause -> !insideChunk[clause.begin()] && !insideChunk[clause.end()])
            .toList();
  }

  @Override
  public Map<String, String> facts() {
    return Map.of("features", parser.facts().getOrDefault("features", "0"));
  }

  @Override
  public void write(ModelOutput out) {
    SharedParsers.write(parser, out);
  }

  static ClauseModel read(ModelInput in) {
    return new TreeClauses(SharedParsers.read(in));
  }
}
