package org.shoalnlp.internal.io.html;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.Sense;
import org.shoalnlp.Span;
import org.shoalnlp.internal.io.format.DocumentWriter;
import org.shoalnlp.internal.layer.role.RoleMeanings;
import org.shoalnlp.internal.primitive.Markup;
import org.shoalnlp.internal.text.ArcKey;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.Frame;
import org.shoalnlp.internal.text.FrameKey;
import org.shoalnlp.internal.text.Key;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.SenseKey;
import org.shoalnlp.internal.text.SenseMark;
import org.shoalnlp.internal.text.SpanKey;
import org.shoalnlp.internal.text.Spans;
import org.shoalnlp.internal.text.WordKey;

/** Shows annotated documents as one page, with a switch for each layer. */
public final class HtmlWriter implements DocumentWriter {
  private static final int HYPERNYMS_SHOWN = 5;

  private final List<Key<?>> keys;
  private final SentenceLine line;

  public HtmlWriter(List<Key<?>> keys) {
    this.keys = Key.leading(keys);
    line = new SentenceLine(this.keys);
  }

  @Override
  public String head(String title) {
    return Page.head(
        title, switchStyle(), "<form aria-label=\"Layers\">" + switches(layer -> "") + "</form>");
  }

  /**
   * A checkbox for each layer, which the style sheet alone acts on. Its value is the layer's name.
   *
   * @param attributes gives further ones for a layer's box
   */
  public String switches(UnaryOperator<String> attributes) {
    return keys.stream()
        .map(
            key ->
                "<label class=\"%1$s-switch\"><input type=\"checkbox\" id=\"%1$s\" name=\"layer\" value=\"%2$s\"%3$s checked> %1$s</label>"
                    .formatted(key.title(), key.layer(), attributes.apply(key.layer())))
        .collect(joining());
  }

  /** Hides a layer whose switch is off, and in the header the switch of a layer that is absent. */
  public String switchStyle() {
    StringBuilder style = new StringBuilder();
    for (Key<?> key : keys) {
      if (!line.wrapsWordsIn(key)) {
        style.append("body:has(#%s:not(:checked)) .%s, ".formatted(key.title(), key.layer()));
      }
      style.append(
          "body:not(:has(.%s)) header .%s-switch { display: none; }\n"
              .formatted(key.layer(), key.title()));
    }
    return style.toString();
  }

  @Override
  public String tail() {
    return Page.TAIL;
  }

  @Override
  public void write(PlainDocument document, StringBuilder out) {
    out.append("<article>\n<h2>").append(Markup.escape(document.id())).append("</h2>\n");
    for (PlainSentence sentence : document.sentences()) {
      out.append(Forms.isChinese(sentence.words()) ? "<section lang=\"zh\">\n" : "<section>\n");
      out.append(line.of(sentence));
      keys.stream()
          .filter(key -> !line.shows(key) && sentence.has(key))
          .sorted(Comparator.comparingInt(HtmlWriter::rank))
          .forEachOrdered(key -> show(key, document, sentence, out));
      out.append("</section>\n");
    }
    out.append("</article>\n");
  }

  /** What says most about the content comes first, and drawings and details last. */
  private static int rank(Key<?> key) {
    if (key instanceof SpanKey spans) {
      return spans.nesting() == SpanKey.Nesting.FLAT ? 0 : 4;
    }
    return key instanceof FrameKey
        ? 1
        : key instanceof SenseKey ? 2 : key instanceof ArcKey ? 3 : 5;
  }

  private static void show(
      Key<?> key, PlainDocument document, PlainSentence sentence, StringBuilder out) {
    if (key instanceof SpanKey spans) {
      out.append(
          spans.nesting() == SpanKey.Nesting.FLAT
              ? marked(spans, document, sentence)
              : TreeDrawing.of(sentence, spans));
    } else if (key instanceof ArcKey arcs) {
      out.append(ArcDrawing.of(sentence, arcs));
    } else if (key instanceof WordKey words) {
      described(words, sentence, out);
    } else if (key instanceof SenseKey senses) {
      senses(senses, document, sentence, out);
    } else if (key instanceof FrameKey frames) {
      roles(frames, document, sentence, out);
    }
  }

