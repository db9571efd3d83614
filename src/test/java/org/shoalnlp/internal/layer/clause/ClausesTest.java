package org.shoalnlp.internal.layer.clause;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shoalnlp.BruteForce;
import org.shoalnlp.Shell;
import org.shoalnlp.Span;
import org.shoalnlp.Trained;
import org.shoalnlp.internal.layer.tree.ShallowTree;
import org.shoalnlp.internal.learn.linear.Linear;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.Spans;
import org.shoalnlp.internal.uima.host.Host;
import org.shoalnlp.internal.uima.pipeline.Corpus;

class ClausesTest {
  private static Span clause(int begin, int end) {
    return new Span(begin, end, "S");
  }

  private static PlainSentence sentence(int length) {
    return PlainSentence.tagged(
        Collections.nCopies(length, "tide"), Collections.nCopies(length, "NN"));
  }

  @Test
  void theBestNestingIsFound() {
    Linear none = (features, scores) -> {};
    Candidates candidates = new Candidates(new Outline(sentence(4)), none, List.of());
    List<Span> spans =
        IntStream.range(0, 4)
            .boxed()
            .flatMap(
                begin -> IntStream.rangeClosed(begin + 1, 4).mapToObj(end -> clause(begin, end)))
            .toList();
    Random random = new Random(1);
    for (int trial = 0; trial < 30; trial++) {
      double[] scores = random.doubles(spans.size(), -1, 1).toArray();
      ToDoubleFunction<Span> score = span -> scores[spans.indexOf(span)];
      double best =
          BruteForce.uniform(spans.size(), 2).stream()
              .map(
                  taken ->
                      IntStream.range(0, taken.length)
                          .filter(i -> taken[i] == 1)
                          .mapToObj(spans::get)
                          .toList())
              .filter(chosen -> Spans.nested(chosen).size() == chosen.size())
              .mapToDouble(chosen -> chosen.stream().mapToDouble(score).sum())
              .max()
              .orElseThrow();
      assertThat(
              NestingSearch.best(candidates, SpanValue.FORMAT_1, none, Integer.MAX_VALUE, score)
                  .stream()
                  .map(ClauseNode::span)
                  .mapToDouble(score)
                  .sum())
          .isCloseTo(best, within(1e-9));
    }
  }

  @Test
  void tagsAreNumberedByDepth() {
    List<Span> clauses = List.of(clause(0, 6), clause(2, 5), clause(3, 5));
    String[] tags = DepthTags.encode(clauses, 6);
    assertThat(tags).containsExactly("(S1*", "*1", "(S2*", "(S3*", "*S3)S2)", "*S1)");
    assertThat(DepthTags.decode(tags, tags.length - 1)).isEqualTo(clauses);
  }

  @Test
  void aMissingEndGoesBeforeTheDotOfAQuotation() {
    int dot = HmmClauses.dot(new String[] {"NN", "PRP", "VBD", ".", "''"});
    assertThat(DepthTags.decode(new String[] {"(S1*", "(S2*", "*2", "*2", "*S1)"}, dot))
        .containsExactly(new Span(0, 5, "S"), new Span(1, 3, "S"));
  }

  @Test
  void theThreeRepairRulesApply() {
    assertThat(DepthTags.decode(new String[] {"(S1*", "(S2*", "*2", "*S1)"}, 3))
        .containsExactly(clause(0, 4), clause(1, 3));
    assertThat(DepthTags.decode(new String[] {"(S1*", "*S2)", "*1", "*S1)"}, 3))
        .containsExactly(clause(0, 4), clause(0, 2));
    assertThat(DepthTags.decode(new String[] {"*1", "(S2*", "*S2)", "*1"}, 3))
        .containsExactly(clause(0, 4), clause(1, 3));
  }

  @Test
  void theTreeMethodGivesTheClausesOfItsParsersTree(@TempDir Path folder) {
    Path corpus = Shell.fixture("roles.conll");
    Path fresh = folder.resolve("clause.model");
    Shell.run(
            "train clause --method tree --param parser=" + Trained.TREE_SHIFT_REDUCE.train(folder),
            "-o",
            fresh,
            corpus)
        .output();
    List<PlainSentence> gold =
        PlainDocument.sentencesOf(
            new Corpus(List.of(corpus.toString()), null, null, "en")
                .load(Host.DEFAULT)
                .documents());
    assertThat(gold).anyMatch(sentence -> new ShallowTree(sentence).clauses().size() > 1);
    for (Path model : List.of(fresh, Path.of("src/test/resources/format-2/clause-tree.model"))) {
      for (PlainSentence sentence : gold) {
        assertThat(
                Clauses.TASK
                    .load(model.toString())
                    .model()
                    .find(PlainSentence.tagged(sentence.words(), sentence.tags())))
            .isEqualTo(new ShallowTree(sentence).clauses());
      }
    }
  }

  @Test
  void aThousandTokensGetProperlyNestedClauses() {
    String text = "she/PRP said/VBD that/IN it/PRP sank/VBD ,/, and/CC ".repeat(143);
    String columns =
        Shell.piping(text, "annotate --from tagged --layers clause --to conll2001").output();
    assertThat(columns).contains("(S");
    assertThat(
            Shell.piping(columns, "annotate --layers pos --to conll2001")
                .output()
                .replaceAll("(?m)^\\S+ \\S+", ""))
        .isEqualTo(columns.replaceAll("(?m)^\\S+ \\S+", ""));
  }
}
