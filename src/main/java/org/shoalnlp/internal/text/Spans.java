package org.shoalnlp.internal.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.shoalnlp.Span;

/** Orders and nests spans. */
public final class Spans {
  /** By first word, and outer spans before inner ones. */
  public static final Comparator<Span> OUTER_FIRST =
      Comparator.comparingInt(Span::begin).thenComparingInt(span -> -span.end());

  private Spans() {}

  /** The index of each span's parent, or -1. Every span must come before those it contains. */
  public static int[] parents(List<Span> nested) {
    int[] parents = new int[nested.size()];
    for (int i = 0; i < parents.length; i++) {
      int parent = i - 1;
      while (parent >= 0 && nested.get(parent).end() < nested.get(i).end()) {
        parent = parents[parent];
      }
      parents[i] = parent;
    }
    return parents;
  }

  /** How many spans lie around each. Every span must come before those it contains. */
  public static int[] depths(List<Span> nested) {
    int[] depths = parents(nested);
    for (int i = 0; i < depths.length; i++) {
      depths[i] = depths[i] < 0 ? 0 : depths[depths[i]] + 1;
    }
    return depths;
  }

  /** Sorts spans, and drops those that cross an earlier one. */
  public static List<Span> nested(List<Span> spans) {
    List<Span> kept = new ArrayList<>();
    Deque<Span> open = new ArrayDeque<>();
    for (Span span : spans.stream().sorted(OUTER_FIRST).toList()) {
      while (!open.isEmpty() && open.getFirst().end() <= span.begin()) {
        open.removeFirst();
      }
      if (open.isEmpty() || span.end() <= open.getFirst().end()) {
        open.addFirst(span);
        kept.add(span);
      }
    }
    return kept;
  }

  private static boolean isFlat(List<Span> spans) {
    for (int i = 1; i < spans.size(); i++) {
      if (spans.get(i).begin() < spans.get(i - 1).end()) {
        return false;
      }
    }
    return true;
  }

  /** Sorts spans, and drops those that overlap an earlier one. It may return its argument. */
  public static List<Span> flat(List<Span> spans) {
    if (isFlat(spans)) {
      return spans;
    }
    List<Span> sorted = new ArrayList<>(spans);
    sorted.sort(OUTER_FIRST);
    List<Span> kept = new ArrayList<>(sorted.size());
    int end = 0;
    for (Span span : sorted) {
      if (span.begin() >= end) {
        kept.add(span);
        end = span.end();
      }
    }
    return kept;
  }
}
