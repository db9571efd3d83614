package org.shoalnlp.internal.io.format;

import static org.shoalnlp.internal.layer.chunk.contract.ChunkModel.CHUNKS;
import static org.shoalnlp.internal.layer.clause.Clauses.CLAUSES;
import static org.shoalnlp.internal.layer.entity.Entities.ENTITIES;
import static org.shoalnlp.internal.layer.role.Roles.FRAMES;
import static org.shoalnlp.internal.layer.sense.Senses.SENSES;
import static org.shoalnlp.internal.layer.tree.Parsing.PHRASES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shoalnlp.Span;
import org.shoalnlp.internal.text.Frame;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.SenseMark;
import org.shoalnlp.internal.text.Spans;
import org.shoalnlp.internal.text.TagScheme;

/** The output formats that have a line for each word, sentence or answer. */
public final class LineWriters {
  private static final String ABSENT = "-";

  private LineWriters() {}

  public static DocumentWriter of(Format format) {
    if (format == Format.CONLLU || format == Format.PENN) {
      return format == Format.PENN ? new PennWriter() : new ConlluWriter();
    }
    return (document, out) -> {
      for (int number = 0; number < document.sentences().size(); number++) {
        PlainSentence sentence = document.sentences().get(number);
        switch (format) {
          case TAGGED, BRACKETS -> tagged(sentence, format == Format.BRACKETS, out);
          case CONLL2000, CONLL2001, CONLL2003 -> conll(sentence, format, out);
          case PROPBANK -> propbank(sentence, field(document.id()) + " " + number, out);
          case KEYS -> keys(sentence, field(document.id()) + ".s" + number, out);
          default -> throw new IllegalStateException(format.label() + " is not written in lines");
        }
      }
    };
  }

  /** A value that stays one field. */
  private static String field(String value) {
    for (int i = 0; i < value.length(); i++) {
      if (value.charAt(i) <= ' ' || value.charAt(i) == '\u3000') {
        return value.replaceAll("[\\x00- \u3000]", "_");
      }
    }
    return value.isEmpty() ? ABSENT : value;
  }

  private static String tag(PlainSentence sentence, int word) {
    return field(sentence.anyTag(word));
  }

  private static void tagged(PlainSentence sentence, boolean brackets, StringBuilder out) {
    List<Span> chunks = brackets ? sentence.get(CHUNKS) : List.of();
    for (int i = 0, next = 0; i < sentence.size(); i++) {
      Span chunk = next < chunks.size() ? chunks.get(next) : null;
      String word = field(sentence.words()[i]);
      out.append(i == 0 ? "" : " ").append(chunk != null && chunk.begin() == i ? "[" : "");
      out.append(brackets && word.length() > 1 && word.startsWith("[") ? "\\" : "")
          .append(word)
          .append('/')
          .append(tag(sentence, i));
      if (chunk != null && chunk.end() == i + 1) {
        out.append(']').append(field(chunk.label()));
        next++;
      }
    }
    out.append('\n');
  }

  private static void conll(PlainSentence sentence, Format format, StringBuilder out) {
    List<Span> chunks = sentence.get(CHUNKS);
    String[] last =
        switch (format) {
          case CONLL2001 -> BracketColumn.write(sentence.get(CLAUSES), sentence.size(), true);
          case CONLL2003 -> TagScheme.IOB2.encode(sentence.get(ENTITIES), sentence.size());
          default -> null;
        };
    for (int i = 0, next = 0; i < sentence.size(); i++) {
      out.append(field(sentence.words()[i])).append(' ').append(tag(sentence, i)).append(' ');
      Span chunk = next < chunks.size() ? chunks.get(next) : null;
      if (chunk == null || i < chunk.begin()) {
        out.append(TagScheme.OUTSIDE);
      } else {
        out.append(i == chunk.begin() ? 'B' : 'I').append('-').append(field(chunk.label()));
        next += i + 1 == chunk.end() ? 1 : 0;
      }
      if (last != null) {
        out.append(' ').append(field(last[i]));
      }
      out.append('\n');
    }
    out.append('\n');
  }

  private static void propbank(PlainSentence sentence, String fallbackId, StringBuilder out) {
    String id = sentence.id().matches("\\S+ \\d+") ? sentence.id() : fallbackId;
    String[] parse = BracketColumn.write(sentence.get(PHRASES), sentence.size(), false);
    String[] predicates = new String[sentence.size()];
    Arrays.fill(predicates, ABSENT + " " + ABSENT);
    List<String[]> columns = new ArrayList<>();
    for (Frame frame : sentence.get(FRAMES)) {
      predicates[frame.word()] = field(frame.lemma()) + " " + field(frame.roleset());
      List<Span> spans = new ArrayList<>(frame.arguments());
      if (spans.stream().noneMatch(span -> span.label().equals("V"))) {
        spans.add(new Span(frame.word(), frame.word() + 1, "V"));
      }
      columns.add(BracketColumn.write(Spans.nested(spans), sentence.size(), false));
    }
    for (int i = 0; i < sentence.size(); i++) {
      out.append(
          String.join(
              " ",
              id,
              String.valueOf(i),
              field(sentence.words()[i]),
              tag(sentence, i),
              sentence.get(PHRASES).isEmpty() ? ABSENT : parse[i],
              predicates[i]));
      for (String[] column : columns) {
        out.append(' ').append(column[i]);
      }
      out.append('\n');
    }
    out.append('\n');
  }

  private static void keys(PlainSentence sentence, String sentenceId, StringBuilder out) {
    for (SenseMark mark : sentence.get(SENSES)) {
      if (!mark.senses().isEmpty()) {
        out.append(mark.id().isEmpty() ? sentenceId + ".t" + mark.begin() : field(mark.id()));
        mark.keys().forEach(key -> out.append(' ').append(field(key)));
        out.append('\n');
      }
    }
  }
}
