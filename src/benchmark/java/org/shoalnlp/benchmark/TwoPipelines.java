package org.shoalnlp.benchmark;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Times the pipeline of dependencies and entities beside that of trees, in turns. */
public final class TwoPipelines {
  private static final int ROUNDS = 2;
  private static final List<String> LAYERS =
      List.of("pos,lemma,tree", "pos,lemma,morph,dependency,entity");

  private TwoPipelines() {}

  public static void main(String[] arguments) throws IOException {
    Workbench bench = Workbench.fromProperties();
    Stopwatch stopwatch = new Stopwatch(bench);
    Texts.Text text = new Texts(bench).textbooks(Integer.MAX_VALUE);
    Map<String, Double> best = new LinkedHashMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      for (String layers : LAYERS) {
        best.merge(
            layers,
            stopwatch.annotate("1g", "--threads 1 --to json --layers " + layers, text.file()),
            Math::min);
      }
    }
    System.out.printf("%n| layers | tokens | seconds | tokens a second |%n|---|---|---|---|%n");
    best.forEach(
        (layers, seconds) ->
            System.out.printf(
                Locale.ROOT,
                "| `%s` | %,d | %.1f | %,d |%n",
                layers,
                text.tokens(),
                seconds,
                100 * Math.round(text.tokens() / seconds / 100)));
  }
}
