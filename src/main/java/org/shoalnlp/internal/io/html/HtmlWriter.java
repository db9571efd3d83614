package org.shoalnlp.internal.io.html;

import static java.util.stream.Collectors.joining;
import static org.shoalnlp.internal.layer.chunk.contract.ChunkModel.CHUNKS;
import static org.shoalnlp.internal.layer.clause.Clauses.CLAUSES;
import static org.shoalnlp.internal.layer.lemma.Lemmatizing.LEMMAS;
import static org.shoalnlp.internal.layer.role.Roles.FRAMES;
import static org.shoalnlp.internal.layer.sense.Senses.SENSES;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.Sense;
import org.shoalnlp.Span;
import org.shoalnlp.internal.io.format.DocumentWriter;
import org.shoalnlp.internal.layer.role.RoleMeanings;
import org.shoalnlp.internal.primitive.Markup;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.Frame;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.SenseMark;
import org.shoalnlp.internal.text.Spans;

/** Shows annotated documents as one page, with a switch for each layer. */
public final class HtmlWriter implements DocumentWriter {
  private static final int HYPERNYMS_SHOWN = 5;

  @Override
  public String head() {
    return Page.head("Shoal", "<form aria-label=\"Layers\">" + switches() + "</form>");
  }

  /**
   * A checkbox for each layer, which the style sheet alone acts on. Its value is the layer's name.
   */
  public static String switches() {
    return Stream.of(
            "tags pos",
            "lemmas lemma",
            "chunks chunk",
            "clauses clause",
            "trees tree",
            "senses sense",
            "roles role")
        .map(names -> names.split(" ", -1))
        .map(
            names ->
                "<label class=\"%1$s-switch\"><input type=\"checkbox\" id=\"%1$s\" name=\"layer\" value=\"%2$s\" checked> %1$s</label>"
                    .formatted(names[0], names[1]))
        .collect(joining());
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
      words(sentence, out);
      roles(document, sentence, out);
      senses(document, sentence, out);
      out.append(TreeDrawing.of(sentence));
      out.append("</section>\n");
    }
    out.append("</article>\n");
  }

  private static void words(PlainSentence sentence, StringBuilder out) {
    String[] parts = new String[sentence.size()];
    for (int i = 0; i < parts.length; i++) {
      String tag =
          sentence.anyTag(i).isEmpty()
              ? ""
              : "<i class=\"tag\">" + Markup.escape(sentence.anyTag(i)) + "</i>";
      parts[i] =
          "<span class=\"word\">"
              + Markup.escape(sentence.words()[i])
              + tag
              + lemma(sentence, i)
              + "</span>";
    }
    // A chunk that a clause boundary cuts is shown in pieces, since elements cannot cross.
    BitSet cuts = new BitSet();
    sentence
        .get(CLAUSES)
        .forEach(clause -> IntStream.of(clause.begin(), clause.end()).forEach(cuts::set));
    for (Span chunk : sentence.get(CHUNKS)) {
      for (int begin = chunk.begin(), end = begin + 1; end <= chunk.end(); end++) {
        if (end == chunk.end() || cuts.get(end)) {
          parts[begin] = Page.open("chunk", chunk.label()) + parts[begin];
          parts[end - 1] += Page.close(chunk.label());
          begin = end;
        }
      }
    }
    int[] depths = Spans.depths(sentence.get(CLAUSES));
    for (int i = depths.length - 1; i >= 0; i--) {
      Span clause = sentence.get(CLAUSES).get(i);
      parts[clause.begin()] =
          "<span class=\"clause\" style=\"--depth:"
              + Math.min(depths[i], 5)
              + "\">"
              + parts[clause.begin()];
      parts[clause.end() - 1] += "</span>";
    }
    out.append("<p class=\"sentence\">").append(String.join(" ", parts)).append("</p>\n");
  }

  /** A lemma is shown only where it says more than the word. */
  private static String lemma(PlainSentence sentence, int word) {
    String lemma = sentence.value(LEMMAS, word);
    return lemma.isEmpty()
            || lemma.equalsIgnoreCase(sentence.words()[word])
            || lemma.chars().noneMatch(Character::isLetter)
        ? ""
        : "<i class=\"lemma\">" + Markup.escape(lemma) + "</i>";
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

  private static void roles(PlainDocument document, PlainSentence sentence, StringBuilder out) {
    if (sentence.get(FRAMES).isEmpty()) {
      return;
    }
    out.append("<dl class=\"roles\">\n");
    for (Frame frame : sentence.get(FRAMES)) {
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

  private static void senses(PlainDocument document, PlainSentence sentence, StringBuilder out) {
    if (sentence.get(SENSES).stream().allMatch(mark -> mark.senses().isEmpty())) {
      return;
    }
    out.append("<dl class=\"senses\">\n");
    for (SenseMark mark : sentence.get(SENSES)) {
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
