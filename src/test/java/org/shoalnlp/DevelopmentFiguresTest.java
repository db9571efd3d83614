package org.shoalnlp;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoalnlp.internal.layer.accurate.Accurate;
import org.shoalnlp.internal.layer.accurate.AccurateModel;
import org.shoalnlp.internal.model.Loaded;

/**
 * The bundled accurate and Chinese models on development data. A figure may not move either way,
 * unless its model is built again.
 */
class DevelopmentFiguresTest {
  private static final int SENTENCES = 150;

  /** Processors round differently, which may turn a close decision or two. */
  private static final double ROUNDING = 0.5;

  @TempDir Path folder;

  /** Held, so that the commands share one decoded copy. */
  private static @Nullable Loaded<AccurateModel> accurate;

  @BeforeAll
  static void holdTheModel() {
    accurate = Accurate.TASK.load(Accurate.bundled());
    accurate.join();
  }

  @AfterAll
  static void dropTheModel() {
    requireNonNull(accurate).leave();
    accurate = null;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pos | propbank/ewt-dev.gold_conll.gz | accuracy | 95.80",
        "chunk --hide pos | web-chunks/ewt-dev.txt.gz | exact spans | 96.62",
        "clause --hide pos,chunk | conll2001/testa3 | exact spans | 94.01",
        "tree --hide pos | propbank/ewt-dev.gold_conll.gz | labelled brackets | 91.84",
        "role --hide tree,pos,predicates | propbank/ewt-dev.gold_conll.gz | labelled | 82.84",
        "role | propbank/ewt-dev.gold_conll.gz | labelled | 87.74"
      })
  void theAccurateModelKeepsItsFigureOnTheFirstSentences(
      String task, String file, String measure, double figure) throws IOException {
    Path excerpt = new Excerpts(folder).first(SENTENCES, file, "\n\n");
    assertThat(Shell.run("evaluate", task, "--variant accurate", excerpt).f1(measure))
        .isCloseTo(figure, within(ROUNDING));
  }

  @Test
  void theAccurateModelKeepsItsFigureForSenses() {
    Path file = Excerpts.original("wsd-eval/semeval2007.data.xml");
    // One of its 455 words counts for 0.22.
    assertThat(Shell.run("evaluate sense --variant accurate", file).f1("accuracy"))
        .isCloseTo(73.19, within(0.7));
  }

  @ParameterizedTest
  @CsvSource({
    "pos --hide tokens, zh_gsdsimp-ud-dev.conllu, words, 96.51, accuracy, 90.93",
    "pos --hide tokens, traditional-dev.conllu.gz, words, 96.48, accuracy, 90.92",
    "chunk --hide pos, gsd-dev.txt, exact spans, 84.23, per token, 89.07"
  })
  void theChineseModelsKeepTheirFigures(
      String task, String file, String measure, double figure, String other, double otherFigure) {
    Shell run = Shell.run("evaluate", task, "--language zh", Excerpts.original("chinese/" + file));
    assertThat(run.f1(measure)).isEqualTo(figure);
    assertThat(run.f1(other)).isEqualTo(otherFigure);
  }
}
