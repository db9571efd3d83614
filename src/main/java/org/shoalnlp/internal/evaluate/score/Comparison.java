package org.shoalnlp.internal.evaluate.score;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shoalnlp.Span;
import org.shoalnlp.internal.primitive.Counts;
import org.shoalnlp.internal.text.Spans;

/** Compares the gold and the found items of one document. */
record Comparison(String text, List<Item> gold, List<Item> found) {
  private static final int CONTEXT = 30;

  /** Counts the items that match exactly. An item that occurs twice must be found twice. */
  void count(Counts counts) {
    counts.add(gold.size(), found.size(), gold.size() - without(gold, found).size());
  }

  Comparison unlabelled() {
    return new Comparison(
        text,
        gold.stream().map(Item::unlabelled).toList(),
        found.stream().map(Item::unlabelled).toList());
  }

  private static List<Item> without(List<Item> items, List<Item> others) {
    Map<Item, Integer> left = new HashMap<>();
    others.forEach(item -> left.merge(item, 1, Integer::sum));
    return items.stream()
        .filter(item -> left.merge(item, -1, Integer::sum) < 0)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Adds the scores per type, the confusions and the mistakes. */
  void detail(Evaluation evaluation) {
    List<Item> missed = without(gold, found);
    List<Item> extra = without(found, gold);
    without(gold, missed).forEach(item -> evaluation.pair(item.label(), item.label()));
    Map<Item, Item> byExtent = new HashMap<>();
    extra.forEach(item -> byExtent.put(item.unlabelled(), item));
    List<Item> paired = new ArrayList<>();
    for (Item item : missed) {
      Item twin = byExtent.remove(item.unlabelled());
      evaluation.pair(item.label(), twin == null ? Evaluation.NONE : twin.label());
      List<Item> instead =
          twin != null
              ? List.of(twin)
              : extra.stream().filter(other -> overlap(item, other)).limit(3).toList();
      paired.addAll(twin == null ? List.of() : instead);
      String labels = instead.stream().map(Item::label).collect(joining(" + "));
      String kind =
          instead.isEmpty()
              ? " missed"
              : instead.size() > 1
                  ? " split into " + labels
                  : " found as " + labels + (twin == null ? " with other boundaries" : "");
      mistake(evaluation, item.label() + kind, List.of(item), instead);
    }
    for (Item item : without(extra, paired)) {
      evaluation.pair(Evaluation.NONE, item.label());
      if (missed.stream().noneMatch(other -> overlap(item, other))) {
        mistake(evaluation, item.label() + " found where there is none", List.of(), List.of(item));
      }
    }
  }

  private static boolean overlap(Item a, Item b) {
    return a.owner() == b.owner() && a.begin() < b.end() && b.begin() < a.end();
  }

  private void mistake(Evaluation evaluation, String kind, List<Item> right, List<Item> wrong) {
    List<Item> all = Stream.concat(right.stream(), wrong.stream()).toList();
    int begin = edge(all.stream().mapToInt(Item::begin).min().orElseThrow(), -1);
    int end = edge(all.stream().mapToInt(Item::end).max().orElseThrow(), 1);
    evaluation.mistake(kind, () -> excerpt(begin, end, right), () -> excerpt(begin, end, wrong));
  }

  /** Moves outward over some context, as far as a space or the end of the line. */
  private int edge(int from, int step) {
    int at = from;
    for (int moved = 0; step < 0 ? at > 0 : at < text.length(); moved++, at += step) {
      char next = text.charAt(step < 0 ? at - 1 : at);
      if (next == '\n'
          || (moved > CONTEXT && (next == ' ' || Character.isIdeographic(next)))
          || moved > 3 * CONTEXT) {
        break;
      }
    }
    return at;
  }

  private Evaluation.Excerpt excerpt(int begin, int end, List<Item> items) {
    return new Evaluation.Excerpt(
        text.substring(begin, end),
        Spans.flat(
            items.stream()
                .map(item -> new Span(item.begin() - begin, item.end() - begin, item.label()))
                .toList()));
  }
}
