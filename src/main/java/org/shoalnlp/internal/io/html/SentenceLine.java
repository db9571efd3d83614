package org.shoalnlp.internal.io.html;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalnlp.Span;
import org.shoalnlp.internal.primitive.Markup;
import org.shoalnlp.internal.text.Key;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.SpanKey;
import org.shoalnlp.internal.text.Spans;
import org.shoalnlp.internal.text.WordKey;

/**
 * A sentence's words with the layers that fit on their line: tags and spellings beside each word,
 * one layer of coloured runs, and one of boxes around those.
 */
final class SentenceLine {

  private final List<WordKey> beside;
  private final Optional<SpanKey> runs;
  private final Optional<SpanKey> boxes;

  /** It takes the first layers that fit. */
  SentenceLine(List<Key<?>> keys) {
    beside =
        keys.stream()
            .filter(key -> key instanceof WordKey words && words.kind() != WordKey.Kind.DESCRIPTION)
            .map(WordKey.class::cast)
            .toList();
    runs = first(keys, SpanKey.Nesting.FLAT);
    boxes = first(keys, SpanKey.Nesting.BRACKETS);
  }

  static Optional<SpanKey> first(List<Key<?>> keys, SpanKey.Nesting nesting) {
    return keys.stream()
        .filter(key -> key instanceof SpanKey spans && spans.nesting() == nesting)
        .map(SpanKey.class::cast)
        .findFirst();
  }

  boolean shows(Key<?> key) {
    return Stream.of(beside.stream(), runs.stream(), boxes.stream())
        .flatMap(shown -> shown)
        .anyMatch(key::equals);
  }

  String of(PlainSentence sentence) {
    String[] parts = new String[sentence.size()];
    Arrays.setAll(parts, word -> word(sentence, word));
    List<Span> boxed = boxes.map(sentence::get).orElse(List.of());
    runs.ifPresent(key -> colour(parts, key, sentence.get(key), boxed));
    int levels = boxes.map(key -> box(parts, key, boxed)).orElse(0);
    StringBuilder html =
        new StringBuilder(
            "<p class=\"sentence\" style=\"--levels:"
                + levels
                + "\">"
                + String.join(" ", parts)
                + "</p>\n");
    for (WordKey key : beside) {
      if (key.kind() == WordKey.Kind.TAG) {
        html.append(
            Meanings.legend(
                key, IntStream.range(0, parts.length).mapToObj(word -> sentence.shown(key, word))));
      } else if (sentence.has(key)) {
        html.append(
            "<p class=\"legend "
                + key.layer()
                + "\"><span><i class=\"spelling\">in italics</i> "
                + key.title()
                + ", the forms that a dictionary lists</span></p>\n");
      }
    }
    Stream.concat(runs.stream(), boxes.stream())
        .forEach(
            key -> html.append(Meanings.legend(key, sentence.get(key).stream().map(Span::label))));
    return html.toString();
  }

  /** Each box is a step higher than the highest inside it. Returns how many levels there are. */
  private static int box(String[] parts, SpanKey key, List<Span> boxes) {
    int[] parents = Spans.parents(boxes);
    int[] heights = new int[boxes.size()];
    for (int i = boxes.size() - 1; i >= 0; i--) {
      Span box = boxes.get(i);
      parts[box.begin()] =
          "<span class=\"box wraps "
              + key.layer()
              + "\" style=\"--height:"
              + heights[i]
              + "\">"
              + parts[box.begin()];
      parts[box.end() - 1] += "</span>";
      if (parents[i] >= 0) {
        heights[parents[i]] = Math.max(heights[parents[i]], heights[i] + 1);
      }
    }
    return Arrays.stream(heights).max().orElse(-1) + 1;
  }

  private String word(PlainSentence sentence, int word) {
    String form = sentence.words()[word];
    StringBuilder html = new StringBuilder("<span class=\"word\">").append(Markup.escape(form));
    for (WordKey key : beside) {
      String value = sentence.shown(key, word);
      boolean isTag = key.kind() == WordKey.Kind.TAG;
      // A spelling is shown only where it says more than the word.
      if (isTag
          ? !value.isEmpty()
          : !value.equalsIgnoreCase(form) && value.chars().anyMatch(Character::isLetter)) {
        html.append("<i class=\"" + (isTag ? "tag " : "spelling ") + key.layer() + "\">")
            .append(Markup.escape(value))
            .append("</i>");
      }
    }
    return html.append("</span>").toString();
  }

  /** A run that the edge of a box cuts is shown in pieces, since elements cannot cross. */
  private static void colour(String[] parts, SpanKey key, List<Span> runs, List<Span> boxes) {
    BitSet cuts = new BitSet();
    boxes.forEach(box -> IntStream.of(box.begin(), box.end()).forEach(cuts::set));
    for (Span run : runs) {
      for (int begin = run.begin(), end = begin + 1; end <= run.end(); end++) {
        if (end == run.end() || cuts.get(end)) {
          parts[begin] = Page.open("mark wraps " + key.layer(), run.label()) + parts[begin];
          parts[end - 1] += Page.close(run.label());
          begin = end;
        }
      }
    }
  }
}
