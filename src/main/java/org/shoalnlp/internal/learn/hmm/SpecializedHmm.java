package org.shoalnlp.internal.learn.hmm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import org.shoalnlp.internal.primitive.Alphabet;
import org.shoalnlp.internal.primitive.Hashes;
import org.shoalnlp.internal.primitive.IntList;
import org.shoalnlp.internal.primitive.KeyIndex;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.text.Forms;

/**
 * Molina and Pla's specialization around a plain {@link Hmm}: output tags are extended by the POS
 * tag, and for selected words both input and output are extended by the word. Decoding undoes it.
 */
public final class SpecializedHmm {
  private static final String JOINT = "\t";

  private final List<String> words;
  private final Alphabet symbols;
  private final Alphabet labels;
  private final int[] labelOfTag;
  private final Hmm hmm;
  private final int beam;

  /** The symbols again, by hash, so that decoding builds no strings. */
  private final KeyIndex symbolIndex = new KeyIndex();

  private SpecializedHmm(
      List<String> words, Alphabet symbols, Alphabet labels, int[] labelOfTag, Hmm hmm, int beam) {
    this.words = words;
    this.symbols = symbols;
    this.labels = labels;
    this.labelOfTag = labelOfTag;
    this.hmm = hmm;
    this.beam = beam;
    for (String symbol : symbols.names()) {
      int joint = symbol.indexOf(JOINT);
      symbolIndex.add(
          Hashes.mix(
              Hashes.lower(symbol, 0, joint), Hashes.of(symbol, joint + 1, symbol.length())));
    }
  }

  /** Without {@code withTags} and words, this is the paper's BASIC model. */
  static SpecializedHmm train(
      List<Sample> samples, boolean withTags, SortedSet<String> words, int beam) {
    Alphabet symbols = new Alphabet();
    Alphabet tags = new Alphabet();
    Alphabet labels = new Alphabet();
    IntList labelOfTag = new IntList();
    List<int[]> inputs = new ArrayList<>();
    List<int[]> outputs = new ArrayList<>();
    Set<String> selected = new HashSet<>(words);
    for (Sample sample : samples) {
      int[] input = new int[sample.words().length];
      int[] output = new int[input.length];
      for (int i = 0; i < input.length; i++) {
        String lower = Forms.lower(sample.words()[i]);
        String word = selected.contains(lower) ? lower.replace(JOINT, " ") : "";
        input[i] = symbols.add(word + JOINT + sample.inputs()[i]);
        output[i] =
            tags.add(
                word + JOINT + (withTags ? sample.tags()[i] : "") + JOINT + sample.labels()[i]);
        if (output[i] == labelOfTag.size()) {
          labelOfTag.add(labels.add(sample.labels()[i]));
        }
      }
      inputs.add(input);
      outputs.add(output);
    }
    return new SpecializedHmm(
        List.copyOf(words),
        symbols,
        labels,
        labelOfTag.toArray(),
        Hmm.train(inputs, outputs, symbols.size(), tags.size()),
        beam);
  }

  /** A word with an input it was not seen with counts as not selected, and then as unknown. */
  public int[] label(String[] forms, String[] inputs) {
    long noWord = Hashes.of("");
    int[] sequence = new int[forms.length];
    for (int i = 0; i < sequence.length; i++) {
      long input = Hashes.of(inputs[i]);
      int found = words.isEmpty() ? 0 : symbolIndex.find(Hashes.mix(Hashes.lower(forms[i]), input));
      found = found != 0 ? found : symbolIndex.find(Hashes.mix(noWord, input));
      sequence[i] = found == 0 ? Hmm.UNKNOWN : found - 1;
    }
    int[] path = hmm.decode(sequence, beam);
    Arrays.setAll(path, i -> labelOfTag[path[i]]);
    return path;
  }

  public Alphabet labels() {
    return labels;
  }

  public Map<String, String> facts() {
    return Map.of(
        "output tags",
        String.valueOf(labelOfTag.length),
        "selected words",
        words.size() + (words.isEmpty() ? "" : ": " + String.join(" ", words)));
  }

  public void write(ModelOutput out) {
    out.strings(words)
        .strings(symbols.names())
        .strings(labels.names())
        .ints(labelOfTag)
        .count(beam);
    hmm.write(out);
  }

  public static SpecializedHmm read(ModelInput in) {
    List<String> words = in.strings();
    Alphabet symbols = in.alphabet();
    Alphabet labels = in.alphabet();
    int[] labelOfTag = in.ints();
    int beam = in.count();
    in.require(
        beam > 0
            && Arrays.stream(labelOfTag).allMatch(label -> label >= 0 && label < labels.size()));
    return new SpecializedHmm(
        words, symbols, labels, labelOfTag, Hmm.read(in, symbols.size(), labelOfTag.length), beam);
  }
}
