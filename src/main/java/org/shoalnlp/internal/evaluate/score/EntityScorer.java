package org.shoalnlp.internal.evaluate.score;

import static java.util.Objects.requireNonNullElse;
import static org.shoalnlp.internal.layer.entity.Entities.ENTITIES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.shoalnlp.internal.layer.entity.Entities;
import org.shoalnlp.internal.primitive.Counts;
import org.shoalnlp.internal.text.PlainDocument;

/**
 * Scores entities by exact spans. Few corpora have all of the bundled labels, so one of the rarer
 * labels counts only if the corpus has it somewhere.
 */
public final class EntityScorer implements Scorer {
  /** By label that the corpus has not shown so far, how many entities were found with it. */
  private final Map<String, Long> waiting = new HashMap<>();

  public EntityScorer() {
    Stream.of(Entities.OTHER_NAME, Entities.DATE, Entities.TIME, Entities.MONEY, Entities.PERCENT)
        .forEach(label -> waiting.put(label, 0L));
  }

  @Override
  public void score(PlainDocument gold, PlainDocument found, Evaluation evaluation) {
    Counts exact = evaluation.measure("exact spans");
    Counts unlabelled = evaluation.measure("unlabelled spans");
    List<Item> right = Item.of(gold, sentence -> sentence.get(ENTITIES).stream());
    for (Item item : right) {
      long earlier = requireNonNullElse(waiting.remove(item.label()), 0L);
      exact.add(0, earlier, 0);
      unlabelled.add(0, earlier, 0);
      LongStream.range(0, earlier).forEach(each -> evaluation.pair(Evaluation.NONE, item.label()));
    }
    List<Item> counted = new ArrayList<>();
    for (Item item : Item.of(found, sentence -> sentence.get(ENTITIES).stream())) {
      if (waiting.computeIfPresent(item.label(), (label, count) -> count + 1) == null) {
        counted.add(item);
      }
    }
    Comparison spans = new Comparison(gold.text(), right, counted);
    spans.count(exact);
    spans.unlabelled().count(unlabelled);
    spans.detail(evaluation);
  }
}
