package org.shoalnlp.internal.io.format;

import static org.shoalnlp.internal.layer.chunk.contract.ChunkModel.CHUNKS;
import static org.shoalnlp.internal.layer.clause.Clauses.CLAUSES;
import static org.shoalnlp.internal.layer.lemma.Lemmatizing.LEMMAS;
import static org.shoalnlp.internal.layer.role.Roles.FRAMES;
import static org.shoalnlp.internal.layer.sense.Senses.SENSES;
import static org.shoalnlp.internal.layer.tree.Parsing.PHRASES;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import org.shoalnlp.Sense;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.role.RoleMeanings;
import org.shoalnlp.internal.text.Frame;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.SenseMark;

/** Writes a document as one line of JSON. Offsets count Unicode code points. */
public final class JsonWriter implements DocumentWriter {
  private static final JsonFactory FACTORY = new JsonFactory();

  @Override
  public void write(PlainDocument document, StringBuilder out) {
    try (JsonGenerator json = FACTORY.createGenerator(appendingTo(out))) {
      json.writeStartObject();
      json.writeStringField("id", document.id());
      json.writeStringField("text", document.text());
      json.writeStringField("offsetUnit", "codepoint");
      json.writeArrayFieldStart("sentences");
      int[] codePoints = document.codePointOffsets();
      for (PlainSentence sentence : document.sentences()) {
        new SentenceWriter(json, sentence, codePoints).write();
      }
      json.writeEndArray();
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    out.append('\n');
  }

  private static Writer appendingTo(StringBuilder out) {
    return new Writer() {
      @Override
      public void write(char[] characters, int offset, int length) {
        out.append(characters, offset, length);
      }

      @Override
      public void flush() {}

      @Override
      public void close() {}
    };
  }

  static double rounded(double confidence) {
    return Math.round(confidence * 1000) / 1000.0;
  }

  private record SentenceWriter(JsonGenerator json, PlainSentence sentence, int[] codePoints) {
    void write() throws IOException {
      start(0, sentence.size());
      json.writeArrayFieldStart("tokens");
      for (int i = 0; i < sentence.size(); i++) {
        start(i, i + 1);
        json.writeStringField("text", sentence.words()[i]);
        optional("pos", sentence.anyTag(i));
        optional("lemma", sentence.value(LEMMAS, i));
        json.writeEndObject();
      }
      json.writeEndArray();
      spans("chunks", sentence.get(CHUNKS));
      spans("clauses", sentence.get(CLAUSES));
      spans("constituents", sentence.get(PHRASES));
      senses();
      predicates();
      json.writeEndObject();
    }

    private void start(int begin, int end) throws IOException {
      json.writeStartObject();
      json.writeNumberField("begin", codePoints[sentence.begins()[begin]]);
      json.writeNumberField("end", codePoints[sentence.ends()[end - 1]]);
    }

    private void optional(String name, String value) throws IOException {
      if (!value.isEmpty()) {
        json.writeStringField(name, value);
      }
    }

    private void strings(String name, List<String> values) throws IOException {
      if (!values.isEmpty()) {
        json.writeFieldName(name);
        json.writeArray(values.toArray(String[]::new), 0, values.size());
      }
    }

    private void spans(String name, List<Span> spans) throws IOException {
      json.writeArrayFieldStart(name);
      for (Span span : spans) {
        start(span.begin(), span.end());
        json.writeStringField("label", span.label());
        json.writeEndObject();
      }
      json.writeEndArray();
    }

    private void senses() throws IOException {
      json.writeArrayFieldStart("senses");
      for (SenseMark mark : sentence.get(SENSES)) {
        for (Sense sense : mark.senses()) {
          start(mark.begin(), mark.end());
          optional("instance", mark.id());
          json.writeStringField("key", sense.key());
          optional("synset", sense.synset());
          optional("gloss", sense.gloss());
          strings("hypernyms", sense.hypernyms());
          json.writeNumberField("confidence", rounded(sense.confidence()));
          json.writeEndObject();
        }
      }
      json.writeEndArray();
    }

    private void describe(Frame frame, Span part, String meaning) throws IOException {
      optional("meaning", meaning);
      Double confidence = frame.confidences().get(part);
      if (confidence != null) {
        json.writeNumberField("confidence", rounded(confidence));
      }
    }

    private void predicates() throws IOException {
      json.writeArrayFieldStart("predicates");
      for (Frame frame : sentence.get(FRAMES)) {
        start(frame.word(), frame.word() + 1);
        json.writeStringField("lemma", frame.lemma());
        json.writeStringField("roleset", frame.roleset());
        describe(frame, frame.own(), RoleMeanings.of(frame.roleset()));
        json.writeArrayFieldStart("arguments");
        for (Span role : frame.roles()) {
          start(role.begin(), role.end());
          json.writeStringField("label", role.label());
          describe(frame, role, RoleMeanings.of(frame.roleset(), role.label()));
          json.writeEndObject();
        }
        json.writeEndArray();
        strings("path", frame.path());
        json.writeEndObject();
      }
      json.writeEndArray();
    }
  }
}
