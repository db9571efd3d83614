package org.shoalnlp.internal.io.format;

import static java.util.stream.Collectors.joining;
import static org.shoalnlp.internal.layer.chunk.contract.ChunkModel.CHUNKS;
import static org.shoalnlp.internal.layer.clause.Clauses.CLAUSES;
import static org.shoalnlp.internal.layer.lemma.Lemmatizing.LEMMAS;
import static org.shoalnlp.internal.layer.role.Roles.FRAMES;
import static org.shoalnlp.internal.layer.sense.Senses.SENSES;
import static org.shoalnlp.internal.layer.tree.Parsing.PHRASES;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalnlp.Sense;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.role.RoleMeanings;
import org.shoalnlp.internal.text.Frame;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;

/** Writes each sentence for a person to read, with a labelled line for each layer it has. */
public final class TerminalWriter implements DocumentWriter {
  private static final int GLOSS_WIDTH = 60;

  @Override
  public void write(PlainDocument document, StringBuilder out) {
    for (PlainSentence sentence : document.sentences()) {
      line(out, "", document.text(sentence, 0, sentence.size()).replaceAll("\\s+", " "));
      if (!sentence.anyTag(0).isEmpty()) {
        line(
            out,
            "  tags     ",
            IntStream.range(0, sentence.size())
                .mapToObj(i -> sentence.words()[i] + "/" + sentence.anyTag(i))
                .collect(joining(" ")));
      }
      if (!Arrays.asList(sentence.get(LEMMAS)).contains("")) {
        line(out, "  lemmas   ", String.join(" ", sentence.get(LEMMAS)));
      }
      if (sentence.has(CHUNKS)) {
        line(
            out,
            "  chunks   ",
            bracketed(sentence, sentence.get(CHUNKS), span -> "[" + span.label() + " ", "]"));
      }
      if (sentence.has(CLAUSES)) {
        line(out, "  clauses  ", bracketed(sentence, sentence.get(CLAUSES), span -> "(", ")"));
      }
      List<Span> phrases =
          sentence.get(PHRASES).stream()
              .filter(phrase -> !phrase.label().matches("TOP|ROOT"))
              .toList();
      if (!phrases.isEmpty()) {
        line(
            out,
            "  tree     ",
            bracketed(sentence, phrases, span -> "(" + span.label() + " ", ")"));
      }
      section(
          out,
          "  senses   ",
          sentence.get(SENSES).stream()
              .flatMap(
                  mark ->
                      mark.senses().stream()
                          .map(
                              sense ->
                                  sense(
                                      document.text(sentence, mark.begin(), mark.end()), sense))));
      section(
          out,
          "  roles    ",
          sentence.get(FRAMES).stream()
              .flatMap(
                  frame ->
                      Stream.concat(Stream.of(frame(document, sentence, frame)), meanings(frame))));
      out.append('\n');
    }
  }

  private static void section(StringBuilder out, String label, Stream<String> lines) {
    int start = out.length();
    lines.forEach(
        text -> line(out, out.length() == start ? label : " ".repeat(label.length()), text));
  }

  /** Control characters in the user's text must not reach the terminal. */
  private static void line(StringBuilder out, String label, String text) {
    out.append(label);
    text.chars().forEach(c -> out.append(Character.isISOControl(c) ? ' ' : (char) c));
    out.append('\n');
  }

  private static String bracketed(
      PlainSentence sentence, List<Span> spans, Function<Span, String> opening, String closing) {
    String[] words = sentence.words().clone();
    for (int i = spans.size() - 1; i >= 0; i--) {
      Span span = spans.get(i);
      words[span.begin()] = opening.apply(span) + words[span.begin()];
      words[span.end() - 1] += closing;
    }
    return String.join(" ", words);
  }

  private static String sense(String words, Sense sense) {
    if (sense.synset().isEmpty()) {
      return words + " = " + sense.key();
    }
    return words + " = " + sense.synset() + ": " + shortened(sense.gloss(), GLOSS_WIDTH);
  }

  private static String shortened(String text, int width) {
    int cut = text.lastIndexOf(' ', width);
    return text.length() > width && cut > 0 ? text.substring(0, cut) + " …" : text;
  }

  /** A line that says what a roleset and its numbered arguments mean, if the frame files do. */
  private static Stream<String> meanings(Frame frame) {
    String own = RoleMeanings.of(frame.roleset());
    Stream<String> roles =
        frame.roles().stream()
            .map(Span::label)
            .filter(label -> label.matches("ARG\\d"))
            .distinct()
            .filter(label -> !RoleMeanings.of(frame.roleset(), label).isEmpty())
            .map(
                label ->
                    "; "
                        + label
                        + ": "
                        + shortened(RoleMeanings.of(frame.roleset(), label), GLOSS_WIDTH / 2));
    return own.isEmpty()
        ? Stream.empty()
        : Stream.of("  (" + shortened(own, GLOSS_WIDTH) + roles.collect(joining()) + ")");
  }

  private static String frame(PlainDocument document, PlainSentence sentence, Frame frame) {
    return frame.roleset()
        + frame.roles().stream()
            .map(
                role ->
                    " ["
                        + role.label()
                        + " "
                        + document.text(sentence, role.begin(), role.end())
                        + "]")
            .collect(joining());
  }
}
