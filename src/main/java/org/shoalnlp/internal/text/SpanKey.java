package org.shoalnlp.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.shoalnlp.Span;

/** Labelled runs of words, in order, each before those that it contains. */
public final class SpanKey extends Key<List<Span>> {
  /** How the spans may lie to each other. */
  public enum Nesting {
    /** None overlaps another. */
    FLAT,
    /** Spans of one label lie inside each other, and no two are the same. */
    BRACKETS,
    /** The phrases of a tree, of which several may cover the same words. */
    TREE
  }

  private final String member;
  private final Nesting nesting;
  private final ConfidenceKey confidences;

  /** {@code member} is the list's name in a sentence's JSON. */
  public SpanKey(String layer, String title, String member, Nesting nesting) {
    super(layer, title);
    this.member = member;
    this.nesting = nesting;
    confidences = new ConfidenceKey(layer);
  }

  public String member() {
    return member;
  }

  public Nesting nesting() {
    return nesting;
  }

  /** For the spans whose model gives one, its estimate that the span is right. */
  public Key<Map<Span, Double>> confidences() {
    return confidences;
  }

  @Override
  List<Span> blank(int words) {
    return new ArrayList<>();
  }

  @Override
  boolean isBlank(List<Span> spans) {
    return spans.isEmpty();
  }

  @Override
  List<Span> copy(List<Span> spans) {
    return new ArrayList<>(spans);
  }

  @Override
  List<Span> moved(List<Span> spans, Places places) {
    List<Span> moved = places.of(spans);
    return nesting == Nesting.BRACKETS ? copy(moved.stream().distinct().toList()) : moved;
  }
}