  /** The sentence's own text, with the spans in colour. */
  private static String marked(SpanKey key, PlainDocument document, PlainSentence sentence) {
    StringBuilder html = new StringBuilder("<p class=\"marked " + key.layer() + "\">");
    int at = sentence.begins()[0];
    for (Span span : sentence.get(key)) {
      int begin = Math.max(at, sentence.begins()[span.begin()]);
      html.append(Markup.escape(document.text().substring(at, begin)));
      at = Math.max(begin, sentence.ends()[span.end() - 1]);
      String mark =
          Page.open("mark", span.label())
              + Markup.escape(document.text().substring(begin, at))
              + Page.close(span.label());
      html.append(noted(mark, "", sentence.get(key.confidences()).get(span)));
    }
    return html
        + Markup.escape(
            document.text().substring(at, Math.max(at, sentence.ends()[sentence.size() - 1])))
        + "</p>\n";
  }

  private static void described(WordKey key, PlainSentence sentence, StringBuilder out) {
    out.append("<dl class=\"described " + key.layer() + "\">\n");
    for (int word = 0; word < sentence.size(); word++) {
      if (!sentence.value(key, word).isEmpty()) {
        out.append("<dt>")
            .append(Markup.escape(sentence.words()[word]))
            .append("</dt><dd>")
            .append(Markup.escape(sentence.value(key, word).replace("|", ", ")))
            .append("</dd>\n");
      }
    }
    out.append("</dl>\n");
  }

  /** Text with a note that shows on hover or focus. */
  private static String noted(String html, String meaning, @Nullable Double confidence) {
    String note =
        Stream.of(
                meaning,
                confidence == null ? "" : "confidence " + Math.round(100 * confidence) + "%")
            .filter(part -> !part.isEmpty())
            .collect(joining("; "));
    return note.isEmpty()
        ? html
        : "<span class=\"noted\" tabindex=\"0\">"
            + html
            + "<span class=\"note\" role=\"tooltip\">"
            + Markup.escape(note)
            + "</span></span>";
  }

  private static void roles(
      FrameKey key, PlainDocument document, PlainSentence sentence, StringBuilder out) {
    out.append("<dl class=\"roles " + key.layer() + "\">\n");
    for (Frame frame : sentence.get(key)) {
      List<Span> spans = new ArrayList<>(frame.roles());
      spans.add(new Span(frame.word(), frame.word() + 1, "V"));
      spans.sort(Spans.OUTER_FIRST);
      out.append("<dt>")
          .append(
              noted(
                  Markup.escape(frame.roleset()),
                  RoleMeanings.of(frame.roleset()),
                  frame.confidences().get(frame.own())))
          .append("</dt><dd>");
      for (Span span : spans) {
        String mark =
            Page.open("mark", span.label())
                + Markup.escape(document.text(sentence, span.begin(), span.end()))
                + Page.close(span.label());
        out.append(
                span.equals(frame.own())
                    ? mark
                    : noted(
                        mark,
                        RoleMeanings.of(frame.roleset(), span.label()),
                        frame.confidences().get(span)))
            .append(' ');
      }
      out.append("</dd>\n");
    }
    out.append("</dl>\n");
  }

  private static void senses(
      SenseKey key, PlainDocument document, PlainSentence sentence, StringBuilder out) {
    if (sentence.get(key).stream().allMatch(mark -> mark.senses().isEmpty())) {
      return;
    }
    out.append("<dl class=\"senses " + key.layer() + "\">\n");
    for (SenseMark mark : sentence.get(key)) {
      for (Sense sense : mark.senses()) {
        String above =
            sense.hypernyms().stream()
                .limit(HYPERNYMS_SHOWN)
                .map(name -> " › " + name.replaceFirst("\\.\\w\\.\\d+$", "").replace('_', ' '))
                .collect(joining());
        out.append("<dt>")
            .append(
                noted(
                    Markup.escape(document.text(sentence, mark.begin(), mark.end())),
                    sense.key(),
                    sense.confidence()))
            .append("</dt><dd><code>");
        out.append(Markup.escape(sense.synset().isEmpty() ? sense.key() : sense.synset()))
            .append("</code> ")
            .append(Markup.escape(sense.gloss()));
        out.append(" <span class=\"above\" title=\"")
            .append(Markup.escape(String.join(" › ", sense.hypernyms())))
            .append("\">")
            .append(Markup.escape(above))
            .append("</span></dd>\n");
      }
    }
    out.append("</dl>\n");
  }
}
