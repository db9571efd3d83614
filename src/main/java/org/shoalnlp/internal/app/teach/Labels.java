package org.shoalnlp.internal.app.teach;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.shoalnlp.Sense;
import org.shoalnlp.Span;
import org.shoalnlp.internal.primitive.Alphabet;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.text.Frame;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.SenseMark;

/** The teacher's labels for some sentences, as bytes. The words themselves are not among them. */
final class Labels {
  /** In percent. A confidence of 1 is kept for the senses that people chose. */
  private static final int SUREST = 99;

  private Labels() {}

  static byte[] encode(List<PlainSentence> sentences) {
    Alphabet names = new Alphabet();
    ModelOutput out = new ModelOutput();
    for (PlainSentence sentence : sentences) {
      Arrays.stream(sentence.tags()).forEach(tag -> out.count(names.add(tag)));
      Stream.of(sentence.chunks(), sentence.clauses(), sentence.constituents())
          .forEach(spans -> write(spans, names, out));
      List<SenseMark> answered =
          sentence.senses().stream().filter(mark -> !mark.senses().isEmpty()).toList();
      out.count(answered.size());
      for (SenseMark mark : answered) {
        Sense sense = mark.senses().get(0);
        out.count(mark.begin()).count(mark.end()).count(names.add(mark.pos()));
        out.count(names.add(sense.key()))
            .count((int) Math.min(SUREST, Math.round(100 * sense.confidence())));
      }
      out.count(sentence.frames().size());
      for (Frame frame : sentence.frames()) {
        out.count(frame.word()).count(names.add(frame.lemma())).count(names.add(frame.roleset()));
        write(frame.arguments(), names, out);
      }
    }
    return new ModelOutput().strings(names.names()).block(out.toBytes()).toBytes();
  }

  private static void write(List<Span> spans, Alphabet names, ModelOutput out) {
    out.count(spans.size());
    spans.forEach(span -> out.count(span.begin()).count(span.end()).count(names.add(span.label())));
  }

  /** Gives the same sentences the labels that were encoded for them. */
  static void decode(byte[] bytes, List<PlainSentence> sentences) {
    ModelInput file = new ModelInput(bytes);
    List<String> names = file.strings();
    ModelInput in = new ModelInput(file.block());
    Supplier<String> name = () -> names.get(in.below(names.size()));
    for (PlainSentence sentence : sentences) {
      Arrays.setAll(sentence.tags(), word -> name.get());
      Stream.of(sentence.chunks(), sentence.clauses(), sentence.constituents())
          .forEach(spans -> PlainSentence.replace(spans, read(in, name)));
      PlainSentence.replace(
          sentence.senses(),
          repeat(
              in,
              () ->
                  new SenseMark(
                      in.count(),
                      in.count(),
                      "",
                      "",
                      name.get(),
                      List.of(new Sense(name.get(), Math.min(SUREST, in.count()) / 100.0)))));
      PlainSentence.replace(
          sentence.frames(),
          repeat(in, () -> new Frame(in.count(), name.get(), name.get(), read(in, name))));
    }
    in.require(in.isExhausted());
  }

  private static List<Span> read(ModelInput in, Supplier<String> name) {
    return repeat(in, () -> new Span(in.count(), in.count(), name.get()));
  }

  private static <T> List<T> repeat(ModelInput in, Supplier<T> item) {
    List<T> items = new ArrayList<>();
    for (int left = in.length(); left > 0; left--) {
      items.add(item.get());
    }
    return items;
  }
}
