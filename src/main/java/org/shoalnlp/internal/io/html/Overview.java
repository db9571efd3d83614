package org.shoalnlp.internal.io.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.role.RoleMeanings;
import org.shoalnlp.internal.primitive.Markup;
import org.shoalnlp.internal.text.Frame;
import org.shoalnlp.internal.text.FrameKey;
import org.shoalnlp.internal.text.Key;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.SpanKey;
import org.shoalnlp.internal.text.Spans;

/** A sentence's own text with its names in colour, and under it who did what. */
final class Overview {
  private final Optional<SpanKey> names;
  private final List<FrameKey> frames;

  /** It takes the first layer of flat spans for the names, and all layers of frames. */
  Overview(List<Key<?>> keys) {
    names = SentenceLine.first(keys, SpanKey.Nesting.FLAT);
    frames = keys.stream().filter(FrameKey.class::isInstance).map(FrameKey.class::cast).toList();
  }

  boolean shows(Key<?> key) {
    return Stream.concat(names.stream(), frames.stream()).anyMatch(key::equals);
  }

  String heading(PlainDocument document) {
    return frames.stream()
        .filter(key -> document.sentences().stream().anyMatch(sentence -> sentence.has(key)))
        .findFirst()
        .map(Meanings::heading)
        .orElse("The text");
  }

  void write(PlainDocument document, PlainSentence sentence, StringBuilder out) {
    out.append("<p class=\"text\">")
        .append(text(document, sentence, new Span(0, sentence.size(), "")))
        .append("</p>\n");
    for (FrameKey key : frames) {
      if (sentence.has(key)) {
        out.append("<ul class=\"roles ").append(key.layer()).append("\">\n");
        sentence.get(key).forEach(frame -> event(key, frame, document, sentence, out));
        out.append("</ul>\n");
      }
    }
  }

  private String text(PlainDocument document, PlainSentence sentence, Span words) {
    return names
        .map(key -> marked(key, document, sentence, words))
        .orElseGet(() -> Markup.escape(document.text(sentence, words.begin(), words.end())));
  }

  /**
   * Some words with the spans inside them. The style sheet adds the labels, so that a search or a
   * copy gets the text alone.
   */
  static String marked(SpanKey key, PlainDocument document, PlainSentence sentence, Span words) {
    StringBuilder html = new StringBuilder();
    int at = sentence.begins()[words.begin()];
    for (Span span : sentence.get(key)) {
      if (span.begin() >= words.begin()
          && span.end() <= words.end()
          && sentence.begins()[span.begin()] >= at) {
        html.append(Markup.escape(document.text().substring(at, sentence.begins()[span.begin()])))
            .append("<mark")
            .append(
                Meanings.answer("wraps " + key.layer(), sentence.get(key.confidences()).get(span)))
            .append(Page.hue(span.label()))
            .append(" data-label=\"")
            .append(Markup.escape(Meanings.inWords(key, span.label())))
            .append("\">")
            .append(Markup.escape(document.text(sentence, span.begin(), span.end())))
            .append("</mark>");
        at = sentence.ends()[span.end() - 1];
      }
    }
    return html
        + Markup.escape(
            document.text().substring(at, Math.max(at, sentence.ends()[words.end() - 1])));
  }

  private void event(
      FrameKey key,
      Frame frame,
      PlainDocument document,
      PlainSentence sentence,
      StringBuilder out) {
    List<Span> parts = new ArrayList<>(frame.roles());
    parts.add(frame.own());
    parts.sort(Spans.OUTER_FIRST);
    out.append("<li>");
    for (Span part : parts) {
      boolean isVerb = part.equals(frame.own());
      out.append("<span")
          .append(Meanings.answer(isVerb ? "part verb" : "part", frame.confidences().get(part)))
          .append(Page.hue(part.label()))
          .append(">")
          .append(text(document, sentence, part))
          .append("<small>")
          .append(
              Markup.escape(
                  isVerb ? RoleMeanings.of(frame.roleset()) : meaning(key, frame, part.label())))
          .append(" <code>")
          .append(Markup.escape(isVerb ? frame.roleset() : part.label()))
          .append("</code></small></span> ");
    }
    out.append("</li>\n");
  }

  private static String meaning(FrameKey key, Frame frame, String label) {
    String meaning = RoleMeanings.of(frame.roleset(), label);
    return (meaning.isEmpty() ? Meanings.of(key, label.replaceFirst("^[RC]-", "")) : meaning)
        + (label.startsWith("C-") ? ", continued" : "");
  }
}
