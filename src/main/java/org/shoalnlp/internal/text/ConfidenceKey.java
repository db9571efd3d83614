package org.shoalnlp.internal.text;

import java.util.HashMap;
import java.util.Map;
import org.shoalnlp.Span;

/** How sure a model is of each span of a {@link SpanKey}. */
final class ConfidenceKey extends Key<Map<Span, Double>> {
  ConfidenceKey(String layer) {
    super(layer, "confidences");
  }

  @Override
  Map<Span, Double> blank(int words) {
    return new HashMap<>();
  }

  @Override
  boolean isBlank(Map<Span, Double> confidences) {
    return confidences.isEmpty();
  }

  @Override
  Map<Span, Double> copy(Map<Span, Double> confidences) {
    return new HashMap<>(confidences);
  }

  @Override
  Map<Span, Double> moved(Map<Span, Double> confidences, Places places) {
    Map<Span, Double> moved = new HashMap<>();
    confidences.forEach(
        (span, confidence) -> places.of(span).ifPresent(place -> moved.put(place, confidence)));
    return moved;
  }
}
